package evolution

import (
	"slices"

	"offcut/solver/internal/papers/method"
	"offcut/solver/internal/search"
)

// chromosome is a bar. It may be empty, or overfull.
type chromosome struct {
	bar     int
	genes   []int // each piece's item
	load    int64
	penalty float64
}

type specimen struct {
	s            *search.Search
	chromosomes  []chromosome
	prices       []float64 // by bar, as sizes
	highestPrice float64   // the greatest price or capacity
	carried      []int     // scratch for exchange
}

// newSpecimen deals the pieces in random order to random bars, and adds empty bars for them to move to.
func newSpecimen(s *search.Search) *specimen {
	in := s.Instance
	sp := &specimen{s: s, prices: method.PricesAsSizes(in)}
	for b, bar := range in.Bars {
		sp.highestPrice = max(sp.highestPrice, sp.prices[b], float64(bar.Capacity))
	}
	var genes []int
	for i, item := range in.Items {
		genes = append(genes, slices.Repeat([]int{i}, int(item.Demand))...)
	}
	s.Rand.Shuffle(len(genes), func(i, j int) { genes[i], genes[j] = genes[j], genes[i] })
	supply := in.Supplies()
	for _, item := range genes {
		if !s.Spend(workPerDealtGene) {
			return sp
		}
		c := sp.barFor(in.Items[item].Size, supply)
		c.genes, c.load = append(c.genes, item), c.load+in.Items[item].Size
		c.penalty = sp.penalty(c.bar, c.load, len(c.genes))
	}
	spare := int64(1 + len(sp.chromosomes)/(4*len(in.Bars)))
	for b := range in.Bars {
		for range min(supply[b], spare) {
			sp.chromosomes = append(sp.chromosomes, chromosome{bar: b})
		}
	}
	return sp
}

// barFor is the last bar opened if the piece fits there, else a new bar, else any bar.
func (sp *specimen) barFor(size int64, supply []int64) *chromosome {
	n := len(sp.chromosomes)
	if n > 0 {
		last := &sp.chromosomes[n-1]
		if sp.overflow(last.bar, last.load+size, len(last.genes)+1) == 0 {
			return last
		}
	}
	bars := sp.s.Instance.Bars
	start := sp.s.Rand.IntN(len(bars))
	for step := range bars {
		b := (start + step) % len(bars)
		if supply[b] > 0 && bars[b].Capacity >= size {
			supply[b]--
			sp.chromosomes = append(sp.chromosomes, chromosome{bar: b})
			return &sp.chromosomes[len(sp.chromosomes)-1]
		}
		sp.s.Spend(workPerBarTried)
	}
	// The stock has run out. The piece overfills some bar, and the search may yet find it room.
	return sp.anyChromosome()
}

func (sp *specimen) anyChromosome() *chromosome {
	return &sp.chromosomes[sp.s.Rand.IntN(len(sp.chromosomes))]
}

// overflow is the size by which a load passes its bar, or by which it has too many pieces of average size.
func (sp *specimen) overflow(bar int, load int64, pieces int) int64 {
	in := sp.s.Instance
	over := max(0, load-in.Bars[bar].Capacity)
	excess := int64(pieces) - in.MaxPieces
	if excess > 0 {
		over = max(over, load/int64(pieces)*excess)
	}
	return over
}

// penalty rates a chromosome. Half of a bar's price is due for opening it, and the rest on a concave curve, so that
// it pays to move pieces from emptier bars to fuller ones. An overfull bar costs more than two that are not.
func (sp *specimen) penalty(bar int, load int64, pieces int) float64 {
	if pieces == 0 {
		return 0
	}
	over := sp.overflow(bar, load, pieces)
	if over > 0 {
		return sp.prices[bar] + sp.highestPrice + float64(overflowWeight*over)
	}
	fill := float64(load) / float64(sp.s.Instance.Bars[bar].Capacity)
	return sp.prices[bar] * (1 + float64(fill*(2-fill))) / 2
}

// overflowWeight is the penalty for a unit of size over the end of a bar.
const overflowWeight = 8

// crossPairs crosses as many random pairs as the specimen has pairs, each with the given chance.
func (sp *specimen) crossPairs(chance float64) {
	for range (len(sp.chromosomes) + 1) / 2 {
		sp.s.Spend(workPerPair)
		if sp.s.Rand.Float64() < chance {
			sp.cross(sp.anyChromosome(), sp.anyChromosome())
		}
	}
}

// segment is a stretch of a chromosome's genes. One of no genes stands for an empty space.
type segment struct {
	*chromosome
	from, to int
}

// cross exchanges two random segments, if the pair is no worse for it.
func (sp *specimen) cross(a, b *chromosome) {
	sp.s.Spend(workPerCross + workPerCrossedGene*int64(len(a.genes)+len(b.genes)))
	if a == b {
		return
	}
	x, y := sp.anySegment(a), sp.anySegment(b)
	size, pieces := sp.size(y)-sp.size(x), y.to-y.from-(x.to-x.from)
	after := sp.penalty(a.bar, a.load+size, len(a.genes)+pieces) + sp.penalty(b.bar, b.load-size, len(b.genes)-pieces)
	if after <= a.penalty+b.penalty {
		sp.exchange(x, y)
	}
}

// mutate swaps two single genes, for better or worse.
func (sp *specimen) mutate() {
	gene := func(c *chromosome) segment {
		// The place past the last gene is an empty space, so a mutation can also just move a piece.
		at := sp.s.Rand.IntN(len(c.genes) + 1)
		return segment{c, at, min(at+1, len(c.genes))}
	}
	a, b := sp.anyChromosome(), sp.anyChromosome()
	if a != b {
		sp.exchange(gene(a), gene(b))
	}
}

// anySegment favours short segments, which fit more often.
func (sp *specimen) anySegment(c *chromosome) segment {
	random, n := sp.s.Rand, len(c.genes)
	length := random.IntN(n + 1)
	if random.IntN(2) == 0 {
		length = min(n, random.IntN(3))
	}
	from := random.IntN(n - length + 1)
	return segment{c, from, from + length}
}

func (sp *specimen) size(x segment) int64 {
	var size int64
	for _, item := range x.genes[x.from:x.to] {
		size += sp.s.Instance.Items[item].Size
	}
	return size
}

func (sp *specimen) exchange(x, y segment) {
	size := sp.size(y) - sp.size(x)
	sp.carried = append(sp.carried[:0], x.genes[x.from:x.to]...)
	x.genes = append(slices.Delete(x.genes, x.from, x.to), y.genes[y.from:y.to]...)
	y.genes = append(slices.Delete(y.genes, y.from, y.to), sp.carried...)
	x.load, y.load = x.load+size, y.load-size
	x.penalty, y.penalty = sp.penalty(x.bar, x.load, len(x.genes)), sp.penalty(y.bar, y.load, len(y.genes))
	sp.s.Spend(workPerExchange)
}

package grasp

import (
	"cmp"
	"slices"

	"offcut/solver/internal/instance"
	"offcut/solver/internal/model"
	"offcut/solver/internal/papers/method"
	"offcut/solver/internal/search"
)

// builder is SHRP: it builds a plan pattern after pattern, each the best of a set of random ones.
type builder struct {
	s            *search.Search
	in           *instance.Instance
	seMin, seGap int
	uniform      bool

	ordered, stock pool      // what is still ordered, and what may be cut beyond that
	factors        []float64 // of a pattern's value, by its number of pieces
	exponent       float64
	candidate      candidate
}

// candidate is a pattern being drawn.
type candidate struct {
	ordered, stock []instance.Cut
	room, pieces   int64
	length         model.Length
}

func newBuilder(s *search.Search) *builder {
	b := &builder{s: s, in: s.Instance, seMin: 40, seGap: 20, uniform: method.Int(s, uniform) == 1}
	// The paper gives its settings for 20, 50 and 150 widths. A job takes the nearest.
	widths := len(b.in.Items)
	switch {
	case widths > 100:
		b.seMin, b.seGap = 600, 300
	case widths > 35:
		b.seMin, b.seGap = 300, 100
	}
	b.seMin = cmp.Or(method.Int(s, seMin), b.seMin)
	gap := method.Int(s, seGap)
	if gap >= 0 {
		b.seGap = gap
	}
	b.ordered.taken, b.stock.taken = make([]int64, len(b.in.Items)), make([]int64, len(b.in.Items))
	return b
}

// build gives up when no candidate is valid, or when the plan can no longer match a complete best one.
func (b *builder) build(exponent float64, best outcome) *method.Residual {
	r := method.NewResidual(b.in)
	b.exponent, b.factors = exponent, b.factors[:0]
	b.ordered.left, b.stock.left = r.Demand, b.stock.left[:0]
	for _, item := range b.in.Items {
		b.stock.left = append(b.stock.left, item.Spare)
	}
	whole, cuts := float64(r.Size), int64(0)
	for r.Pieces > 0 && r.Supply[0] > 0 {
		if best.cuts > 0 && best.uncut == 0 && cuts+instance.DivideUp(r.Size, b.in.Bars[0].Capacity) > best.cuts {
			break
		}
		// The set shrinks with the work left, to a tenth at the end, when there are few patterns to choose from.
		candidates := int(float64(b.seMin)*(0.1+float64(0.9*float64(r.Size)/whole))) + b.s.Rand.IntN(b.seGap+1)
		chosen, count := b.choose(max(1, candidates), r.Supply[0])
		if count == 0 || b.s.Stopped() {
			break
		}
		for _, cut := range chosen.stock {
			b.stock.left[cut.Item] -= cut.Count * count
		}
		r.Cut(instance.Pattern{Cuts: method.MergeCuts(slices.Concat(chosen.ordered, chosen.stock))}, count)
		cuts += count
	}
	return r
}

// choose returns the most valuable of some random patterns, and of equal ones the most frequent, with its frequency.
func (b *builder) choose(candidates int, supply int64) (best candidate, count int64) {
	b.ordered.weigh(b.uniform)
	b.stock.weigh(true)
	b.s.Spend(workPerChoice + workPerChoiceItem*int64(len(b.in.Items)))
	var most float64
	for ; candidates > 0 && b.s.Spend(workPerCandidate); candidates-- {
		value := b.drawPattern()
		if value == 0 || value < most {
			continue
		}
		d := &b.candidate
		frequency := min(supply, b.ordered.repeats(d.ordered), b.stock.repeats(d.stock))
		if value > most || frequency > count {
			best.ordered, best.stock = append(best.ordered[:0], d.ordered...), append(best.stock[:0], d.stock...)
			most, count = value, frequency
		}
	}
	return best, count
}

// drawPattern fills the candidate with ordered pieces, and then with stock while it is too narrow.
// It returns the pattern's value, or zero if it is not valid.
func (b *builder) drawPattern() float64 {
	d, minUsed := &b.candidate, b.in.Problem.MinUsed
	*d = candidate{ordered: d.ordered[:0], stock: d.stock[:0], room: b.in.Bars[0].Capacity}
	for added := true; added; {
		added = b.add(&b.ordered, &d.ordered)
	}
	// Only ordered width has value. Rolls for the store just make a narrow pattern valid.
	ordered := d.length
	for added := true; added && d.length < minUsed; {
		added = b.add(&b.stock, &d.stock)
	}
	b.ordered.putBack(d.ordered)
	b.stock.putBack(d.stock)
	if d.length < minUsed {
		return 0
	}
	return float64(ordered) * b.factor(d.pieces)
}

// add moves a random piece that fits from a pool to the candidate, and reports whether there was one.
func (b *builder) add(from *pool, cuts *[]instance.Cut) bool {
	d := &b.candidate
	if d.pieces == b.in.MaxPieces {
		return false
	}
	i, found := from.draw(b.s, method.FirstFitting(b.in.Items, d.room))
	if !found {
		return false
	}
	item := &b.in.Items[i]
	count := method.PiecesPerStep(min(from.left[i]-from.taken[i], d.room/item.Size, b.in.MaxPieces-d.pieces))
	if from.taken[i] == 0 {
		*cuts = append(*cuts, instance.Cut{Item: i})
	}
	from.taken[i] += count
	d.room, d.pieces, d.length = d.room-count*item.Size, d.pieces+count, d.length+item.Length*model.Length(count)
	return true
}

// factor is the number of pieces to the power of minus the exponent.
func (b *builder) factor(pieces int64) float64 {
	const tabled = 64
	if pieces > tabled {
		return 1 / method.Power(float64(pieces), b.exponent)
	}
	for int64(len(b.factors)) < pieces {
		b.factors = append(b.factors, 1/method.Power(float64(len(b.factors)+1), b.exponent))
	}
	return b.factors[pieces-1]
}

// pool is the pieces that a pattern may draw from.
type pool struct {
	left, taken []int64 // by item; taken are those in the candidate
	below       []int64 // by item, the weight of it and all shorter ones
}

func (p *pool) weigh(uniform bool) {
	p.below = append(p.below[:0], p.left...)
	var sum int64
	for i, weight := range slices.Backward(p.left) {
		if uniform {
			weight = min(weight, 1)
		}
		sum += weight
		p.below[i] = sum
	}
}

// draw picks by weight among the items from the given one on that have a piece left.
func (p *pool) draw(s *search.Search, from int) (item int, found bool) {
	if from == len(p.below) || p.below[from] == 0 {
		return 0, false
	}
	const tries = 4
	// The weights ignore what the candidate has taken already, so a draw can hit an item that has run out.
	for range tries {
		s.Spend(workPerDraw)
		ball, low, high := s.Rand.Int64N(p.below[from]), from, len(p.below)-1
		for low < high {
			middle := (low + high + 1) / 2
			if p.below[middle] > ball {
				low = middle
			} else {
				high = middle - 1
			}
		}
		if p.taken[low] < p.left[low] {
			return low, true
		}
	}
	// The candidate holds most of what fits, so take the longest piece that it does not.
	s.Spend(workPerScannedItem * int64(len(p.left)-from))
	for i := from; i < len(p.left); i++ {
		if p.taken[i] < p.left[i] {
			return i, true
		}
	}
	return 0, false
}

// putBack writes the counts taken into the cuts, and readies the pool for the next candidate.
func (p *pool) putBack(cuts []instance.Cut) {
	for k, cut := range cuts {
		cuts[k].Count, p.taken[cut.Item] = p.taken[cut.Item], 0
	}
}

func (p *pool) repeats(cuts []instance.Cut) int64 {
	count := int64(instance.Unlimited)
	for _, cut := range cuts {
		count = min(count, p.left[cut.Item]/cut.Count)
	}
	return count
}

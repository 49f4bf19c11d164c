package hybridga

import (
	"cmp"
	"slices"

	"offcut/solver/internal/instance"
	"offcut/solver/internal/papers/method"
)

// A length of stock with fewer than fewPatterns has them listed, and the keptPatterns best are used.
const (
	fewPatterns  = 250
	keptPatterns = 12
)

// breedPatterns is phase 1. It returns the basis: some good patterns for each bar that is left.
func (h *hybrid) breedPatterns(problem *method.Residual) []instance.Pattern {
	var basis []instance.Pattern
	kind := newPatterns(h, problem.Demand)
	// This phase may spend an eighth of the work that is left, shared equally among the rows of stock.
	work := h.s.Left() / int64(8*len(h.in.Bars))
	for b, supply := range problem.Supply {
		if supply == 0 || h.s.Stopped() {
			continue
		}
		all, few := method.Enumerate(h.s, b, problem.Demand, fewPatterns-1)
		if few {
			slices.SortStableFunc(all, func(x, y instance.Pattern) int { return cmp.Compare(h.leftover(x), h.leftover(y)) })
			h.s.Spend(workPerListedPattern * int64(len(all)))
			basis = append(basis, all[:min(len(all), keptPatterns)]...)
			continue
		}
		kind.use(h.in.Bars[b].Capacity)
		size := method.Int(h.s, patternPopulation)
		for _, one := range distinct(h.s, evolve(h.s, kind, size, method.Int(h.s, patternGenerations), work), size) {
			basis = append(basis, instance.Pattern{Bar: b, Cuts: method.CutsOf(one.genes)})
		}
	}
	return basis
}

func (h *hybrid) leftover(pattern instance.Pattern) int64 {
	size, _, _ := h.in.Load(pattern.Cuts)
	return h.in.Bars[pattern.Bar].Capacity - size
}

// patterns is the species of phase 1. A gene is a piece, and the cost is the leftover.
type patterns struct {
	*hybrid
	demand       []int64
	capacity     int64
	items        []int        // those wanted that fit the bar
	wheel        method.Wheel // over items, by demand
	fewest, most int64        // genes
	taken        []int64      // scratch: by item, the pieces in the pattern at hand
	sibling      individual
}

func newPatterns(h *hybrid, demand []int64) *patterns {
	return &patterns{hybrid: h, demand: demand, taken: make([]int64, len(demand))}
}

// use turns to a bar that holds some wanted piece.
func (p *patterns) use(capacity int64) {
	p.capacity, p.items, p.wheel = capacity, p.items[:0], p.wheel[:0]
	var pieces int64
	for i := method.FirstFitting(p.in.Items, capacity); i < len(p.demand); i++ {
		if p.demand[i] > 0 {
			p.items, pieces = append(p.items, i), pieces+p.demand[i]
			p.wheel.Add(float64(p.demand[i]))
		}
	}
	p.s.Spend(workPerWheelItem * int64(len(p.demand)))
	if len(p.items) > 0 {
		p.most = min(capacity/p.in.Items[p.items[len(p.items)-1]].Size, pieces, p.in.MaxPieces, maxGenes)
		p.fewest = min(capacity/p.in.Items[p.items[0]].Size, p.most)
	}
}

func (p *patterns) create(child *individual) {
	child.genes = child.genes[:0]
	// Genes past the end of the bar would be nulled, so they are not drawn.
	for genes, room := p.fewest+p.s.Rand.Int64N(p.most-p.fewest+1), p.capacity; genes > 0 && room > 0; genes-- {
		item := p.items[p.wheel.Spin(p.s.Rand)]
		child.genes = append(child.genes, item)
		if p.taken[item] < p.demand[item] {
			p.taken[item]++
			room -= p.in.Items[item].Size
		}
	}
	p.s.Spend(workPerDrawnPiece * int64(len(child.genes)))
	p.clearTaken(child.genes)
	p.fitToBar(child)
}

// recombine is Bernoulli crossover, which keeps the better of its two children.
func (p *patterns) recombine(child, a, b *individual) {
	child.genes, p.sibling.genes = mix(p.s, child.genes[:0], p.sibling.genes[:0], a.genes, b.genes)
	p.fitToBar(child)
	p.fitToBar(&p.sibling)
	if p.sibling.cost < child.cost {
		*child, p.sibling = p.sibling, *child
	}
}

// fitToBar nulls the genes that pass the demand, and then the last ones until the rest fit.
func (p *patterns) fitToBar(one *individual) {
	p.s.Spend(workPerFit + workPerFittedGene*int64(len(one.genes)))
	kept, room := one.genes[:0], p.capacity
	for _, item := range one.genes {
		if p.taken[item] == p.demand[item] {
			continue
		}
		if p.in.Items[item].Size > room {
			break
		}
		p.taken[item]++
		kept, room = append(kept, item), room-p.in.Items[item].Size
	}
	p.clearTaken(kept)
	one.genes, one.cost = kept, float64(room)
}

func (p *patterns) clearTaken(genes []int) {
	for _, item := range genes {
		p.taken[item] = 0
	}
}

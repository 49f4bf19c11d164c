package hybridga

import (
	"math/bits"
	"slices"

	"offcut/solver/internal/instance"
	"offcut/solver/internal/papers/method"
)

// paperBar is the longest bar of the paper's experiments. Leftovers are scaled to it, so that the weights mean
// the same in any unit.
const paperBar = 1000

// breedPlans is phase 2. It returns up to count of the best plans, which may make too much and too little.
func (h *hybrid) breedPlans(problem *method.Residual, basis []instance.Pattern, count int) []instance.Layout {
	population := evolve(h.s, newPlans(h, problem, basis), method.Int(h.s, planPopulation), method.Int(h.s, planGenerations), h.s.Left()/4)
	var layouts []instance.Layout
	for _, one := range distinct(h.s, population, count) {
		var layout instance.Layout
		for _, cut := range method.CutsOf(one.genes) {
			layout = append(layout, instance.Run{Pattern: basis[cut.Item], Count: cut.Count})
		}
		layouts = append(layouts, layout)
	}
	return layouts
}

// plans is the species of phase 2. A gene is a bar, cut to a pattern of the basis.
type plans struct {
	*hybrid
	problem         *method.Residual
	basis           []instance.Pattern
	costs           []float64 // by pattern
	fewest, most    int64     // genes
	surplus, unmet  float64   // weights
	lacking, supply []int64   // scratch for rate
	sibling         []int     // scratch for recombine
}

func newPlans(h *hybrid, problem *method.Residual, basis []instance.Pattern) *plans {
	p := &plans{hybrid: h, problem: problem, basis: basis, surplus: method.Float(h.s, surplusWeight), unmet: method.Float(h.s, unmetWeight)}
	smallest, largest := int64(instance.Unlimited), int64(0)
	for _, pattern := range basis {
		_, _, pieces := h.in.Load(pattern.Cuts)
		smallest, largest = min(smallest, pieces), max(largest, pieces)
		p.costs = append(p.costs, h.cost(pattern))
	}
	p.most = min(instance.DivideUp(problem.Pieces, smallest), maxGenes)
	p.fewest = min(instance.DivideUp(problem.Pieces, largest), p.most)
	return p
}

// cost is the paper's γ δ r, plus what the bar costs more than the cheapest stock of its length would.
func (h *hybrid) cost(pattern instance.Pattern) float64 {
	bar, problem := &h.in.Bars[pattern.Bar], h.in.Problem
	leftover := h.leftover(pattern)
	cost := float64(leftover)
	// γ weighs a leftover that is too short to keep, and δ one on a free offcut.
	if problem.MinOffcut > 0 && leftover*int64(h.in.Unit) < int64(problem.MinOffcut+problem.Kerf) {
		cost *= method.Float(h.s, scrapFactor)
	}
	if bar.Cost == 0 {
		cost *= method.Float(h.s, offcutFactor)
	}
	return (float64(cost) + max(0, h.prices[pattern.Bar]-float64(bar.Capacity))) * paperBar / float64(h.longest)
}

func (p *plans) create(child *individual) {
	child.genes, p.supply = child.genes[:0], append(p.supply[:0], p.problem.Supply...)
	genes := p.fewest + p.s.Rand.Int64N(p.most-p.fewest+1)
	// A draw of a bar that has run out is repeated, within reason.
	for draws := 4 * genes; draws > 0 && int64(len(child.genes)) < genes; draws-- {
		j := p.s.Rand.IntN(len(p.basis))
		if p.supply[p.basis[j].Bar] > 0 {
			p.supply[p.basis[j].Bar]--
			child.genes = append(child.genes, j)
		}
	}
	p.s.Spend(workPerDrawnBar * genes)
	p.rate(child)
}

func (p *plans) recombine(child, a, b *individual) {
	child.genes, p.sibling = mix(p.s, child.genes[:0], p.sibling[:0], a.genes, b.genes)
	p.rate(child)
}

// rate sorts the genes, nulls those for which there is no bar, and applies the efficiency function.
func (p *plans) rate(one *individual) {
	slices.Sort(one.genes)
	p.lacking, p.supply = append(p.lacking[:0], p.problem.Demand...), append(p.supply[:0], p.problem.Supply...)
	kept, cost := one.genes[:0], 0.0
	work := workPerRating + workPerRatedItem*len(p.lacking) + len(p.supply) + workPerComparison*len(one.genes)*bits.Len(uint(len(one.genes)))
	for _, j := range one.genes {
		pattern := &p.basis[j]
		if p.supply[pattern.Bar] == 0 {
			continue
		}
		p.supply[pattern.Bar]--
		for _, cut := range pattern.Cuts {
			p.lacking[cut.Item] -= cut.Count
		}
		kept, cost, work = append(kept, j), cost+p.costs[j], work+workPerRatedBar+workPerRatedCut*len(pattern.Cuts)
	}
	// A piece too few costs by the square, and a piece too many, where lacking is negative, in proportion.
	for _, lacking := range p.lacking {
		pieces := float64(lacking)
		if lacking > 0 {
			cost += float64(p.unmet * pieces * pieces)
		} else {
			cost -= float64(p.surplus * pieces)
		}
	}
	one.genes, one.cost = kept, cost
	p.s.Spend(int64(work))
}

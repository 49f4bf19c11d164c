// Package moga is the multi-objective genetic algorithm of de Araujo, Poldi and Smith. An individual is a plan,
// a gene is a pattern with its frequency, and the two objectives are bars and different patterns.
package moga

import (
	"math"
	"slices"

	"offcut/solver/internal/instance"
	"offcut/solver/internal/papers/method"
	"offcut/solver/internal/search"
)

var (
	size       = method.Parameter{Name: "population", Default: 50, Min: 2, Max: 500, Whole: true}
	iterations = method.Parameter{Name: "iterations", Default: 5000, Max: 1e9, Whole: true}
	moreGenes  = method.Parameter{Name: "extra-genes", Default: 0.2, Max: 10}
	delta      = method.Parameter{Name: "overproduction", Default: 1.5, Max: 1e6}
	sigma      = method.Parameter{Name: "niche", Default: 2, Min: 0.001, Max: 1000}
	beta       = method.Parameter{Name: "sharing", Default: 1, Min: 1, Max: 2}
)

// Info describes the method.
var Info = method.Info{
	Name:       "moga",
	Refuses:    []method.Feature{method.SeveralStocks, method.MinUsed, method.Extras, method.Machine},
	Parameters: []method.Parameter{size, iterations, moreGenes, delta, sigma, beta},
}

// The work of each step, in the units of search.Budget.
const (
	workPerPlan, workPerPlanCut, workPerPlanItem = 2000, 250, 20 // evaluating a plan, and for each cut and each item
	workPerPattern, workPerPatternItem           = 300, 50       // drawing a random pattern, and for each item left
	workPerParent, workPerParentGene             = 200, 25       // taking a gene from a parent, and for each gene that it has
	workPerMember, workPerPair                   = 500, 20       // assigning fitness, for each member and each pair of them
)

// Solve evolves the population one child at a time. Its Pareto front becomes the result's alternatives.
func Solve(s *search.Search) error {
	// The front is this method's answer, so the search keeps it whether or not it was asked for.
	s.Options.Tradeoffs = true
	b := breeder{s: s, overproduction: method.Float(s, delta) * float64(s.Instance.Bars[0].Capacity)}
	wanted := method.Int(s, size)
	pop := population{radius: method.Float(s, sigma) / float64(wanted-1), exponent: method.Float(s, beta)}
	// The first plan is cut longest first, the paper's RER 1, so even a run that stops at once has a whole plan.
	pop.members = append(pop.members, b.evaluate(b.start().FirstFit()))
	for len(pop.members) < wanted {
		layout := b.randomPlan()
		if s.Stopped() {
			return nil
		}
		pop.members = append(pop.members, b.evaluate(layout))
	}
	pop.assignFitness(s)
	growth := 1 + method.Float(s, moreGenes)
	for range method.Int(s, iterations) {
		layout := b.recombine(&pop, int(math.Ceil(pop.meanGenes()*growth)))
		if s.Stopped() {
			break
		}
		pop.admit(s, b.evaluate(layout))
	}
	return nil
}

// breeder makes individuals.
type breeder struct {
	s              *search.Search
	overproduction float64 // the paper's Δ, as a size
	offered        []point
	eligible       []instance.Pattern // scratch for recombine
}

// start is the whole demand, with no limit on bars: evaluate applies that.
func (b *breeder) start() *method.Residual {
	r := method.NewResidual(b.s.Instance)
	r.Supply[0] = instance.Unlimited
	return r
}

// evaluate measures a plan as the user would get it, and offers it unless an earlier one was as good.
func (b *breeder) evaluate(layout instance.Layout) individual {
	in := b.s.Instance
	valid := method.MakeValid(in, layout)
	b.s.Spend(workPerPlan + workPerPlanCut*method.CountCuts(layout) + workPerPlanItem*int64(len(in.Items)))
	at := point{patterns: float64(len(valid))}
	for _, run := range valid {
		at.bars += float64(run.Count)
	}
	// Where stock runs out, what is left uncut counts as bars, and as patterns too so that it never pays.
	uncut := float64(in.Score(valid).Uncut-in.TooLong) / float64(in.Bars[0].Length)
	at.bars, at.patterns = at.bars+2*uncut, at.patterns+uncut
	if !slices.ContainsFunc(b.offered, func(p point) bool { return p == at || p.dominates(at) }) {
		b.offered = append(slices.DeleteFunc(b.offered, at.dominates), at)
		b.s.Offer(valid)
	}
	return individual{genes: layout.Merged(), point: at}
}

// randomPlan is the second starting heuristic, RER 2. Each pattern takes the items in random order, and of each
// no more than one random share of its demand.
func (b *breeder) randomPlan() instance.Layout {
	in, random, r := b.s.Instance, b.s.Rand, b.start()
	order := random.Perm(len(in.Items))
	for r.Pieces > 0 && b.s.Spend(workPerPattern+workPerPatternItem*int64(len(order))) {
		order = slices.DeleteFunc(order, func(i int) bool { return r.Demand[i] == 0 })
		random.Shuffle(len(order), func(i, j int) { order[i], order[j] = order[j], order[i] })
		share := 0.1 + float64(0.9*random.Float64())
		room, pieces := in.Bars[0].Capacity, in.MaxPieces
		var cuts []instance.Cut
		for _, i := range order {
			count := min(room/in.Items[i].Size, pieces, int64(math.Ceil(share*float64(r.Demand[i]))))
			if count > 0 {
				cuts = append(cuts, instance.Cut{Item: i, Count: count})
				room, pieces = room-count*in.Items[i].Size, pieces-count
			}
		}
		pattern := instance.Pattern{Cuts: method.MergeCuts(cuts)}
		r.Cut(pattern, r.Repeats(pattern))
	}
	return r.Layout
}

// recombine takes up to so many genes, each from a parent of its own, and cuts the rest by RER 1.
func (b *breeder) recombine(pop *population, genes int) instance.Layout {
	r := b.start()
	met := func(cut instance.Cut) bool { return r.Demand[cut.Item] == 0 }
	for ; genes > 0 && r.Pieces > 0; genes-- {
		parent := pop.members[pop.wheel.Spin(b.s.Rand)].genes
		if !b.s.Spend(workPerParent + workPerParentGene*int64(len(parent))) {
			return nil
		}
		// A pattern with a length that is already met would only add surplus.
		b.eligible = b.eligible[:0]
		for _, gene := range parent {
			if !slices.ContainsFunc(gene.Cuts, met) {
				b.eligible = append(b.eligible, gene.Pattern)
			}
		}
		if len(b.eligible) > 0 {
			pattern := b.eligible[b.s.Rand.IntN(len(b.eligible))]
			r.Cut(pattern, b.frequency(pattern, r.Demand))
		}
	}
	return r.FirstFit()
}

// frequency is the number of bars that meets the demand for every item of a pattern, if the item that is met
// first is then overproduced by less than the limit. Otherwise it is the number that meets that first item.
func (b *breeder) frequency(pattern instance.Pattern, demand []int64) int64 {
	var first instance.Cut
	least, most := int64(instance.Unlimited), int64(0)
	for _, cut := range pattern.Cuts {
		bars := instance.DivideUp(demand[cut.Item], cut.Count)
		most = max(most, bars)
		if bars < least {
			first, least = cut, bars
		}
	}
	surplus := (most*first.Count - demand[first.Item]) * b.s.Instance.Items[first.Item].Size
	if float64(surplus) < b.overproduction {
		return most
	}
	return least
}

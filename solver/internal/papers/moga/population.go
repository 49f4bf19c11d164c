package moga

import (
	"cmp"
	"math"
	"slices"

	"offcut/solver/internal/instance"
	"offcut/solver/internal/papers/method"
	"offcut/solver/internal/search"
)

// point holds the two objectives.
type point struct{ bars, patterns float64 }

func (p point) dominates(other point) bool {
	return p != other && p.bars <= other.bars && p.patterns <= other.patterns
}

type individual struct {
	genes instance.Layout
	point
	rank    int // one more than the number of members that dominate it
	fitness float64
}

type population struct {
	members          []individual // fittest first, once fitness is assigned
	wheel            method.Wheel
	radius, exponent float64 // of the sharing function
}

func (pop *population) meanGenes() float64 {
	genes := 0
	for i := range pop.members {
		genes += len(pop.members[i].genes)
	}
	return float64(genes) / float64(len(pop.members))
}

// admit lets a child replace the least fit member, unless it is the least fit itself.
func (pop *population) admit(s *search.Search, child individual) {
	pop.members = append(pop.members, child)
	pop.assignFitness(s)
	last := len(pop.members) - 1
	pop.members, pop.wheel = pop.members[:last], pop.wheel[:last]
}

// assignFitness is Fonseca and Fleming's rank-based fitness with sharing.
func (pop *population) assignFitness(s *search.Search) {
	members := pop.members
	low, high := members[0].point, members[0].point
	for i := range members {
		m := &members[i]
		m.rank = 1
		for j := range members {
			if members[j].dominates(m.point) {
				m.rank++
			}
		}
		low = point{min(low.bars, m.bars), min(low.patterns, m.patterns)}
		high = point{max(high.bars, m.bars), max(high.patterns, m.patterns)}
	}
	// Distances are measured as shares of each objective's range, so that bars do not outweigh patterns.
	span := point{cmp.Or(high.bars-low.bars, 1), cmp.Or(high.patterns-low.patterns, 1)}
	slices.SortStableFunc(members, func(a, b individual) int { return a.rank - b.rank })
	for from, to := 0, 0; from < len(members); from = to {
		for to < len(members) && members[to].rank == members[from].rank {
			to++
		}
		// Fitness falls by one for each place in the order, and the members of a rank get the mean of their places.
		pop.share(members[from:to], float64(len(members)-from)-float64(to-from-1)/2, span)
	}
	slices.SortStableFunc(members, func(a, b individual) int { return cmp.Compare(b.fitness, a.fitness) })
	pop.wheel = pop.wheel[:0]
	for i := range members {
		pop.wheel.Add(members[i].fitness)
	}
	s.Spend(int64(len(members) * (workPerMember + workPerPair*len(members))))
}

// share gives the members of one rank the mean fitness, in inverse proportion to how crowded each one's niche is.
func (pop *population) share(rank []individual, mean float64, span point) {
	var total float64
	for i := range rank {
		var crowd float64
		for j := range rank {
			x, y := (rank[i].bars-rank[j].bars)/span.bars, (rank[i].patterns-rank[j].patterns)/span.patterns
			distance := math.Sqrt(float64(x*x) + float64(y*y))
			switch {
			case distance == 0:
				crowd++
			case distance < pop.radius:
				crowd += 1 - method.Power(distance/pop.radius, pop.exponent)
			}
		}
		rank[i].fitness = 1 / crowd
		total += rank[i].fitness
	}
	for i := range rank {
		rank[i].fitness *= mean * float64(len(rank)) / total
	}
}

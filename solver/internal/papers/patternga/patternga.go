// Package patternga is the genetic algorithm of Santoso and Haerudin for reinforcing bars. It lists every pattern
// first, and a chromosome says how often each is cut.
package patternga

import (
	"cmp"
	"math"
	"slices"

	"offcut/solver/internal/instance"
	"offcut/solver/internal/papers/method"
	"offcut/solver/internal/search"
)

// The ways to combine the operators.
const (
	crossoverOnly = iota + 1
	mutationOnly
	separate
	crossoverThenMutation
)

// The crossovers.
const (
	uniformOrder = iota + 1
	halfUniformOrder
)

var (
	size          = method.Parameter{Name: "population", Default: 100, Min: 2, Max: 500, Whole: true}
	generations   = method.Parameter{Name: "generations", Default: 1000, Max: 1e9, Whole: true}
	target        = method.Parameter{Name: "target", Default: 1, Max: 1}
	costFunction  = method.Parameter{Name: "cost-function", Default: 1, Min: 1, Max: 3, Whole: true}
	combination   = method.Parameter{Name: "combination", Default: crossoverThenMutation, Min: 1, Max: 4, Whole: true}
	crossoverKind = method.Parameter{Name: "crossover", Default: uniformOrder, Min: 1, Max: 2, Whole: true}
	crossoverRate = method.Parameter{Name: "crossover-rate", Default: 0.7, Max: 1}
	mutationRate  = method.Parameter{Name: "mutation-rate", Default: 0.2, Max: 1}
	mutatedGenes  = method.Parameter{Name: "mutated-genes", Default: 3, Min: 1, Max: 1000, Whole: true}
	mutationSize  = method.Parameter{Name: "mutation-size", Default: 0.005, Max: 1}
	patternLimit  = method.Parameter{Name: "patterns", Default: 20_000, Min: 1, Max: 100_000, Whole: true}
)

// Info describes the method.
var Info = method.Info{
	Name:    "pattern-ga",
	Refuses: []method.Feature{method.SeveralStocks, method.MinUsed, method.Extras, method.Machine},
	Parameters: []method.Parameter{
		size, generations, target, costFunction, combination, crossoverKind,
		crossoverRate, mutationRate, mutatedGenes, mutationSize, patternLimit,
	},
}

// The work of each step, in the units of search.Budget.
const (
	workPerDrawnCut                         = 400     // drawing one item for a random pattern
	workPerIndexedCut                       = 60      // noting which patterns hold which items
	workPerRanked                           = 500     // sorting a generation and building its wheel, for each chromosome
	workPerSet                              = 200     // changing a gene, and one more for each gene that may have to move
	workPerValidation, workPerValidatedItem = 500, 10 // validating a chromosome, and for each item
	workPerAccount, workPerAccountedCut     = 30, 10  // counting what one gene makes, and for each of its cuts
	workPerShuffled                         = 60
)

// Solve evolves the population until it meets the target, or the generations or the budget are spent.
func Solve(s *search.Search) error {
	g := newGenetics(s, searchSpace(s, method.Int(s, patternLimit)))
	var population []chromosome
	for len(population) < method.Int(s, size) && !s.Stopped() {
		population = append(population, g.validate(g.randomGenes()))
	}
	for generation := 0; !s.Stopped(); generation++ {
		slices.SortStableFunc(population, func(a, b chromosome) int { return cmp.Compare(b.fitness, a.fitness) })
		if generation == method.Int(s, generations) || population[0].fitness >= method.Float(s, target) {
			break
		}
		population = g.nextGeneration(population)
	}
	// validate has offered each chromosome that was the fittest yet, so the best plan outlives its generation.
	// This gives a plan to a run that was stopped before the first.
	method.NewResidual(s.Instance).Finish(s)
	return nil
}

// nextGeneration breeds from a population that stands fittest first. The places that no operator fills go to the elite.
func (g *genetics) nextGeneration(population []chromosome) []chromosome {
	s, n := g.s, len(population)
	var wheel method.Wheel
	for _, c := range population {
		wheel.Add(c.fitness)
	}
	s.Spend(workPerRanked * int64(n))
	parent := func() []gene { return population[wheel.Spin(s.Rand)].genes }
	share := func(rate method.Parameter) int { return int(math.Round(method.Float(s, rate) * float64(n))) }
	crossed, both, mutated := mix(method.Int(s, combination), share(crossoverRate), share(mutationRate), n)
	next := make([]chromosome, 0, n)
	for i := 0; i < crossed+both+mutated && !s.Stopped(); i++ {
		genes := slices.Clone(parent())
		if i < crossed+both {
			genes = g.cross(genes, parent())
		}
		if i >= crossed {
			genes = g.mutate(genes)
		}
		next = append(next, g.validate(genes))
	}
	// The children come first, so that a child as fit as the elite takes its place and the search can drift.
	return append(next, population[:n-len(next)]...)
}

// mix returns how many of n children come from crossover, from crossover and then mutation, and from mutation.
func mix(combination, crossovers, mutations, n int) (crossed, both, mutated int) {
	switch combination {
	case crossoverOnly:
		return crossovers, 0, 0
	case mutationOnly:
		return 0, 0, mutations
	case separate:
		return crossovers, 0, min(mutations, n-crossovers)
	default:
		// The paper's Figure 3: the intermediate population is "generated entirely by crossover", and a part of it
		// is then mutated. So the crossover rate has no say here, and no place is left for an elite.
		return n - mutations, mutations, 0
	}
}

// searchSpace lists every full pattern. If they pass the limit it draws some for each item instead.
func searchSpace(s *search.Search, limit int) []instance.Pattern {
	in, demand := s.Instance, s.Instance.Demands()
	// Patterns of many lengths are large, so there is room for fewer.
	const mostCuts = 1_000_000
	widest := min(int64(len(in.Items)), in.MaxPieces, in.Bars[0].Capacity/in.Items[len(in.Items)-1].Size)
	limit = min(limit, int(mostCuts/widest))
	listed, all := method.Enumerate(s, 0, demand, limit)
	if all {
		return listed
	}
	var patterns []instance.Pattern
	taken := make([]int64, len(in.Items))
	// The items take turns to start a pattern, so that the adder finds one for each.
	for k := 0; k < max(limit, len(in.Items)) && !s.Stopped(); k++ {
		patterns = append(patterns, randomPattern(s, k%len(in.Items), taken))
	}
	return patterns
}

// randomPattern starts with an item, and adds random ones while they fit. taken is scratch, all zeros.
func randomPattern(s *search.Search, item int, taken []int64) instance.Pattern {
	const misses = 4 // draws of an item that has run out, after which the pattern counts as full
	in := s.Instance
	room, pieces := in.Bars[0].Capacity, in.MaxPieces
	var cuts []instance.Cut
	for missed := 0; ; {
		most := min(in.Items[item].Demand-taken[item], room/in.Items[item].Size, pieces)
		if most > 0 {
			count := 1 + s.Rand.Int64N(most)
			cuts, taken[item] = append(cuts, instance.Cut{Item: item, Count: count}), taken[item]+count
			room, pieces = room-count*in.Items[item].Size, pieces-count
		} else {
			missed++
		}
		first := method.FirstFitting(in.Items, room)
		s.Spend(workPerDrawnCut)
		if first == len(in.Items) || missed == misses {
			break
		}
		item = first + s.Rand.IntN(len(in.Items)-first)
	}
	for _, cut := range cuts {
		taken[cut.Item] = 0
	}
	return instance.Pattern{Cuts: method.MergeCuts(cuts)}
}

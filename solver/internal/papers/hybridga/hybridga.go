// Package hybridga is the hybrid of Gracia, Andrés and Gracia for steel beams. In phase 1 a genetic algorithm
// breeds patterns for each length of stock, in phase 2 another breeds plans from them, and in phase 3 four
// algorithms mend what the best plans make too much or too little of.
package hybridga

import (
	"offcut/internal/message/words"
	"offcut/solver/internal/instance"
	"offcut/solver/internal/papers/method"
	"offcut/solver/internal/search"
)

var (
	patternPopulation  = method.Parameter{Name: "pattern-population", Default: 50, Min: 2, Max: 500, Whole: true}
	patternGenerations = method.Parameter{Name: "pattern-generations", Default: 100, Max: 1e9, Whole: true}
	planPopulation     = method.Parameter{Name: "population", Default: 100, Min: 2, Max: 500, Whole: true}
	planGenerations    = method.Parameter{Name: "generations", Default: 500, Max: 1e9, Whole: true}
	eliteSize          = method.Parameter{Name: "elite", Default: 10, Max: 500, Whole: true}
	recombination      = method.Parameter{Name: "recombination", Default: 0.8, Max: 1}
	surplusWeight      = method.Parameter{Name: "surplus-weight", Default: 3, Max: 1e9}
	unmetWeight        = method.Parameter{Name: "unmet-weight", Default: 10, Max: 1e9}
	scrapFactor        = method.Parameter{Name: "scrap-factor", Default: 2, Max: 1000}
	offcutFactor       = method.Parameter{Name: "offcut-factor", Default: 0.5, Max: 1000}
	refinedPlans       = method.Parameter{Name: "refined", Default: 20, Min: 1, Max: 500, Whole: true}
	residualPlans      = method.Parameter{Name: "residual", Default: 10, Min: 1, Max: 500, Whole: true}
)

// Info describes the method.
var Info = method.Info{
	Name:    "hybrid-ga",
	Refuses: []method.Feature{method.MinUsed, method.Extras, method.Machine},
	Parameters: []method.Parameter{
		patternPopulation, patternGenerations, planPopulation, planGenerations, eliteSize, recombination,
		surplusWeight, unmetWeight, scrapFactor, offcutFactor, refinedPlans, residualPlans,
	},
}

// maxGenes is the length of the longest chromosome: a pattern has a gene a piece, and a plan has a gene a bar.
const maxGenes = 10_000

// The work of each step, in the units of search.Budget.
const (
	// Both genetic algorithms.
	workPerRanked                        = 250     // sorting a generation, for each individual
	workPerMix, workPerMixedGene         = 100, 25 // a crossover, and for each gene
	workPerDistinct, workPerDistinctGene = 300, 50 // looking whether an individual is a copy, likewise

	// Phase 1.
	workPerListedPattern          = 500 // sorting the patterns where they are few
	workPerWheelItem              = 20  // setting up the draw of pieces
	workPerDrawnPiece             = 100
	workPerFit, workPerFittedGene = 60, 20 // making a pattern fit its bar, and for each gene

	// Phase 2.
	workPerDrawnBar                  = 40
	workPerRating, workPerRatedItem  = 150, 12 // rating a plan, and for each item,
	workPerRatedBar, workPerRatedCut = 15, 6   // and for each of its bars and their cuts,
	workPerComparison                = 10      // and in the sort of its genes

	// Phase 3.
	workPerRemoval, workPerRemovalCut = 100, 20 // finding the bar to take out, and for each cut of the plan
	workPerRoomTried                  = 30      // trying one incomplete pattern on one row of stock
	workPerNewBar, workPerBarCompared = 500, 15 // choosing the bar for a pattern, and for each row of stock
	workPerOffered                    = 30      // handing in a plan, for each cut and each item
)

// Solve runs the three phases.
func Solve(s *search.Search) error {
	h, whole := newHybrid(s), method.NewResidual(s.Instance)
	if err := h.checkSize(whole); err != nil {
		return err
	}
	residuals := h.attempt(whole)
	for _, rest := range residuals[:min(len(residuals), method.Int(s, residualPlans))] {
		h.solveResidual(rest)
	}
	if len(residuals) == 0 {
		whole.Finish(s)
	}
	return nil
}

type hybrid struct {
	s        *search.Search
	in       *instance.Instance
	prices   []float64 // by bar, as sizes
	longest  int64     // capacity
	knapsack method.Knapsack
}

func newHybrid(s *search.Search) *hybrid {
	h := &hybrid{s: s, in: s.Instance, prices: method.PricesAsSizes(s.Instance)}
	for _, bar := range h.in.Bars {
		h.longest = max(h.longest, bar.Capacity)
	}
	return h
}

func (h *hybrid) checkSize(whole *method.Residual) error {
	bars := max(whole.Size/h.longest, whole.Pieces/h.in.MaxPieces)
	if bars > maxGenes {
		return words.HybridGATooManyBars(bars, maxGenes)
	}
	pieces := min(whole.Pieces, h.in.MaxPieces, h.longest/(whole.Size/whole.Pieces))
	if pieces > maxGenes {
		return words.HybridGATooManyPieces(pieces, maxGenes)
	}
	return nil
}

// attempt runs phases 1 and 2 on a problem, and tries grouping and shorter lengths on the best plans.
// It returns their residual problems, best first, or none if nothing more can be cut.
func (h *hybrid) attempt(problem *method.Residual) []*method.Residual {
	basis := h.breedPatterns(problem)
	if len(basis) == 0 || h.s.Stopped() {
		return nil
	}
	var residuals []*method.Residual
	refined := method.Int(h.s, refinedPlans)
	for k, plan := range h.breedPlans(problem, basis, max(refined, method.Int(h.s, residualPlans))) {
		rest, incomplete := h.removeIncomplete(problem, plan)
		residuals = append(residuals, rest)
		if h.s.Stopped() {
			break
		}
		if k < refined {
			h.offer(h.group(rest))
			h.offer(h.shorten(rest, incomplete))
		}
	}
	return residuals
}

// solveResidual is the residual genetic algorithm, A2. The plan that it finds may leave a residual problem
// in its turn, so it goes on until nothing is left.
func (h *hybrid) solveResidual(rest *method.Residual) {
	for rest.Pieces > 0 && !h.s.Stopped() {
		residuals := h.attempt(rest)
		if len(residuals) == 0 {
			break
		}
		rest = residuals[0]
	}
	rest.Finish(h.s)
}

func (h *hybrid) offer(r *method.Residual) {
	if r != nil {
		h.s.Spend(workPerOffered * (method.CountCuts(r.Layout) + int64(len(r.Demand))))
		h.s.Offer(r.Layout)
	}
}

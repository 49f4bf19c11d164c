// Package grasp is the GRASP of Varela and others for slitting rolls. A sequential heuristic randomised
// procedure, SHRP, solves the problem by widths alone, which is the instance's own form. The plans with fewest
// cuts are then repaired: dealt to orders by priority, and sequenced by changeover.
package grasp

import (
	"cmp"

	"offcut/solver/internal/papers/method"
	"offcut/solver/internal/search"
)

var (
	iterations = method.Parameter{Name: "iterations", Default: 600, Min: 1, Max: 1e9, Whole: true}
	penalty    = method.Parameter{Name: "penalty", Default: 0.5, Max: 1}
	seMin      = method.Parameter{Name: "candidates", Max: 1e6, Whole: true}
	seGap      = method.Parameter{Name: "spread", Default: -1, Min: -1, Max: 1e6, Whole: true}
	uniform    = method.Parameter{Name: "uniform", Max: 1, Whole: true}
)

// Info describes the method.
var Info = method.Info{
	Name:       "grasp",
	Refuses:    []method.Feature{method.SeveralStocks},
	Parameters: []method.Parameter{iterations, penalty, seMin, seGap, uniform},
}

// reuses is how many more plans are built with an exponent that has just improved on the best.
const reuses = 5

// The work of each step, in the units of search.Budget.
const (
	workPerChoice, workPerChoiceItem = 1000, 40 // preparing to choose a pattern, and for each item
	workPerCandidate                 = 150      // rating a random pattern
	workPerDraw                      = 150      // drawing one piece for it
	workPerScannedItem               = 5        // looking for a piece where the draws have failed
	workPerDealt                     = 500      // dealing a plan to orders, for each batch and each order
	workPerLink                      = 40       // trying one batch at the ends of the chain
)

// Solve builds plans until the iterations or the budget are spent.
func Solve(s *search.Search) error {
	b := newBuilder(s)
	var best outcome
	var exponent float64
	for i, keep := 0, 0; i < method.Int(s, iterations) && !s.Stopped(); i++ {
		keep--
		if keep < 0 {
			// A uniform number to the power 2/3 has a density in proportion to its square root.
			exponent = method.Float(s, penalty) * method.Power(s.Rand.Float64(), 2.0/3)
		}
		r := b.build(exponent, best)
		// The run ended within the first plan, whose rest is cut longest first.
		if s.Stopped() && len(s.Best().Layout) == 0 {
			r.Finish(s)
			break
		}
		now := outcomeOf(r)
		if i == 0 || now.compare(best) < 0 {
			best, keep = now, reuses
		}
		// Every plan with the fewest cuts is repaired, since one with more patterns may still have cheaper setups.
		if now.uncut == best.uncut && now.cuts == best.cuts {
			s.OfferBatches(r.Layout, repair(s, r.Layout))
		}
	}
	return nil
}

// outcome ranks the plans of the simplified problem.
type outcome struct {
	uncut, cuts int64
	patterns    int
}

func outcomeOf(r *method.Residual) outcome {
	o := outcome{uncut: r.Size, patterns: len(r.Layout)}
	for _, run := range r.Layout {
		o.cuts += run.Count
	}
	return o
}

func (o outcome) compare(other outcome) int {
	return cmp.Or(cmp.Compare(o.uncut, other.uncut), cmp.Compare(o.cuts, other.cuts), o.patterns-other.patterns)
}

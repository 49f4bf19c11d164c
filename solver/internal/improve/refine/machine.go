package refine

import (
	"cmp"

	"offcut/solver/internal/improve/rework"
)

const (
	// The bases for refiner.patience.
	setupPatience  = 8_000_000
	extrasPatience = 1_000_000
	// shortenEvery is the moves kept, for each pattern, between two looks for a cheaper route.
	shortenEvery = 8
	// The weights of the two spreads beside the cost of setups, and the usual rise in their sum
	// that a move may bring, all in changes of one roller.
	setupSpreadWeight, runSpreadWeight, usualSetupRise = 1.5, 0.1, 0.5
)

// cheapestSetups is the search for PreferMachine: cheaper setups first, and then more extras at that cost.
func (r *refiner) cheapestSetups(best *rework.Draft) *rework.Draft {
	// Few patterns need few setups, and are found by quicker moves.
	best = r.reducePatterns(best, false, min(r.share(20), r.Spent()+r.patience(best, shortPatience)))
	r.tradeOff(best, 60)
	r.editor.FollowSetups()
	// Only a draft made after FollowSetups has a route.
	best = r.editor.New(r.editor.Layout(best))
	if r.problem.Machine != nil {
		r.editor.Shorten(best)
		best = r.run(localSearch{
			goal:     bySetups,
			step:     r.setupStep,
			atBound:  func(best *rework.Draft) bool { return best.Setup == 0 },
			until:    r.share(80),
			patience: r.patience(best, setupPatience),
		}, best)
	}
	return r.run(localSearch{
		goal:     byMachine,
		step:     r.extrasStep,
		until:    r.share(100),
		patience: r.patience(best, extrasPatience),
	}, best)
}

// anyMove repacks a few bars or a few whole runs.
func (r *refiner) anyMove(d *rework.Draft) rework.Move {
	if r.oneIn(4) {
		runs := r.someRuns(d, 4)
		return moveOn(d, runs, max(1, runs+1-r.Rand.IntN(3)))
	}
	runs := 1 + r.Rand.IntN(4)
	move := moveOn(d, runs, runs)
	move.PartOfRuns = true
	return move
}

// setupStep anneals the cost of setups. That cost does not change until the last bar leaves a setup,
// so a move also gains by taking bars from a rare setup to a common one.
func (r *refiner) setupStep(d, _ *rework.Draft) bool {
	m := r.problem.Machine
	// Where rollers never differ or cost nothing, the knives set the scale.
	scale := float64(m.RollerCost)
	if len(m.Rollers) < 2 || scale == 0 {
		scale = float64(m.KnifeInCost+m.KnifeOutCost+m.RollerCost) / 4
	}
	energy := func(w *rework.Totals) float64 {
		// The conversions keep a processor from fusing a product with a sum, and so from rounding otherwise.
		return float64(w.Setup) + float64(scale*(float64(setupSpreadWeight*w.SetupSpread)+float64(runSpreadWeight*w.Spread)))
	}
	// The rise allowed is mostly small, and now and then up to 20 times the usual one.
	draw := r.Rand.Float64()
	allowedRise := float64(usualSetupRise * scale * draw / (1.05 - draw))
	move := r.anyMove(d)
	move.Admits = func(next, last *rework.Totals) bool { return energy(next) <= energy(last)+allowedRise }
	if !r.editor.Try(d, &move) {
		return false
	}
	if r.oneIn(shortenEvery * d.Patterns) {
		r.editor.Shorten(d)
	}
	return true
}

// extrasStep cuts more extras at no more cost of setups, or else moves to an equally good draft.
func (r *refiner) extrasStep(d, _ *rework.Draft) bool {
	move := r.anyMove(d)
	move.Thorough = r.hasExtras && r.oneIn(2)
	// Half the moves may add a pattern, which can be what makes room for an extra.
	slack := r.Rand.IntN(2)
	move.Admits = func(next, last *rework.Totals) bool {
		return cmp.Or(bySetups(next, last), next.Patterns-last.Patterns-slack) <= 0
	}
	return r.editor.Try(d, &move)
}

package refine

import (
	"offcut/solver/internal/improve/rework"
	"offcut/solver/internal/improve/sequence"
	"offcut/solver/internal/model"
	"offcut/solver/internal/search"
	"offcut/solver/internal/verify"
)

const (
	tiePatience = 150_000 // a base for refiner.patience
	// maxTiePatterns is the most patterns at which enough layouts can be ordered to learn anything.
	maxTiePatterns = 40
	// tieOrderWork is the work of ordering one of them, for each pair of its patterns.
	tieOrderWork = 12_000
	workPerCheck = 2_500 // verifying one batch
)

// breakTies searches among the layouts that the preference cannot tell apart, for the one that orders best.
func (r *refiner) breakTies(start *rework.Draft, ranking goal, work int64) {
	if start.Patterns > maxTiePatterns {
		return
	}
	admits := func(next, last *rework.Totals) bool { return ranking(next, last) <= 0 }
	d, plan := start, r.Best().Plan
	until, gained, patience := r.Spent()+work, r.Spent(), r.patience(start, tiePatience)
	if r.problem.Prefer == model.PreferMachine {
		// On a slitter the order decides the weighted time and the stacks, which are among the stated criteria.
		patience *= 10
	}
	for r.Spent() < min(until, gained+patience) && !r.Stopped() {
		move := r.anyMove(d)
		move.Admits = admits
		next := r.editor.TryOnCopy(d, &move)
		if next == nil {
			continue
		}
		// Batches, stacks and time are known only once a layout is dealt and ordered, so each one is, briefly.
		layout := r.editor.Layout(next)
		batches := sequence.Arrange(r.Instance, layout, r.Rand, r.Budget, min(work/16, tieOrderWork*int64(len(layout)*len(layout))))
		r.Spend(workPerCheck * int64(len(batches)))
		tried, err := verify.Plan(r.problem, batches)
		if err != nil || search.Compare(r.problem, &tried, &plan) > 0 {
			continue
		}
		// An equally good plan is taken too, so that the search moves on.
		d, plan = next, tried
		if search.Compare(r.problem, &plan, &r.Best().Plan) < 0 {
			r.OfferBatches(layout, batches)
			gained = r.Spent()
		}
	}
}

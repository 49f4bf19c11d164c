package refine

import (
	"offcut/solver/internal/improve/rework"
)

// scrapPatience is a base for refiner.patience.
const scrapPatience = 1_000_000

// longestOffcuts is the search for PreferOffcuts: less scrap in fewer offcuts first, and then fewer patterns with
// those leftovers.
func (r *refiner) longestOffcuts(best *rework.Draft) *rework.Draft {
	best = r.run(localSearch{
		goal:     byLeftovers,
		step:     r.gatherStep,
		atBound:  func(best *rework.Draft) bool { return best.Scrap == 0 && best.Offcuts <= 1 || !r.scrapVaries() },
		until:    r.share(65),
		patience: r.patience(best, scrapPatience),
	}, best)
	best = r.reducePatterns(best, true, r.share(100))
	r.tradeOff(best, 100)
	return best
}

// scrapVaries reports whether two layouts with one length of stock can differ in their scrap and surplus together.
func (r *refiner) scrapVaries() bool {
	p := r.problem
	return p.MinOffcut > 0 || p.Kerf > 0 || p.TrimStart+p.TrimEnd > 0 && len(r.Instance.Bars) > 1 || r.hasExtras
}

// gatherStep repacks a few bars for less scrap or fewer offcuts, or else moves scrap towards the bars that have
// most, until one has enough to keep. Such moves split runs, so others join them again.
func (r *refiner) gatherStep(d, best *rework.Draft) bool {
	// One move in four lifts whole runs and puts back as many or one fewer, which is what joins them.
	if r.oneIn(4) {
		runs := r.someRuns(d, 4)
		move := moveOn(d, runs, max(1, runs-r.Rand.IntN(2)))
		move.Scrap = d.Scrap
		move.Admits = func(next, last *rework.Totals) bool { return byOffcuts(next, last) <= 0 }
		return r.editor.Try(d, &move)
	}
	runs := 1 + r.Rand.IntN(5)
	move := moveOn(d, runs, runs)
	move.PartOfRuns, move.Thorough, move.Scrap = true, true, d.Scrap
	move.Admits = func(next, last *rework.Totals) bool {
		order := byLeftovers(next, last)
		return order < 0 || order == 0 && (next.Gathered > last.Gathered || next.Patterns <= last.Patterns)
	}
	// To leave a dead end, now and then take any repacking, unless the draft is still worse from the last time.
	if d.Scrap <= best.Scrap && r.oneIn(worsenEvery) {
		move = moveOn(d, runs, runs)
		move.PartOfRuns, move.Admits = true, func(_, _ *rework.Totals) bool { return true }
	}
	return r.editor.Try(d, &move)
}

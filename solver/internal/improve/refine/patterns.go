package refine

import (
	"cmp"

	"offcut/solver/internal/improve/rework"
	"offcut/solver/internal/instance"
)

const (
	patternPatience = 1_000_000
	tidyPatience    = 100_000
	kickEvery       = 200 // moves between two that may make a draft worse
	heat            = 0.2 // the most that a level move adds to the spread, in mean runs
)

func (r *refiner) fewestPatterns(best *rework.Draft) *rework.Draft {
	best = r.reducePatterns(best, false, r.share(85))
	best = r.tradeOff(best, 90)
	return r.run(r.tidying(best, r.share(100)), best)
}

// reducePatterns walks among drafts of the same purchase, and with keepLeftovers of the same scrap and offcuts.
func (r *refiner) reducePatterns(start *rework.Draft, keepLeftovers bool, until int64) *rework.Draft {
	bound, ranking := r.leastPatterns(), byPatterns
	if keepLeftovers {
		ranking = byOffcuts
	}
	return r.run(walk{
		goal:     ranking,
		step:     func(d, best *rework.Draft) bool { return r.mergeStep(d, best, keepLeftovers) },
		settled:  func(best *rework.Draft) bool { return best.Patterns <= bound },
		until:    until,
		patience: r.patience(start, patternPatience),
	}, start)
}

// mergeStep packs k runs as k-1, or as k others that are more likely to merge later. To leave a dead end,
// it now and then packs them as k+1.
func (r *refiner) mergeStep(d, best *rework.Draft, keepLeftovers bool) bool {
	move := r.sizedMove(&r.sizer, d)
	switch {
	case d.Patterns <= best.Patterns && r.oneIn(kickEvery):
		move.Groups++
	case move.Runs > 1 && r.oneIn(2):
		move.Groups--
	}
	if keepLeftovers {
		move.Scrap = d.Scrap
	}
	leeway := r.leeway(d)
	move.Admits = func(next, last *rework.Worth) bool {
		order := byPurchase(next, last)
		if keepLeftovers {
			order = byLeftovers(next, last)
		}
		return cmp.Or(order, next.Patterns-last.Patterns) < 0 ||
			order == 0 && (move.Groups > move.Runs || next.Spread <= last.Spread+leeway)
	}
	changed := r.editor.Try(d, &move)
	r.learn(&r.sizer, changed, d.Patterns < best.Patterns)
	return changed
}

// leeway draws how much a level move may add to the spread of a draft.
func (r *refiner) leeway(d *rework.Draft) float64 {
	return float64(heat * r.Rand.Float64() * d.Spread / float64(d.Patterns))
}

// leastPatterns is a lower bound: the patterns together hold at least one piece of each length.
func (r *refiner) leastPatterns() int {
	in := r.Instance
	var capacity, size, lengths, long int64
	for _, bar := range in.Bars {
		capacity = max(capacity, bar.Capacity)
	}
	for i, wanted := range r.editor.Wanted() {
		if wanted > 0 {
			size, lengths = size+in.Items[i].Size, lengths+1
			if 2*in.Items[i].Size > capacity {
				long++
			}
		}
	}
	return int(max(1, long, instance.DivideUp(size, capacity), instance.DivideUp(lengths, in.MaxPieces)))
}

// tidying is a walk that cuts scrap and surplus with no more patterns.
func (r *refiner) tidying(start *rework.Draft, until int64) walk {
	return walk{
		goal: byPatterns,
		step: func(d, _ *rework.Draft) bool {
			runs := 1
			if !r.oneIn(8) {
				runs = r.someRuns(d, 4)
			}
			move := moveOn(d, runs, runs)
			move.Scrap, move.Thorough = d.Scrap, true
			move.Admits = func(next, last *rework.Worth) bool { return byPatterns(next, last) <= 0 }
			return r.editor.Try(d, &move)
		},
		settled:  func(best *rework.Draft) bool { return best.Scrap == 0 || best.Surplus == 0 && !r.scrapVaries() },
		until:    until,
		patience: r.patience(start, tidyPatience),
	}
}

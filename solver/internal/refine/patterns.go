package refine

import (
	"cmp"

	"offcut/solver/internal/cutting"
	"offcut/solver/internal/draft"
)

var (
	MostRuns   = 6
	Heat       = 0.1
	Kick       = 200
	Peel       = 4
	MostPeeled = 48
	Level      = 2
)

const (
	patternPatience = 1_500_000
	tidyPatience    = 100_000
)

func (r *refiner) fewestPatterns(best *draft.Draft) *draft.Draft {
	best = r.reducePatterns(best, false, r.share(85))
	best = r.tradeOff(best, 90)
	return r.run(r.tidying(best, r.share(100)), best)
}

// reducePatterns walks among drafts that tie on all that a goal ranks before the patterns.
func (r *refiner) reducePatterns(start *draft.Draft, keepLeftovers bool, until int64) *draft.Draft {
	bound, ranking := r.leastPatterns(), byPatterns
	if keepLeftovers {
		ranking = byOffcuts
	}
	return r.run(walk{
		goal:     ranking,
		step:     func(d, best *draft.Draft) bool { return r.mergeStep(d, best, keepLeftovers) },
		settled:  func(best *draft.Draft) bool { return best.Patterns <= bound },
		until:    until,
		patience: r.patience(start, patternPatience),
	}, start)
}

// mergeStep packs k runs as k-1, or as k others that are more likely to merge later. To leave a dead end,
// it now and then packs them as k+1.
func (r *refiner) mergeStep(d, best *draft.Draft, keepLeftovers bool) bool {
	move, allowed := r.wholeRuns(d), d.Patterns
	switch {
	case d.Patterns == best.Patterns && r.oneIn(Kick):
		move.Groups++
		allowed++
	case move.Runs > 1 && !r.oneIn(Level):
		move.Groups--
	}
	if keepLeftovers {
		move.Scrap = d.Scrap
	}
	leeway := r.leeway(d)
	move.Admits = func(next, last *draft.Worth) bool {
		order := byPurchase(next, last)
		if keepLeftovers {
			order = byLeftovers(next, last)
		}
		return cmp.Or(order, next.Patterns-last.Patterns) < 0 ||
			order == 0 && (allowed > last.Patterns || next.Spread <= last.Spread+leeway)
	}
	return r.editor.Try(d, &move)
}

// wholeRuns is a move that lifts a few runs to pack, or many to peel, and puts as many back.
func (r *refiner) wholeRuns(d *draft.Draft) draft.Move {
	if d.Patterns > 3 && r.oneIn(Peel) {
		runs := 4 + r.Rand.IntN(min(d.Patterns, MostPeeled)-3)
		move := moveOn(d, runs, runs)
		move.Peel = true
		return move
	}
	runs := r.someRuns(d, MostRuns)
	return moveOn(d, runs, runs)
}

// leeway draws how much a level move may add to the spread of a draft.
func (r *refiner) leeway(d *draft.Draft) float64 {
	return float64(Heat * r.Rand.Float64() * d.Spread / float64(d.Patterns))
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
	return int(max(1, long, cutting.DivideUp(size, capacity), cutting.DivideUp(lengths, in.MaxPieces)))
}

// tidying is a walk that cuts scrap and surplus with no more patterns.
func (r *refiner) tidying(start *draft.Draft, until int64) walk {
	return walk{
		goal: byPatterns,
		step: func(d, _ *draft.Draft) bool {
			runs := 1
			if !r.oneIn(8) {
				runs = r.someRuns(d, 4)
			}
			move := moveOn(d, runs, runs)
			move.Scrap, move.Thorough = d.Scrap, true
			move.Admits = func(next, last *draft.Worth) bool { return byPatterns(next, last) <= 0 }
			return r.editor.Try(d, &move)
		},
		settled:  func(best *draft.Draft) bool { return best.Scrap == 0 || best.Surplus == 0 && !r.scrapVaries() },
		until:    until,
		patience: r.patience(start, tidyPatience),
	}
}

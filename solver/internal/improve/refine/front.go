package refine

import (
	"slices"

	"offcut/solver/internal/improve/rework"
	"offcut/solver/internal/model"
)

const (
	frontPatience = 4_000_000 // a base for refiner.patience
	// maxPoints is the most plans on the trade-off, which is more than a chart can show apart. A large job has
	// as many as hold maxFrontRuns together, to save memory, but at least minPoints.
	minPoints, maxPoints, maxFrontRuns = 6, 48, 30_000
	// triesPerDoubling is how many failed merges at the end of the front double the cost that the next may add.
	triesPerDoubling = 24
	// maxDoublings is how many such doublings the end of the front gets extra turns for.
	maxDoublings = 16

	pointOrderWork = 15_000_000 // the most for the cutting order of one point
	workPerPoint   = 20         // comparing a draft with one point
)

// front is the drafts that no other beats on both cost and patterns, by rising cost.
type front struct {
	*refiner
	points   []*rework.Draft
	bound    int        // on the patterns
	barCost  model.Cost // the least that a bar adds, and at least 1
	failures int        // to go beyond the last point
}

// tradeOff offers the cheapest plan that it finds for each smaller number of patterns, if they are asked for.
// It returns the start, or a draft of the same purchase with fewer patterns.
func (r *refiner) tradeOff(start *rework.Draft, percent int64) *rework.Draft {
	if !r.Options.Tradeoffs {
		return start
	}
	r.tradedOff = true
	f := front{refiner: r, points: []*rework.Draft{r.editor.Clone(start)}, bound: r.leastPatterns(), barCost: max(1, start.Cost)}
	for _, bar := range r.Instance.Bars {
		if bar.Cost > 0 {
			f.barCost = min(f.barCost, bar.Cost)
		}
	}
	until := r.share(percent)
	// A tenth of the work is kept for the loop below, which lowers each point's scrap and puts it in order.
	f.search(until - (until-r.Spent())/10)
	for k, point := range f.points {
		if r.Stopped() {
			break
		}
		work := max(0, (until-r.Spent())/int64(len(f.points)-k)-r.previewWork) / 2
		lessScrap := r.lessScrap(point, r.Spent()+work)
		lessScrap.quiet = true
		f.points[k] = r.run(lessScrap, point)
		r.publish(f.points[k], min(work, pointOrderWork))
	}
	if byPatterns(&f.points[0].Totals, &start.Totals) < 0 {
		return f.points[0]
	}
	return start
}

func (f *front) search(until int64) {
	gained, patience := f.Spent(), f.patience(f.points[0], frontPatience)
	published := map[[2]int64]bool{}
	for f.points[0].Patterns > f.bound && !f.Stopped() {
		if f.Spent() >= min(until-int64(len(f.points))*f.previewWork, gained+patience) {
			return
		}
		if f.step() {
			gained = f.Spent()
		}
		if f.Spent() >= f.nextPublish {
			f.publishNews(published)
		}
	}
}

// publishNews offers the points that are new, so that a run that the clock ends has them too.
func (f *front) publishNews(published map[[2]int64]bool) {
	began := f.Spent()
	for _, point := range f.points {
		key := [2]int64{int64(point.Cost), int64(point.Patterns)}
		if !published[key] && !f.Stopped() {
			published[key] = true
			f.preview(point)
		}
	}
	f.nextPublish = f.Spent() + max(minPublishGap, publishShare*(f.Spent()-began))
}

// step tries one move from one point, and reports whether the front gained.
func (f *front) step() bool {
	k := f.Rand.IntN(len(f.points))
	// The point with the fewest patterns gets half the turns, since only it can make the front longer.
	last := len(f.points) - 1
	if f.points[last].Patterns > f.bound && f.failures < maxDoublings*triesPerDoubling && f.oneIn(2) {
		k = last
	}
	d := f.points[k]
	move := f.sizedMove(&f.sizer, d)
	// Three moves in eight change the point for an equal one, and three aim at a pattern fewer. The others aim at
	// a cheaper draft with a pattern more, or with as many.
	kind := f.Rand.IntN(8)
	switch {
	case kind < 3:
		f.learn(&f.sizer, f.moveSideways(d, &move), false)
		return false
	case kind < 6 && move.Runs > 1:
		move.Groups--
	case kind == 6 && k > 0:
		move.Groups++
	}
	patterns := d.Patterns + move.Groups - move.Runs
	if patterns >= f.points[0].Patterns {
		return false
	}
	move.Cost, move.Stock = f.costToBeat(d, patterns), model.MaxTotal
	// No draft is cheaper than the first point, which has the cost that the solver settled.
	if move.Cost <= f.points[0].Cost {
		move.Cost = f.points[0].Cost
		if f.oneIn(2) {
			move.Stock = f.points[0].Stock
		}
	}
	move.Admits = func(next, _ *rework.Totals) bool { return next.Patterns <= patterns }
	next := f.editor.TryOnCopy(d, &move)
	f.learn(&f.sizer, false, next != nil)
	if next == nil {
		return false
	}
	if next.Patterns < f.points[len(f.points)-1].Patterns {
		f.failures /= 2
	}
	return f.add(next)
}

// moveSideways changes a point for another that is as good.
func (f *front) moveSideways(d *rework.Draft, move *rework.Move) bool {
	allowedRise := f.allowedRise(d)
	move.Admits = func(next, last *rework.Totals) bool { return next.Spread <= last.Spread+allowedRise }
	if !f.editor.Try(d, move) {
		return false
	}
	f.points = slices.DeleteFunc(f.points, func(point *rework.Draft) bool { return point == d })
	f.add(d)
	return true
}

// costToBeat draws the cost that a draft with some number of patterns may have, when made from another.
func (f *front) costToBeat(from *rework.Draft, patterns int) model.Cost {
	k := slices.IndexFunc(f.points, func(point *rework.Draft) bool { return point.Patterns <= patterns })
	if k < 0 {
		// No point has so few patterns, so any cost would be a gain. Start low, and allow more as tries fail.
		f.failures++
		most := min(int64(from.Cost/f.barCost)+1, int64(model.MaxTotal-from.Cost)/int64(f.barCost)/4)
		most = min(4*most, 1<<min(60, f.failures/triesPerDoubling))
		return from.Cost + f.barCost*model.Cost(f.editor.LogUniform(max(1, most)))
	}
	// The draft must be cheaper than the point that it would replace, by a random number of bars.
	gap := int64((f.points[k].Cost - f.points[0].Cost) / f.barCost)
	return f.points[k].Cost - 1 - f.barCost*model.Cost(f.editor.LogUniform(max(1, gap))-1)
}

// covers reports whether some point is at least as good on both cost and patterns.
func (f *front) covers(w *rework.Totals) bool {
	return slices.ContainsFunc(f.points, func(point *rework.Draft) bool { return point.Cost <= w.Cost && point.Patterns <= w.Patterns })
}

// add reports whether the front took a draft and kept it.
func (f *front) add(d *rework.Draft) bool {
	f.Spend(workPerPoint * int64(len(f.points)))
	if f.covers(&d.Totals) {
		return false
	}
	f.points = slices.DeleteFunc(f.points, func(point *rework.Draft) bool { return d.Cost <= point.Cost && d.Patterns <= point.Patterns })
	k, _ := slices.BinarySearchFunc(f.points, d, func(a, b *rework.Draft) int { return b.Patterns - a.Patterns })
	f.points = slices.Insert(f.points, k, d)
	if len(f.points) <= min(maxPoints, max(minPoints, maxFrontRuns/f.points[0].Patterns)) {
		return true
	}
	// The point whose neighbours are closest is missed least.
	dropped := 1
	for i := 2; i < len(f.points)-1; i++ {
		if f.points[i-1].Patterns-f.points[i+1].Patterns <= f.points[dropped-1].Patterns-f.points[dropped+1].Patterns {
			dropped = i
		}
	}
	f.points = slices.Delete(f.points, dropped, dropped+1)
	return dropped != k
}

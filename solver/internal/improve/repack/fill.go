package repack

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"offcut/solver/internal/instance"
)

const maxFillSteps = 200 // to fill one bar

// filler finds one pattern that can be cut a given number of times.
type filler struct {
	in     *instance.Instance
	rand   *rand.Rand
	offers []offer
	bars   int64
	steps  int
	work   int64
}

// offer is what one want can put on each bar of a run.
type offer struct {
	want       *Want
	size, most int64
	over       int64 // size cut beyond the want if it puts the most
	ahead      int64 // size that this offer and those after it can put
	count      int64
	priority   float64 // the greatest is tried first
}

// fill appends the cuts of a run that takes no more slack than allowed, if it finds one, and returns the work done.
func (f *filler) fill(cuts []instance.Cut, wants []Want, bar int, bars, allowed int64) (_ []instance.Cut, work int64) {
	capacity, start := f.in.Bars[bar].Capacity, len(cuts)
	f.bars, f.steps, f.work = bars, 0, workPerStep+int64(len(wants))*workPerGroup
	total := f.listOffers(wants, capacity, allowed)
	// Even with all that is on offer, the bars would be left too empty.
	if total == 0 || capacity-total > allowed/bars {
		return cuts, f.work
	}
	f.sortOffers(capacity, total)
	if !f.take(0, capacity, f.in.MaxPieces, allowed) {
		return cuts, f.work
	}
	for _, o := range f.offers {
		if o.count > 0 {
			cuts = append(cuts, instance.Cut{Item: o.want.Item, Count: o.count})
		}
	}
	slices.SortFunc(cuts[start:], func(a, b instance.Cut) int { return a.Item - b.Item })
	if !f.in.Allows(instance.Pattern{Bar: bar, Cuts: cuts[start:]}) {
		cuts = cuts[:start]
	}
	return cuts, f.work + int64(len(cuts)-start)*workPerWant
}

// listOffers returns the size that all the wants together can put on each bar.
func (f *filler) listOffers(wants []Want, capacity, allowed int64) (total int64) {
	f.offers = f.offers[:0]
	for i := range wants {
		w := &wants[i]
		if w.Least <= 0 || w.Most < f.bars {
			continue
		}
		o := offer{want: w, size: f.in.Items[w.Item].Size, most: w.Least / f.bars}
		// One more piece on each bar would finish the want, at the price of some surplus. That is offered if the
		// surplus is allowed and takes at most half of the slack.
		over := (o.most+1)*f.bars - w.Least
		if over < f.bars && over <= w.Most-w.Least && over*o.size <= allowed/2 {
			o.most, o.over = o.most+1, over*o.size
		}
		if o.most*o.size > capacity {
			o.most, o.over = capacity/o.size, 0
		}
		f.work += workPerOffer
		if o.most > 0 {
			f.offers, total = append(f.offers, o), total+o.most*o.size
		}
	}
	return total
}

// sortOffers puts first the offers that do most to finish a want, and the long pieces, which are hard to place later.
func (f *filler) sortOffers(capacity, total int64) {
	for i := range f.offers {
		o := &f.offers[i]
		// The square root falls fastest near zero, so finishing a want counts for more than shrinking a large one.
		progress := math.Sqrt(float64(o.want.Least)) - math.Sqrt(float64(max(0, o.want.Least-o.most*f.bars)))
		weight := 1 + float64(0.3*f.rand.Float64()) + float64(o.size)/float64(capacity)
		o.priority = weight * progress / float64(o.most)
	}
	slices.SortFunc(f.offers, func(a, b offer) int { return cmp.Or(cmp.Compare(b.priority, a.priority), a.want.Item-b.want.Item) })
	for i := range f.offers {
		f.offers[i].ahead, total = total, total-f.offers[i].most*f.offers[i].size
	}
	f.work += int64(len(f.offers)) * workPerSorted
}

// take reports whether the offers from i on can fill the room of each bar to within the slack allowed.
func (f *filler) take(i int, room, pieces, allowed int64) bool {
	spare := allowed / f.bars
	for ; i < len(f.offers) && pieces > 0; i++ {
		o := &f.offers[i]
		f.work += workPerGroup
		// Give up if all the offers left cannot fill the bar well enough.
		if room-o.ahead > spare || f.steps > maxFillSteps {
			return false
		}
		if o.size > room {
			continue
		}
		for o.count = min(o.most, room/o.size, pieces); o.count > 0 && f.steps <= maxFillSteps; o.count-- {
			left := allowed
			if o.count == o.most {
				left -= o.over
			}
			f.steps, f.work = f.steps+1, f.work+workPerStep
			if left >= 0 && f.take(i+1, room-o.count*o.size, pieces-o.count, left) {
				return true
			}
		}
		o.count = 0
	}
	return room <= spare
}

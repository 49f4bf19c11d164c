package setup

import (
	"slices"

	"offcut/solver/internal/model"
)

// shortenReach is the most stops that Shorten moves or reverses at once, which keeps a pass linear.
const shortenReach = 10

// Stop is a setup and the number of bars cut with it.
type Stop struct {
	Setup ID
	Bars  int64
}

// Route is an order of different setups, starting from Mounted.
type Route []Stop

// Index is the place of a setup on the route, or -1.
func (r Route) Index(id ID) int {
	for i := range r {
		if r[i].Setup == id {
			return i
		}
	}
	return -1
}

// Add adds bars to a setup, or takes them away if negative. A new setup goes where it costs least,
// and one with no bars left is dropped.
func (t *Table) Add(r Route, id ID, bars int64) Route {
	t.work += 20 + 3*int64(len(r))
	if i := r.Index(id); i >= 0 {
		if r[i].Bars += bars; r[i].Bars == 0 {
			return slices.Delete(r, i, i+1)
		}
		return r
	}
	best, least := len(r), t.Change(r.before(len(r)), id)
	for i, stop := range r {
		from := r.before(i)
		if detour := t.Change(from, id) + t.Change(id, stop.Setup) - t.Change(from, stop.Setup); detour < least {
			best, least = i, detour
		}
	}
	return slices.Insert(r, best, Stop{id, bars})
}

func (r Route) before(i int) ID {
	if i == 0 {
		return Mounted
	}
	return r[i-1].Setup
}

// Cost is the cost of all the changes along a route.
func (t *Table) Cost(r Route) model.Cost { return t.stretch(r, 0, len(r)) }

// stretch is the cost of the changes into, among and out of the stops from first to end.
func (t *Table) stretch(r Route, first, end int) (cost model.Cost) {
	for i := first; i <= end && i < len(r); i++ {
		cost += t.Change(r.before(i), r[i].Setup)
	}
	return cost
}

// Shorten makes one pass over a route, and turns or reverses each short stretch where that costs less.
func (t *Table) Shorten(r Route) {
	var saved [shortenReach]Stop
	for first := range r {
		for end := first + 2; end <= min(len(r), first+shortenReach); end++ {
			part, cost := r[first:end], t.stretch(r, first, end)
			for _, kept := range [...]int{0, 1, len(part) - 1} {
				copy(saved[:], part)
				slices.Reverse(part)
				slices.Reverse(part[:kept])
				if kept > 0 {
					slices.Reverse(part[kept:])
				}
				if after := t.stretch(r, first, end); after < cost {
					cost = after
				} else {
					copy(part, saved[:])
				}
			}
		}
	}
}

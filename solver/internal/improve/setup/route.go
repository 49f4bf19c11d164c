package setup

import (
	"slices"

	"offcut/solver/internal/model"
)

const (
	// StopsPerCall is the most stops that one call of Add or Shorten tries, which keeps it under a millisecond.
	StopsPerCall = 64
	// shortenReach is the most stops that Shorten moves or reverses at once.
	shortenReach = 10
)

// Stop is a setup and the number of bars cut with it.
type Stop struct {
	Setup ID
	Bars  int64
}

// Route is an order of different setups, starting from Mounted.
type Route []Stop

// index is the place of a setup on the route, or -1.
func (r Route) index(id ID) int {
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
	t.work += workPerAdd + workPerStop*int64(len(r))
	at := r.index(id)
	if at >= 0 {
		r[at].Bars += bars
		if r[at].Bars == 0 {
			return slices.Delete(r, at, at+1)
		}
		return r
	}
	// At the end a new stop costs one change. Anywhere else it costs a detour between two stops.
	best, least := len(r), t.Change(r.before(len(r)), id)
	for i := max(0, len(r)-StopsPerCall); i < len(r); i++ {
		from, stop := r.before(i), r[i]
		detour := t.Change(from, id) + t.Change(id, stop.Setup) - t.Change(from, stop.Setup)
		if detour < least {
			best, least = i, detour
		}
	}
	return slices.Insert(r, best, Stop{id, bars})
}

// before is the setup that the machine has on reaching a place of the route.
func (r Route) before(i int) ID {
	if i == 0 {
		return Mounted
	}
	return r[i-1].Setup
}

// Cost is the cost of all the changes along a route.
func (t *Table) Cost(r Route) model.Cost { return t.costAround(r, 0, len(r)) }

// costAround is the cost of the changes into, among and out of the stops from first to end.
func (t *Table) costAround(r Route, first, end int) (cost model.Cost) {
	for i := first; i <= end && i < len(r); i++ {
		cost += t.Change(r.before(i), r[i].Setup)
	}
	return cost
}

// Shorten passes over a route from a stop on, and reorders a few neighbouring stops wherever that costs less.
func (t *Table) Shorten(r Route, from int) {
	var saved [shortenReach]Stop
	for first := from; first < min(len(r), from+StopsPerCall); first++ {
		for end := first + 2; end <= min(len(r), first+shortenReach); end++ {
			part, cost := r[first:end], t.costAround(r, first, end)
			// Three reorderings of ABCD, all made by reversals: DCBA for 0, DABC for 1, and BCDA for the last.
			for _, rotation := range [...]int{0, 1, len(part) - 1} {
				copy(saved[:], part)
				slices.Reverse(part)
				slices.Reverse(part[:rotation])
				if rotation > 0 {
					slices.Reverse(part[rotation:])
				}
				after := t.costAround(r, first, end)
				if after < cost {
					cost = after
				} else {
					copy(part, saved[:])
				}
			}
		}
	}
}

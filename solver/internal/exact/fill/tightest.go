package fill

import (
	"slices"

	"offcut/solver/internal/instance"
)

// tightest is the state of the search for one pattern.
type tightest struct {
	effort     Effort
	steps      int
	leastRoom  int64
	path, best []instance.Cut // in any order, and an item may stand twice
}

// search fills a bar around the most urgent piece, and returns the room left.
func (f *Filler) search(capacity int64) int64 {
	f.steps, f.leastRoom = 0, capacity
	f.branch(0, capacity, f.in.MaxPieces)
	f.meter.Spend(int64(f.steps * workPerStep))
	return f.leastRoom
}

// searchAny fills a bar with any pieces.
func (f *Filler) searchAny(capacity int64) {
	f.steps, f.leastRoom, f.best = 0, capacity, f.best[:0]
	f.extend(0, capacity, f.in.MaxPieces)
	f.meter.Spend(int64(f.steps * workPerStep))
}

// branch tries each count of the item at place k of byUrgency, and reports whether the search goes on.
func (f *Filler) branch(k int, room, pieces int64) bool {
	item := f.byUrgency[k]
	size, goOn := f.in.Items[item].Size, true
	for count := min(f.demand[item], room/size, pieces); count > 0 && goOn; count-- {
		f.demand[item] -= count
		f.path = append(f.path, instance.Cut{Item: item, Count: count})
		goOn = f.extend(k+1, room-count*size, pieces-count)
		f.path = f.path[:len(f.path)-1]
		f.demand[item] += count
	}
	return goOn
}

// extend closes the path with the longest piece that fits, and then tries to put others before that one.
func (f *Filler) extend(first int, room, pieces int64) bool {
	f.steps++
	items, last := f.in.Items, -1
	if pieces > 0 {
		last = f.longestFitting(room)
	}
	if last < 0 && room < f.leastRoom {
		f.leastRoom, f.best = room, append(f.best[:0], f.path...)
	} else if last >= 0 && room-items[last].Size < f.leastRoom {
		f.leastRoom, f.best = room-items[last].Size, append(append(f.best[:0], f.path...), instance.Cut{Item: last, Count: 1})
	}
	// A piece put before the closing one must leave room for the shortest. If not even two of the shortest fit,
	// the closing piece was all that could be added.
	longest := room - items[f.bySize[len(f.bySize)-1]].Size
	if last < 0 || pieces < 2 || longest < room-longest {
		return f.leastRoom > f.effort.Waste && f.steps < f.effort.Steps
	}
	if f.leastRoom <= f.effort.Waste {
		return false
	}
	k := first
	for ; k < len(f.byUrgency); k++ {
		if items[f.byUrgency[k]].Size <= longest && !f.branch(k, room, pieces) {
			break
		}
	}
	f.meter.Spend(int64(workPerItemTried * (k - first)))
	return k == len(f.byUrgency) && f.steps < f.effort.Steps
}

// longestFitting returns the longest item with demand left that fits in room, or -1.
func (f *Filler) longestFitting(room int64) int {
	items, low, high := f.in.Items, 0, len(f.bySize)
	for low < high {
		middle := (low + high) / 2
		if items[f.bySize[middle]].Size > room {
			low = middle + 1
		} else {
			high = middle
		}
	}
	for _, item := range f.bySize[low:] {
		if f.demand[item] > 0 {
			return item
		}
	}
	return -1
}

// cuts returns the best path as a pattern's cuts.
func (f *Filler) cuts() []instance.Cut {
	slices.SortFunc(f.best, func(a, b instance.Cut) int { return a.Item - b.Item })
	cuts := make([]instance.Cut, 0, len(f.best))
	for _, cut := range f.best {
		last := len(cuts) - 1
		if last >= 0 && cuts[last].Item == cut.Item {
			cuts[last].Count += cut.Count
		} else {
			cuts = append(cuts, cut)
		}
	}
	return cuts
}

package method

import (
	"slices"

	"offcut/solver/internal/instance"
	"offcut/solver/internal/search"
)

// Walk goes through the ways to fill one bar, those with more long pieces first. The first is the pattern of
// first fit decreasing, and every pattern to which no piece can be added is among them.
type Walk struct {
	Cuts []instance.Cut // overwritten by the next step

	s            *search.Search
	demand       []int64
	room, pieces int64
}

// Start moves to the first pattern of a bar that keeps within demand. It has no cuts if nothing fits.
func (w *Walk) Start(s *search.Search, demand []int64, capacity int64) {
	*w = Walk{Cuts: w.Cuts[:0], s: s, demand: demand, room: capacity, pieces: s.Instance.MaxPieces}
	w.fill(0)
}

// Next moves to the next pattern, and reports whether there was one and the run may go on.
func (w *Walk) Next() bool {
	for len(w.Cuts) > 0 && w.s.Spend(workPerStepBack) {
		item := w.Cuts[len(w.Cuts)-1].Item
		w.takeBack(1)
		if w.fill(item + 1) {
			return true
		}
		// Nothing shorter is wanted, so fewer of this item would only leave room for it.
		last := len(w.Cuts) - 1
		if last >= 0 && w.Cuts[last].Item == item {
			w.takeBack(w.Cuts[last].Count)
		}
	}
	return false
}

// Full reports whether no wanted piece can be added.
func (w *Walk) Full() bool {
	items, last := w.s.Instance.Items, len(w.Cuts)-1
	// Items and cuts both stand longest first, so the two are read from the end, side by side.
	for i := len(items) - 1; w.pieces > 0 && i >= 0 && items[i].Size <= w.room; i-- {
		w.s.Spend(workPerFullTest)
		var taken int64
		if last >= 0 && w.Cuts[last].Item == i {
			taken, last = w.Cuts[last].Count, last-1
		}
		if taken < w.demand[i] {
			return false
		}
	}
	return true
}

func (w *Walk) takeBack(count int64) {
	last := &w.Cuts[len(w.Cuts)-1]
	w.room += count * w.s.Instance.Items[last.Item].Size
	w.pieces += count
	last.Count -= count
	if last.Count == 0 {
		w.Cuts = w.Cuts[:len(w.Cuts)-1]
	}
}

// fill adds as many as it can of each item from the given one on, and reports whether it added any.
func (w *Walk) fill(from int) bool {
	items, before := w.s.Instance.Items, len(w.Cuts)
	work := int64(workPerFill)
	for i := max(from, FirstFitting(items, w.room)); i < len(items) && w.pieces > 0; i++ {
		work += workPerItemTried
		if w.demand[i] > 0 {
			count := min(w.demand[i], w.room/items[i].Size, w.pieces)
			w.Cuts = append(w.Cuts, instance.Cut{Item: i, Count: count})
			w.room, w.pieces = w.room-count*items[i].Size, w.pieces-count
			// Skip the items that no longer fit.
			i = max(i, FirstFitting(items, w.room)-1)
			work += workPerCutAdded
		}
	}
	w.s.Spend(work)
	return len(w.Cuts) > before
}

// FirstFitting is the longest item that fits the room, or len(items) if none does.
func FirstFitting(items []instance.Item, room int64) int {
	low, high := 0, len(items)
	for low < high {
		middle := (low + high) / 2
		if items[middle].Size > room {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low
}

// Enumerate lists the patterns of a bar, within demand, to which no piece can be added.
// It reports false if there are more than limit, or if the run was stopped.
func Enumerate(s *search.Search, bar int, demand []int64, limit int) ([]instance.Pattern, bool) {
	var patterns []instance.Pattern
	var walk Walk
	walk.Start(s, demand, s.Instance.Bars[bar].Capacity)
	for more := len(walk.Cuts) > 0; more; more = walk.Next() {
		if !walk.Full() {
			continue
		}
		if len(patterns) == limit {
			return nil, false
		}
		s.Spend(workPerListedPattern + workPerListedCut*int64(len(walk.Cuts)))
		patterns = append(patterns, instance.Pattern{Bar: bar, Cuts: slices.Clone(walk.Cuts)})
	}
	return patterns, !s.Stopped()
}

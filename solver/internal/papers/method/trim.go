package method

import (
	"cmp"
	"slices"

	"offcut/solver/internal/instance"
)

// MakeValid makes a layout keep the problem's rules, for a method whose paper has no such rules:
// it trims surplus unless that is allowed, and where bars run out it keeps the fullest. The result is merged.
func MakeValid(in *instance.Instance, layout instance.Layout) instance.Layout {
	if !in.Problem.Surplus {
		layout = Trim(in, layout)
	}
	return withinSupply(in, layout.Merged())
}

// Trim returns the layout less its surplus pieces, which it takes from the last runs. A run whose bars
// lose different numbers of pieces is split, and bars that lose all are dropped.
func Trim(in *instance.Instance, layout instance.Layout) instance.Layout {
	over := in.Made(layout)
	for i := range over {
		over[i] -= in.Items[i].Demand
	}
	trimmed := make(instance.Layout, 0, len(layout))
	for _, run := range slices.Backward(layout) {
		for run.Count > 0 {
			part := trimSome(run, over)
			if len(part.Cuts) > 0 {
				trimmed = append(trimmed, part)
			}
			run.Count -= part.Count
		}
	}
	return trimmed
}

// trimSome takes all the surplus that it can from one bar of a run, and the same from as many more as it can.
func trimSome(run instance.Run, over []int64) instance.Run {
	touched := false
	for _, cut := range run.Cuts {
		if over[cut.Item] > 0 {
			run.Count, touched = min(run.Count, max(1, over[cut.Item]/cut.Count)), true
		}
	}
	if !touched {
		return run
	}
	kept := make([]instance.Cut, 0, len(run.Cuts))
	for _, cut := range run.Cuts {
		taken := min(cut.Count, max(0, over[cut.Item]))
		over[cut.Item] -= taken * run.Count
		cut.Count -= taken
		if cut.Count > 0 {
			kept = append(kept, cut)
		}
	}
	run.Cuts = kept
	return run
}

// withinSupply drops the emptiest bars of each row of stock that the layout overdraws. It changes the layout in place.
func withinSupply(in *instance.Instance, layout instance.Layout) instance.Layout {
	left, short := in.Supplies(), false
	for _, run := range layout {
		left[run.Bar] -= run.Count
		short = short || left[run.Bar] < 0
	}
	if !short {
		return layout
	}
	slices.SortStableFunc(layout, func(a, b instance.Run) int {
		_, x, _ := in.Load(a.Cuts)
		_, y, _ := in.Load(b.Cuts)
		return cmp.Compare(x, y)
	})
	for i := range layout {
		run := &layout[i]
		dropped := min(run.Count, max(0, -left[run.Bar]))
		run.Count -= dropped
		left[run.Bar] += dropped
	}
	return layout.Merged()
}

// CutsOf turns a list of pieces, each given as its item, into cuts. It sorts the list.
func CutsOf(items []int) []instance.Cut {
	slices.Sort(items)
	var cuts []instance.Cut
	for i, item := range items {
		if i == 0 || item != items[i-1] {
			cuts = append(cuts, instance.Cut{Item: item})
		}
		cuts[len(cuts)-1].Count++
	}
	return cuts
}

// MergeCuts sorts cuts by item and joins those of one item, in place.
func MergeCuts(cuts []instance.Cut) []instance.Cut {
	slices.SortFunc(cuts, func(a, b instance.Cut) int { return cmp.Compare(a.Item, b.Item) })
	tidy := cuts[:0]
	for _, cut := range cuts {
		last := len(tidy) - 1
		if last >= 0 && tidy[last].Item == cut.Item {
			tidy[last].Count += cut.Count
		} else {
			tidy = append(tidy, cut)
		}
	}
	return tidy
}

// CountCuts is the number of cuts in a layout's patterns, by which the work of handling it is counted.
func CountCuts(layout instance.Layout) int64 {
	var cuts int64
	for _, run := range layout {
		cuts += int64(len(run.Cuts))
	}
	return cuts
}

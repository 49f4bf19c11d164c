// Package bestfirst is the heuristic search of Romanowski and others. It fills one bar at a time as a person
// would: long pieces first, and towards the end whatever promises to leave least.
package bestfirst

import (
	"offcut/solver/internal/instance"
	"offcut/solver/internal/papers/method"
	"offcut/solver/internal/search"
)

var (
	satisfaction = method.Parameter{Name: "threshold", Default: 0.955, Max: 1}
	nodeLimit    = method.Parameter{Name: "nodes", Default: 100_000, Min: 1, Max: 1e6, Whole: true}
)

// Info describes the method.
var Info = method.Info{
	Name:       "best-first",
	Refuses:    []method.Feature{method.MinUsed, method.Extras, method.Machine},
	Parameters: []method.Parameter{satisfaction, nodeLimit},
}

// barByBar is the most pieces for which each bar draws its own length of stock. Above it, each pattern does.
const barByBar = 5000

// The work of each step, in the units of search.Budget.
const (
	workPerBar      = 50  // looking at one row of stock
	workPerItem     = 10  // looking whether an item can follow a node
	workPerHeapStep = 300 // opening a node, or taking the best open one
)

// Solve builds one plan.
func Solve(s *search.Search) error {
	r := method.NewResidual(s.Instance)
	f := filler{s: s, demand: r.Demand, threshold: threshold(s, r.Size), nodeLimit: method.Int(s, nodeLimit)}
	drawEachBar := len(s.Instance.Bars) > 1 && r.Pieces <= barByBar
	for f.shortest = len(r.Demand) - 1; r.Pieces > 0; {
		for r.Demand[f.shortest] == 0 {
			f.shortest--
		}
		bar, found := drawBar(s, r.Supply, s.Instance.Items[f.shortest].Size)
		if !found {
			break
		}
		pattern := instance.Pattern{Bar: bar, Cuts: f.fill(s.Instance.Bars[bar].Capacity)}
		// A search that was cut short has a poor pattern, or none.
		if s.Stopped() {
			break
		}
		if drawEachBar {
			r.Cut(pattern, 1)
		} else {
			r.Cut(pattern, r.Repeats(pattern))
		}
	}
	r.Finish(s)
	return nil
}

// threshold is the parameter, raised to the share of the stock that the pieces need.
func threshold(s *search.Search, size int64) float64 {
	var stock float64
	for _, bar := range s.Instance.Bars {
		stock += float64(float64(bar.Capacity) * float64(bar.Supply))
	}
	return max(method.Float(s, satisfaction), min(1, float64(size)/stock))
}

// drawBar picks at random among the rows that hold the size and are cheapest for their length.
func drawBar(s *search.Search, supply []int64, size int64) (bar int, found bool) {
	bars, ties := s.Instance.Bars, 0
	for b := range bars {
		if supply[b] == 0 || bars[b].Capacity < size {
			continue
		}
		order := method.CompareRates(&bars[b], &bars[bar])
		switch {
		case ties == 0 || order < 0:
			bar, ties = b, 1
		case order == 0:
			// Each of the rows that tie ends up chosen with the same chance.
			ties++
			if s.Rand.IntN(ties) == 0 {
				bar = b
			}
		}
	}
	s.Spend(workPerBar * int64(len(bars)))
	return bar, ties > 0
}

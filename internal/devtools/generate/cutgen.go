// Package generate makes the test problems of the cutting stock literature, from their generators and from
// the examples printed in papers. The same arguments always give the same problems.
package generate

import (
	"math"
	"slices"

	"offcut/solver"
)

// The size of the CUTGEN benchmark.
const (
	CutgenClasses   = 18
	CutgenInstances = 100 // in each class
)

const (
	cutgenBar  = 1000
	cutgenSeed = 1994
)

// Cutgen returns the first count problems of a class, from 1 to CutgenClasses, of Gau and Wäscher's CUTGEN1.
// A bar costs 1, so a plan's cost is its number of bars.
func Cutgen(class, count int) []solver.Problem {
	span := [][2]float64{{0.01, 0.2}, {0.01, 0.8}, {0.2, 0.8}}[(class-1)/6]
	lengths := []int{10, 20, 40}[(class-1)/2%3]
	meanDemand := []int{10, 100}[(class-1)%2]
	random := lehmer(cutgenSeed)
	problems := make([]solver.Problem, count)
	for i := range problems {
		problems[i] = solver.Problem{
			Stock:  []solver.Stock{{Length: cutgenBar, Cost: 1}},
			Pieces: mergeRows(random.lengths(lengths, span[0], span[1]), random.demands(lengths, lengths*meanDemand)),
		}
	}
	return problems
}

// lehmer is Park and Miller's minimal standard generator, which CUTGEN1 prescribes.
type lehmer int64

func (state *lehmer) next() float64 {
	*state = *state * 16807 % math.MaxInt32
	return float64(*state) / math.MaxInt32
}

// lengths draws count lengths between two fractions of the bar, longest first.
func (state *lehmer) lengths(count int, from, to float64) []solver.Length {
	lengths := make([]solver.Length, count)
	for i := range lengths {
		u := state.next()
		// The conversions forbid a fused multiply-add, which would round differently on some processors.
		lengths[i] = solver.Length(float64((from+float64((to-from)*u))*cutgenBar) + u)
	}
	slices.Sort(lengths)
	slices.Reverse(lengths)
	return lengths
}

// demands splits a total into count random shares, each at least 1.
func (state *lehmer) demands(count, total int) []int64 {
	shares, sum := make([]float64, count), 0.0
	for i := range shares {
		shares[i] = state.next()
		sum += shares[i]
	}
	demands, left := make([]int64, count), int64(total)
	for i, share := range shares[:count-1] {
		demands[i] = max(1, int64(float64(total)*share/sum+0.5))
		left -= demands[i]
	}
	demands[count-1] = max(1, left)
	return demands
}

// mergeRows makes one row of each run of equal lengths.
func mergeRows(lengths []solver.Length, demands []int64) []solver.Piece {
	var pieces []solver.Piece
	for i, length := range lengths {
		if i == 0 || length != lengths[i-1] {
			pieces = append(pieces, solver.Piece{Length: length})
		}
		pieces[len(pieces)-1].Quantity += demands[i]
	}
	return pieces
}

// Package svc is Belov and Scheithauer's sequential value correction, the baseline of Varela and others.
// It builds plan after plan from the most valuable patterns, and pieces that end up in wasteful patterns
// gain value, so that the next plan places them earlier.
package svc

import (
	"slices"

	"offcut/internal/message/words"
	"offcut/solver/internal/instance"
	"offcut/solver/internal/papers/method"
	"offcut/solver/internal/search"
)

var (
	iterations = method.Parameter{Name: "iterations", Default: 200, Min: 1, Max: 1e9, Whole: true}
	rhoMin     = method.Parameter{Name: "rho-min", Default: 1.01, Min: 1, Max: 2}
	rhoMax     = method.Parameter{Name: "rho-max", Default: 1.03, Min: 1, Max: 2}
	rhoPeriod  = method.Parameter{Name: "rho-period", Default: 5, Min: 1, Max: 1e9, Whole: true}
)

// Info describes the method.
var Info = method.Info{
	Name:       "svc",
	Refuses:    []method.Feature{method.SeveralStocks, method.MinUsed, method.Extras, method.Machine},
	Parameters: []method.Parameter{iterations, rhoMin, rhoMax, rhoPeriod},
}

// The work of each step, in the units of search.Budget.
const (
	workPerPower = 200 // raising one item's size to the exponent
	workPerRun   = 500 // cutting a run and correcting its values, beyond the work of the knapsack
)

// Solve builds plans until the iterations or the budget are spent.
func Solve(s *search.Search) error {
	low, high := method.Float(s, rhoMin), method.Float(s, rhoMax)
	if low > high {
		return words.SVCExponentsCrossed(method.Figure(low), method.Figure(high))
	}
	v := newValues(s)
	for i := range method.Int(s, iterations) {
		if i%method.Int(s, rhoPeriod) == 0 {
			v.setExponent(low + float64((high-low)*s.Rand.Float64()))
		}
		v.build().Finish(s)
		if s.Stopped() {
			break
		}
	}
	return nil
}

// values holds each item's pseudo-price divided by its size.
type values struct {
	s         *search.Search
	densities []float64
	bases     []float64 // the density that a pattern without waste gives
	knapsack  method.Knapsack
}

func newValues(s *search.Search) *values {
	v := &values{s: s, densities: make([]float64, len(s.Instance.Items)), bases: make([]float64, len(s.Instance.Items))}
	for i := range v.densities {
		v.densities[i] = 1
	}
	return v
}

func (v *values) setExponent(rho float64) {
	in := v.s.Instance
	for i := range in.Items {
		// A value of size to the power ρ is a density of size to the power ρ-1.
		v.bases[i] = method.Power(float64(in.Items[i].Size)/float64(in.Bars[0].Capacity), rho-1)
	}
	v.s.Spend(workPerPower * int64(len(in.Items)))
}

func (v *values) build() *method.Residual {
	s, in := v.s, v.s.Instance
	r := method.NewResidual(in)
	for r.Pieces > 0 && r.Supply[0] > 0 {
		v.knapsack.SetGoods(s, r.Demand, v.densities)
		cuts := v.knapsack.Fill(s, in.Bars[0].Capacity, in.MaxPieces)
		if !s.Spend(workPerRun) {
			break
		}
		pattern := instance.Pattern{Cuts: slices.Clone(cuts)}
		count := r.Repeats(pattern)
		r.Cut(pattern, count)
		v.correct(instance.Run{Pattern: pattern, Count: count}, r.Demand)
	}
	return r
}

// correct moves the value of each piece in a run towards its share of the bar, waste included. The more of
// the item the run cuts, the further it moves.
func (v *values) correct(run instance.Run, left []int64) {
	in := v.s.Instance
	size, _, _ := in.Load(run.Cuts)
	// A pattern that fills 80 % of its bar makes each of its pieces count as 1.25 times its size.
	wasteFactor := float64(in.Bars[0].Capacity) / float64(size)
	for _, cut := range run.Cuts {
		i := cut.Item
		old, made := float64(in.Items[i].Demand+left[i]), float64(cut.Count*run.Count)
		v.densities[i] = (float64(old*v.densities[i]) + float64(made*wasteFactor*v.bases[i])) / (old + made)
	}
}

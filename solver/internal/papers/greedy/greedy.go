// Package greedy cuts the fullest pattern first, a baseline of Gracia, Andrés and Gracia.
package greedy

import (
	"offcut/solver/internal/instance"
	"offcut/solver/internal/papers/method"
	"offcut/solver/internal/search"
)

// Info describes the method.
var Info = method.Info{
	Name:    "greedy",
	Refuses: []method.Feature{method.MinUsed, method.Extras, method.Machine},
}

// Solve builds one plan.
func Solve(s *search.Search) error {
	r := method.NewResidual(s.Instance)
	var knapsack method.Knapsack
	r.Exhaust(s, func(capacity int64) []instance.Cut {
		knapsack.SetGoods(s, r.Demand, nil)
		return knapsack.Fill(s, capacity, s.Instance.MaxPieces)
	})
	r.Finish(s)
	return nil
}

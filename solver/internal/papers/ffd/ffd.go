// Package ffd is first fit decreasing for several stock lengths, a baseline of Gracia, Andrés and Gracia.
package ffd

import (
	"offcut/solver/internal/instance"
	"offcut/solver/internal/papers/method"
	"offcut/solver/internal/search"
)

// Info describes the method.
var Info = method.Info{
	Name:    "ffd",
	Refuses: []method.Feature{method.MinUsed, method.Extras, method.Machine},
}

// Solve builds one plan.
func Solve(s *search.Search) error {
	r := method.NewResidual(s.Instance)
	var walk method.Walk
	r.Exhaust(s, func(capacity int64) []instance.Cut {
		walk.Start(s, r.Demand, capacity)
		return walk.Cuts
	})
	r.Finish(s)
	return nil
}

// Package solving is the solver worker's side of protocol.Solve. The page's tests run it natively.
package solving

import (
	"context"

	"offcut/internal/protocol"
	"offcut/solver"
)

// Handler answers protocol.Solve.
func Handler() protocol.Handler {
	return protocol.Handle(protocol.Solve, solve)
}

func solve(question protocol.Problem, progress func(protocol.Standing)) (protocol.Standing, error) {
	var reporter protocol.Reporter
	result, err := solver.Solve(context.Background(), question.Problem, solver.Options{
		Method:    question.Method,
		Settings:  question.Settings,
		TimeLimit: question.TimeLimit,
		Seed:      question.Seed,
		Tradeoffs: question.Tradeoffs,
		Progress:  func(interim solver.Result) { progress(reporter.Standing(interim)) },
	})
	return reporter.Standing(result), err
}

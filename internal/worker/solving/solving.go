// Package solving is the solver worker's side of worker.Solve. The page's tests run it natively.
package solving

import (
	"context"

	"offcut/internal/worker"
	"offcut/solver"
)

// Handler answers worker.Solve.
func Handler() worker.Handler {
	return worker.Handle(worker.Solve, solve)
}

func solve(question worker.Problem, progress func(worker.Standing)) (worker.Standing, error) {
	var reporter worker.Reporter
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

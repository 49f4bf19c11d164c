package solver_test

import (
	"context"
	"fmt"
	"log"

	"offcut/solver"
)

func ExampleSolve() {
	// Millimetres and cents.
	problem := solver.Problem{
		Stock: []solver.Stock{{Length: 12000, Cost: 1435}},
		Pieces: []solver.Piece{
			{Length: 1900, Quantity: 200},
			{Length: 2200, Quantity: 150},
			{Length: 2700, Quantity: 100},
			{Length: 3100, Quantity: 200},
		},
		Prefer: solver.PreferNone,
	}
	result, err := solver.Solve(context.Background(), problem, solver.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Plan.Bars, "bars for", result.Plan.Cost, "cents; proved:", result.Optimal)
	// Output: 134 bars for 192290 cents; proved: true
}

func ExampleVerify() {
	problem := solver.Problem{
		Stock:  []solver.Stock{{Length: 6000}},
		Pieces: []solver.Piece{{Length: 2000, Quantity: 3}},
		Kerf:   3,
	}
	_, err := solver.Verify(problem, []solver.Batch{{Stock: 0, Count: 1, Cuts: []solver.Cut{{Row: 0, Count: 3}}}})
	fmt.Println(err)
	// Output: batch 1 does not fit its bar
}

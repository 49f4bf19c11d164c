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

// This is the worked example of docs/solver.md. The plan's cost falls and the bound rises, until they meet.
func ExampleSolve_progress() {
	problem := solver.Problem{
		Stock:  []solver.Stock{{Length: 6000, Cost: 25}},
		Pieces: []solver.Piece{{Length: 2395, Quantity: 20}, {Length: 1795, Quantity: 10}},
		Kerf:   5,
		Prefer: solver.PreferNone,
	}
	progress := func(r solver.Result) {
		fmt.Println(r.Plan.Bars, "bars cost", r.Plan.Cost, "and the bound is", r.LowerBound)
	}
	result, err := solver.Solve(context.Background(), problem, solver.Options{Progress: progress})
	if err != nil {
		log.Fatal(err)
	}
	for _, batch := range result.Plan.Batches {
		fmt.Printf("%d × %+v\n", batch.Count, batch.Cuts)
	}
	fmt.Println("proved:", result.Optimal)
	// Output:
	// 14 bars cost 350 and the bound is 0
	// 14 bars cost 350 and the bound is 275
	// 13 bars cost 325 and the bound is 275
	// 13 bars cost 325 and the bound is 325
	// 7 × [{Row:0 Extra:false Count:2}]
	// 1 × [{Row:0 Extra:false Count:1}]
	// 5 × [{Row:0 Extra:false Count:1} {Row:1 Extra:false Count:2}]
	// proved: true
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

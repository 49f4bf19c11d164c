package solver_test

import (
	"math"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"offcut/solver"
)

// beams is small enough to work out by hand: two 4,400 and one 2,350 leave 841 of a bar.
func beams() solver.Problem {
	return solver.Problem{
		Stock:  []solver.Stock{{Length: 12000, Cost: 215}, {Length: 3400, Quantity: 2}},
		Pieces: []solver.Piece{{Length: 4400, Quantity: 48}, {Length: 2350, Quantity: 12}},
		Extras: []solver.Extra{{Length: 500, Quantity: 1}},
		Kerf:   3, MinOffcut: 1000,
	}
}

func batch(stock int, bars int64, cuts ...solver.Cut) solver.Batch {
	return solver.Batch{Stock: stock, Count: bars, Cuts: cuts}
}

func cut(row int, count int64) solver.Cut { return solver.Cut{Row: row, Count: count} }

func TestVerifyDerivesTheFigures(t *testing.T) {
	p := beams()
	p.Machine = &solver.Machine{Rollers: []solver.Length{3000, 5000}, RollerCost: 1, KnifeInCost: 3, KnifeOutCost: 2}
	got, err := solver.Verify(p, []solver.Batch{batch(0, 12, cut(0, 2), cut(1, 1)), batch(0, 12, cut(0, 2))})
	if err != nil {
		t.Fatal(err)
	}
	want := solver.Plan{
		Batches: []solver.Batch{
			{Stock: 0, Count: 12, Cuts: []solver.Cut{cut(0, 2), cut(1, 1)}, Leftover: 841},
			{Stock: 0, Count: 12, Cuts: []solver.Cut{cut(0, 2)}, Leftover: 3194},
		},
		Cost: 24 * 215, Bars: 24, Patterns: 2, StockLength: 24 * 12000, Scrap: 12 * 841, Offcuts: 12, OffcutLength: 12 * 3194,
		SetupCost: 3*(1+3) + (1 + 2), WeightedTime: 12 + 24, OpenStacks: 2,
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestVerifyRefusesEachBrokenRule(t *testing.T) {
	for complaint, batches := range map[string][]solver.Batch{
		"does not fit":        {batch(0, 1, cut(0, 2), cut(1, 2))},
		"not fit its bar":     {batch(0, 1, cut(0, math.MaxInt64))},
		"more than the 2":     {batch(1, 2, cut(1, 1)), batch(1, 1, cut(1, 1))},
		"48 are ordered":      {batch(0, 25, cut(0, 2))},
		"1 is the most":       {batch(0, 2, cut(0, 1), solver.Cut{Extra: true, Count: 1})},
		"4 is the most":       {batch(0, 1, cut(1, 5))},
		"less of its bar":     {batch(1, 1, solver.Cut{Extra: true, Count: 1})},
		"row that does not":   {batch(2, 1, cut(0, 1))},
		"names no row":        {batch(0, 1, cut(-1, 1))},
		"is empty":            {batch(0, -1, cut(0, 1))},
		"past the limit of 2": {batch(0, math.MaxInt64, cut(0, 1))},
	} {
		p := beams()
		p.MaxPieces, p.MinUsed = 4, 600
		if _, err := solver.Verify(p, batches); err == nil || !strings.Contains(err.Error(), complaint) {
			t.Errorf("got %v, want %q", err, complaint)
		}
	}
}

func TestLastPieceNeedsNoKerf(t *testing.T) {
	for length, fits := range map[solver.Length]bool{1015: true, 1014: false} {
		p := solver.Problem{Stock: []solver.Stock{{Length: length}}, Pieces: []solver.Piece{{Length: 500, Quantity: 2}}, Kerf: 10, TrimStart: 2, TrimEnd: 3}
		if _, err := solver.Verify(p, []solver.Batch{batch(0, 1, cut(0, 2))}); (err == nil) != fits {
			t.Errorf("a bar of %d: %v", length, err)
		}
	}
}

func TestOpenStacksLookPastTheFirstBar(t *testing.T) {
	p := solver.Problem{
		Stock:  []solver.Stock{{Length: 10}},
		Pieces: []solver.Piece{{Length: 5, Quantity: 1e9, StackSize: 2}, {Length: 4, Quantity: 1e9}},
	}
	plan, err := solver.Verify(p, []solver.Batch{batch(0, 1, cut(0, 1)), batch(0, 1e9-1, cut(0, 1), cut(1, 1))})
	if err != nil || plan.OpenStacks != 2 {
		t.Errorf("got %d open stacks and %v, want 2", plan.OpenStacks, err)
	}
}

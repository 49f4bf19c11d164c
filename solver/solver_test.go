package solver_test

import (
	"context"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"offcut/solver"
)

// schedule draws so many rows of pieces for three priced lengths of stock.
func schedule(seed uint64, rows int) solver.Problem {
	r := rand.New(rand.NewPCG(seed, 0))
	p := solver.Problem{Kerf: 3, Stock: []solver.Stock{{Length: 12000, Cost: 215}, {Length: 9000, Quantity: 20, Cost: 164}, {Length: 6000, Cost: 112}}}
	for range rows {
		p.Pieces = append(p.Pieces, solver.Piece{Length: solver.Length(400 + r.IntN(6000)), Quantity: 1 + r.Int64N(40)})
	}
	return p
}

func solve(t *testing.T, p solver.Problem, options solver.Options) solver.Result {
	t.Helper()
	result, err := solver.Solve(t.Context(), p, options)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestListsWhatCannotBeCut(t *testing.T) {
	p := solver.Problem{
		Stock:  []solver.Stock{{Length: 100, Quantity: 1, Cost: 7}, {Length: 40, Cost: 1}},
		Pieces: []solver.Piece{{Length: 101, Quantity: 2}, {Length: 50, Quantity: 3}, {Length: 21, Quantity: 1}},

		MinUsed: 30,
	}
	result := solve(t, p, solver.Options{TimeLimit: time.Minute})
	want := []solver.Uncut{
		{Piece: 0, Quantity: 2, Reason: solver.TooLong},
		{Piece: 1, Quantity: 1, Reason: solver.OutOfStock},
		{Piece: 2, Quantity: 1, Reason: solver.UnderMinUsed},
	}
	if diff := cmp.Diff(want, result.Plan.Uncut); diff != "" || !result.Optimal || result.LowerBound != 7 {
		t.Errorf("optimal %v, bound %d\n%s", result.Optimal, result.LowerBound, diff)
	}
}

func TestNothingToCutOrToCutFrom(t *testing.T) {
	for _, p := range []solver.Problem{{}, {Stock: beams().Stock}, {Pieces: beams().Pieces}} {
		result := solve(t, p, solver.Options{})
		if !result.Optimal || result.Plan.Bars != 0 || len(result.Plan.Uncut) != len(p.Pieces) {
			t.Errorf("%+v: got %+v", p, result)
		}
	}
}

func TestProgressOnlyImproves(t *testing.T) {
	var reports []solver.Result
	p := schedule(1, 25)
	p.Prefer = solver.PreferNone
	result := solve(t, p, solver.Options{TimeLimit: time.Minute, Progress: func(r solver.Result) { reports = append(reports, r) }})
	if len(reports) < 3 || !result.Optimal || !reports[len(reports)-1].Optimal {
		t.Fatalf("%d reports, optimal %v", len(reports), result.Optimal)
	}
	for n, report := range reports[1:] {
		if report.Plan.Cost > reports[n].Plan.Cost || report.LowerBound < reports[n].LowerBound {
			t.Errorf("report %d is worse than the one before", n+1)
		}
	}
}

func TestStoppedRunStillCutsEverything(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	p := schedule(2, 300)
	for ctx, limit := range map[context.Context]time.Duration{cancelled: time.Minute, t.Context(): time.Nanosecond} {
		result, err := solver.Solve(ctx, p, solver.Options{TimeLimit: limit})
		if err != nil || len(result.Plan.Uncut) > 0 || result.Optimal || result.LowerBound <= 0 || result.Ending == solver.Finished {
			t.Errorf("limit %v: error %v, %d rows uncut, bound %d, ending %v", limit, err, len(result.Plan.Uncut), result.LowerBound, result.Ending)
		}
	}
}

func TestRefusalsNameTheLimit(t *testing.T) {
	for complaint, change := range map[string]func(*solver.Problem){
		"length of piece row 2 is 0":  func(p *solver.Problem) { p.Pieces[1].Length = 0 },
		"kerf is -1":                  func(p *solver.Problem) { p.Kerf = -1 },
		"the limit is 1000000000000":  func(p *solver.Problem) { p.Pieces[0].Quantity = 1e13 },
		"of stock: the limit is 2000": func(p *solver.Problem) { p.Stock = make([]solver.Stock, 2001) },
		"on total cost":               func(p *solver.Problem) { p.Stock[0].Cost = 1 << 60 },
		"on total length":             func(p *solver.Problem) { p.Stock[0].Length, p.Pieces[0].Quantity = 1<<40, 1e9 },
		"lengths: the limit is 10000": func(p *solver.Problem) {
			for length := range solver.Length(10_001) {
				p.Pieces = append(p.Pieces, solver.Piece{Length: length + 1})
			}
		},
	} {
		p := beams()
		change(&p)
		if _, err := solver.Solve(t.Context(), p, solver.Options{}); err == nil || !strings.Contains(err.Error(), complaint) {
			t.Errorf("got %v, want %q", err, complaint)
		}
	}
}

package branching_test

import (
	"flag"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"offcut/solver/internal/exact/branching"
	"offcut/solver/internal/instance"
	"offcut/solver/internal/model"
	"offcut/solver/internal/search"
)

var jobs = flag.Uint64("jobs", 400, "random jobs for each property")

func solve(t *testing.T, p *model.Problem, off branching.Shortcuts) (model.Result, instance.Score) {
	t.Helper()
	s := search.New(t.Context(), p, model.Options{TimeLimit: time.Minute})
	branching.SolveWithout(s, off)
	result, err := s.Result()
	if err != nil {
		t.Fatalf("%+v: %v", *p, err)
	}
	return result, s.Score()
}

func TestEqualsBruteForce(t *testing.T) {
	variants := []branching.Shortcuts{{}, {Heuristics: true}, {Heuristics: true, Cuts: true}, {Heuristics: true, Cuts: true, Pruning: true}}
	for seed := range *jobs {
		p := smallProblem(rand.New(rand.NewPCG(seed, 1)))
		want := bestScore(&p)
		for _, off := range variants {
			if off.Pruning && seed%8 > 0 {
				continue // the whole tree is slow
			}
			result, got := solve(t, &p, off)
			if got != want || !result.Optimal || result.LowerBound != want.Cost {
				t.Fatalf("seed %d without %+v: got %+v, bound %d, optimal %v; want %+v\n%+v", seed, off, got, result.LowerBound, result.Optimal, want, p)
			}
		}
	}
}

// mediumProblem is beyond brute force, with pieces long enough that the bound often needs branching.
func mediumProblem(r *rand.Rand) model.Problem {
	p := model.Problem{Kerf: model.Length(r.IntN(3)), Prefer: model.PreferNone}
	for row := range 1 + r.IntN(3) {
		length := model.Length(300 + r.IntN(300))
		p.Stock = append(p.Stock, model.Stock{Length: length, Quantity: int64(row * r.IntN(6)), Cost: model.Cost(length)/20 + model.Cost(r.IntN(4))})
	}
	for range 6 + r.IntN(8) {
		p.Pieces = append(p.Pieces, model.Piece{Length: model.Length(60 + r.IntN(220)), Quantity: 1 + r.Int64N(6)})
	}
	return p
}

// disguised is the same job with its rows split and shuffled, and its lengths and costs scaled.
func disguised(p model.Problem, r *rand.Rand, scale model.Length) model.Problem {
	p.Kerf *= scale
	p.Stock, p.Pieces = slices.Clone(p.Stock), slices.Clone(p.Pieces)
	for row := range len(p.Stock) {
		stock := &p.Stock[row]
		stock.Length, stock.Cost = stock.Length*scale+model.Length(r.Int64N(int64(scale))), stock.Cost*model.Cost(scale)
		if stock.Quantity > 1 {
			stock.Quantity--
			p.Stock = append(p.Stock, model.Stock{Length: stock.Length, Quantity: 1, Cost: stock.Cost})
		}
	}
	for row := range len(p.Pieces) {
		piece := &p.Pieces[row]
		piece.Length *= scale
		piece.Quantity--
		p.Pieces = append(p.Pieces, model.Piece{Length: piece.Length, Quantity: 1})
	}
	r.Shuffle(len(p.Stock), func(a, b int) { p.Stock[a], p.Stock[b] = p.Stock[b], p.Stock[a] })
	r.Shuffle(len(p.Pieces), func(a, b int) { p.Pieces[a], p.Pieces[b] = p.Pieces[b], p.Pieces[a] })
	return p
}

func TestOptimumSurvivesDisguiseAndShortcutsOff(t *testing.T) {
	const scale = 1009
	for seed := range *jobs / 8 {
		r := rand.New(rand.NewPCG(seed, 2))
		p := mediumProblem(r)
		other := disguised(p, r, scale)
		first, want := solve(t, &p, branching.Shortcuts{})
		second, got := solve(t, &other, branching.Shortcuts{Heuristics: true, Cuts: seed%2 == 0})
		if !first.Optimal || !second.Optimal || got.Cost != want.Cost*scale {
			t.Fatalf("seed %d: cost %d (optimal %v), but %d/%d (optimal %v) in disguise", seed, want.Cost, first.Optimal, got.Cost, scale, second.Optimal)
		}
	}
}

// The pieces come to 259, and fractions of patterns cut them from under 2 bars of 132, but whole ones need 3.
func TestProvesAboveTheRoundedBound(t *testing.T) {
	p := model.Problem{Stock: []model.Stock{{Length: 132, Cost: 1}}, Pieces: []model.Piece{
		{Length: 44, Quantity: 2}, {Length: 33, Quantity: 3}, {Length: 12, Quantity: 6},
	}}
	result, _ := solve(t, &p, branching.Shortcuts{})
	if result.Plan.Bars != 3 || !result.Optimal {
		t.Errorf("got %d bars, optimal %v; want 3, proved", result.Plan.Bars, result.Optimal)
	}
}

func TestWorkDoesNotGrowWithQuantities(t *testing.T) {
	work := func(factor int64) (total int64) {
		for seed := range uint64(20) {
			p := mediumProblem(rand.New(rand.NewPCG(seed, 3)))
			p.Stock = p.Stock[:1]
			for row := range p.Pieces {
				p.Pieces[row].Quantity = p.Pieces[row].Quantity*factor + int64(row)
			}
			s := search.New(t.Context(), &p, model.Options{TimeLimit: time.Minute})
			branching.Solve(s)
			if !s.Proved() {
				t.Errorf("seed %d, quantities times %d: not proved", seed, factor)
			}
			total += s.Spent()
		}
		return total
	}
	few, many := work(10), work(200_000_000)
	if many > 2*few {
		t.Errorf("%d units of work for quantities of 10^9, and %d for tens", many, few)
	}
}

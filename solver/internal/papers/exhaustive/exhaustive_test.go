package exhaustive

import (
	"math/rand/v2"
	"testing"

	"offcut/solver/internal/instance"
	"offcut/solver/internal/model"
	"offcut/solver/internal/papers/methodtest"
)

// bruteForce tries each piece in each open bar, in each new one, and uncut.
func bruteForce(p *model.Problem, pieces, rooms []model.Length, opened []int64, score instance.Score) instance.Score {
	if len(pieces) == 0 {
		return score
	}
	piece, skipped := pieces[0], score
	skipped.Uncut += piece
	best := bruteForce(p, pieces[1:], rooms, opened, skipped)
	try := func(rooms []model.Length, score instance.Score) {
		if got := bruteForce(p, pieces[1:], rooms, opened, score); got.Compare(best) < 0 {
			best = got
		}
	}
	for k := range rooms {
		rooms[k] -= piece + p.Kerf
		if rooms[k] >= 0 {
			try(rooms, score)
		}
		rooms[k] += piece + p.Kerf
	}
	for row, stock := range p.Stock {
		opened[row]++
		if piece <= stock.Length && (stock.Quantity == 0 || opened[row] <= stock.Quantity) {
			try(append(rooms, stock.Length-piece), instance.Score{Uncut: score.Uncut, Cost: score.Cost + stock.Cost, StockLength: score.StockLength + stock.Length})
		}
		opened[row]--
	}
	return best
}

func TestPruningLosesNoBestPlan(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	for range 500 {
		p := &model.Problem{Kerf: model.Length(random.IntN(2))}
		for range 1 + random.IntN(3) {
			p.Stock = append(p.Stock, model.Stock{Length: model.Length(12 + random.IntN(15)), Quantity: random.Int64N(3), Cost: model.Cost(random.IntN(6))})
		}
		var pieces []model.Length
		for len(pieces) < 6 {
			row := model.Piece{Length: model.Length(3 + random.IntN(14)), Quantity: 1 + random.Int64N(2)}
			p.Pieces = append(p.Pieces, row)
			for range row.Quantity {
				pieces = append(pieces, row.Length)
			}
		}
		s := methodtest.Start(p)
		if s.Proved() {
			continue
		}
		if err := Solve(s); err != nil {
			t.Fatal(err)
		}
		if want := bruteForce(p, pieces, nil, make([]int64, len(p.Stock)), instance.Score{}); s.Score() != want || !s.Proved() {
			t.Fatalf("%+v: got %+v, want %+v", p, s.Score(), want)
		}
	}
}

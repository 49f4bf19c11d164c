package generate

import (
	"math/rand/v2"

	"offcut/solver"
)

// BeamClasses is the number of Poldi and Arenales's classes with several stock lengths and low demands.
const BeamClasses = 10

var beamClasses = [BeamClasses]struct {
	stocks, lengths int
	from, to        int64 // a piece's length, in hundredths of the mean stock length
}{
	{3, 5, 1, 20}, {5, 10, 1, 20}, {7, 10, 1, 20},
	{3, 5, 10, 80}, {5, 10, 10, 80}, {7, 10, 10, 80},
	{3, 5, 1, 80}, {5, 10, 1, 80}, {7, 10, 1, 80}, {7, 20, 1, 80},
}

// Beams returns the first count problems of a class, from 1 to BeamClasses. A bar costs its length.
func Beams(class, count int) []solver.Problem {
	c := beamClasses[class-1]
	random := rand.New(rand.NewPCG(uint64(class), 0))
	problems := make([]solver.Problem, count)
	for i := range problems {
		p := &problems[i]
		var total int64
		for range c.stocks {
			length := between(random, 100, 1000)
			quantity := between(random, 1, int64(50*c.lengths))
			p.Stock = append(p.Stock, solver.Stock{Length: solver.Length(length), Quantity: quantity, Cost: solver.Cost(length)})
			total += length
		}
		mean := total / int64(c.stocks)
		for range c.lengths {
			length := between(random, mean*c.from/100, mean*c.to/100)
			p.Pieces = append(p.Pieces, solver.Piece{Length: solver.Length(length), Quantity: between(random, 1, 10)})
		}
	}
	return problems
}

// Rolls returns the first count problems of Belov and Scheithauer's kind with so many widths: 20 in their
// class 1, 50 in class 4 and 150 in class 9. Widths are from 1 % to 70 % of a roll, which costs 1, and
// demands from 1 to 100.
func Rolls(widths, count int) []solver.Problem {
	const roll = 10_000
	random := rand.New(rand.NewPCG(uint64(widths), 1))
	problems := make([]solver.Problem, count)
	for i := range problems {
		p := &problems[i]
		p.Stock = []solver.Stock{{Length: roll, Cost: 1}}
		for range widths {
			width := between(random, roll/100, roll*7/10-1)
			p.Pieces = append(p.Pieces, solver.Piece{Length: solver.Length(width), Quantity: between(random, 1, 100)})
		}
	}
	return problems
}

func between(random *rand.Rand, least, most int64) int64 {
	return least + random.Int64N(most-least+1)
}

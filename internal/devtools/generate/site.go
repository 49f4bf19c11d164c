package generate

import (
	"math"
	"math/rand/v2"

	"offcut/solver"
)

// Site returns count jobs like one bar size of a building's schedule, in millimetres, each with so many different
// lengths, 5,000 at most. Most pieces are 1 to 6 m long, and a few marks hold most of them. A priced job has
// three lengths of new bar, with costs in cents, and four rows of free offcuts; the other kind has 12 m bars at 1.
func Site(lengths, count int, priced bool) []solver.Problem {
	r := rand.New(rand.NewPCG(uint64(lengths), 0))
	logNormal := func(median, spread float64) float64 { return median * math.Exp(spread*r.NormFloat64()) }
	problems := make([]solver.Problem, count)
	for n := range problems {
		p := &problems[n]
		p.Kerf, p.Stock = solver.Length(3*r.IntN(2)), []solver.Stock{{Length: 12000, Cost: 1}}
		step := solver.Length(1)
		if lengths <= 100 {
			step = []solver.Length{5, 10, 25}[r.IntN(3)]
		}
		for seen := map[solver.Length]bool{}; len(p.Pieces) < lengths; {
			length := solver.Length(logNormal(2700, 0.7)) / step * step
			if length >= 300 && length <= 11500 && !seen[length] {
				seen[length] = true
				p.Pieces = append(p.Pieces, solver.Piece{Length: length, Quantity: min(250, 1+int64(logNormal(18, 1.1)))})
			}
		}
		if !priced {
			continue
		}
		p.Stock = []solver.Stock{{Length: 12000, Cost: 2150}, {Length: 9000, Quantity: 10 + r.Int64N(70), Cost: 1640}, {Length: 6000, Cost: 1120}}
		for range 4 {
			p.Stock = append(p.Stock, solver.Stock{Length: solver.Length(800 + 50*r.IntN(80)), Quantity: 1 + r.Int64N(6)})
		}
	}
	return problems
}

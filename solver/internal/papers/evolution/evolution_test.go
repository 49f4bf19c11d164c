package evolution

import (
	"slices"
	"testing"

	"offcut/solver/internal/papers/methodtest"
)

func TestOperatorsKeepEveryPieceAndCrossingNeverWorsens(t *testing.T) {
	p := methodtest.Problem(100, [2]int64{47, 9}, [2]int64{31, 7}, [2]int64{13, 12})
	p.Stock[0].Quantity = 9
	sp := newSpecimen(methodtest.Start(p))
	for range 2000 {
		before := sp.rate().penalty
		sp.crossPairs(1)
		if sp.rate().penalty > before+1e-9 {
			t.Fatalf("crossing raised the penalty from %v to %v", before, sp.rate().penalty)
		}
		sp.mutate()
		pieces := make([]int64, 3)
		for i := range sp.chromosomes {
			c := &sp.chromosomes[i]
			for _, item := range c.genes {
				pieces[item]++
			}
			if size := sp.size(segment{c, 0, len(c.genes)}); size != c.load {
				t.Fatalf("a chromosome of size %d has the load %d", size, c.load)
			}
		}
		if !slices.Equal(pieces, sp.s.Instance.Demands()) {
			t.Fatalf("the specimen holds %v", pieces)
		}
	}
}

func TestPenaltyFavoursFullBarsAndNoOverflow(t *testing.T) {
	sp := newSpecimen(methodtest.Start(methodtest.Problem(100, [2]int64{1, 1})))
	pair := func(a, b int64) float64 { return sp.penalty(0, a, 1) + sp.penalty(0, b, 1) }
	if pair(90, 11) >= pair(51, 50) || sp.penalty(0, 101, 2) <= pair(51, 50) {
		t.Error("the ranking of 90 + 11, 51 + 50 and an overfull 101 is wrong")
	}
}

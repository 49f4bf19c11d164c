package master

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/google/go-cmp/cmp"

	"offcut/solver/internal/instance"
	"offcut/solver/internal/model"
)

type freeMeter struct{}

func (freeMeter) Spend(int64) bool { return true }

// workedExample is the job in docs/solver.md. Its best plan has 13 bars, and costs 325.
func workedExample() *instance.Instance {
	return instance.New(&model.Problem{
		Stock:  []model.Stock{{Length: 6000, Cost: 25}},
		Pieces: []model.Piece{{Length: 2395, Quantity: 20}, {Length: 1795, Quantity: 10}},
		Kerf:   5,
	})
}

// pieces is a pattern of the example as its numbers of long and short pieces.
type pieces [2]int64

func piecesOf(pattern instance.Pattern) (counts pieces) {
	for _, cut := range pattern.Cuts {
		counts[cut.Item] = cut.Count
	}
	return counts
}

func expect[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%s:\n%s", what, diff)
	}
}

// hundredths rounds away the perturbation of the demands.
func hundredths(x float64) float64 { return math.Round(100*x) / 100 }

// Every number here is in docs/solver.md. Change both together.
func TestWorkedExample(t *testing.T) {
	in, goal := workedExample(), Goal{Minimise: Cost}
	expect(t, "unit, sizes and capacity", []int64{int64(in.Unit), in.Items[0].Size, in.Items[1].Size, in.Bars[0].Capacity}, []int64{600, 4, 3, 10})

	firstFit, runs := in.FirstFit(in.Demands(), in.Supplies()), map[pieces]int64{}
	m := New(in, goal, freeMeter{})
	for _, run := range firstFit {
		runs[piecesOf(run.Pattern)] = run.Count
		m.Add(run.Pattern)
	}
	expect(t, "first fit", runs, map[pieces]int64{{2, 0}: 10, {0, 3}: 3, {0, 1}: 1})
	expect(t, "its cost", in.Score(firstFit).Cost, 350)
	expect(t, "the bound from sizes", QuickBound(in, goal, 350, 0), 275)

	// Each round is the bars bought, and the duals of the two items in bars.
	var rounds [][3]float64
	noteRound := func(int64) {
		duals := m.program.Duals()
		rounds = append(rounds, [3]float64{hundredths(m.Bought(0)), hundredths(duals[0]), hundredths(duals[1])})
	}
	bound, solved := m.Relax(Root(in), RelaxOptions{Cutoff: 350, Interim: noteRound})
	if !solved {
		t.Fatalf("no fractional plan; the bound is %d", bound)
	}
	expect(t, "the rounds", rounds, [][3]float64{{13.33, 0.5, 0.33}, {12.5, 0.5, 0.25}})
	uses := map[pieces]float64{}
	for _, use := range m.Uses(nil) {
		uses[piecesOf(use.Pattern)] = hundredths(use.Bars)
	}
	expect(t, "the fractional plan", uses, map[pieces]float64{{2, 0}: 7.5, {1, 2}: 5})

	values, short := m.question.Values, float64(m.question.Values[1])
	expect(t, "a long piece's value, in short ones", hundredths(float64(values[0])/short), 2)
	expect(t, "the yield, in short pieces", hundredths(float64(m.prices.yields[0])/short), 4)
	expect(t, "the bound", bound, 325)
}

func TestBoundIsTrueWhateverTheDuals(t *testing.T) {
	in, r := workedExample(), rand.New(rand.NewPCG(1, 0))
	oddities := []float64{0, math.NaN(), math.Inf(1), math.Inf(-1), 1e300, -1e300, 1e-300}
	var highest int64
	for range 2000 {
		m := New(in, Goal{Minimise: Cost}, freeMeter{})
		m.enter(Root(in))
		m.rebuild([]oddSet{{items: []int{0}}, {items: []int{0, 1}}})
		duals := make([]float64, m.rows())
		for row := range duals {
			duals[row] = r.NormFloat64()
			if r.IntN(8) == 0 {
				duals[row] = oddities[r.IntN(len(oddities))]
			}
		}
		m.setPrices(duals)
		m.pricer.Prepare(&m.question)
		_, m.prices.yields[0] = m.pricer.Best(0, 0, 1+r.IntN(40))
		bound := m.bound(model.MaxTotal, r.IntN(4))
		if bound > 325 {
			t.Fatalf("the duals %v gave the bound %d, and a plan costs 325", duals, bound)
		}
		highest = max(highest, bound)
	}
	expect(t, "the best bound from any duals", highest, 325)
}

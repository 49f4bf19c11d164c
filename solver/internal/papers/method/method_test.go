package method

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"offcut/solver/internal/instance"
	"offcut/solver/internal/model"
	"offcut/solver/internal/papers/methodtest"
	"offcut/solver/internal/search"
)

func randomSearch(random *rand.Rand) *search.Search {
	p := methodtest.Problem(30 + model.Length(random.IntN(40)))
	for range 1 + random.IntN(5) {
		p.Pieces = append(p.Pieces, model.Piece{Length: model.Length(3 + random.IntN(27)), Quantity: 1 + random.Int64N(5)})
	}
	p.MaxPieces = random.Int64N(6)
	return methodtest.Start(p)
}

// everyPattern lists all patterns within demand, the empty one too.
func everyPattern(in *instance.Instance) [][]instance.Cut {
	all := [][]instance.Cut{nil}
	for i, item := range in.Items {
		for _, cuts := range all {
			for count := int64(1); count <= item.Demand; count++ {
				if more := append(slices.Clone(cuts), instance.Cut{Item: i, Count: count}); in.Allows(instance.Pattern{Cuts: more}) {
					all = append(all, more)
				}
			}
		}
	}
	return all
}

func TestEnumerateFindsJustTheFullPatterns(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	for range 300 {
		s := randomSearch(random)
		all := everyPattern(s.Instance)
		var want []instance.Pattern
		for _, cuts := range all {
			extendable := false
			for i := range s.Instance.Items {
				more := MergeCuts(append(slices.Clone(cuts), instance.Cut{Item: i, Count: 1}))
				extendable = extendable || slices.ContainsFunc(all, func(other []instance.Cut) bool { return slices.Equal(other, more) })
			}
			if !extendable {
				want = append(want, instance.Pattern{Cuts: cuts})
			}
		}
		slices.SortFunc(want, instance.ComparePatterns)
		got, _ := Enumerate(s, 0, s.Instance.Demands(), len(want))
		if slices.CompareFunc(got, want, instance.ComparePatterns) != 0 {
			t.Fatalf("%+v: got %v, want %v", s.Instance.Problem, got, want)
		}
		if _, few := Enumerate(s, 0, s.Instance.Demands(), len(want)-1); few {
			t.Fatalf("%+v: the limit was not noticed", s.Instance.Problem)
		}
	}
}

func TestKnapsackFindsTheBestPattern(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 0))
	var knapsack Knapsack
	for range 500 {
		s := randomSearch(random)
		in := s.Instance
		densities := make([]float64, len(in.Items))
		for i := range densities {
			densities[i] = 1 + random.Float64()/4
		}
		value := func(cuts []instance.Cut) (sum float64) {
			for _, cut := range cuts {
				sum += float64(cut.Count*in.Items[cut.Item].Size) * densities[cut.Item]
			}
			return sum
		}
		var want float64
		for _, cuts := range everyPattern(in) {
			want = max(want, value(cuts))
		}
		knapsack.SetGoods(s, in.Demands(), densities)
		got := knapsack.Fill(s, in.Bars[0].Capacity, in.MaxPieces)
		if !in.Allows(instance.Pattern{Cuts: got}) || math.Abs(value(got)-want) > 1e-9 {
			t.Fatalf("%+v: %v is worth %v, want %v", in.Problem, got, value(got), want)
		}
	}
}

func TestTrimTakesTheSurplusAndNoMore(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 0))
	for range 300 {
		in := randomSearch(random).Instance
		all := everyPattern(in)
		var layout instance.Layout
		for range 4 {
			layout = append(layout, instance.Run{Pattern: instance.Pattern{Cuts: all[random.IntN(len(all))]}, Count: random.Int64N(4)})
		}
		before := in.Made(layout)
		for i, made := range in.Made(Trim(in, layout)) {
			if want := min(before[i], in.Items[i].Demand); made != want {
				t.Fatalf("%v: %d of item %d are left, want %d", layout, made, i, want)
			}
		}
	}
}

func TestMakeValidKeepsTheFullestBars(t *testing.T) {
	p := methodtest.Problem(10, [2]int64{9, 2}, [2]int64{7, 2})
	p.Stock[0].Quantity = 3
	in := methodtest.Start(p).Instance
	if made := in.Made(MakeValid(in, in.FirstFit(in.Demands(), []int64{4}))); !slices.Equal(made, []int64{2, 1}) {
		t.Errorf("made %v, want both long pieces and one short", made)
	}
}

func TestPricesAsSizes(t *testing.T) {
	p := methodtest.Problem(100, [2]int64{1, 1})
	p.Stock = []model.Stock{{Length: 100, Cost: 10}, {Length: 50, Cost: 5}, {Length: 50, Cost: 10}, {Length: 30}}
	if got, want := PricesAsSizes(methodtest.Start(p).Instance), []float64{100, 50, 100, 0}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestPower(t *testing.T) {
	for _, x := range []float64{0, 0.01, 0.7, 1, 9, 1e6} {
		for _, y := range []float64{0, 0.02, 0.5, 2.0 / 3, 1, 1.4, 2} {
			if got, want := Power(x, y), math.Pow(x, y); math.Abs(got-want) > 1e-5*want {
				t.Errorf("Power(%v, %v) = %v, want %v", x, y, got, want)
			}
		}
	}
}

func TestWheelFollowsTheWeights(t *testing.T) {
	var wheel Wheel
	for _, weight := range []float64{1, 0, 3} {
		wheel.Add(weight)
	}
	var hits [3]int
	random := rand.New(rand.NewPCG(4, 0))
	for range 4000 {
		hits[wheel.Spin(random)]++
	}
	if hits[1] > 0 || hits[0] < 900 || hits[0] > 1100 {
		t.Errorf("hits are %v, want about 1000, 0 and 3000", hits)
	}
}

package hybridga

import (
	"reflect"
	"slices"
	"testing"

	"offcut/solver/internal/instance"
	"offcut/solver/internal/model"
	"offcut/solver/internal/papers/method"
	"offcut/solver/internal/papers/methodtest"
)

// example has the lengths of the paper's Figure 3, and the given quantities of 10, 7, 5 and 2.
func example(quantities ...int64) (*hybrid, *method.Residual) {
	p := methodtest.Problem(1, [2]int64{10, quantities[0]}, [2]int64{7, quantities[1]}, [2]int64{5, quantities[2]}, [2]int64{2, quantities[3]})
	p.Stock = []model.Stock{{Length: 12, Cost: 12}, {Length: 13, Cost: 13}, {Length: 15, Cost: 15}}
	s := methodtest.Start(p)
	return newHybrid(s), method.NewResidual(s.Instance)
}

func run(bar int, count int64, items ...int) instance.Run {
	return instance.Run{Pattern: instance.Pattern{Bar: bar, Cuts: method.CutsOf(items)}, Count: count}
}

func TestRefinement(t *testing.T) {
	h, whole := example(2, 1, 1, 1)
	// 10 + 5 twice makes a 5 too many, and 7 and 2 are unmet.
	rest, incomplete := h.removeIncomplete(whole, instance.Layout{run(2, 2, 0, 2)})
	if !slices.Equal(rest.Demand, []int64{1, 1, 0, 1}) || !reflect.DeepEqual(incomplete, [][]instance.Cut{{{Item: 0, Count: 1}}}) {
		t.Fatalf("the residual problem is %v, with the incomplete patterns %v", rest.Demand, incomplete)
	}
	if h.group(rest) != nil || h.shorten(rest, slices.Clone(incomplete)) != nil {
		t.Error("10 + 7 + 2 was put on one bar")
	}
	rest.Cut(run(0, 1, 1).Pattern, 1)
	for _, done := range []*method.Residual{h.group(rest), h.shorten(rest, incomplete)} {
		if done == nil || done.Pieces > 0 || !reflect.DeepEqual(done.Layout[2], run(0, 1, 0, 3)) {
			t.Errorf("got %+v, want 10 + 2 from the bar of 12", done)
		}
	}
}

func TestEfficiencyFunction(t *testing.T) {
	h, whole := example(1, 3, 1, 1)
	whole.Supply[2] = 2
	one := individual{genes: []int{1, 0, 1, 1}}
	newPlans(h, whole, []instance.Pattern{run(0, 1, 1).Pattern, run(2, 1, 0, 2).Pattern}).rate(&one)
	// A leftover of 5 in 15, a 10 and a 5 too many, and two 7s and a 2 too few.
	if want := 5.0*paperBar/15 + 3*2 + 10*(2*2+1); !slices.Equal(one.genes, []int{0, 1, 1}) || int(one.cost) != int(want) {
		t.Errorf("got %+v, want a cost of %v without the bar that is not there", one, want)
	}
}

func TestScrapCostsMoreAndOffcutsLess(t *testing.T) {
	h, _ := example(1, 1, 1, 1)
	cost := func(bar int) int { return int(h.cost(run(bar, 1, 0).Pattern)*15/paperBar + 0.5) }
	h.in.Problem.MinOffcut = 3
	if got := []int{cost(0), cost(1)}; !slices.Equal(got, []int{4, 3}) {
		t.Errorf("leftovers of 2 and 3 cost %v, want the scrap doubled", got)
	}
	h.in.Bars[0].Cost = 0
	if cost(0) != 2 {
		t.Errorf("scrap of 2 from an offcut costs %d, want half of 4", cost(0))
	}
}

func TestBredPatternsFitAndAreGood(t *testing.T) {
	p := methodtest.Problem(1000)
	for length := model.Length(37); length < 200; length += 17 {
		p.Pieces = append(p.Pieces, model.Piece{Length: length, Quantity: 3})
	}
	h, whole := newHybrid(methodtest.Start(p)), method.NewResidual(instance.New(p))
	basis := h.breedPatterns(whole)
	if len(basis) <= keptPatterns || h.leftover(basis[0]) > 5 {
		t.Errorf("%d patterns, of which the best leaves %d", len(basis), h.leftover(basis[0]))
	}
	for _, pattern := range basis {
		if !h.in.Allows(pattern) || whole.Repeats(pattern) == 0 {
			t.Errorf("%v passes the bar or the demand", pattern)
		}
	}
}

func TestMixLosesNoGene(t *testing.T) {
	h, _ := example(1, 1, 1, 1)
	child, sibling := mix(h.s, nil, nil, []int{1, 2, 3, 4, 5, 6}, []int{7, 8, 9, 10})
	if all := slices.Sorted(slices.Values(append(child, sibling...))); !slices.Equal(all, []int{1, 2, 3, 4, 5, 6, 7, 8, 9, 10}) {
		t.Errorf("the children are %v and %v", child, sibling)
	}
}

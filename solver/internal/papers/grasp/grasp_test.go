package grasp

import (
	"math"
	"testing"

	"offcut/solver/internal/instance"
	"offcut/solver/internal/model"
	"offcut/solver/internal/papers/method"
	"offcut/solver/internal/papers/methodtest"
	"offcut/solver/internal/verify"
)

func TestRepairOfThePapersPlan(t *testing.T) {
	p := methodtest.Problem(5700, [][2]int64{{600, 20}, {600, 10}, {850, 28}, {950, 15}, {1350, 14}, {550, 20}, {900, 33}}...)
	p.Pieces[1].Priority, p.Extras = 2, []model.Extra{{Length: 1500, Quantity: 10}, {Length: 550, Quantity: 10}}
	p.Machine = &model.Machine{Rollers: []model.Length{645, 1045, 1345, 1695}, RollerCost: 1, KnifeInCost: 3, KnifeOutCost: 2}
	s := methodtest.Start(p)
	run := func(count int64, widths ...int) instance.Run {
		for k, width := range widths {
			widths[k] = method.FirstFitting(s.Instance.Items, int64(width)/int64(s.Instance.Unit))
		}
		return instance.Run{Pattern: instance.Pattern{Cuts: method.CutsOf(widths)}, Count: count}
	}
	batches := repair(s, instance.Layout{
		run(14, 600, 900, 1350, 850, 600, 850, 550), run(3, 550, 950, 950, 550, 900, 900, 900),
		run(3, 950, 950, 900, 900, 950, 900), run(1, 900, 600, 600, 1500, 1500, 550),
	})
	plan, err := verify.Plan(p, batches)
	if err != nil || plan.Bars != 21 || plan.Scrap != 500 || len(plan.Uncut) > 0 || plan.SetupCost > 41 {
		t.Errorf("error %v, %d cuts, trim loss %d, setup cost %d; want 21, 500 and at most 41", err, plan.Bars, plan.Scrap, plan.SetupCost)
	}
}

func TestValuePenalisesPiecesAndIgnoresStock(t *testing.T) {
	p := methodtest.Problem(100, [2]int64{30, 3})
	p.MinUsed = 95
	b := newBuilder(methodtest.Start(p))
	if r := b.build(0.5, outcome{}); r.Pieces != 3 {
		t.Errorf("a pattern under the least width was cut: %v", r.Layout)
	}
	p.Extras = []model.Extra{{Length: 10, Quantity: 5}}
	b = newBuilder(methodtest.Start(p))
	if r := b.build(0.5, outcome{}); r.Pieces != 0 {
		t.Fatal("the stock roll was not used")
	}
	b.ordered.left = b.in.Demands()
	if got := b.drawPattern(); math.Abs(got-45) > 1e-9 {
		t.Errorf("the value is %v, want 90 over the root of 4", got)
	}
}

func TestWidthsAreDrawnByDemand(t *testing.T) {
	s := methodtest.Start(methodtest.Problem(1, [2]int64{1, 1}))
	for uniform, want := range map[bool]int{false: 3000, true: 2000} {
		p, hits := pool{left: []int64{50, 3, 0, 1}, taken: make([]int64, 4)}, [4]int{}
		p.weigh(uniform)
		for range 4000 {
			item, _ := p.draw(s, 1)
			hits[item]++
		}
		if hits[0]+hits[2] > 0 || hits[1] < want-150 || hits[1] > want+150 {
			t.Errorf("uniform %v: hits are %v, want about %d of item 1", uniform, hits, want)
		}
	}
}

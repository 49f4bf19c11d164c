package state

import (
	"fmt"
	"testing"

	"offcut/internal/estimate/report"
	"offcut/internal/share/link"
	"offcut/job"
	"offcut/solver"
	"offcut/web/internal/form"
)

// mixed takes three 12 m bars with two patterns, or four bars with one: 6000 + 3000 each.
const mixed = "A\t6000\t4\nB\t3000\t4"

func withTradeoff(storage *memory) *tab {
	t := open(storage, "")
	t.NewJob()
	t.pasteCells(mixed)
	t.run().Tradeoff(t.Material())
	return t.run()
}

func (t *tab) wantPoints(tb testing.TB, want string, inUse int) {
	tb.Helper()
	got := ""
	for _, point := range t.Tradeoff(t.Material()).Points {
		got += fmt.Sprintf("%d bars in %d;", point.Bars, point.Patterns)
	}
	if at := t.PointInUse(t.Material()); got != want || at != inUse {
		tb.Fatalf("the points are %q with %d in use; want %q with %d", got, at, want, inUse)
	}
}

func (t *tab) wantChosen(tb testing.TB, bars int64) {
	tb.Helper()
	solution := t.planning().Solution
	if r := t.Report(); r.Bars != bars || r.Proof.Status != report.Bounded || solution.Outcome.Optimal || !solution.Chosen {
		tb.Fatalf("%d bars, proof %v, chosen %v; want %d bars, chosen and not optimal", r.Bars, r.Proof, solution.Chosen, bars)
	}
}

func TestAChosenPointIsThePlanOfTheLinkAndSurvivesAReload(t *testing.T) {
	storage := newMemory()
	tab := withTradeoff(storage)
	tab.wantPoints(t, "3 bars in 2;4 bars in 1;", 0)
	tab.ChoosePoint(tab.Material(), 1)
	tab.typeIn(form.Mark, "Z")
	tab.run().wantChosen(t, 4)
	if l, err := tab.Link(true); err != nil || l.Plans[0].Bars != 4 || l.Claims[0].Optimal {
		t.Errorf("the link is %+v, %v", l, err)
	}

	tab = open(storage, "").run()
	tab.wantChosen(t, 4)
	tab.Tradeoff(tab.Material())
	tab.run().wantPoints(t, "3 bars in 2;4 bars in 1;", 1)
	tab.ChooseCheapest(tab.Material())
	tab.wantProved(t, 3)

	tab = open(storage, "").run() // the last choice is not saved yet
	tab.ChooseCheapest(tab.Material())
	tab.run().wantProved(t, 3)
}

func TestANewProblemEndsTheChoiceAndTheOldPoints(t *testing.T) {
	for steps := range 12 {
		tab := withTradeoff(newMemory())
		tab.ChoosePoint(tab.Material(), 1)
		tab.Tradeoff(tab.Material()).SearchLonger()
		tab.Tradeoff(tab.Material())
		tab.runUntil(func() bool { steps--; return steps < 0 })
		tab.typeIn(form.Quantity, "2")
		if tab.Tradeoff(tab.Material()) != nil {
			t.Fatal("the points of the old pieces are still offered")
		}
		tab.run().wantProved(t, 2)
		tab.Tradeoff(tab.Material())
		if tab.run().wantPoints(t, "2 bars in 1;", 0); tab.planning().Solution.Chosen {
			t.Fatal("the new plan counts as chosen")
		}
	}
}

func TestTheTradeoffWaitsForThePlan(t *testing.T) {
	tab := open(newMemory(), "")
	tab.NewJob()
	tab.pasteCells(mixed)
	tab.runUntil(func() bool {
		if points := tab.Tradeoff(tab.Material()); points != nil && points.Searching() && tab.planning().Searching() {
			t.Fatal("both searches run at once")
		}
		return false
	})
	tab.wantPoints(t, "3 bars in 2;4 bars in 1;", 0)
}

func TestASetupChargeMarksTheLeastTotal(t *testing.T) {
	tab := withTradeoff(newMemory())
	tab.EditMaterial(tab.Material().WithCells(job.StockTable, 0, []form.Field{form.Price}, [][]string{{"10"}}), "")
	for charge, least := range map[string]int{"9": 0, "11": 1} {
		d := tab.Draft()
		d.Quote = d.Quote.With("quote.setupCharge", charge)
		tab.Edit(d, "")
		tab.run().Tradeoff(tab.Material())
		if points := tab.run().Tradeoff(tab.Material()).Points; !points[least].Least || points[1-least].Least {
			t.Errorf("at %s a setup the points are %+v", charge, points)
		}
	}
}

func TestAChosenPointFromALinkIsTheRecipientsOwn(t *testing.T) {
	l, err := withTradeoff(newMemory()).Link(true)
	if err != nil {
		t.Fatal(err)
	}
	fragment, err := link.Encode(l)
	if err != nil {
		t.Fatal(err)
	}
	tab := open(newMemory(), fragment).run()
	tab.Tradeoff(tab.Material())
	tab.run().ChoosePoint(tab.Material(), 1)
	if tab.run().wantChosen(t, 4); tab.Origin() != Own || tab.planning().Better != nil {
		t.Errorf("the origin is %v, and the better plan %v", tab.Origin(), tab.planning().Better)
	}
}

func TestTheFrontKeepsOnlyUnbeatenPlans(t *testing.T) {
	got := ""
	for _, plan := range frontOf([]solver.Plan{
		{Cost: 10, Patterns: 6}, {Cost: 10, Patterns: 7}, {Cost: 10, Patterns: 5}, {Cost: 13, Patterns: 4}, {Cost: 12, Patterns: 3},
		{Cost: 14, Patterns: 3}, {Cost: 2, Patterns: 1, UncutLength: 1},
	}) {
		got += fmt.Sprintf("%d in %d;", plan.Cost, plan.Patterns)
	}
	if want := "10 in 6;10 in 5;12 in 3;"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestAPointChosenRightAfterAnUndoIsForTheJobOnShow(t *testing.T) {
	tab := withTradeoff(newMemory())
	tab.typeIn(form.Length, "7000")
	tab.Settle()
	tab.Undo()
	tab.ChoosePoint(tab.Material(), 1)
	tab.run().wantChosen(t, 4)
}

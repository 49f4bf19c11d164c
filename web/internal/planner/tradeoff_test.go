package planner_test

import (
	"testing"

	"offcut/internal/share/link"
	"offcut/job"
	"offcut/web/internal/editor"
	"offcut/web/internal/form"
	"offcut/web/internal/pagetest"
)

// mixed takes three 12 m bars with two patterns, or four bars with one: 6000 + 3000 each.
const mixed = "A\t6000\t4\nB\t3000\t4"

func withTradeoff(memory *pagetest.Memory) *pagetest.Tab {
	t := pagetest.Open(memory, "")
	t.Inbox.NewJob()
	t.PasteCells(mixed)
	t.Run().Planner.Tradeoff(t.Editor.Material())
	return t.Run()
}

func TestAChosenPointIsThePlanOfTheLinkAndSurvivesAReload(t *testing.T) {
	memory := pagetest.NewMemory()
	tab := withTradeoff(memory)
	tab.WantPoints(t, "3 bars in 2;4 bars in 1;", 0)
	tab.Planner.ChoosePoint(tab.Editor.Material(), 1)
	tab.TypeIn(form.Mark, "Z")
	tab.Run().WantChosen(t, 4)
	if l, err := tab.Links.Link(true); err != nil || l.Plans[0].Bars != 4 || l.Claims[0].Optimal {
		t.Errorf("the link is %+v, %v", l, err)
	}

	tab = pagetest.Open(memory, "").Run()
	tab.WantChosen(t, 4)
	tab.Planner.Tradeoff(tab.Editor.Material())
	tab.Run().WantPoints(t, "3 bars in 2;4 bars in 1;", 1)
	tab.Planner.ChooseCheapest(tab.Editor.Material())
	tab.WantProved(t, 3)

	tab = pagetest.Open(memory, "").Run() // the last choice is not saved yet
	tab.Planner.ChooseCheapest(tab.Editor.Material())
	tab.Run().WantProved(t, 3)
}

func TestANewProblemEndsTheChoiceAndTheOldPoints(t *testing.T) {
	for steps := range 12 {
		tab := withTradeoff(pagetest.NewMemory())
		tab.Planner.ChoosePoint(tab.Editor.Material(), 1)
		tab.Planner.Tradeoff(tab.Editor.Material()).SearchLonger()
		tab.Planner.Tradeoff(tab.Editor.Material())
		tab.RunUntil(func() bool { steps--; return steps < 0 })
		tab.TypeIn(form.Quantity, "2")
		if tab.Planner.Tradeoff(tab.Editor.Material()) != nil {
			t.Fatal("the points of the old pieces are still offered")
		}
		tab.Run().WantProved(t, 2)
		tab.Planner.Tradeoff(tab.Editor.Material())
		tab.Run().WantPoints(t, "2 bars in 1;", 0)
		if tab.Planning().Solution.Chosen {
			t.Fatal("the new plan counts as chosen")
		}
	}
}

func TestTheTradeoffWaitsForThePlan(t *testing.T) {
	tab := pagetest.Open(pagetest.NewMemory(), "")
	tab.Inbox.NewJob()
	tab.PasteCells(mixed)
	tab.RunUntil(func() bool {
		if points := tab.Planner.Tradeoff(tab.Editor.Material()); points != nil && points.Searching() && tab.Planning().Searching() {
			t.Fatal("both searches run at once")
		}
		return false
	})
	tab.WantPoints(t, "3 bars in 2;4 bars in 1;", 0)
}

func TestASetupChargeMarksTheLeastTotal(t *testing.T) {
	tab := withTradeoff(pagetest.NewMemory())
	tab.Editor.EditMaterial(tab.Editor.Material().WithCells(job.StockTable, 0, []form.Field{form.Price}, [][]string{{"10"}}), "")
	for charge, least := range map[string]int{"9": 0, "11": 1} {
		d := tab.Editor.Draft()
		d.Quote = d.Quote.With("quote.setupCharge", charge)
		tab.Editor.Edit(d, "")
		tab.Run().Planner.Tradeoff(tab.Editor.Material())
		if points := tab.Run().Planner.Tradeoff(tab.Editor.Material()).Points; !points[least].Least || points[1-least].Least {
			t.Errorf("at %s a setup the points are %+v", charge, points)
		}
	}
}

func TestAChosenPointFromALinkIsTheRecipientsOwn(t *testing.T) {
	l, err := withTradeoff(pagetest.NewMemory()).Links.Link(true)
	if err != nil {
		t.Fatal(err)
	}
	fragment, err := link.Encode(l)
	if err != nil {
		t.Fatal(err)
	}
	tab := pagetest.Open(pagetest.NewMemory(), fragment).Run()
	tab.Planner.Tradeoff(tab.Editor.Material())
	tab.Run().Planner.ChoosePoint(tab.Editor.Material(), 1)
	tab.Run().WantChosen(t, 4)
	if tab.Editor.Origin() != editor.Own || tab.Planning().Better != nil {
		t.Errorf("the origin is %v, and the better plan %v", tab.Editor.Origin(), tab.Planning().Better)
	}
}

func TestAPointChosenRightAfterAnUndoIsForTheJobOnShow(t *testing.T) {
	tab := withTradeoff(pagetest.NewMemory())
	tab.TypeIn(form.Length, "7000")
	tab.Editor.Settle()
	tab.Editor.Undo()
	tab.Planner.ChoosePoint(tab.Editor.Material(), 1)
	tab.Run().WantChosen(t, 4)
}

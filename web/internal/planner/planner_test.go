package planner_test

import (
	"errors"
	"testing"

	"offcut/internal/estimate/report"
	"offcut/solver"
	"offcut/web/internal/form"
	"offcut/web/internal/pagetest"
	"offcut/web/internal/workerpool"
)

func TestTheExampleIsSolvedAndNotSaved(t *testing.T) {
	memory := pagetest.NewMemory()
	r := pagetest.Open(memory, "").Run().Planner.Report()
	if len(r.Materials) != 3 || r.Proof.Status != report.Proved || r.Saving.Bars < 1 || len(memory.Texts) > 0 {
		t.Errorf("%d plans, proof %v, saving %v, stored %v", len(r.Materials), r.Proof, r.Saving, memory.Texts)
	}
}

func TestTheLastPlanStaysUntilTheNextArrives(t *testing.T) {
	tab := pagetest.WithBeams(pagetest.NewMemory()).Run()
	tab.TypeIn(form.Quantity, "4")
	if m := tab.Editor.Material(); tab.Planner.Current(m) || !tab.Planner.Waiting(m) || tab.Planner.Report().Bars != 2 {
		t.Errorf("current %v, waiting %v, %d bars", tab.Planner.Current(m), tab.Planner.Waiting(m), tab.Planner.Report().Bars)
	}
	tab.Run().WantProved(t, 3)
	tab.Editor.Undo()
	tab.Run().WantProved(t, 2)
}

func TestAnEditAtAnyMomentOfASearchWins(t *testing.T) {
	for steps := range 12 {
		tab := pagetest.WithBeams(pagetest.NewMemory())
		tab.RunUntil(func() bool { steps--; return steps < 0 })
		tab.TypeIn(form.Quantity, "4")
		tab.Editor.Settle()
		tab.Run().WantProved(t, 3)
	}
}

func TestRenamingAMarkKeepsThePlan(t *testing.T) {
	tab := pagetest.WithBeams(pagetest.NewMemory()).Run()
	before := tab.Requests
	tab.TypeIn(form.Mark, "Z")
	tab.Run().WantProved(t, 2)
	if mark := tab.Planner.Report().Materials[0].Pieces[0].Mark; mark != "Z" || tab.Requests != before {
		t.Errorf("the mark is %q after %d more requests", mark, tab.Requests-before)
	}
}

func TestStopKeepsThePlanSoFarAndSearchLongerGoesOn(t *testing.T) {
	tab := pagetest.WithBeams(pagetest.NewMemory())
	tab.RunUntil(func() bool { return tab.Planner.Current(tab.Editor.Material()) })
	tab.Planner.Stop(tab.Editor.Material())
	if outcome := tab.Run().Planning().Solution.Outcome; outcome.Ending != solver.Cancelled || outcome.Plan.Bars != 3 || outcome.Optimal {
		t.Fatalf("stopped with %+v", outcome)
	}
	tab.Planner.SearchLonger(tab.Editor.Material())
	tab.Run().WantProved(t, 2)

	tab.Planner.SearchLonger(tab.Editor.Material())
	tab.RunUntil(func() bool { tab.WantProved(t, 2); return false })
}

func TestACrashIsRetriedOnceAndThenReported(t *testing.T) {
	tab := pagetest.WithBeams(pagetest.NewMemory()).Run()
	tab.Crashes = 1
	tab.TypeIn(form.Quantity, "4")
	tab.Run().WantProved(t, 3)

	tab.Crashes = 2
	tab.Editor.Undo()
	if failure := tab.Run().Planning().Failure; !errors.Is(failure, workerpool.ErrCrash) {
		t.Fatalf("the failure is %v", failure)
	}
	tab.Planner.Retry(tab.Editor.Material())
	tab.Run().WantProved(t, 2)
}

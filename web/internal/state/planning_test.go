package state

import (
	"errors"
	"testing"

	"offcut/internal/estimate/report"
	"offcut/solver"
	"offcut/web/internal/form"
	"offcut/web/internal/workerpool"
)

// beams fill two 12 m bars exactly, as 4800 + 3600 + 3600. Longest-first cutting pairs the long ones and needs three.
const beams = "A\t4800\t2\nB\t3600\t4"

func withBeams(storage *memory) *tab {
	t := open(storage, "")
	t.NewJob()
	t.pasteCells(beams)
	return t
}

func TestTheExampleIsSolvedAndNotSaved(t *testing.T) {
	storage := newMemory()
	r := open(storage, "").run().Report()
	if len(r.Materials) != 3 || r.Proof.Status != report.Proved || r.Saving.Bars < 1 || len(storage.texts) > 0 {
		t.Errorf("%d plans, proof %v, saving %v, stored %v", len(r.Materials), r.Proof, r.Saving, storage.texts)
	}
}

func TestTheLastPlanStaysUntilTheNextArrives(t *testing.T) {
	tab := withBeams(newMemory()).run()
	tab.typeIn(form.Quantity, "4")
	if m := tab.Material(); tab.Current(m) || !tab.Waiting(m) || tab.Report().Bars != 2 {
		t.Errorf("current %v, waiting %v, %d bars", tab.Current(m), tab.Waiting(m), tab.Report().Bars)
	}
	tab.run().wantProved(t, 3)
	tab.Undo()
	tab.run().wantProved(t, 2)
}

func TestAnEditAtAnyMomentOfASearchWins(t *testing.T) {
	for steps := range 12 {
		tab := withBeams(newMemory())
		tab.runUntil(func() bool { steps--; return steps < 0 })
		tab.typeIn(form.Quantity, "4")
		tab.Settle()
		tab.run().wantProved(t, 3)
	}
}

func TestRenamingAMarkKeepsThePlan(t *testing.T) {
	tab := withBeams(newMemory()).run()
	before := tab.requests
	tab.typeIn(form.Mark, "Z")
	tab.run().wantProved(t, 2)
	if mark := tab.Report().Materials[0].Pieces[0].Mark; mark != "Z" || tab.requests != before {
		t.Errorf("the mark is %q after %d more requests", mark, tab.requests-before)
	}
}

func TestStopKeepsThePlanSoFarAndSearchLongerGoesOn(t *testing.T) {
	tab := withBeams(newMemory())
	tab.runUntil(func() bool { return tab.Current(tab.Material()) })
	tab.Stop(tab.Material())
	if outcome := tab.run().planning().Solution.Outcome; outcome.Ending != solver.Cancelled || outcome.Plan.Bars != 3 || outcome.Optimal {
		t.Fatalf("stopped with %+v", outcome)
	}
	tab.SearchLonger(tab.Material())
	tab.run().wantProved(t, 2)

	tab.SearchLonger(tab.Material())
	tab.runUntil(func() bool { tab.wantProved(t, 2); return false })
}

func TestACrashIsRetriedOnceAndThenReported(t *testing.T) {
	tab := withBeams(newMemory()).run()
	tab.crashes = 1
	tab.typeIn(form.Quantity, "4")
	tab.run().wantProved(t, 3)

	tab.crashes = 2
	tab.Undo()
	if failure := tab.run().planning().Failure; !errors.Is(failure, workerpool.ErrCrash) {
		t.Fatalf("the failure is %v", failure)
	}
	tab.Retry(tab.Material())
	tab.run().wantProved(t, 2)
}

package planner_test

import (
	"testing"

	"offcut/internal/estimate/report"
	"offcut/job"
	"offcut/web/internal/pagetest"
	"offcut/web/internal/planner"
)

func TestAloneThePlannerFollowsTheEditor(t *testing.T) {
	host := pagetest.NewHost()
	ed, notices := host.NewEditor(pagetest.Beams)
	pl := planner.New(host, host.Workers(), ed, notices)
	ed.Settle()
	host.RunAll()
	if r := pl.Report(); r.Bars != 2 || r.Proof.Status != report.Proved {
		t.Fatalf("%d bars, with the proof %v", r.Bars, r.Proof)
	}
	ed.RemoveRow(job.PiecesTable, 1)
	host.RunAll()
	if bars := pl.Report().Bars; bars != 1 {
		t.Errorf("without the short pieces there are %d bars", bars)
	}
}

func TestAloneASearchThatWasPutAwayGoesOn(t *testing.T) {
	host := pagetest.NewHost()
	ed, notices := host.NewEditor(pagetest.Beams)
	pl, plans := planner.New(host, host.Workers(), ed, notices), planner.Plans{}
	pl.Open(plans)
	ed.Settle()
	host.RunUntil(func() bool { return pl.Current(ed.Material()) })
	pl.Open(planner.Plans{})
	host.RunAll()
	pl.Open(plans)
	if bars := pl.Report().Bars; bars != 3 {
		t.Fatalf("the first plan has become one of %d bars while it was put away", bars)
	}
	ed.Settle()
	host.RunAll()
	if bars := pl.Report().Bars; bars != 2 {
		t.Errorf("the search ended with %d bars", bars)
	}
}

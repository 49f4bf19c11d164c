package state

import (
	"context"
	"errors"
	"testing"

	"offcut/internal/estimate/purchasing"
	"offcut/job"
	"offcut/web/internal/form"
)

func TestFifteenMetresAreAdvisedOverTwelve(t *testing.T) {
	page := open(newMemory(), "").startJob("H16", "A\t5000\t996")
	page.EditMaterial(page.Material().With(form.RatePrice, "850"), "")
	q := page.Advise(page.Material(), []purchasing.Offer{{Length: 12 * job.Metre}, {Length: 15 * job.Metre}})
	if page.run(); !q.Done || q.Failure != nil {
		t.Fatalf("the inquiry stands at %+v", q)
	}
	best := q.Advice.Best[0]
	if now, then := page.Style().Stock(q.Advice.Current.Report), page.Style().Stock(best.Report); now != "498 × 12000 mm" || then != "332 × 15000 mm" {
		t.Errorf("%s is advised over %s", then, now)
	}
	page.Order(page.Material(), best)
	page.run().wantProved(t, 332)
}

func TestAStoppedInquiryKeepsItsBestAndClaimsNothing(t *testing.T) {
	page := open(newMemory(), "").startJob("H16", "A\t5100\t7\nB\t3300\t11\nC\t1900\t5")
	offers, _ := purchasing.Range(6*job.Metre, 15*job.Metre, job.Metre/2)
	early := page.Advise(page.Material(), offers)
	if early.Stop(); !early.Done || !errors.Is(early.Failure, context.Canceled) {
		t.Errorf("stopped at once, it stands at %+v", early)
	}
	q := page.Advise(page.Material(), offers)
	page.runUntil(func() bool { return q.Tried == 2 })
	q.Stop()
	if page.run(); q.Failure != nil || q.Tried != 2 || len(q.Advice.Best) == 0 || q.Advice.Best[0].Proved {
		t.Errorf("stopped after one length, it stands at %+v", q)
	}
}

func TestRunsAreSplitOnlyWhenAsked(t *testing.T) {
	page := open(newMemory(), "").startJob("H16", "A\t1000\t1\nB\t1000\t1\nR\t30000\t2")
	page.typeIn(form.Length, "1x")
	if uncut := page.run().Report().PiecesUncut; uncut != 2 {
		t.Fatalf("%d pieces are uncut before any lap is stated", uncut)
	}
	if _, err := page.SplitRuns(page.Material(), 7*job.Metre); err == nil {
		t.Error("a lap of over half the bar was taken")
	}
	runs, err := page.SplitRuns(page.Material(), 800*job.Millimetre)
	if err != nil {
		t.Fatal(err)
	}
	page.ApplyRuns(page.Material(), runs)
	r, rows := page.run().Report(), page.Material().Rows(job.PiecesTable)
	if laps := page.Style().Total(r.Laps.Length); r.PiecesUncut != 0 || laps != "3.2 m" {
		t.Errorf("%d pieces are uncut, and the laps take %s", r.PiecesUncut, laps)
	}
	if last := rows[len(rows)-1].Cells; rows[0].Cells[form.Length] != "1x" || last[form.Mark] != "R" || last[form.Length] != "7600" {
		t.Errorf("the rows run from %v to %v", rows[0].Cells, last)
	}
}

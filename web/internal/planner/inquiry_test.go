package planner_test

import (
	"context"
	"errors"
	"testing"

	"offcut/internal/estimate/purchasing"
	"offcut/job"
	"offcut/web/internal/form"
	"offcut/web/internal/pagetest"
)

func TestFifteenMetresAreAdvisedOverTwelve(t *testing.T) {
	page := pagetest.Open(pagetest.NewMemory(), "").StartJob("H16", "A\t5000\t996")
	page.Editor.EditMaterial(page.Editor.Material().With(form.RatePrice, "850"), "")
	q := page.Planner.Advise(page.Editor.Material(), []purchasing.Offer{{Length: 12 * job.Metre}, {Length: 15 * job.Metre}})
	page.Run()
	if !q.Done || q.Failure != nil {
		t.Fatalf("the inquiry stands at %+v", q)
	}
	best := q.Advice.Best[0]
	if now, then := page.Editor.Style().Stock(q.Advice.Current.Report), page.Editor.Style().Stock(best.Report); now != "498 × 12000 mm" || then != "332 × 15000 mm" {
		t.Errorf("%s is advised over %s", then, now)
	}
	page.Editor.OrderBars(page.Editor.Material(), best.Stock)
	page.Run().WantProved(t, 332)
}

func TestAStoppedInquiryKeepsItsBestAndClaimsNothing(t *testing.T) {
	page := pagetest.Open(pagetest.NewMemory(), "").StartJob("H16", "A\t5100\t7\nB\t3300\t11\nC\t1900\t5")
	offers, _ := purchasing.Range(6*job.Metre, 15*job.Metre, job.Metre/2)
	early := page.Planner.Advise(page.Editor.Material(), offers)
	early.Stop()
	if !early.Done || !errors.Is(early.Failure, context.Canceled) {
		t.Errorf("stopped at once, it stands at %+v", early)
	}
	q := page.Planner.Advise(page.Editor.Material(), offers)
	page.RunUntil(func() bool { return q.Tried == 2 })
	q.Stop()
	page.Run()
	if q.Failure != nil || q.Tried != 2 || len(q.Advice.Best) == 0 || q.Advice.Best[0].Proved {
		t.Errorf("stopped after one length, it stands at %+v", q)
	}
}

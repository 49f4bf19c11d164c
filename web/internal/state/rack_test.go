package state

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"offcut/internal/estimate/rack"
	"offcut/internal/share/link"
	"offcut/job"
	"offcut/web/internal/crew"
	"offcut/web/internal/form"
)

func (t *tab) wantRack(tb testing.TB, want string) {
	tb.Helper()
	r, err := t.Rack()
	var items []string
	for _, item := range r.Items {
		items = append(items, t.Style().Pieces(item.Quantity, item.Length, item.Material))
	}
	if got := strings.Join(items, ", "); got != want || err != nil {
		tb.Errorf("the rack holds %q (%v), want %q", got, err, want)
	}
}

func (t *tab) markCut(tb testing.TB) {
	tb.Helper()
	if err := t.MarkCut(job.Metre); err != nil {
		tb.Fatal(err)
	}
}

func TestASecondJobUsesTheFirstOnesOffcuts(t *testing.T) {
	page := open(newMemory(), "").startJob("H16", "A\t9000\t3\nB\t11500\t1")
	first := page.doc.id
	page.wantRack(t, "")
	page.markCut(t)
	if err := page.MarkCut(job.Metre); !errors.Is(err, rack.ErrAlreadyCut) || page.RackChanged(page.Material()) {
		t.Errorf("cutting twice gave %v, or the job is offered its own offcuts", err)
	}

	page.startJob("H16", "C\t2900\t2")
	second := page.doc.id
	if r := page.Report(); r.Bars != 0 || r.OffcutsUsed != 2 {
		t.Errorf("%d bars and %d offcuts are used", r.Bars, r.OffcutsUsed)
	}
	page.wantRack(t, "3 × 3000 mm (H16)")
	page.markCut(t)
	page.wantRack(t, "1 × 3000 mm (H16)")

	page.Open(first)
	if page.UndoCut(); !page.IsCut() || !page.notice("rack").Grave {
		t.Error("a job was undone after its offcuts had been used")
	}
	for _, id := range []string{second, first} {
		page.Open(id)
		page.UndoCut()
	}
	page.wantRack(t, "")
}

func TestAJobKeepsItsPlanUntilItIsToldOfTheRack(t *testing.T) {
	other := open(newMemory(), "").startJob("H16", "A\t2900\t1")
	item := rack.Item{Material: "h16", Length: 3 * job.Metre, Quantity: 1}
	if err := other.SetOffcuts(item); err != nil || other.run().Report().Bars != 0 {
		t.Fatalf("an offcut added by hand is not used: %v", err)
	}
	page := open(other.storage, "").startJob("H16", "B\t2500\t1")
	other.markCut(t)
	if err := page.MarkCut(job.Metre); !errors.Is(err, rack.ErrMissing) || !page.RackChanged(page.Material()) || page.Report().Bars != 0 {
		t.Fatalf("two jobs took one offcut: %v", err)
	}
	page.UseRack()
	page.run().wantProved(t, 1)
	page.wantStock(t, "12000")
}

func TestALinkCannotBeCutTwice(t *testing.T) {
	sender := open(newMemory(), "").startJob("H16", "A\t9000\t1\nB\t4000\t1")
	if err := sender.SetOffcuts(rack.Item{Material: "H16", Length: 4 * job.Metre, Quantity: 1}); err != nil {
		t.Fatal(err)
	}
	fragment := fragmentOf(t, sender.run(), func(*link.Link) {})
	crew := open(newMemory(), fragment).run()
	crew.markCut(t)
	again := open(crew.storage, fragment).run()
	if err := again.MarkCut(job.Metre); !errors.Is(err, rack.ErrAlreadyCut) {
		t.Errorf("the link opened again gave %v", err)
	}
	again.wantRack(t, "1 × 3000 mm (H16)")
}

func TestTheRackFollowsThePlanThatTheCrewBegan(t *testing.T) {
	page := open(newMemory(), "").startJob("H16", "A\t9000\t1")
	page.Tick(page.Material(), page.Sheet(page.Material()), 0, 1)
	page.typeIn(form.Length, "8000")
	page.run().markCut(t)
	page.wantRack(t, "1 × 3000 mm (H16)")
}

func TestTheRackFollowsAReplan(t *testing.T) {
	for _, c := range []struct {
		minOffcut string
		usable    job.Length
		want      string
	}{
		{"", 0, "3 × 3000 mm (H16)"},
		{"", 5 * job.Metre, "1 × 5000 mm (H16), 3 × 3000 mm (H16)"},
		{"2000", 5 * job.Metre, "1 × 5000 mm (H16), 3 × 3000 mm (H16)"},
		{"2000", job.Metre, "3 × 3000 mm (H16)"},
	} {
		page := open(newMemory(), "").startJob("H16", "A\t9000\t3")
		page.EditMaterial(page.Material().With(form.MinOffcut, c.minOffcut), "")
		page.run().tick().Replan(page.Material(), page.sheet(), crew.Loss{Bars: 1, Usable: c.usable})
		page.run().tick().Replan(page.Material(), page.sheet(), crew.Loss{})
		page = open(page.run().storage, "").run()
		page.markCut(t)
		page.wantRack(t, c.want)
	}
}

func TestTheRackFollowsASheetWhosePiecesWereDeleted(t *testing.T) {
	page := open(newMemory(), "").startJob("H16", "A\t9000\t1").tick()
	page.RemoveRow(job.PiecesTable, 0)
	page.run().markCut(t)
	page.wantRack(t, "1 × 3000 mm (H16)")
}

func TestTwoMaterialsOfOneSizeDoNotShareAnOffcut(t *testing.T) {
	page := open(newMemory(), "").startJob("H16", "A\t2900\t1")
	must(t, page.SetOffcuts(rack.Item{Material: "H16", Length: 3 * job.Metre, Quantity: 1}))
	page.AddMaterial()
	page.rename("h16")
	page.pasteCells("B\t2800\t1")
	_, file, err := page.run().JobFile()
	must(t, err)
	for _, how := range []string{"typed", "opened from a file"} {
		if r := page.Report(); r.OffcutsUsed != 1 || r.Bars != 1 || slices.ContainsFunc(page.Draft().Materials, page.RackChanged) {
			t.Errorf("%s, the job takes %d offcuts and %d bars, or is offered more", how, r.OffcutsUsed, r.Bars)
		}
		page.openFile(string(file))
	}
}

func TestAJobIsNotCutAgainAfterItsLink(t *testing.T) {
	sender := open(newMemory(), "").startJob("H16", "A\t9000\t1")
	open(sender.storage, fragmentOf(t, sender, nil)).run().markCut(t)
	if err := sender.MarkCut(job.Metre); !errors.Is(err, rack.ErrAlreadyCut) {
		t.Errorf("the job that the link was made from gave %v", err)
	}
	sender.wantRack(t, "1 × 3000 mm (H16)")
}

package state

import (
	"maps"
	"math/big"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"offcut/internal/estimate/report"
	"offcut/internal/share/link"
	"offcut/web/internal/form"
)

func fragmentOf(t *testing.T, sender *tab, change func(*link.Link)) string {
	t.Helper()
	content, err := sender.Link(false)
	if err != nil {
		t.Fatal(err)
	}
	if change != nil {
		change(&content)
	}
	address, err := sender.Address(content)
	if err != nil {
		t.Fatal(err)
	}
	_, fragment, _ := strings.Cut(address, "#")
	return fragment
}

func TestALinkShowsTheSamePlanAndItsClaimIsConfirmed(t *testing.T) {
	sender := withBeams(newMemory()).run()
	tab := open(newMemory(), fragmentOf(t, sender, nil))
	if status := tab.Report().Proof.Status; status != report.Claimed {
		t.Errorf("before any solving the status is %v", status)
	}
	tab.run().wantProved(t, 2)
	if diff := cmp.Diff(sender.Report().Materials[0].Batches, tab.Report().Materials[0].Batches); diff != "" {
		t.Error(diff)
	}
}

func TestAFalseClaimIsNeverProved(t *testing.T) {
	sender := withBeams(newMemory())
	sender.runUntil(func() bool { return sender.Current(sender.Material()) })
	tab := open(newMemory(), fragmentOf(t, sender, func(l *link.Link) {
		l.Claims[0] = link.Claim{Optimal: true, LowerBound: new(big.Rat).Set(l.Plans[0].Cost)}
	}))
	tab.runUntil(func() bool { return tab.Report().Proof.Status == report.Proved })
	if r := tab.Report(); r.Proof.Status != report.Bounded || r.Bars != 3 || tab.planning().Better == nil {
		t.Fatalf("%d bars, with the proof %v", r.Bars, r.Proof)
	}
	tab.TakeBetter(tab.Material())
	tab.wantProved(t, 2)
}

func TestALinkNeverReplacesTheRecipientsWork(t *testing.T) {
	fragment := fragmentOf(t, open(newMemory(), "").run(), nil)
	storage := newMemory()
	tab := withBeams(storage)
	own := tab.doc.id
	tab.fragment = fragment
	tab.FollowLink()
	stored := maps.Clone(storage.texts)
	if r := tab.run().Report(); len(r.Materials) != 3 || r.Priced || !tab.PricesHidden() || !maps.Equal(stored, storage.texts) {
		t.Errorf("%d plans, priced %v, stored %v", len(r.Materials), r.Priced, storage.texts)
	}
	tab.typeIn(form.Mark, "edited")
	if tab.run(); tab.fragment != "" || !tab.Open(own) || tab.mark() != "A" {
		t.Errorf("the fragment is %q, and the own job's mark %q", tab.fragment, tab.mark())
	}
}

func TestABadLinkLeavesTheJobOpen(t *testing.T) {
	storage := newMemory()
	fragment := fragmentOf(t, withBeams(storage).run(), nil)
	tab := open(storage, fragment[:len(fragment)-5])
	if notice := tab.notice(linkNotice); len(notice.Lines) == 0 || !strings.Contains(notice.Lines[0].String(), "cut off") || tab.Origin() != Own {
		t.Errorf("the notice is %+v", notice)
	}
}

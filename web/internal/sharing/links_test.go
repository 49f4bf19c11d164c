package sharing_test

import (
	"maps"
	"math/big"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"offcut/internal/estimate/report"
	"offcut/internal/share/link"
	"offcut/web/internal/editor"
	"offcut/web/internal/form"
	"offcut/web/internal/notice"
	"offcut/web/internal/pagetest"
)

func TestALinkShowsTheSamePlanAndItsClaimIsConfirmed(t *testing.T) {
	sender := pagetest.WithBeams(pagetest.NewMemory()).Run()
	tab := pagetest.Open(pagetest.NewMemory(), pagetest.FragmentOf(t, sender, nil))
	if status := tab.Planner.Report().Proof.Status; status != report.Claimed {
		t.Errorf("before any solving the status is %v", status)
	}
	tab.Run().WantProved(t, 2)
	if diff := cmp.Diff(sender.Planner.Report().Materials[0].Batches, tab.Planner.Report().Materials[0].Batches); diff != "" {
		t.Error(diff)
	}
}

func TestAFalseClaimIsNeverProved(t *testing.T) {
	sender := pagetest.WithBeams(pagetest.NewMemory())
	sender.RunUntil(func() bool { return sender.Planner.Current(sender.Editor.Material()) })
	tab := pagetest.Open(pagetest.NewMemory(), pagetest.FragmentOf(t, sender, func(l *link.Link) {
		l.Claims[0] = link.Claim{Optimal: true, LowerBound: new(big.Rat).Set(l.Plans[0].Cost)}
	}))
	tab.RunUntil(func() bool { return tab.Planner.Report().Proof.Status == report.Proved })
	if r := tab.Planner.Report(); r.Proof.Status != report.Bounded || r.Bars != 3 || tab.Planning().Better == nil {
		t.Fatalf("%d bars, with the proof %v", r.Bars, r.Proof)
	}
	tab.Planner.TakeBetter(tab.Editor.Material())
	tab.WantProved(t, 2)
}

func TestALinkNeverReplacesTheRecipientsWork(t *testing.T) {
	fragment := pagetest.FragmentOf(t, pagetest.Open(pagetest.NewMemory(), "").Run(), nil)
	memory := pagetest.NewMemory()
	tab := pagetest.WithBeams(memory)
	own := tab.Editor.Document().ID
	tab.Fragment = fragment
	tab.Links.Follow()
	stored := maps.Clone(memory.Texts)
	if r := tab.Run().Planner.Report(); len(r.Materials) != 3 || r.Priced || !tab.Editor.PricesHidden() || !maps.Equal(stored, memory.Texts) {
		t.Errorf("%d plans, priced %v, stored %v", len(r.Materials), r.Priced, memory.Texts)
	}
	tab.TypeIn(form.Mark, "edited")
	tab.Run()
	if tab.Fragment != "" || !tab.Library.Open(own) || tab.Mark() != "A" {
		t.Errorf("the fragment is %q, and the own job's mark %q", tab.Fragment, tab.Mark())
	}
}

func TestABadLinkLeavesTheJobOpen(t *testing.T) {
	memory := pagetest.NewMemory()
	fragment := pagetest.FragmentOf(t, pagetest.WithBeams(memory).Run(), nil)
	tab := pagetest.Open(memory, fragment[:len(fragment)-5])
	if n := tab.Notice(notice.Link); len(n.Lines) == 0 || !strings.Contains(n.Lines[0].String(), "cut off") || tab.Editor.Origin() != editor.Own {
		t.Errorf("the notice is %+v", n)
	}
}

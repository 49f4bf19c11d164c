package crew_test

import (
	"testing"

	"offcut/web/internal/crew"
	"offcut/web/internal/pagetest"
	"offcut/web/internal/planner"
)

func TestAloneATickIsStoredUnderTheIDThatTheJobIsGiven(t *testing.T) {
	host := pagetest.NewHost()
	ed, notices := host.NewEditor(pagetest.Beams)
	pl := planner.New(host, host.Workers(), ed, notices)
	ed.Settle()
	host.RunAll()
	var tracker *crew.Tracker
	tracker = crew.NewTracker(host, ed, pl, notices, func() { pagetest.Must(t, tracker.WriteUnsaved()) })
	ids, m := crew.SheetIDs{}, ed.Material()
	tracker.Open(ids)
	tracker.Tick(m, tracker.Sheet(m), 0, 1)

	other := crew.NewTracker(host, ed, pl, notices, nil)
	other.Open(ids)
	if cut, all := other.Sheet(m).Progress(); cut != 1 || all != 2 || tracker.Unsaved() {
		t.Errorf("another tracker finds %d of %d bars cut", cut, all)
	}
}

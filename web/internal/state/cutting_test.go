package state

import (
	"slices"
	"testing"

	"offcut/internal/share/link"
	"offcut/web/internal/crew"
	"offcut/web/internal/form"
	"offcut/web/internal/storage"
)

func (t *tab) sheet() *crew.Sheet { return t.Sheet(t.Material()) }

func (t *tab) tick() *tab {
	t.Tick(t.Material(), t.sheet(), t.sheet().Next(0), 1)
	return t
}

func (t *tab) wantCut(tb testing.TB, cut, all int64) {
	tb.Helper()
	if gotCut, gotAll := t.sheet().Progress(); gotCut != cut || gotAll != all {
		tb.Fatalf("%d of %d bars are cut; want %d of %d", gotCut, gotAll, cut, all)
	}
}

func TestTicksAreSavedAtOnce(t *testing.T) {
	storage := newMemory()
	withBeams(storage).run().tick()
	tab := open(storage, "")
	if tab.wantCut(t, 1, 2); !tab.AtTheSaw() {
		t.Error("a job that is being cut does not open at the saw")
	}
	tab.ClearTicks(tab.Material())
	open(storage, "").wantCut(t, 0, 2)
	tab.Toast.Undo()
	open(storage, "").wantCut(t, 1, 2)
}

func TestALinkFindsItsOwnTicksAgain(t *testing.T) {
	sender, storage := open(newMemory(), "").run(), newMemory()
	whole := fragmentOf(t, sender, nil)
	crew := open(storage, whole)
	_, all := crew.sheet().Progress()
	if !crew.AtTheSaw() {
		t.Error("a crew's link does not open at the saw")
	}
	crew.tick()

	open(storage, whole).tick()
	open(storage, "").wantCut(t, 2, all)
	open(storage, fragmentOf(t, sender, func(l *link.Link) { *l = l.Only(0) })).wantCut(t, 2, all)
	if jobs := crew.Jobs(); len(jobs) != 1 {
		t.Errorf("the link was saved as %+v", jobs)
	}
	for _, change := range []func(*link.Link){
		func(l *link.Link) { l.Job.Name = "Level 3" },
		func(l *link.Link) { l.Job.Materials[0].Pieces[0].Mark = "901" },
		func(l *link.Link) { slices.Reverse(l.Plans[0].Batches) },
	} {
		open(storage, fragmentOf(t, open(newMemory(), "").run(), change)).wantCut(t, 0, all)
	}
}

func TestAnEditDoesNotReachACrewThatHasBegun(t *testing.T) {
	storage := newMemory()
	tab := withBeams(storage).run().tick()
	tab.typeIn(form.Quantity, "12")
	tab.run()

	tab = open(storage, "")
	if tab.wantCut(t, 1, 2); !tab.Superseded(tab.Material()) {
		t.Error("the crew is not told of the new plan")
	}
	old := tab.sheet()
	tab.ClearTicks(tab.Material())
	tab.Tick(tab.Material(), old, 0, 1)
	tab.wantCut(t, 0, tab.Report().Bars)
}

func TestTheFirstTickEndsTheSearch(t *testing.T) {
	storage := newMemory()
	tab := withBeams(storage)
	tab.runUntil(func() bool { return tab.Current(tab.Material()) })
	tab.tick().run().wantCut(t, 1, 3)
	if again := open(storage, "").run(); again.Superseded(again.Material()) {
		t.Error("the plan changed after the first tick")
	}
}

func TestTwoTabsAddUpTheirTicks(t *testing.T) {
	storage := newMemory()
	first := open(storage, "").run().tick()
	_, all := first.sheet().Progress()
	open(storage, "").tick()
	first.tick().wantCut(t, 3, all)
}

func TestAReplanSurvivesAReloadAndCanBeUndone(t *testing.T) {
	storage := newMemory()
	tab := withBeams(storage).run().tick()
	before := tab.sheet()
	tab.crashes = 1
	tab.Replan(tab.Material(), before, crew.Loss{Bars: 1})
	if tab.run(); tab.Cutting(tab.Material()).Failure == nil || tab.sheet() != before {
		t.Fatal("a crash was not reported, or changed the sheet")
	}

	other := open(storage, "")
	stale := other.sheet()
	tab.Replan(tab.Material(), before, crew.Loss{Bars: 1})
	tab.runUntil(func() bool { return tab.Toast.Undo != nil })
	other.Tick(other.Material(), stale, 0, 1) // on the plan that is gone
	if other.wantCut(t, 1, 2); len(other.sheet().ToFetch()) != 1 {
		t.Errorf("the bars to fetch are %v", other.sheet().ToFetch())
	}
	tab.Toast.Undo()
	if sheet := open(storage, "").sheet(); sheet.Replans != 0 || sheet.Done[0] != 1 {
		t.Errorf("after undo the sheet is %+v", sheet)
	}
}

func TestTicksThatCannotBeSavedAreKeptAndDownloaded(t *testing.T) {
	backend := newMemory()
	tab := withBeams(backend).run()
	backend.fault = storage.ErrFull
	tab.tick().tick().wantCut(t, 2, 2)
	_, file := tab.notice(saveNotice).Rescue()
	elsewhere := open(newMemory(), "")
	elsewhere.Restore(file)
	elsewhere.wantCut(t, 2, 2)

	backend.fault = nil
	if tab.Save(); tab.Unsaved() || len(tab.Notices) > 0 {
		t.Errorf("with room again, the notices are %v", tab.Notices)
	}
	open(backend, "").wantCut(t, 2, 2)
}

func TestADamagedSheetIsLeftAsItIs(t *testing.T) {
	storage := newMemory()
	first := withBeams(storage).run().tick()
	key := sheetRecords.Key(first.Cutting(first.Material()).id)
	storage.texts[key] = "{"
	if tab := open(storage, "").tick(); tab.notice(storageNotice).Rescue == nil || storage.texts[key] != "{" {
		t.Errorf("the record is %q, with the notices %v", storage.texts[key], tab.Notices)
	}
	open(storage, "").wantCut(t, 1, 2)
}

func TestANewMaterialDoesNotInheritTheTicksOfARemovedOne(t *testing.T) {
	for how, remove := range map[string]func(*tab) *tab{
		"removed": func(page *tab) *tab {
			page.RemoveMaterial()
			return page
		},
		"removed before a reload": func(page *tab) *tab {
			page.RemoveMaterial()
			return open(page.run().storage, "")
		},
		"undone": func(page *tab) *tab {
			page.Undo()
			page.Undo()
			return page
		},
	} {
		page := withBeams(newMemory())
		page.AddMaterial()
		page.pasteCells("Z\t9000\t5")
		page = remove(page.run().tick())
		if page.AddMaterial(); page.sheet() != nil {
			t.Errorf("the new material has the sheet of the one that was %s", how)
		}
	}
}

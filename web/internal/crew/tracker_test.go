package crew_test

import (
	"slices"
	"testing"

	"offcut/internal/share/link"
	"offcut/web/internal/crew"
	"offcut/web/internal/form"
	"offcut/web/internal/notice"
	"offcut/web/internal/pagetest"
	"offcut/web/internal/storage"
)

func TestTicksAreSavedAtOnce(t *testing.T) {
	memory := pagetest.NewMemory()
	pagetest.WithBeams(memory).Run().Tick()
	tab := pagetest.Open(memory, "")
	tab.WantCut(t, 1, 2)
	if !tab.Crew.AtTheSaw() {
		t.Error("a job that is being cut does not open at the saw")
	}
	tab.Crew.ClearTicks(tab.Editor.Material())
	pagetest.Open(memory, "").WantCut(t, 0, 2)
	tab.Notices.Toast().Undo()
	pagetest.Open(memory, "").WantCut(t, 1, 2)
}

func TestALinkFindsItsOwnTicksAgain(t *testing.T) {
	sender, memory := pagetest.Open(pagetest.NewMemory(), "").Run(), pagetest.NewMemory()
	whole := pagetest.FragmentOf(t, sender, nil)
	atSaw := pagetest.Open(memory, whole)
	_, all := atSaw.Sheet().Progress()
	if !atSaw.Crew.AtTheSaw() {
		t.Error("a crew's link does not open at the saw")
	}
	atSaw.Tick()

	pagetest.Open(memory, whole).Tick()
	pagetest.Open(memory, "").WantCut(t, 2, all)
	pagetest.Open(memory, pagetest.FragmentOf(t, sender, func(l *link.Link) { *l = l.Only(0) })).WantCut(t, 2, all)
	if jobs := atSaw.Library.Jobs(); len(jobs) != 1 {
		t.Errorf("the link was saved as %+v", jobs)
	}
	for _, change := range []func(*link.Link){
		func(l *link.Link) { l.Job.Name = "Level 3" },
		func(l *link.Link) { l.Job.Materials[0].Pieces[0].Mark = "901" },
		func(l *link.Link) { slices.Reverse(l.Plans[0].Batches) },
	} {
		pagetest.Open(memory, pagetest.FragmentOf(t, pagetest.Open(pagetest.NewMemory(), "").Run(), change)).WantCut(t, 0, all)
	}
}

func TestAnEditDoesNotReachACrewThatHasBegun(t *testing.T) {
	memory := pagetest.NewMemory()
	tab := pagetest.WithBeams(memory).Run().Tick()
	tab.TypeIn(form.Quantity, "12")
	tab.Run()

	tab = pagetest.Open(memory, "")
	tab.WantCut(t, 1, 2)
	if !tab.Crew.Superseded(tab.Editor.Material()) {
		t.Error("the crew is not told of the new plan")
	}
	old := tab.Sheet()
	tab.Crew.ClearTicks(tab.Editor.Material())
	tab.Crew.Tick(tab.Editor.Material(), old, 0, 1)
	tab.WantCut(t, 0, tab.Planner.Report().Bars)
}

func TestTheFirstTickEndsTheSearch(t *testing.T) {
	memory := pagetest.NewMemory()
	tab := pagetest.WithBeams(memory)
	tab.RunUntil(func() bool { return tab.Planner.Current(tab.Editor.Material()) })
	tab.Tick().Run().WantCut(t, 1, 3)
	if again := pagetest.Open(memory, "").Run(); again.Crew.Superseded(again.Editor.Material()) {
		t.Error("the plan changed after the first tick")
	}
}

func TestTwoTabsAddUpTheirTicks(t *testing.T) {
	memory := pagetest.NewMemory()
	first := pagetest.Open(memory, "").Run().Tick()
	_, all := first.Sheet().Progress()
	pagetest.Open(memory, "").Tick()
	first.Tick().WantCut(t, 3, all)
}

func TestAReplanSurvivesAReloadAndCanBeUndone(t *testing.T) {
	memory := pagetest.NewMemory()
	tab := pagetest.WithBeams(memory).Run().Tick()
	before := tab.Sheet()
	tab.Crashes = 1
	tab.Crew.Replan(tab.Editor.Material(), before, crew.Loss{Bars: 1})
	tab.Run()
	if tab.Crew.Work(tab.Editor.Material()).Failure == nil || tab.Sheet() != before {
		t.Fatal("a crash was not reported, or changed the sheet")
	}

	other := pagetest.Open(memory, "")
	stale := other.Sheet()
	tab.Crew.Replan(tab.Editor.Material(), before, crew.Loss{Bars: 1})
	tab.RunUntil(func() bool { return tab.Notices.Toast().Undo != nil })
	other.Crew.Tick(other.Editor.Material(), stale, 0, 1) // on the plan that is gone
	other.WantCut(t, 1, 2)
	if len(other.Sheet().ToFetch()) != 1 {
		t.Errorf("the bars to fetch are %v", other.Sheet().ToFetch())
	}
	tab.Notices.Toast().Undo()
	if sheet := pagetest.Open(memory, "").Sheet(); sheet.Replans != 0 || sheet.Done[0] != 1 {
		t.Errorf("after undo the sheet is %+v", sheet)
	}
}

func TestTicksThatCannotBeSavedAreKeptAndDownloaded(t *testing.T) {
	memory := pagetest.NewMemory()
	tab := pagetest.WithBeams(memory).Run()
	memory.Fault = storage.ErrFull
	tab.Tick().Tick().WantCut(t, 2, 2)
	_, file := tab.Notice(notice.Save).Rescue()
	elsewhere := pagetest.Open(pagetest.NewMemory(), "")
	elsewhere.Library.Restore(file)
	elsewhere.WantCut(t, 2, 2)

	memory.Fault = nil
	tab.Library.Save()
	if tab.Library.Unsaved() || len(tab.Notices.Notices()) > 0 {
		t.Errorf("with room again, the notices are %v", tab.Notices.Notices())
	}
	pagetest.Open(memory, "").WantCut(t, 2, 2)
}

func TestADamagedSheetIsLeftAsItIs(t *testing.T) {
	memory := pagetest.NewMemory()
	first := pagetest.WithBeams(memory).Run().Tick()
	key := first.Crew.Work(first.Editor.Material()).Key()
	memory.Texts[key] = "{"
	if tab := pagetest.Open(memory, "").Tick(); tab.Notice(notice.Storage).Rescue == nil || memory.Texts[key] != "{" {
		t.Errorf("the record is %q, with the notices %v", memory.Texts[key], tab.Notices.Notices())
	}
	pagetest.Open(memory, "").WantCut(t, 1, 2)
}

func TestANewMaterialDoesNotInheritTheTicksOfARemovedOne(t *testing.T) {
	for how, remove := range map[string]func(*pagetest.Tab) *pagetest.Tab{
		"removed": func(page *pagetest.Tab) *pagetest.Tab {
			page.Editor.RemoveMaterial()
			return page
		},
		"removed before a reload": func(page *pagetest.Tab) *pagetest.Tab {
			page.Editor.RemoveMaterial()
			return pagetest.Open(page.Run().Memory, "")
		},
		"undone": func(page *pagetest.Tab) *pagetest.Tab {
			page.Editor.Undo()
			page.Editor.Undo()
			return page
		},
	} {
		page := pagetest.WithBeams(pagetest.NewMemory())
		page.Editor.AddMaterial()
		page.PasteCells("Z\t9000\t5")
		page = remove(page.Run().Tick())
		page.Editor.AddMaterial()
		if page.Sheet() != nil {
			t.Errorf("the new material has the sheet of the one that was %s", how)
		}
	}
}

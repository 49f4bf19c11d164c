package state

import (
	"maps"
	"slices"
	"testing"

	"offcut/web/internal/form"
	"offcut/web/internal/storage"
)

func (t *tab) named(name string) *tab {
	t.Edit(t.Draft().With(form.Name, name), "")
	return t.run()
}

func (t *tab) wantJobs(tb testing.TB, want ...string) {
	tb.Helper()
	var names []string
	for _, j := range t.Jobs() {
		names = append(names, j.Name)
	}
	if slices.Sort(names); !slices.Equal(names, want) {
		tb.Errorf("the jobs are %q; want %q", names, want)
	}
}

func must(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

func TestADuplicateHasThePlanAndNoTicks(t *testing.T) {
	tab := withBeams(newMemory()).named("Roof").tick()
	must(t, tab.Duplicate(tab.doc.id))
	jobs := tab.Jobs()
	twin := jobs[slices.IndexFunc(jobs, func(j SavedJob) bool { return !j.Open })]
	if !twin.Matches("COPY roo") || twin.Matches("copy slab") || twin.Rows != 2 {
		t.Errorf("the duplicate is listed as %+v", twin)
	}
	must(t, tab.Rename(twin.ID, "Slab"))
	tab.Open(twin.ID)
	tab.wantProved(t, 2)
	tab.wantCut(t, 0, 2)
	if name := open(tab.storage, "").Draft().Cells[form.Name]; name != "Slab" {
		t.Errorf("the next visit opens %q", name)
	}
}

func TestDeletingTheOpenJobCanBeUndone(t *testing.T) {
	storage := newMemory()
	withBeams(storage).named("Roof")
	tab := withBeams(storage).named("Slab").tick().run()
	id, before := tab.doc.id, maps.Clone(storage.texts)
	undo, err := tab.Delete(id)
	must(t, err)
	tab.run().wantJobs(t, "Roof")
	if sheets, _ := sheetRecords.IDs(storage); len(sheets) > 0 || tab.Draft().Cells[form.Name] != "Roof" {
		t.Errorf("the sheets %v are left, and %q is open", sheets, tab.Draft().Cells[form.Name])
	}
	must(t, undo())
	if key := jobRecords.Key(id); storage.texts[key] != before[key] {
		t.Errorf("the job came back as %s", storage.texts[key])
	}
	tab.Open(id)
	tab.wantCut(t, 1, 2)
}

func TestEveryUnsavedJobIsHeldUntilThereIsRoom(t *testing.T) {
	backend := newMemory()
	tab := withBeams(backend).named("Old")
	old := tab.doc.id
	backend.fault = storage.ErrFull
	for _, name := range []string{"A", "B", "C"} {
		tab.NewJob()
		tab.named(name)
	}
	tab.wantJobs(t, "A", "B", "C", "Old")
	_, file := tab.notice(saveNotice).Rescue()
	elsewhere := open(newMemory(), "")
	elsewhere.Restore(file)
	elsewhere.wantJobs(t, "A", "B", "C", "Old")

	backend.fault = nil
	_, err := tab.Delete(old)
	must(t, err)
	if open(backend, "").wantJobs(t, "A", "B", "C"); len(tab.Notices) > 0 {
		t.Errorf("the notices are %v", tab.Notices)
	}
}

func TestATabThatOnlyWatchesFollowsTheOther(t *testing.T) {
	storage := newMemory()
	first := withBeams(storage)
	first.Save()
	second := open(storage, "") // which has yet to find its own plan
	first.typeIn(form.Mark, "first")
	first.run()
	second.run().CatchUp()
	if second.wantJobs(t, ""); second.mark() != "first" {
		t.Errorf("the second tab shows %q", second.mark())
	}

	second.typeIn(form.Mark, "second")
	first.named("Roof")
	second.CatchUp()
	if second.run().wantJobs(t, "", "Roof"); second.mark() != "second" {
		t.Errorf("catching up left the mark %q", second.mark())
	}
}

func TestAPlanSavedByAnotherTabMakesNoCopy(t *testing.T) {
	storage := newMemory()
	first := withBeams(storage)
	first.Save()
	open(storage, "").run()
	first.typeIn(form.Mark, "first")
	first.run().wantJobs(t, "")
}

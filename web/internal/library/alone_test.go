package library_test

import (
	"testing"

	"offcut/web/internal/crew"
	"offcut/web/internal/editor"
	"offcut/web/internal/form"
	"offcut/web/internal/library"
	"offcut/web/internal/notice"
	"offcut/web/internal/pagetest"
	"offcut/web/internal/planner"
	"offcut/web/internal/prices"
)

func libraryAlone(host *pagetest.Host) (*library.Library, *editor.Editor) {
	notices := notice.NewBoard(host)
	ed := editor.New(host, notices)
	pl := planner.New(host, host.Workers(), ed, notices)
	save := func() {}
	lib := library.New(host, ed, pl, crew.NewTracker(host, ed, pl, notices, save), prices.NewBook(host, ed, notices, save), notices)
	lib.OpenLast()
	return lib, ed
}

func TestAloneTheExampleIsSavedOnceItIsEdited(t *testing.T) {
	host := pagetest.NewHost()
	lib, ed := libraryAlone(host)
	if jobs := lib.Jobs(); len(jobs) > 0 || ed.Origin() != editor.Example {
		t.Fatalf("a first visit has the jobs %v", jobs)
	}
	ed.Edit(ed.Draft().With(form.Name, "Roof"), "")
	lib.Save()
	_, next := libraryAlone(host)
	if name := next.Draft().Cells[form.Name]; name != "Roof" || next.Origin() != editor.Own {
		t.Errorf("the next visit opens %q", name)
	}
}

func TestAloneAJobReadAgainIsStillTheSameJob(t *testing.T) {
	host := pagetest.NewHost()
	first, firstEditor := libraryAlone(host)
	firstEditor.Keep()
	first.Save()
	second, ed := libraryAlone(host)
	opened := ed.Opened()
	firstEditor.Edit(firstEditor.Draft().With(form.Name, "Roof"), "")
	first.Save()
	second.CatchUp()
	if name := ed.Draft().Cells[form.Name]; name != "Roof" || ed.Opened() != opened {
		t.Errorf("the second tab shows %q, after %d more openings", name, ed.Opened()-opened)
	}
}

package editor_test

import (
	"slices"
	"testing"

	"offcut/job"
	"offcut/web/internal/editor"
	"offcut/web/internal/form"
	"offcut/web/internal/pagetest"
)

func TestAloneAnEditAndWhatCompletesItAreUndoneAsOne(t *testing.T) {
	ed, notices := pagetest.NewHost().NewEditor(pagetest.Beams)
	ed.CompleteWith(func(d form.Draft, _ bool) form.Draft { return d.With(form.Name, "Completed") })
	ed.RemoveRow(job.PiecesTable, 0)
	if rows := len(ed.Material().Rows(job.PiecesTable)); rows != 1 || ed.Draft().Cells[form.Name] != "Completed" {
		t.Fatalf("there are %d rows, and the job's cells are %v", rows, ed.Draft().Cells)
	}
	notices.Toast().Undo()
	if rows := len(ed.Material().Rows(job.PiecesTable)); rows != 2 || ed.Draft().Cells[form.Name] != "" || ed.CanUndo() {
		t.Errorf("after undo there are %d rows, and the job's cells are %v", rows, ed.Draft().Cells)
	}
}

func TestAloneARunOfKeysSettlesOnce(t *testing.T) {
	host := pagetest.NewHost()
	ed, _ := host.NewEditor(pagetest.Beams)
	settled := 0
	ed.OnSettle(func() { settled++ })
	for _, text := range []string{"1", "12"} {
		ed.SetTerm(form.Markup, text)
	}
	if !ed.Typing() || settled != 0 {
		t.Fatalf("the edits have settled %d times before the pause", settled)
	}
	host.RunAll()
	if ed.Typing() || settled != 1 {
		t.Errorf("the edits have settled %d times", settled)
	}
}

func TestAloneALinkIsSavedOnlyOnceTheUserChangesIt(t *testing.T) {
	host := pagetest.NewHost()
	ed, _ := host.NewEditor(pagetest.Beams)
	var changes []bool
	ed.OnChange(func(byUser bool) { changes = append(changes, byUser) })
	host.Fragment = "a link"
	ed.Open(editor.NewDocument("shared", ed.Draft(), editor.Shared))
	ed.Touch()
	if len(changes) > 0 || host.Fragment == "" {
		t.Fatalf("a new plan gave the changes %v, and left the fragment %q", changes, host.Fragment)
	}
	ed.AddMaterial()
	ed.Touch()
	if !slices.Equal(changes, []bool{true, false}) || ed.Origin() != editor.Own || host.Fragment != "" {
		t.Errorf("an edit gave the changes %v, and left the fragment %q", changes, host.Fragment)
	}
}

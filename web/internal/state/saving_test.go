package state

import (
	"os"
	"strings"
	"testing"

	"offcut/job"
	"offcut/web/internal/form"
	"offcut/web/internal/storage"
)

func TestAReloadShowsCellsAndPlanWithoutSolving(t *testing.T) {
	storage := newMemory()
	first := withBeams(storage)
	first.pasteCells(beams + "\nC\t12' \t")
	first.run()

	tab := open(storage, "")
	tab.wantProved(t, 2)
	if text := tab.Material().Row(job.PiecesTable, 2).Cells[form.Length]; text != "12'" || tab.run().requests > 0 {
		t.Errorf("the half-typed cell is %q, after %d requests", text, tab.requests)
	}
}

func storedExample(t *testing.T) (*memory, string) {
	t.Helper()
	text, err := os.ReadFile("testdata/job-v1.json")
	if err != nil {
		t.Fatal(err)
	}
	storage, key := newMemory(), jobRecords.Key("kept")
	storage.texts[key] = string(text)
	storage.texts[sessionRecords.Key(lastSession)] = `{"version":1,"revision":4,"saved":"2026-03-31T12:00:00Z","data":{"job":"kept"}}`
	return storage, key
}

func TestVersion1StillOpens(t *testing.T) {
	storage, _ := storedExample(t)
	tab := open(storage, "")
	tab.wantProved(t, 2)
	j, complete := tab.Draft().Job()
	if piece := j.Materials[0].Pieces[0]; complete || j.Quote.Tax.String() != "7.7" || piece.Length != 4800*job.Millimetre || piece.Shape.Code != "11" {
		t.Errorf("complete %v: %+v", complete, j)
	}
	if tab.AddMaterial(); tab.Material().ID != 6 {
		t.Errorf("a new material has the ID %d", tab.Material().ID)
	}
}

func TestAStoredProofCountsOnlyForItsProblem(t *testing.T) {
	storage, key := storedExample(t)
	storage.texts[key] = strings.Replace(storage.texts[key], `"length": "12"`, `"length": "13,2"`, 1)
	if outcome := open(storage, "").planning().Solution.Outcome; outcome.Optimal || outcome.Plan.Bars != 2 {
		t.Errorf("the outcome is %+v", outcome)
	}
}

func TestWhatCannotBeReadIsNeverOverwritten(t *testing.T) {
	for _, text := range []string{`{"version":1,"rev`, `{"version":2,"revision":1,"data":[]}`, `{"version":1,"revision":1,"data":{}}`} {
		storage, key := storedExample(t)
		storage.texts[key] = text
		tab := withBeams(storage).run()
		if _, rescued := tab.notice(storageNotice).Rescue(); string(rescued) != text || storage.texts[key] != text {
			t.Errorf("%s became %s", text, storage.texts[key])
		}
		open(storage, "").wantProved(t, 2)
	}
}

func TestTwoTabsKeepBothEdits(t *testing.T) {
	storage := newMemory()
	first := withBeams(storage).run()
	second := open(storage, "").run()
	first.typeIn(form.Mark, "first")
	first.run()
	second.typeIn(form.Mark, "second")
	if second.run().notice(storageNotice).Title.IsZero() {
		t.Error("the second tab was not told")
	}
	for mark, id := range map[string]string{"first": first.doc.id, "second": second.doc.id} {
		if tab := open(storage, ""); !tab.Open(id) || tab.mark() != mark {
			t.Errorf("the %s tab's mark is %q", mark, tab.mark())
		}
	}
}

func TestFullStorageIsReportedAndLosesNothing(t *testing.T) {
	backend := newMemory()
	tab := withBeams(backend).run()
	backend.fault = storage.ErrFull
	tab.typeIn(form.Mark, "unsaved")
	_, data := tab.run().notice(saveNotice).Rescue()
	if j, err := job.Decode(data); err != nil || j.Materials[0].Pieces[0].Mark != "unsaved" {
		t.Errorf("the download is %s: %v", data, err)
	}

	tab.OpenExample()
	tab.OpenLast()
	backend.fault = nil
	tab.Save()
	if mark := open(backend, "").mark(); mark != "unsaved" || len(tab.Notices) > 0 {
		t.Errorf("the mark is %q, with the notices %v", mark, tab.Notices)
	}
}

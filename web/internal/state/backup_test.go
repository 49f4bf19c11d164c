package state

import (
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"offcut/internal/estimate/rack"
	"offcut/internal/estimate/report"
	"offcut/internal/worker/files"
	"offcut/job"
	"offcut/web/internal/form"
	"offcut/web/internal/storage"
)

func testdata(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	must(t, err)
	return data
}

func record(saved, data string) string {
	return `{"version":1,"revision":3,"saved":"2026-` + saved + `T00:00:00Z","data":` + data + `}`
}

func TestABackupHoldsEveryRecordOfOffcutAlone(t *testing.T) {
	storage := newMemory()
	maps.Copy(storage.texts, map[string]string{"offcut/later/kind": record("01-01", `[1]`), "offcut/job/torn": `{"vers`, "another app": "secret"})
	_, file := withBeams(storage).named("Roof").Backup()
	if text := string(file); !strings.Contains(text, `{\"vers`) || strings.Contains(text, "secret") {
		t.Errorf("the backup is %s", text)
	}
	tab := open(newMemory(), "")
	tab.Import(files.Schedule{Data: file})
	tab.wantProved(t, 2)
	if tab.wantJobs(t, "Roof"); !strings.HasSuffix(tab.storage.texts["offcut/later/kind"], `"data":[1]}`) {
		t.Errorf("the storage holds %v", tab.storage.texts)
	}
}

func TestRestoringKeepsBothVersionsOfAJobOnce(t *testing.T) {
	tab := withBeams(newMemory()).named("Roof")
	_, file := tab.Backup()
	tab.Restore(file)
	tab.wantJobs(t, "Roof")

	tab.typeIn(form.Mark, "newer")
	tab.Restore(file)
	tab.Restore(file)
	if tab.run().wantJobs(t, "Roof", "Roof (from backup)"); open(tab.storage, "").mark() != "newer" {
		t.Error("the newer edit is lost")
	}
}

func TestRestoringReplacesANewerRecordOnlyWhenAsked(t *testing.T) {
	from, to := newMemory(), newMemory()
	from.texts["offcut/kind/old"], to.texts["offcut/kind/old"] = record("02-01", `"backup"`), record("01-01", `"here"`)
	from.texts["offcut/kind/new"], to.texts["offcut/kind/new"] = record("02-01", `"backup"`), record("03-01", `"here"`)
	_, file := open(from, "").Backup()
	tab := open(to, "")
	tab.Restore(file)
	if !strings.Contains(to.texts["offcut/kind/old"], "backup") || !strings.Contains(to.texts["offcut/kind/new"], "here") {
		t.Fatalf("the storage holds %v", to.texts)
	}
	tab.notice(restoreNotice).Choices[0].Run()
	if text := to.texts["offcut/kind/new"]; !strings.Contains(text, "backup") || !strings.Contains(text, `"revision":4`) {
		t.Errorf("the record is %s", text)
	}
}

func TestABackupThatCannotBeRestoredSaysWhy(t *testing.T) {
	sound := string(testdata(t, "testdata/backup-v1.json"))
	for _, c := range []struct {
		file, cause string
		fault       error
	}{
		{sound[:len(sound)/2], "damaged", nil},
		{strings.Replace(sound, `"offcutBackup": 1`, `"offcutBackup": 2`, 1), "newer version", nil},
		{`{"offcutBackup": 1, "records": {"job/a": {}}}`, "job/a", nil},
		{sound, "full", storage.ErrFull},
	} {
		tab := open(newMemory(), "")
		tab.storage.fault = c.fault
		tab.Import(files.Schedule{Data: []byte(c.file)})
		if n := tab.notice(restoreNotice); !n.Grave || !strings.Contains(n.Lines[0].String(), c.cause) || len(tab.storage.texts) > 0 {
			t.Errorf("for %q the notice is %+v", c.cause, n)
		}
	}
}

// The example was made by a crew who opened the link package's example, ticked a bar, lost one and ticked another.
func TestVersion1OfBackupsAndSheetsStillOpens(t *testing.T) {
	tab := open(newMemory(), "")
	tab.Import(files.Schedule{Data: testdata(t, "testdata/backup-v1.json")})
	fragment := strings.TrimSpace(string(testdata(t, "../../../internal/share/link/testdata/version1-crew.txt")))
	for _, tab := range []*State{tab.State, open(tab.storage, fragment).State} {
		sheet := tab.Sheet(tab.Material())
		if cut, _ := sheet.Progress(); cut != 2 || sheet.Replans != 1 || tab.Superseded(tab.Material()) || !tab.PricesHidden() {
			t.Errorf("the sheet is %+v", sheet)
		}
		if _, left := sheet.Offcuts(0); !slices.Contains(left, report.Offcut{Length: 30 * job.Inch, Count: 2}) {
			t.Errorf("the sheet leaves %v", left)
		}
	}
}

func TestARackThatABackupReplacedCanBePutBack(t *testing.T) {
	office := open(newMemory(), "")
	must(t, office.SetOffcuts(rack.Item{Material: "H16", Length: job.Metre, Quantity: 1}))
	_, file := office.Backup()
	yard := open(newMemory(), "")
	must(t, yard.SetOffcuts(rack.Item{Material: "H25", Length: 2 * job.Metre, Quantity: 9}))
	key := rackRecord.Key(only)
	yard.storage.texts[key] = strings.Replace(yard.storage.texts[key], "2026-03", "2026-01", 1)
	yard.Restore(file)
	yard.wantRack(t, "1 × 1000 mm (H16)")
	for _, choice := range yard.notice(restoreNotice).Choices {
		choice.Run()
	}
	yard.wantRack(t, "9 × 2000 mm (H25)")
}

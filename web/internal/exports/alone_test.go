package exports_test

import (
	"testing"

	"offcut/internal/export/output"
	"offcut/web/internal/editor"
	"offcut/web/internal/exports"
	"offcut/web/internal/pagetest"
	"offcut/web/internal/planner"
)

func TestAloneAnExportWaitsForThePlanOfItsOwnJob(t *testing.T) {
	for _, anotherJobOpens := range []bool{false, true} {
		host := pagetest.NewHost()
		ed, notices := host.NewEditor(pagetest.Beams)
		exporter := exports.New(host, host.Workers(), ed, planner.New(host, host.Workers(), ed, notices), notices)
		downloaded := false
		exporter.Export(output.CSV, nil, output.A4, func(string, string, []byte) { downloaded = true })
		if anotherJobOpens {
			ed.Open(editor.NewDocument("another", ed.Draft(), editor.Own))
		}
		host.RunAll()
		if downloaded == anotherJobOpens || len(notices.Notices()) > 0 {
			t.Errorf("with another job %v: downloaded %v, and the notices are %v", anotherJobOpens, downloaded, notices.Notices())
		}
	}
}

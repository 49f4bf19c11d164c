package web_test

import (
	"bytes"
	"testing"

	"offcut/internal/devtools/browsertest"
)

func TestTheExportMenuDownloadsEachFormat(t *testing.T) {
	t.Parallel()
	profile := browsertest.NewProfile(t)
	tab := profile.Open(browsertest.Serve(t).URL)
	waitProved(tab, 155)
	for _, want := range []struct{ entry, name, start string }{
		{"#export-cutting", "Level-2-beams-cutting.pdf", "%PDF"},
		{"#export-workbook", "Level-2-beams.xlsx", "PK"},
		{"#export-csv", "Level-2-beams-cutting.csv", "\ufeff"},
	} {
		tab.Click("#export")
		tab.Click(want.entry)
		if name, data := profile.Download(); name != want.name || !bytes.HasPrefix(data, []byte(want.start)) {
			t.Errorf("%s gave %s, which starts with %.8q", want.entry, name, data)
		}
	}
	tab.Click("#export")
	tab.Click("#export-more")
	waitFocus(tab, "export-kind")
	tab.CheckAccessibility()
}

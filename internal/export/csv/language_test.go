package csv

import (
	"strings"
	"testing"

	"offcut/internal/estimate/report/reporttest"
	"offcut/internal/export/spreadsheet"
	"offcut/internal/message/messagetest"
)

func TestEveryWordIsFromTheCatalogue(t *testing.T) {
	r := reporttest.Translated(t)
	for want, table := range map[string]spreadsheet.Table{
		"NOT CUT": spreadsheet.CuttingList(r), "Shape code": spreadsheet.Pieces(r), "Price a bar": spreadsheet.Purchase(r),
	} {
		var out strings.Builder
		if err := Write(&out, table, r.Style.Money); err != nil {
			t.Fatal(err)
		}
		messagetest.CheckTranslated(t, out.String())
		if !strings.Contains(out.String(), messagetest.Translated(want)) {
			t.Errorf("nothing says %q", want)
		}
	}
}

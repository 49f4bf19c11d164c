package xlsx

import (
	"bytes"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"offcut/internal/estimate/report/reporttest"
	"offcut/internal/message/messagetest"
)

func TestEveryWordIsFromTheCatalogue(t *testing.T) {
	var out bytes.Buffer
	if err := Write(&out, reporttest.Translated(t), time.Time{}); err != nil {
		t.Fatal(err)
	}
	file, err := excelize.OpenReader(&out)
	if err != nil {
		t.Fatal(err)
	}
	cells := file.GetSheetList()
	for _, sheet := range file.GetSheetList() {
		rows, err := file.GetRows(sheet)
		if err != nil {
			t.Fatal(err)
		}
		cells = append(cells, slices.Concat(rows...)...)
	}
	text := strings.Join(cells, "\n")
	messagetest.CheckTranslated(t, text)
	for _, want := range []string{"Cutting list", "valid until", "Markup", "Price a bar", "from an offcut", "NOT CUT"} {
		if !strings.Contains(text, messagetest.Translated(want)) {
			t.Errorf("nothing says %q", want)
		}
	}
}

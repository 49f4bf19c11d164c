package xlsx

import (
	"bytes"
	"slices"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"offcut/internal/estimate/report/reporttest"
)

func TestWorkbook(t *testing.T) {
	var out bytes.Buffer
	if err := Write(&out, reporttest.Solve(t, reporttest.Job(t, reporttest.Beams)), time.Now()); err != nil {
		t.Fatal(err)
	}
	file, err := excelize.OpenReader(&out)
	if err != nil {
		t.Fatal(err)
	}
	if sheets := file.GetSheetList(); !slices.Equal(sheets, []string{"Summary", "Purchase", "Cutting list", "Pieces"}) {
		t.Errorf("the sheets are %q", sheets)
	}
	const number, text = excelize.CellTypeUnset, excelize.CellTypeInlineString
	for _, want := range []struct {
		sheet, cell, shown string
		kind               excelize.CellType
	}{
		{"Summary", "B6", "1,922.90", number},
		{"Summary", "C6", "134", number},
		{"Summary", "B11", "1,922.90", number},
		{"Purchase", "C2", "134", number},
		{"Purchase", "G3", "1,922.90", number},
		{"Cutting list", "I2", "12000", number},
		{"Pieces", "C2", "=1+1", text},
		{"Pieces", "C3", "<b>", text},
		{"Pieces", "C4", "007", text},
		{"Pieces", "H2", "1360", number},
	} {
		shown, _ := file.GetCellValue(want.sheet, want.cell)
		kind, _ := file.GetCellType(want.sheet, want.cell)
		formula, _ := file.GetCellFormula(want.sheet, want.cell)
		if shown != want.shown || kind != want.kind || formula != "" {
			t.Errorf("%v: shows %q, of kind %d, with formula %q", want, shown, kind, formula)
		}
	}
}

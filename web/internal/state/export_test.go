package state

import (
	"bytes"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"offcut/internal/link"
	"offcut/internal/pdf/pdftest"
	"offcut/internal/protocol/files"
	"offcut/internal/report/reporttest"
	"offcut/job"
	"offcut/web/internal/draft"
)

func (t *tab) export(tb testing.TB, format files.Format, parts ...files.Part) (file []byte) {
	tb.Helper()
	t.Export(format, parts, files.A4, func(_, _ string, data []byte) { file = data })
	if t.run(); file == nil {
		tb.Fatalf("there is no file: %+v", t.Notices)
	}
	return file
}

func TestThePageAndItsFilesAgree(t *testing.T) {
	page := open(newMemory(), "")
	page.Import(files.Schedule{Data: []byte(reporttest.Beams)})
	book, err := excelize.OpenReader(bytes.NewReader(page.export(t, files.XLSX))) // asked for before there is a plan
	if err != nil {
		t.Fatal(err)
	}
	var cells []string
	for _, sheet := range book.GetSheetList() {
		rows, _ := book.GetRows(sheet)
		for _, row := range rows {
			cells = append(cells, row...)
		}
	}
	for where, text := range map[string]string{
		"workbook": strings.Join(cells, " "),
		"PDF":      pdftest.Text(t, page.export(t, files.PDF, files.Quote, files.Purchase)),
	} {
		for _, want := range []string{"134", "1,922.90", "=1+1", "<b>"} {
			if !strings.Contains(text, want) {
				t.Errorf("the %s lacks %s", where, want)
			}
		}
	}
	if csv := page.export(t, files.CSV, files.Pieces); !bytes.Contains(csv, []byte("'=1+1")) {
		t.Errorf("the CSV file has a formula: %s", csv)
	}
}

func TestTheCuttingSheetsLinkHoldsNoPrices(t *testing.T) {
	page := open(newMemory(), "").openFile(reporttest.Beams)
	page.SetTerm(draft.Markup, "17.25")
	page.Edit(page.Draft().WithLine(0, draft.Amount, "88.25"), "")
	j, result, _ := page.run().Planned()
	address, _ := page.crewAddress(j, result)
	_, fragment, _ := strings.Cut(address, "#")
	l, err := link.Decode(fragment)
	if err != nil {
		t.Fatal(err)
	}
	file, _ := job.Encode(l.Job)
	sheets := pdftest.Text(t, page.export(t, files.PDF, files.Cutting))
	for _, secret := range []string{"14.35", "17.25", "88.25", "price", "1,922"} {
		if strings.Contains(string(file)+sheets, secret) {
			t.Errorf("the crew can see %s", secret)
		}
	}
	if !l.PricesHidden || l.Claims != nil || !strings.Contains(sheets, "Scan to open") {
		t.Errorf("the link claims %v, or the sheets have no code", l.Claims)
	}
}

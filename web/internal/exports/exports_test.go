package exports_test

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"offcut/internal/estimate/report/reporttest"
	"offcut/internal/export/output"
	"offcut/internal/export/pdf/pdftest"
	"offcut/internal/share/link"
	"offcut/internal/worker/files"
	"offcut/job"
	"offcut/web/internal/form"
	"offcut/web/internal/notice"
	"offcut/web/internal/pagetest"
)

func export(tb testing.TB, t *pagetest.Tab, format output.Format, parts ...output.Part) (file []byte) {
	tb.Helper()
	t.Exporter.Export(format, parts, output.A4, func(_, _ string, data []byte) { file = data })
	t.Run()
	if file == nil {
		tb.Fatalf("there is no file: %+v", t.Notices.Notices())
	}
	return file
}

func TestThePageAndItsFilesAgree(t *testing.T) {
	page := pagetest.Open(pagetest.NewMemory(), "")
	page.Inbox.Import(files.Schedule{Data: []byte(reporttest.Beams)})
	book, err := excelize.OpenReader(bytes.NewReader(export(t, page, output.XLSX))) // asked for before there is a plan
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
		"PDF":      pdftest.Text(t, export(t, page, output.PDF, output.Quote, output.Purchase)),
	} {
		for _, want := range []string{"134", "1,922.90", "=1+1", "<b>"} {
			if !strings.Contains(text, want) {
				t.Errorf("the %s lacks %s", where, want)
			}
		}
	}
	if csv := export(t, page, output.CSV, output.Pieces); !bytes.Contains(csv, []byte("'=1+1")) {
		t.Errorf("the CSV file has a formula: %s", csv)
	}
}

// codes returns the links on the cutting sheets, and the sheets' text.
func codes(tb testing.TB, t *pagetest.Tab) (links []link.Link, text string) {
	tb.Helper()
	file := export(tb, t, output.PDF, output.Cutting)
	for _, match := range regexp.MustCompile(`/URI \(https://example\.test/#([^)]+)\)`).FindAllSubmatch(file, -1) {
		l, err := link.Decode(string(match[1]))
		if err != nil {
			tb.Fatal(err)
		}
		links = append(links, l)
	}
	return links, pdftest.Text(tb, file)
}

func TestTheCuttingSheetsLinkHoldsNoPrices(t *testing.T) {
	page := pagetest.Open(pagetest.NewMemory(), "").OpenFile(reporttest.Beams)
	page.Editor.SetTerm(form.Markup, "17.25")
	page.Editor.Edit(page.Editor.Draft().WithLine(0, form.Amount, "88.25"), "")
	links, sheets := codes(t, page)
	if len(links) != 1 || !links[0].PricesHidden || links[0].Claims != nil {
		t.Fatalf("the links are %+v", links)
	}
	file, _ := job.Encode(links[0].Job)
	for _, secret := range []string{"14.35", "17.25", "88.25", "price", "1,922"} {
		if strings.Contains(string(file)+sheets, secret) {
			t.Errorf("the crew can see %s", secret)
		}
	}
}

func TestALargeJobHasACodeForEachMaterialThatFits(t *testing.T) {
	page := pagetest.Open(pagetest.NewMemory(), "")
	page.Inbox.NewJob()
	for i, rows := range []int{3, 120} {
		if i > 0 {
			page.Editor.AddMaterial()
		}
		for row := range rows {
			page.Inbox.Paste(job.PiecesTable, row, []form.Field{form.Mark, form.Length, form.Quantity}, fmt.Sprintf("M%x\t7000\t1", sha256.Sum256([]byte{byte(row)})))
		}
	}
	links, _ := codes(t, page)
	if warnings := page.Notice(notice.Export).Lines; len(links) != 1 || len(links[0].Job.Materials) != 1 || len(warnings) != 1 || !strings.Contains(warnings[0].String(), "Material 2") {
		t.Errorf("there are %d codes, with the warnings %q", len(links), warnings)
	}
}

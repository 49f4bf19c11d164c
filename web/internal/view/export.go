package view

import (
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/worker/files"
	"offcut/web/internal/kit"
	"offcut/web/internal/words"
)

// documentEntries are the files that take one tap, and the way to the rest.
func documentEntries(p *Page) []kit.Entry {
	if p.report.Empty() {
		return nil
	}
	entry := func(id, label string, icon kit.Icon, format files.Format, parts ...files.Part) kit.Entry {
		return kit.Entry{ID: "export-" + id, Label: label, Icon: icon, OnClick: func() { p.export(format, parts...) }}
	}
	return []kit.Entry{
		{ID: "export-quote", Label: words.QuotePDF, Icon: kit.IconFile, OnClick: p.exportQuote},
		entry("purchase", words.PurchasePDF, kit.IconFile, files.PDF, files.Purchase),
		entry("cutting", words.CuttingPDF, kit.IconFile, files.PDF, files.Cutting),
		entry("tags", words.TagsPDF, kit.IconFile, files.PDF, files.Tags),
		entry("workbook", words.Workbook, kit.IconTable, files.XLSX),
		entry("csv", words.CuttingCSV, kit.IconTable, files.CSV, files.Cutting),
		{ID: "export-more", Label: words.MoreExports, Icon: kit.IconEdit, OnClick: p.openExport},
		printEntry(p),
	}
}

func (p *Page) export(format files.Format, parts ...files.Part) {
	p.Export(format, parts, p.Paper(), p.browser.Download)
}

// exportKind is a format, with its table if it is CSV.
type exportKind struct {
	format files.Format
	table  files.Part
}

// exportChoice is the state of the Export dialog.
type exportChoice struct {
	exportKind
	documents []files.Part
	paper     files.Paper
}

func (p *Page) openExport() {
	c := &exportChoice{exportKind{format: files.PDF}, []files.Part{files.Cutting, files.Tags}, p.Paper()}
	p.Focus("export-kind")
	p.openDialog(func() kit.Dialog { return c.dialog(p) })
}

func (c *exportChoice) dialog(p *Page) kit.Dialog {
	kind := kit.Select[exportKind]{
		ID: "export-kind", Label: words.FileKind, Value: c.exportKind, OnChange: func(kind exportKind) { c.exportKind = kind },
		Options: []kit.Option[exportKind]{
			{Value: exportKind{format: files.PDF}, Label: words.OnePDF},
			{Value: exportKind{format: files.XLSX}, Label: words.Workbook},
			{Value: exportKind{files.CSV, files.Cutting}, Label: words.CuttingCSV},
			{Value: exportKind{files.CSV, files.Pieces}, Label: words.PiecesCSV},
			{Value: exportKind{files.CSV, files.Purchase}, Label: words.PurchaseCSV},
		},
	}
	var parts []files.Part
	var options app.UI
	switch c.format {
	case files.PDF:
		parts, options = c.documents, c.pdfOptions(p)
	case files.XLSX:
		kind.Hint = words.WorkbookHint
	case files.CSV:
		parts = []files.Part{c.table}
	}
	return kit.Dialog{
		Title: words.ExportTitle, Body: []app.UI{kind.UI(), options},
		Actions: []kit.Button{{
			ID: "export-download", Label: words.DownloadFile, Icon: kit.IconDownload, Look: kit.Primary,
			Disabled: c.format == files.PDF && len(parts) == 0,
			OnClick: func() {
				p.closeDialog()
				p.Export(c.format, parts, c.paper, p.browser.Download)
			},
		}},
	}
}

func (c *exportChoice) pdfOptions(p *Page) app.UI {
	tick := func(part files.Part, label, hint string) app.UI {
		return kit.Check{
			ID: "document-" + string(part), Label: label, Hint: hint, Checked: slices.Contains(c.documents, part),
			OnChange: func(checked bool) {
				if c.documents = slices.DeleteFunc(c.documents, func(other files.Part) bool { return other == part }); checked {
					c.documents = append(c.documents, part)
				}
			},
		}.UI()
	}
	priced := p.steelPriced()
	return kit.Box("stack",
		kit.Select[files.Paper]{
			ID: "export-paper", Label: words.PaperSize, Hint: words.PaperHint, Value: c.paper,
			Options: []kit.Option[files.Paper]{{Value: files.A4, Label: words.PaperA4}, {Value: files.Letter, Label: words.PaperLetter}},
			OnChange: func(paper files.Paper) {
				c.paper = paper
				p.SetPaper(paper)
			},
		}.UI(),
		kit.When(priced, tick(files.Quote, words.QuoteDocument, words.QuoteAudience)),
		kit.When(priced, tick(files.Costing, words.Costing, words.CostingAudience)),
		tick(files.Purchase, words.PurchaseList, words.SupplierPrices),
		tick(files.Cutting, words.CuttingSheets, words.CrewAudience),
		tick(files.Tags, words.BundleTags, words.TagsAudience),
	)
}

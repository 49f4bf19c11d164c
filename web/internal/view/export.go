package view

import (
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/export/output"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/web/internal/kit"
)

// documentEntries are the files that take one tap, and the way to the rest.
func documentEntries(p *Page) []kit.Entry {
	if p.report.Empty() {
		return nil
	}
	entry := func(id string, label message.Message, icon kit.Icon, format output.Format, parts ...output.Part) kit.Entry {
		return kit.Entry{ID: "export-" + id, Label: label, Icon: icon, OnClick: func() { p.export(format, parts...) }}
	}
	return []kit.Entry{
		{ID: "export-quote", Label: words.QuotePDF, Icon: kit.IconFile, OnClick: p.exportQuote},
		entry("purchase", words.PurchasePDF, kit.IconFile, output.PDF, output.Purchase),
		entry("cutting", words.CuttingPDF, kit.IconFile, output.PDF, output.Cutting),
		entry("tags", words.TagsPDF, kit.IconFile, output.PDF, output.Tags),
		entry("workbook", words.WorkbookLabel, kit.IconTable, output.XLSX),
		entry("csv", words.CuttingCSV, kit.IconTable, output.CSV, output.Cutting),
		{ID: "export-more", Label: words.MoreExports, Icon: kit.IconEdit, OnClick: p.openExport},
		printEntry(p),
	}
}

func (p *Page) export(format output.Format, parts ...output.Part) {
	p.Export(format, parts, p.Paper(), p.browser.Download)
}

// exportKind is a format, with its table if it is CSV.
type exportKind struct {
	format output.Format
	table  output.Part
}

// exportChoice is the state of the Export dialog.
type exportChoice struct {
	exportKind
	documents []output.Part
	paper     output.Paper
}

func (p *Page) openExport() {
	c := &exportChoice{exportKind{format: output.PDF}, []output.Part{output.Cutting, output.Tags}, p.Paper()}
	p.Focus("export-kind")
	p.openDialog(func() kit.Dialog { return c.dialog(p) })
}

func (c *exportChoice) dialog(p *Page) kit.Dialog {
	kind := kit.Select[exportKind]{
		ID: "export-kind", Label: words.FileKind, Value: c.exportKind, OnChange: func(kind exportKind) { c.exportKind = kind },
		Options: []kit.Option[exportKind]{
			{Value: exportKind{format: output.PDF}, Label: words.OnePDF},
			{Value: exportKind{format: output.XLSX}, Label: words.WorkbookLabel},
			{Value: exportKind{output.CSV, output.Cutting}, Label: words.CuttingCSV},
			{Value: exportKind{output.CSV, output.Pieces}, Label: words.PiecesCSV},
			{Value: exportKind{output.CSV, output.Purchase}, Label: words.PurchaseCSV},
		},
	}
	var parts []output.Part
	var options app.UI
	switch c.format {
	case output.PDF:
		parts, options = c.documents, c.pdfOptions(p)
	case output.XLSX:
		kind.Hint = words.WorkbookHint
	case output.CSV:
		parts = []output.Part{c.table}
	}
	return kit.Dialog{
		Title: words.ExportTitle, Body: []app.UI{kind.UI(), options},
		Actions: []kit.Button{{
			ID: "export-download", Label: words.DownloadFile, Icon: kit.IconDownload, Look: kit.Primary,
			Disabled: c.format == output.PDF && len(parts) == 0,
			OnClick: func() {
				p.closeDialog()
				p.Export(c.format, parts, c.paper, p.browser.Download)
			},
		}},
	}
}

func (c *exportChoice) pdfOptions(p *Page) app.UI {
	tick := func(part output.Part, label, hint message.Message) app.UI {
		return kit.Check{
			ID: "document-" + string(part), Label: label, Hint: hint, Checked: slices.Contains(c.documents, part),
			OnChange: func(checked bool) {
				if c.documents = slices.DeleteFunc(c.documents, func(other output.Part) bool { return other == part }); checked {
					c.documents = append(c.documents, part)
				}
			},
		}.UI()
	}
	priced := p.steelPriced()
	return kit.Box("stack",
		kit.Select[output.Paper]{
			ID: "export-paper", Label: words.PaperSize, Hint: words.PaperHint, Value: c.paper,
			Options: []kit.Option[output.Paper]{{Value: output.A4, Label: words.PaperA4}, {Value: output.Letter, Label: words.PaperLetter}},
			OnChange: func(paper output.Paper) {
				c.paper = paper
				p.SetPaper(paper)
			},
		}.UI(),
		kit.When(priced, tick(output.Quote, words.QuoteDocument, words.QuoteAudience)),
		kit.When(priced, tick(output.Costing, words.CostingLabel, words.CostingAudience)),
		tick(output.Purchase, words.PurchaseListChoice, words.SupplierPrices),
		tick(output.Cutting, words.CuttingSheetsChoice, words.CrewAudience),
		tick(output.Tags, words.BundleTagsChoice, words.TagsAudience),
	)
}

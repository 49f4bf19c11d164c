// Package pdf prints a report: the customer's quote, the costing, the purchase list, cutting sheets and bundle
// tags. Each starts a page and numbers its own, and all read well in black and white.
package pdf

import (
	"cmp"
	"io"
	"slices"
	"time"

	"offcut/internal/estimate/report"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/internal/share/link"
)

// Document is one of the papers that a file can hold.
type Document string

// The documents. Only Costing and Purchase show buying prices, and only Costing the margin.
const (
	Quote    Document = "quote"    // for the customer
	Costing  Document = "costing"  // for the estimator
	Purchase Document = "purchase" // for the supplier
	Cutting  Document = "cutting"  // for the crew
	Tags     Document = "tags"     // for the bundles
)

// Documents lists them all, in the order in which a file holds them.
func Documents() []Document { return []Document{Quote, Costing, Purchase, Cutting, Tags} }

// Paper is a size of page.
type Paper string

// The papers.
const (
	A4     Paper = "a4"
	Letter Paper = "letter"
)

// Options say what to print.
type Options struct {
	Documents []Document // none is all, less the quote and the costing when nothing has a price
	Paper     Paper      // empty is A4, or Letter for a job that is weighed in pounds
	Site      string     // the address of the page. With it, the cutting sheets carry the Link as a QR code.
	Link      link.Link  // to the report's plans. Its prices are always left out.
	Today     time.Time  // dates the documents unless the quote has a date
}

// Write prints the documents as one file. Its warnings are for the user: characters that the font lacks, a link
// too long for a QR code, and what the quote leaves out.
func Write(w io.Writer, r report.Report, options Options) (warnings []message.Message, err error) {
	documents, err := choose(options.Documents, r)
	if err != nil {
		return nil, err
	}
	if options.Paper == "" && r.Style.Pounds {
		options.Paper = Letter
	}
	options.Paper = cmp.Or(options.Paper, A4)
	if options.Paper != A4 && options.Paper != Letter {
		return nil, words.PDFNotAPaper(string(options.Paper), message.Names([]Paper{A4, Letter}))
	}
	p, err := newPrinter(r, options)
	if err != nil {
		return nil, err
	}
	for _, document := range documents {
		p.print(document)
	}
	if slices.Contains(documents, Quote) {
		p.warnings = append(p.warnings, r.Quote.Warnings...)
	}
	return append(p.warnings, p.fontWarning()...), p.pdf.Output(w)
}

func choose(wanted []Document, r report.Report) ([]Document, error) {
	for _, document := range wanted {
		if !slices.Contains(Documents(), document) {
			return nil, words.PDFNotADocument(string(document), message.Names(Documents()))
		}
	}
	priced := r.Quote.HasPrices()
	if slices.Contains(wanted, Quote) && !priced {
		return nil, words.PDFQuoteNeedsPrices
	}
	return slices.DeleteFunc(Documents(), func(document Document) bool {
		if len(wanted) == 0 {
			return !priced && (document == Quote || document == Costing)
		}
		return !slices.Contains(wanted, document)
	}), nil
}

// printer draws the documents of one report.
type printer struct {
	*canvas
	report             report.Report
	site               string
	crew               link.Link
	issued, validUntil time.Time
	warnings           []message.Message
}

func newPrinter(r report.Report, options Options) (*printer, error) {
	c, err := newCanvas(options.Paper, r.Style)
	if err != nil {
		return nil, err
	}
	p := &printer{canvas: c, report: r, site: options.Site, crew: options.Link.WithoutPrices()}
	p.issued, p.validUntil = r.Quote.Customer.Dates(options.Today)
	// A currency whose sign the font lacks goes by its code, also in the amounts that the report has written already.
	if !c.covers(p.Money.Symbol) {
		p.Money.Symbol = p.Money.Code
		c.replace(r.Style.Money.Symbol, p.Money.Code+"\u00a0")
	}
	c.pdf.SetTitle(c.clean(r.Name), true)
	c.pdf.SetAuthor(c.clean(r.Quote.Customer.Company.Name), true)
	c.pdf.SetCreator("Offcut", true)
	c.pdf.SetCreationDate(options.Today)
	c.pdf.SetModificationDate(options.Today)
	return p, nil
}

func (p *printer) print(document Document) {
	first := p.pdf.PageCount() + 1
	p.onNewPage = nil
	p.newPage()
	var title message.Message
	switch document {
	case Quote:
		title = words.PDFQuotation
		p.quote(title)
	case Costing:
		title = words.PDFCostingFooter
		p.costing()
	case Purchase:
		title = words.PDFPurchaseList
		p.purchase(title)
	case Cutting:
		title = words.PDFCuttingSheets
		p.cutting(title)
	case Tags:
		title = words.PDFBundleTags
		p.tags()
	}
	p.footers(first, joined(" · ", p.Text(title), p.report.Quote.Customer.Reference, p.report.Name))
}

// materials are those with something to cut.
func (p *printer) materials() []report.Material {
	return slices.DeleteFunc(slices.Clone(p.report.Materials), func(m report.Material) bool { return m.Empty() })
}

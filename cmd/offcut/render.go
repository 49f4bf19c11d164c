package main

import (
	"io"
	"time"

	"offcut/internal/estimate/report"
	"offcut/internal/export/csv"
	"offcut/internal/export/pdf"
	"offcut/internal/export/spreadsheet"
	"offcut/internal/export/terminal"
	"offcut/internal/export/xlsx"
	"offcut/internal/message"
	"offcut/job"
)

// documentFlags are the options of the output formats.
type documentFlags struct {
	Documents []pdf.Document `placeholder:"D" enum:"quote,costing,purchase,cutting,tags" help:"What a PDF holds, from ${enum}. The default is all. Only quote is for the customer."`
	Paper     *pdf.Paper     `placeholder:"P" enum:"a4,letter" help:"The PDF's paper: a4 or letter. The default is a4, or letter for a job in feet or inches."`
	Base      string         `placeholder:"URL" env:"OFFCUT_BASE" help:"The address of your Offcut site. With it, the cutting sheets carry a QR code of the crew's link."`
	Table     string         `placeholder:"T" enum:"cutting,pieces,purchase" default:"cutting" help:"What a CSV file holds: cutting (the default), pieces or purchase."`
}

// render writes one solved input to out.
func (flags documentFlags) render(c *console, out io.Writer, f format, s solved) error {
	if f == jsonFormat {
		line, err := job.EncodeResult(s.job, s.result)
		if err == nil {
			_, err = out.Write(line)
		}
		return err
	}
	r, err := report.Build(s.job, s.result)
	if err != nil {
		return err
	}
	switch f {
	case pdfFormat:
		return flags.writePDF(c, out, s, r)
	case xlsxFormat:
		return xlsx.Write(out, r, time.Now())
	case csvFormat:
		return csv.Write(out, flags.table(r), r.Style.Money)
	default:
		return terminal.Write(out, r, terminalWidth(out))
	}
}

func (flags documentFlags) table(r report.Report) spreadsheet.Table {
	switch flags.Table {
	case "pieces":
		return spreadsheet.Pieces(r)
	case "purchase":
		return spreadsheet.Purchase(r)
	default:
		return spreadsheet.CuttingList(r)
	}
}

func (flags documentFlags) writePDF(c *console, out io.Writer, s solved, r report.Report) error {
	options := pdf.Options{Documents: flags.Documents, Site: flags.Base, Link: s.asLink(), Today: time.Now()}
	if flags.Paper != nil {
		options.Paper = *flags.Paper
	}
	warnings, err := pdf.Write(out, r, options)
	if err == nil && len(flags.Documents) == 0 && r.Quote.HasPrices() {
		warnings = append(warnings, message.Verbatim("the file also holds buying prices and the margin: --documents quote is the customer's copy"))
	}
	for _, warning := range warnings {
		c.warn("%s: %s", s.name, warning)
	}
	return err
}

// Package exporting is the files worker's side of files.Export. The page's tests run it natively.
package exporting

import (
	"bytes"
	"fmt"
	"slices"
	"time"

	"offcut/internal/estimate/report"
	"offcut/internal/export/csv"
	"offcut/internal/export/output"
	"offcut/internal/export/pdf"
	"offcut/internal/export/spreadsheet"
	"offcut/internal/export/xlsx"
	"offcut/internal/message"
	"offcut/internal/share/link"
	"offcut/internal/worker"
	"offcut/internal/worker/files"
	"offcut/job"
)

// Handler answers files.Export.
func Handler() worker.Handler { return worker.Handle(files.Export, export) }

func export(p files.Planned, _ func(files.File)) (file files.File, err error) {
	result, err := verified(p)
	if err != nil {
		return file, err
	}
	r, err := report.Build(p.Job, result)
	if err != nil {
		return file, err
	}
	if len(p.Catalogue) > 0 {
		r.Style.Printer.Catalogue, err = message.Load(p.Catalogue)
		if err != nil {
			return file, err
		}
	}
	today, err := time.Parse(time.DateOnly, p.Today)
	if err != nil {
		return file, err
	}
	var out bytes.Buffer
	switch p.Format {
	case output.PDF:
		options := pdf.Options{Paper: pdf.Paper(p.Paper), Site: p.Site, Link: link.New(p.Job, result), Today: today}
		options.Link.PricesHidden = p.PricesHidden
		for _, part := range p.Parts {
			options.Documents = append(options.Documents, pdf.Document(part))
		}
		file.Warnings, err = pdf.Write(&out, r, options)
	case output.XLSX:
		err = xlsx.Write(&out, r, today)
	case output.CSV:
		err = csv.Write(&out, tableOf(r, p.Parts), r.Style.Money)
	default:
		err = fmt.Errorf("%q is not a format", p.Format)
	}
	file.Data = out.Bytes()
	return file, err
}

func verified(p files.Planned) (result job.Result, err error) {
	for i, sent := range p.Plans {
		plan, err := p.Job.Verify(i, sent.Batches)
		if err != nil {
			return result, err
		}
		result.Materials = append(result.Materials, job.Outcome{
			Plan: plan, LowerBound: sent.LowerBound, Optimal: sent.Optimal, Method: sent.Method, Ending: sent.Ending, Elapsed: sent.Elapsed,
		})
	}
	return result, nil
}

func tableOf(r report.Report, parts []output.Part) spreadsheet.Table {
	switch {
	case slices.Contains(parts, output.Pieces):
		return spreadsheet.Pieces(r)
	case slices.Contains(parts, output.Purchase):
		return spreadsheet.Purchase(r)
	}
	return spreadsheet.CuttingList(r)
}

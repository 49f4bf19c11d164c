// Package csv writes one table of package spreadsheet as a CSV file.
package csv

import (
	"encoding/csv"
	"io"
	"strings"

	"offcut/internal/estimate/report"
	"offcut/internal/export/spreadsheet"
	"offcut/internal/trade/money"
)

// Write writes a table as Excel opens it: UTF-8 with a byte order mark, and with semicolons where the format
// has a decimal comma.
func Write(w io.Writer, t spreadsheet.Table, format money.Format) error {
	if _, err := io.WriteString(w, "\uFEFF"); err != nil {
		return err
	}
	out := csv.NewWriter(w)
	out.UseCRLF = true
	if format.DecimalComma() {
		out.Comma = ';'
	}
	for _, row := range t.Rows {
		fields := make([]string, len(row.Cells))
		for i, cell := range row.Cells {
			fields[i] = field(cell, format)
		}
		if err := out.Write(fields); err != nil {
			return err
		}
	}
	out.Flush()
	return out.Error()
}

func field(cell spreadsheet.Cell, format money.Format) string {
	if cell.IsText() {
		return inert(cell.Text)
	}
	number := cell.Number.String()
	if cell.Kind == spreadsheet.Amount {
		number = cell.Number.StringFixed(format.Decimals)
	}
	if format.DecimalComma() {
		return strings.Replace(number, ".", ",", 1)
	}
	return number
}

// inert puts an apostrophe before text that a spreadsheet would run as a formula. The importer takes it off.
func inert(text string) string {
	lines := strings.Split(strings.ReplaceAll(text, "\r\n", "\n"), "\n")
	for i := range lines {
		lines[i] = report.Printable(lines[i])
	}
	text = strings.Join(lines, "\n")
	start := strings.TrimLeft(text, " \n'")
	if start != "" && strings.ContainsRune("=+-@", rune(start[0])) {
		return "'" + text
	}
	return text
}

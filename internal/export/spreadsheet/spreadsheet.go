// Package spreadsheet lays a report out in rows and columns for spreadsheets, with numbers as numbers, and writes a
// table as CSV.
package spreadsheet

import (
	"github.com/shopspring/decimal"

	"offcut/internal/estimate/report"
	"offcut/job"
)

// Table is a sheet.
type Table struct {
	Name string
	Rows []Row
}

// Row is a line of cells.
type Row struct {
	Role  Role
	Cells []Cell
}

// Role says how a row stands out.
type Role uint8

// The roles.
const (
	Data   Role = iota
	Header      // names the columns below it
	Total
	Title
	Remark // a sentence that runs across the columns
)

// Kind says what a cell holds.
type Kind uint8

// The kinds.
const (
	Text      Kind = iota // never a formula, whatever it starts with
	Aside                 // text that runs on over the empty cells to its right
	Exact                 // a number shown with all its decimals
	Count                 // a whole number
	Tenths                // a mass or a percentage
	Amount                // rounded money
	UnitPrice             // money with more decimals
)

// Cell is text or a number. The zero value is empty.
type Cell struct {
	Kind   Kind
	Text   string
	Number decimal.Decimal
}

func text(s string) Cell            { return Cell{Text: s} }
func count(n int64) Cell            { return Cell{Kind: Count, Number: decimal.NewFromInt(n)} }
func amount(d decimal.Decimal) Cell { return Cell{Kind: Amount, Number: d} }

// when leaves a cell empty unless it applies.
func when(applies bool, cell Cell) Cell {
	if !applies {
		return Cell{}
	}
	return cell
}

func (t *Table) add(role Role, cells ...Cell) { t.Rows = append(t.Rows, Row{role, cells}) }

func (t *Table) words(role Role, texts ...string) {
	cells := make([]Cell, len(texts))
	for i, s := range texts {
		cells[i] = text(s)
	}
	t.add(role, cells...)
}

// units turns figures into cells.
type units struct{ report.Style }

// unit is that of single lengths. Feet give way to inches, whose fractions end as decimals.
func (u units) unit() job.Unit {
	if u.Unit == job.Feet {
		return job.Inches
	}
	return u.Unit
}

func (u units) length(l job.Length) Cell { return Cell{Kind: Exact, Number: l.In(u.unit())} }

func (u units) total(s report.Steel) Cell {
	return Cell{Kind: Exact, Number: s.Length.In(u.TotalUnit()).Round(3)}
}

func (u units) mass(s report.Steel, weighed bool) Cell {
	return when(weighed, Cell{Kind: Tenths, Number: u.InMassUnit(s.Mass).Round(6)})
}

func (u units) lengthTitle(name string) string { return name + " (" + string(u.unit()) + ")" }
func (u units) totalTitle(name string) string  { return name + " (" + string(u.TotalUnit()) + ")" }
func (u units) massTitle(name string) string   { return name + " (" + u.MassUnit() + ")" }

// IsText reports whether the cell holds Text rather than a Number.
func (c Cell) IsText() bool { return c.Kind == Text || c.Kind == Aside }

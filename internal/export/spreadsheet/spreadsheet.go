// Package spreadsheet lays a report out in rows and columns for spreadsheets, with numbers as numbers. Packages csv and
// xlsx write its tables.
package spreadsheet

import (
	"github.com/shopspring/decimal"

	"offcut/internal/estimate/report"
	"offcut/internal/message"
	"offcut/internal/message/words"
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

// layout turns figures and messages into cells.
type layout struct {
	report.Style
	phased, mitred bool // whether lists of pieces have the columns for these
}

func layoutOf(r report.Report) layout { return layout{r.Style, len(r.Phases) > 0, r.Mitred()} }

func (l layout) say(m message.Message) Cell { return text(l.Text(m)) }

func (l layout) titles(titles ...message.Message) []Cell {
	cells := make([]Cell, len(titles))
	for i, title := range titles {
		cells[i] = l.say(title)
	}
	return cells
}

// unit is that of single lengths. Feet give way to inches, whose fractions end as decimals.
func (l layout) unit() job.Unit {
	if l.Unit == job.Feet {
		return job.Inches
	}
	return l.Unit
}

// length is exact, so that a list of pieces imports back as it was.
func (l layout) length(length job.Length) Cell { return Cell{Kind: Exact, Number: length.In(l.unit())} }

func (l layout) barLength(length job.Length) Cell { return l.length(l.RoundDown(length)) }

func angle(a job.Angle) Cell { return Cell{Kind: Exact, Number: a.Degrees()} }

func (l layout) total(s report.Steel) Cell {
	return Cell{Kind: Exact, Number: s.Length.In(l.TotalUnit()).Round(3)}
}

func (l layout) mass(s report.Steel, weighed bool) Cell {
	return when(weighed, Cell{Kind: Tenths, Number: l.InMassUnit(s.Mass).Round(6)})
}

func (l layout) lengthTitle(title message.Message) message.Message {
	return words.WorkbookTitleWithUnit(title, string(l.unit()))
}

func (l layout) totalTitle(title message.Message) message.Message {
	return words.WorkbookTitleWithUnit(title, string(l.TotalUnit()))
}

func (l layout) massTitle(title message.Message) message.Message {
	return words.WorkbookTitleWithUnit(title, l.MassUnit())
}

// IsText reports whether the cell holds Text rather than a Number.
func (c Cell) IsText() bool { return c.Kind == Text || c.Kind == Aside }

package importer

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"slices"
	"strings"

	"offcut/internal/importer/reading"
	"offcut/internal/importer/source"
	"offcut/internal/importer/title"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/internal/trade/notation"
	"offcut/job"
)

// table is a part of a sheet under one header, and what was read from it.
type table struct {
	sheet                  *source.Sheet
	grid                   int
	top, header, body, end int // rows: titles from top, the header from header, values from body up to end
	columns                []*column
	sample                 []int // rows from all over it, by which its columns are judged
	key                    string
	used                   bool

	doubt    *reading.Question // about the roles
	inferred []message.Message // warnings about the roles

	entries    []entry
	stated     []statedTotal
	settings   job.Material // the saw, where the file gives it
	stock      []entry      // where the file gives it beside the pieces
	unit       job.Unit     // of bare lengths
	unitReason message.Message
	unitOpen   bool // to the user's choice
}

// column is a column of a table.
type column struct {
	index      int
	title      string
	meaning    title.Meaning
	size       string // the size that heads it, if one does
	role       reading.Role
	rank       rank
	given      bool // by the user
	prose      bool // its sizes stand among other words
	calls      bool // its sizes come with a number of bars or a spacing
	countsBars bool // its calls must give the number of bars
	style      notation.Style
	profile
}

// entry is one row of pieces or of stock.
type entry struct {
	row          int
	mark, member string
	size, grade  string
	written      notation.Measure // zero where the length is to come from the shape
	inFeet       bool
	length       job.Length // set by measure, and left zero on a bad row
	quantity     int64
	uncounted    bool // stock with no quantity
	stock        job.Stock
	shape        *job.Shape
}

// place gives the place of a row that is counted from 0, or for -1 that of the sheet.
func (t *table) place(row int) reading.Place { return reading.Place{Sheet: t.sheet.Name, Row: row + 1} }

func (t *table) placeOf(row int, c *column) reading.Place {
	place := t.place(row)
	if c != nil {
		place.Column = c.index + 1
	}
	return place
}

// cell is empty for a nil column.
func (t *table) cell(row int, c *column) string {
	if cells := t.sheet.Rows[row]; c != nil && c.index < len(cells) {
		return cells[c.index]
	}
	return ""
}

// cells returns the part of a row that lies in the table.
func (t *table) cells(row int) []string {
	cells := t.sheet.Rows[row]
	first, last := t.columns[0].index, t.columns[len(t.columns)-1].index
	return cells[min(first, len(cells)):min(last+1, len(cells))]
}

// column returns the first column with a role, or nil.
func (t *table) column(role reading.Role) *column {
	for _, c := range t.columns {
		if c.role == role {
			return c
		}
	}
	return nil
}

func (t *table) all(roles ...reading.Role) []*column {
	return filter(t.columns, func(c *column) bool { return slices.Contains(roles, c.role) })
}

func (t *table) has(roles ...reading.Role) bool {
	return slices.ContainsFunc(t.columns, func(c *column) bool { return slices.Contains(roles, c.role) })
}

func (t *table) counted() bool {
	return t.has(reading.Quantity, reading.PartQuantity, reading.Each, reading.Members, reading.SizeQuantity) || t.countingCalls() != nil
}

func (t *table) headed() bool { return t.header < t.body }

// name is how a message names the column.
func (c *column) name() message.Message {
	if c.title == "" {
		return words.PlaceColumn(reading.ColumnName(c.index))
	}
	return words.PlaceTitledColumn(reading.ColumnName(c.index), excerpt(c.title))
}

// headerKey is the same for the same titles in the same columns, whatever their case and spacing.
func headerKey(columns []*column) string {
	var titles strings.Builder
	for _, c := range columns {
		if c.title != "" {
			fmt.Fprintf(&titles, "%d=%s\n", c.index, strings.ToLower(strings.ReplaceAll(c.title, " ", "")))
		}
	}
	if titles.Len() == 0 {
		return ""
	}
	sum := sha256.Sum256([]byte(titles.String()))
	return hex.EncodeToString(sum[:8])
}

func (t *table) describe() reading.Table {
	described := reading.Table{
		Grid: t.grid, Header: t.header, Body: t.body, End: t.end,
		Key: t.key, Used: t.used, Unit: t.unit, UnitReason: t.unitReason, UnitOpen: t.unitOpen,
	}
	for _, c := range t.columns {
		role := c.role
		if role == "" {
			role = reading.Ignored
		}
		described.Columns = append(described.Columns, reading.Column{Index: c.index, Title: c.title, Role: role})
	}
	return described
}

// wholeText makes the one table of a format that has no columns to choose.
func (r *reader) wholeText() *table {
	t := &table{sheet: &r.sheets[0], end: len(r.sheets[0].Rows), used: true}
	r.tables = append(r.tables, t)
	return t
}

// useLines shows a text as a grid with a line in each row.
func (r *reader) useLines(text string) []string {
	lines := strings.Split(text, "\n")
	rows := make([][]string, len(lines))
	for i := range lines {
		lines[i] = strings.TrimSpace(lines[i])
		rows[i] = lines[i : i+1]
	}
	r.sheets = []source.Sheet{{Grid: reading.Grid{Rows: rows}}}
	return lines
}

// filled returns the cells that hold more than a ruled line.
func filled(cells []string) []string {
	return filter(cells, func(cell string) bool { return !isBlank(cell) })
}

func isBlank(cell string) bool { return strings.Trim(cell, "-–—=_:+|─═ ") == "" }

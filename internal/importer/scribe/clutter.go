package scribe

import (
	"fmt"
	"slices"
)

func (w *writer) chooseClutter(s *listStyle) {
	s.blankRows = w.maybe(15, "clutter: blank rows")
	s.deletedRows = hasRole(s.columns, remarkRole) && w.maybe(25, "clutter: deleted rows")
	s.zeroRows = w.maybe(7, "clutter: rows of zeros")

	steel := w.family != rebar && w.family != timber
	s.hardware = steel && (w.sizePlace == inEachRow || w.sizePlace == inDescription) && w.maybe(20, "clutter: plates and bolts")
	if s.hardware || !slices.ContainsFunc(s.columns, func(c column) bool { return c.total != nil }) {
		return // there is no total of the pieces alone to give
	}

	percent := 8
	if w.format == report {
		percent = 50
	}
	if w.maybe(percent, "clutter: subtotals") {
		s.subtotalLabel = w.say("subtotal")
	}
	s.total = w.chance(40)
	switch {
	case s.total && w.chance(75):
		w.use("clutter: total")
		s.totalLabel = w.say("total")
	case s.total:
		w.use("clutter: total without a label")
	}
}

// closingRows follow the last bar of a list.
func (w *writer) closingRows(s listStyle, bars []bar) []row {
	var rows []row
	if s.hardware {
		plate, bolt := "300x200x10", "M16x50"
		if w.imperial {
			plate, bolt = "12x8x1/2", "3/4x2 A325"
		}
		rows = append(rows,
			w.hardwareRow(s.columns, join(w.say("plate"), plate)),
			w.hardwareRow(s.columns, join(w.say("bolt"), bolt)))
	}
	if s.zeroRows {
		for range w.between(1, 3) {
			rows = append(rows, w.zeroRow(s.columns))
		}
	}
	if s.total {
		rows = append(rows, totalRow(s.columns, bars, s.totalLabel))
	}
	return rows
}

// totalRow puts the label in the first column that is not added up.
func totalRow(columns []column, bars []bar, label string) row {
	cells := make([]string, len(columns))
	for i, c := range columns {
		if c.total != nil {
			cells[i] = c.total(bars)
		} else {
			cells[i], label = label, ""
		}
	}
	return row{bodyRow, cells}
}

// deletedRow keeps its figures, so that only its remark shows that it is not wanted.
func (w *writer) deletedRow(columns []column, after bar) []string {
	after.mark += "a"
	after.length, after.each, after.remark = w.inventLength(), w.inventCount(), w.say("deleted")
	return cellsOf(columns, after)
}

// zeroRow is what the formulas of a template show in a row that nobody filled in.
func (w *writer) zeroRow(columns []column) row {
	cells := make([]string, len(columns))
	for i, c := range columns {
		if c.role == lengthRole || c.role == countRole || c.role == derivedRole {
			cells[i] = w.notation.whole(0)
		}
	}
	return row{bodyRow, cells}
}

// hardwareRow has a count but no length, since it is not cut from a bar.
func (w *writer) hardwareRow(columns []column, name string) row {
	cells := make([]string, len(columns))
	for i, c := range columns {
		switch c.role {
		case sizeRole:
			cells[i] = name
		case countRole:
			cells[i] = w.notation.whole(4 * w.between(1, 12))
		}
	}
	return row{bodyRow, cells}
}

// frame puts a title block above a table, and notes above or below it.
func (w *writer) frame(table []row) []row {
	var above, below []row
	if w.maybe(40, "clutter: title block") {
		above = w.titleBlock()
	}
	if w.notation.unitPlace == inNote {
		note := prose(fill(w.say("unit-note"), "{unit}", w.notation.unitWord))
		if w.chance(60) {
			above = append(above, note)
		} else {
			below = append(below, prose(), note)
		}
	}
	if len(above) > 0 && w.chance(65) {
		above = append(above, prose())
	}
	if w.format != report && w.layout != madeUpList && w.maybe(7, "clutter: page number") {
		below = append(below, prose(), prose(w.sayNumber("page", 1)))
	}
	return slices.Concat(above, table, below)
}

func (w *writer) titleBlock() []row {
	rows := []row{prose(w.say("document"))}
	if w.layout == madeUpList {
		return rows // a figure beside an unknown word might be a count of members
	}
	if w.chance(75) {
		rows = append(rows, prose(w.say("project")))
	}
	if w.chance(60) {
		rows = append(rows, prose(w.say("date")+":", w.date()))
	}
	return rows
}

func (w *writer) date() string {
	style := oneOf(w.dice, "%02[1]d/%02[2]d/%[3]d", "%02[1]d.%02[2]d.%[3]d", "%[3]d-%02[2]d-%02[1]d")
	return fmt.Sprintf(style, w.between(1, 28), w.between(1, 12), w.between(2023, 2027))
}

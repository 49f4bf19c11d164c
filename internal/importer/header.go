package importer

import (
	"slices"
	"strings"

	"offcut/internal/importer/title"
)

const maxHeaderRows = 4

// findTables cuts a sheet at each header. Rows above the first header belong to no table.
func (r *reader) findTables(grid int) []*table {
	sheet := &r.sheets[grid]
	var tables, last []*table
	top := 0
	for row := 0; row < len(sheet.Rows); row++ {
		end, columns := headerAt(sheet.Rows, row)
		if columns == nil || last != nil && !interrupts(columns) {
			if numbersIn(sheet.Rows[row]) > 1 && last != nil {
				top = row + 1
			}
			continue
		}
		for _, t := range last {
			t.end = row
		}
		last = nil
		for _, block := range sideBySide(columns) {
			last = append(last, &table{sheet: sheet, grid: grid, top: top, header: row, body: end, end: len(sheet.Rows), columns: block})
		}
		tables = append(tables, last...)
		row, top = end-1, end
	}
	for i, t := range tables {
		t.key = headerKey(t.columns)
		if i+1 == len(tables) || tables[i+1].header != t.header {
			t.widen()
		}
	}
	return tables
}

// interrupts reports whether a header is clear enough to end the table above it. A heading such as
// "Section A, top bars" has known words too, and the rows under it must not be lost to another table.
func interrupts(columns []*column) bool {
	known := filter(columns, func(c *column) bool { return c.meaning.Speaks() && c.meaning.Unknown == 0 })
	measures := slices.ContainsFunc(known, func(c *column) bool { return c.meaning.Has(title.Length | title.Mass | title.Count) })
	return measures && (len(known) > 1 || len(columns) == 1)
}

func (r *reader) hasHeader(grid int) bool {
	return slices.ContainsFunc(r.findTables(grid), func(t *table) bool { return complete(t.columns) && len(t.columns) > 1 })
}

// widen adds the columns that have values and no title.
func (t *table) widen() {
	for _, row := range t.sheet.Rows[t.body:t.end] {
		for next := t.columns[len(t.columns)-1].index + 1; next < len(row); next++ {
			t.columns = append(t.columns, &column{index: next})
		}
	}
}

// headerAt returns the columns of the header that starts on a row, if one does, and the row after it.
func headerAt(rows [][]string, start int) (end int, columns []*column) {
	if !isTitleRow(rows[start]) {
		return 0, nil
	}
	end = start + 1
	for next := end; next < min(len(rows), start+2*maxHeaderRows); next++ {
		if len(filled(rows[next])) == 0 {
			continue
		}
		if !continuesHeader(rows[start:end], rows[next]) {
			break
		}
		end = next + 1
	}
	for _, lower := range rows[start+1 : end] {
		alone := joinTitles([][]string{lower})
		if (complete(alone) || isHeader(alone) && !complete(joinTitles(rows[start:start+1]))) && !overarches(rows[start], lower) {
			return 0, nil // this row is a title, and the header starts below
		}
	}
	if columns = joinTitles(rows[start:end]); !isHeader(columns) {
		return 0, nil
	}
	below := rows[end:min(len(rows), end+maxHeaderRows)]
	if i := slices.IndexFunc(below, func(row []string) bool { return len(filled(row)) > 0 }); i >= 0 && numbersColumns(below[i]) {
		end += i + 1
	}
	return end, columns
}

// isTitleRow reports whether a row has known titles, and no number but the sizes that may head columns.
func isTitleRow(row []string) bool {
	return !hasValues(row) && slices.ContainsFunc(row, func(cell string) bool { return cell != "" && title.Read(cell).Speaks() })
}

func hasValues(row []string) bool {
	sizes := 0
	for _, cell := range row {
		if isSpreadsheetError(cell) {
			return true
		}
		if !isNumber(cell) {
			continue
		}
		if !isDiameter(cell) {
			return true
		}
		sizes++
	}
	return sizes == 1 || sizes > 0 && !ascendingSizes(row)
}

// ascendingSizes tells "8, 10, 12" over columns from a row of values.
func ascendingSizes(row []string) bool {
	last, rises, falls := 0.0, 0, 0
	for _, cell := range filter(row, isNumber) {
		value := roughly(cell)
		if value > last {
			rises++
		} else {
			falls++
		}
		last = value
	}
	return rises > 3*falls+1
}

func continuesHeader(above [][]string, row []string) bool {
	if hasValues(row) || slices.EqualFunc(above[0], row, strings.EqualFold) {
		return false
	}
	columns := joinTitles(above)
	cells, fitting, units := 0, 0, 0
	for i, cell := range row {
		if isBlank(cell) {
			continue
		}
		cells++
		m, upper := title.Read(cell), ""
		if i < len(columns) {
			upper = columns[i].title
		}
		switch {
		case isNumber(cell) && standsForValue(title.Read(upper)),
			isPlainSize(cell) && title.Read(upper).Has(title.Size) && len(filter(row, isSize)) == 1:
			return false
		case m.Speaks() && m.Only(title.Mass|title.Count) && m.Letter == "" && !hasDigit(cell), mends(upper, cell):
			units++
			fitting++
		case m.Speaks() && m.Unknown <= m.Known && (m.Letter == "" || !hasDigit(cell)), isSize(cell):
			fitting++
		}
	}
	if cells == 1 { // a member's name stands alone too
		return units == 1 || fitting == 1 && !complete(columns)
	}
	return fitting*2 > cells
}

// standsForValue reports whether a number under the title is a row's value, and not a size that heads a column.
func standsForValue(upper title.Meaning) bool {
	return upper.Has(title.Mark|title.Serial) || upper.Has(title.Length) && !upper.Has(title.Total|title.Size)
}

// mends reports whether two cells are the halves of one word.
func mends(upper, lower string) bool {
	if upper == "" {
		return false
	}
	apart, together := title.Read(upper+" "+lower), title.Read(strings.TrimSuffix(upper, "-")+lower)
	return together.Unknown < apart.Unknown && together.Known > 0
}

// overarches reports whether a row is the upper part of a header that would be complete without it.
func overarches(upper, lower []string) bool {
	cells := filled(upper)
	known := filter(cells, func(cell string) bool {
		m := title.Read(cell)
		return m.Speaks() && m.Unknown <= m.Known && !strings.ContainsAny(cell, ":=") && !hasDigit(cell)
	})
	first := func(row []string) int { return slices.IndexFunc(row, func(cell string) bool { return !isBlank(cell) }) }
	if len(cells) == 1 {
		return len(known) == 1 && first(upper) > first(lower) && !title.Read(cells[0]).Has(title.Summary|title.Stock|title.Offcut)
	}
	return len(known)*3 >= len(cells)*2
}

// joinTitles makes a column of each stack of titles. A title with blanks to its right is taken to be merged over
// the titles below them.
func joinTitles(rows [][]string) []*column {
	var columns []*column
	for _, row := range rows {
		for len(columns) < len(row) {
			columns = append(columns, &column{index: len(columns)})
		}
	}
	for _, row := range rows {
		spanning := ""
		for i, c := range columns {
			if i >= len(row) || isBlank(row[i]) {
				spanning = ""
				continue
			}
			if c.title != "" {
				spanning = c.title
			} else if spans(spanning, row[i]) {
				c.title = spanning
			}
			c.extend(row[i])
		}
	}
	for _, c := range columns {
		c.meaning = title.Read(c.title)
	}
	return columns
}

// spans reports whether a title can be merged over a lower one: "Length" over "Total", but not over "Quantity".
func spans(upper, lower string) bool {
	const subjects = title.Length | title.Count | title.Size | title.Mark | title.Mass | title.Shape | title.Grade | title.Other | title.Description
	a, b := title.Read(upper), title.Read(lower)
	return !b.Has(subjects) || a.Ideas&subjects == b.Ideas&subjects || !a.Has(subjects|title.Total|title.Number|title.Member)
}

func (c *column) extend(cell string) {
	if mends(c.title, cell) {
		c.title = strings.TrimSuffix(c.title, "-") + cell
	} else {
		c.title = strings.TrimSpace(c.title + " " + cell)
	}
	if size := sizeHeading(cell); size != "" {
		c.size = size
	}
}

// complete reports whether the titles name a length and something more.
func complete(columns []*column) bool {
	isLength := func(c *column) bool { return c.meaning.Has(title.Length) && c.meaning.Unknown <= c.meaning.Known }
	return slices.ContainsFunc(columns, isLength) && isHeader(columns)
}

func isHeader(columns []*column) bool {
	const subjects = title.Length | title.Count | title.Number | title.Size | title.Mark | title.Serial | title.Mass | title.Width | title.Bars
	titled := filter(columns, func(c *column) bool { return c.title != "" })
	named := filter(titled, func(c *column) bool {
		return c.meaning.Has(subjects) && c.meaning.Unknown <= c.meaning.Known+1 && !isSetting(c.title) && !labelsTotal(c)
	})
	if len(named) == 1 && named[0].meaning.Has(title.Length) && named[0].meaning.Unknown == 0 && !hasDigit(named[0].title) && !speaksOfAll(named[0].title) {
		return len(titled) > 1 || len(columns) == 1
	}
	return len(named) >= 2
}

// speaksOfAll knows a note such as "All lengths in cm".
func speaksOfAll(cell string) bool { return strings.HasPrefix(strings.ToLower(cell), "all ") }

// isSetting knows a line of a title block, such as "Stock length: 12 m".
func isSetting(cell string) bool {
	at := strings.IndexAny(cell, ":=")
	return at >= 0 && hasDigit(cell[at:])
}

func labelsTotal(c *column) bool {
	return c.index == 0 && c.meaning.Has(title.Total) && c.meaning.Has(title.Mass)
}

// numbersColumns knows the row "1, 2, 3, ..." that some forms have under their titles.
func numbersColumns(row []string) bool {
	cells := filled(row)
	for i, cell := range cells {
		if roughly(strings.Trim(cell, "()")) != float64(i+1) {
			return false
		}
	}
	return len(cells) >= 4
}

// sideBySide splits a header whose titles repeat into a table for each repeat.
func sideBySide(columns []*column) [][]*column {
	same := func(a, b *column) bool {
		return a.meaning.Speaks() && a.meaning.Ideas == b.meaning.Ideas && a.meaning.Letter == b.meaning.Letter
	}
	first := slices.IndexFunc(columns, func(c *column) bool { return c.title != "" })
	for next := first + 2; next < len(columns); next++ {
		left, right := columns[:next], columns[next:]
		if same(columns[first], right[0]) && len(right) > 1 && same(columns[first+1], right[1]) && complete(left) && complete(right) {
			return append([][]*column{left}, sideBySide(right)...)
		}
	}
	return [][]*column{columns}
}

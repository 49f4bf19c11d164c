package scribe

import (
	"slices"
	"strings"

	"offcut/job"
)

// plainColumns is the least that a schedule has, perhaps with marks.
func (w *writer) plainColumns() []column {
	columns := []column{w.countColumn(), w.lengthColumn()}
	shuffle(w.dice, columns)
	columns = slices.Insert(columns, oneOf(w.dice, 0, 0, 0, 1, 2), w.sizeColumn())
	if w.maybe(60, "column: mark") {
		columns = slices.Insert(columns, 0, w.markColumn())
	}
	return columns
}

func bodyOf(columns []column, bars []bar) []row {
	var rows []row
	for _, b := range bars {
		rows = append(rows, row{bodyRow, cellsOf(columns, b)})
	}
	return rows
}

func (w *writer) bareRows() []row { return bodyOf(w.plainColumns(), w.bars) }

func (w *writer) transposedList() []row {
	columns := w.plainColumns()
	if w.maybe(25, "column: total length") {
		columns = append(columns, w.totalLengthColumn())
	}
	var rows []row
	for _, c := range columns {
		cells := []string{c.heading()}
		for _, b := range w.bars {
			cells = append(cells, c.cell(b))
		}
		rows = append(rows, row{bodyRow, cells})
	}
	return rows
}

// madeUpList always has total lengths, since nothing else shows which figures are the count and the length.
func (w *writer) madeUpList() []row {
	columns := append(w.plainColumns(), w.totalLengthColumn())
	if w.family != timber && w.maybe(40, "column: mass") {
		columns = append(columns, w.massColumn())
	}
	rows := slices.Concat([]row{{headerRow, headings(columns)}}, bodyOf(columns, w.bars))
	if w.maybe(40, "clutter: total") {
		rows = append(rows, totalRow(columns, w.bars, w.say("total")))
	}
	return rows
}

// twoSetsToARow writes the top and bottom bars of each member side by side.
func (w *writer) twoSetsToARow() []row {
	set := []column{w.sizeColumn(), w.countColumn(), w.lengthColumn()}
	if w.chance(40) {
		shuffle(w.dice, set)
	}
	member, top, bottom := w.say("member"), w.say("top"), w.say("bottom")
	titles := headings(set)
	rows := []row{
		{headerRow, []string{member, top, "", "", bottom, "", ""}},
		{headerRow, slices.Concat([]string{""}, titles, titles)},
	}
	if w.chance(40) {
		cells := []string{member}
		for _, face := range []string{top, bottom} {
			for _, title := range titles {
				cells = append(cells, join(face, title))
			}
		}
		rows = []row{{headerRow, cells}}
	}
	number := 0
	for pair := range slices.Chunk(w.bars, 2) {
		number++
		cells := []string{w.memberName(number)}
		for _, b := range pair {
			cells = append(cells, cellsOf(set, b)...)
		}
		rows = append(rows, row{bodyRow, cells})
	}
	return rows
}

// lengthsAcross has a row for each material and a column for each length, with counts where they meet.
func (w *writer) lengthsAcross() []row {
	var lengths []job.Length
	for _, b := range w.bars {
		lengths = append(lengths, b.length)
	}
	slices.Sort(lengths)
	lengths = slices.Compact(lengths)

	titles := []string{w.sizeTitle()}
	for _, length := range lengths {
		titles = append(titles, w.notation.length(length))
	}
	withTotal := w.maybe(30, "clutter: total")
	if withTotal {
		titles = append(titles, w.say("total-count"))
	}
	var rows []row
	if w.notation.unitPlace != inCell || w.chance(40) {
		rows = append(rows, row{headerRow, []string{"", w.say("count") + " / " + w.lengthColumn().heading()}})
	}
	rows = append(rows, row{headerRow, titles})

	empty := oneOf(w.dice, "", "", "-", w.notation.whole(0))
	for m := range w.materials {
		cells := append([]string{w.name(m)}, slices.Repeat([]string{empty}, len(lengths))...)
		bars := w.barsOf(m)
		for _, b := range bars {
			cells[1+slices.Index(lengths, b.length)] = w.notation.whole(b.count())
		}
		if withTotal {
			cells = append(cells, w.totalCount(bars))
		}
		rows = append(rows, row{bodyRow, cells})
	}
	return rows
}

func (w *writer) sheetForEachSize() []sheet {
	style := w.chooseList()
	var sheets []sheet
	for m := range w.materials {
		name := w.name(m)
		rows := w.frame(w.list(style, w.barsOf(m)))
		// A sheet's name cannot hold a slash, so a size with a fraction is said in full above its table.
		if strings.Contains(name, "/") {
			rows = slices.Insert(rows, 0, prose(name))
		}
		sheets = append(sheets, sheet{strings.ReplaceAll(name, "/", "_"), rows})
	}
	return sheets
}

// withSummary may add to a workbook a sheet of totals by size, which must not be cut as well.
func (w *writer) withSummary(sheets []sheet) []sheet {
	if w.format != workbook || w.layout != list || w.trap != noTrap || w.sizePlace == unnamed {
		return sheets
	}
	if !w.maybe(45, "clutter: summary sheet") {
		return sheets
	}
	columns := []column{w.sizeColumn(), w.totalLengthColumn()}
	if w.family != timber {
		columns = append(columns, w.massColumn())
	}
	rows := []row{{headerRow, headings(columns)}}
	for m := range w.materials {
		rows = append(rows, totalRow(columns, w.barsOf(m), w.name(m)))
	}
	rows = append(rows, totalRow(columns, w.bars, w.say("total")))
	return slices.Insert(sheets, oneOf(w.dice, 0, len(sheets)), sheet{w.say("summary"), rows})
}

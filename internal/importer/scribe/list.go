package scribe

import (
	"slices"
	"strings"
)

// rowKind tells a fixed-width report how to set a row.
type rowKind int

const (
	bodyRow rowKind = iota
	headerRow
	proseRow // free text that is not in the columns; with no cells, a blank row
)

type row struct {
	kind  rowKind
	cells []string
}

type sheet struct {
	name string
	rows []row
}

func prose(cells ...string) row { return row{proseRow, cells} }

// listStyle is the look of a table with one bar to a row. All the sheets of a workbook share it.
type listStyle struct {
	columns        []column
	header         []row
	headerBelow    bool
	memberHeadings bool
	blankRows      bool
	subtotalLabel  string // empty for no subtotals
	total          bool
	totalLabel     string
	deletedRows    bool
	zeroRows       bool
	hardware       bool
}

func (w *writer) chooseList() listStyle {
	var s listStyle
	s.memberHeadings = w.trap == countInHeading || !w.groupedBySize() && w.maybe(15, "clutter: members as headings")
	s.columns = w.labelColumns(s.memberHeadings)
	if w.layout == sizeColumns {
		w.addSizeMatrix(&s)
	} else {
		s.columns = append(s.columns, w.pieceColumns()...)
		s.columns = append(s.columns, w.trailingColumns()...)
		if w.maybe(25, "layout: columns in random order") {
			shuffle(w.dice, s.columns)
		}
		s.header = w.header(s.columns)
		s.headerBelow = w.format != report && w.sizePlace == inEachRow && !s.memberHeadings && w.maybe(6, "header: under the rows")
	}
	// A total would give away what a trap leaves open.
	if w.trap == noTrap && !s.headerBelow {
		w.chooseClutter(&s)
	}
	return s
}

func (w *writer) labelColumns(memberHeadings bool) []column {
	var columns []column
	if w.maybe(25, "column: serial number") {
		columns = append(columns, column{title: w.say("serial"), cell: func(b bar) string { return w.notation.whole(b.serial) }})
	}
	if w.maybe(10, "column: phase") {
		name := w.say("phase-name")
		columns = append(columns, column{title: w.say("phase"), cell: func(b bar) string {
			return fill(name, "{n}", w.notation.whole(b.phase))
		}})
	}
	if !memberHeadings && w.sizePlace != inDescription && (w.byMember || w.chance(30)) {
		w.use("column: member")
		columns = append(columns, w.memberColumn())
	}
	if w.maybe(75, "column: mark") {
		columns = append(columns, w.markColumn())
	}
	return columns
}

// pieceColumns has the material, count and length, in one of the usual orders.
func (w *writer) pieceColumns() []column {
	material, count, length := w.materialColumns(), w.countColumns(), []column{w.lengthColumn()}
	return oneOf(w.dice,
		slices.Concat(material, count, length),
		slices.Concat(material, length, count),
		slices.Concat(count, material, length))
}

func (w *writer) trailingColumns() []column {
	var columns []column
	if w.family == rebar && !w.imperial && w.maybe(20, "column: shape and dimensions") {
		columns = w.shapeColumns()
	}
	if w.trap == noTrap && w.maybe(35, "column: total length") {
		columns = append(columns, w.totalLengthColumn())
	}
	if w.trap == noTrap && w.family != timber && w.maybe(30, "column: mass") {
		columns = append(columns, w.massColumn())
	}
	if w.trap == countInRemark || w.maybe(30, "column: remarks") {
		columns = append(columns, column{role: remarkRole, title: w.say("remarks"), cell: func(b bar) string {
			if b.remark == "" && w.chance(25) {
				return w.say("remark")
			}
			return b.remark
		}})
	}
	return columns
}

func (w *writer) addSizeMatrix(s *listStyle) {
	matrix, spanningTitle := w.sizeMatrix()
	s.columns = append(s.columns, w.lengthColumn())
	if !hasRole(matrix, countRole) {
		s.columns = append(s.columns, w.countColumns()...)
	}
	s.header = []row{
		{headerRow, slices.Concat(headings(s.columns), []string{spanningTitle}, make([]string, len(matrix)-1))},
		{headerRow, append(make([]string, len(s.columns)), headings(matrix)...)},
	}
	s.columns = append(s.columns, matrix...)
}

func headings(columns []column) []string {
	var cells []string
	for _, c := range columns {
		cells = append(cells, c.heading())
	}
	return cells
}

func (w *writer) header(columns []column) []row {
	if !w.chance(20) {
		return []row{{headerRow, headings(columns)}}
	}
	splitWords := w.chance(50)
	upper, lower := make([]string, len(columns)), make([]string, len(columns))
	for i, c := range columns {
		upper[i], lower[i] = c.title, c.unit
		words := strings.Fields(c.title)
		if splitWords && len(words) > 1 {
			half := (len(words) + 1) / 2
			upper[i], lower[i] = join(words[:half]...), join(join(words[half:]...), c.unit)
		}
	}
	if join(lower...) == "" {
		return []row{{headerRow, upper}}
	}
	w.use("header: two rows")
	return []row{{headerRow, upper}, {headerRow, lower}}
}

func cellsOf(columns []column, b bar) []string {
	var cells []string
	for _, c := range columns {
		cells = append(cells, c.cell(b))
	}
	return cells
}

// list writes bars under their header, in groups by size or by member.
func (w *writer) list(s listStyle, bars []bar) []row {
	var body []row
	groups := w.groups(bars)
	for i, group := range groups {
		if i > 0 && s.blankRows {
			body = append(body, prose())
		}
		switch {
		case w.sizePlace == inHeading:
			body = append(body, prose(w.name(group[0].material)))
		case s.memberHeadings:
			body = append(body, prose(group[0].member))
		}
		body = append(body, w.groupRows(s, group)...)
		if s.subtotalLabel != "" && len(groups) > 1 {
			body = append(body, totalRow(s.columns, group, s.subtotalLabel))
		}
	}
	body = append(body, w.closingRows(s, bars)...)
	if s.headerBelow {
		return slices.Concat(body, s.header)
	}
	return slices.Concat(s.header, body)
}

func (w *writer) groups(bars []bar) [][]bar {
	var groups [][]bar
	for i, b := range bars {
		starts := i == 0
		if !starts && w.groupedBySize() {
			starts = b.material != bars[i-1].material
		} else if !starts {
			starts = b.member != bars[i-1].member
		}
		if starts {
			groups = append(groups, nil)
		}
		groups[len(groups)-1] = append(groups[len(groups)-1], b)
	}
	return groups
}

func (w *writer) groupRows(s listStyle, group []bar) []row {
	var rows []row
	add := func(cells []string) {
		if len(rows) > 0 {
			w.omitRepeatedSize(s.columns, cells)
		}
		rows = append(rows, row{bodyRow, cells})
	}
	for _, b := range group {
		add(cellsOf(s.columns, b))
		if s.deletedRows && (b.serial == 1 || w.chance(8)) {
			add(w.deletedRow(s.columns, b))
		}
	}
	return rows
}

func (w *writer) omitRepeatedSize(columns []column, cells []string) {
	for i, c := range columns {
		if c.role != sizeRole && c.role != gradeRole {
			continue
		}
		switch w.sizePlace {
		case carried:
			cells[i] = ""
		case dittoed:
			cells[i] = w.notation.ditto
		}
	}
}

package importer

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"offcut/internal/importer/reading"
	"offcut/internal/importer/title"
	"offcut/internal/message"
	"offcut/internal/message/words"
)

// chooseSheets returns the sheets that the user named, or else those that are not hidden.
func (r *reader) chooseSheets() ([]int, error) {
	var chosen []int
	var all []string
	for i, sheet := range r.sheets {
		all = append(all, sheet.Name)
		if !sheet.Hidden {
			chosen = append(chosen, i)
		}
	}
	answer := r.options.Answer(reading.Sheet)
	if answer == "" || answer == "all" && !slices.Contains(all, answer) {
		for _, sheet := range r.sheets {
			if sheet.Hidden && len(sheet.Rows) > 0 {
				r.warn(reading.Place{}, words.SheetHiddenLeftOut(sheet.Name))
			}
		}
		return chosen, nil
	}
	chosen = nil
	for name := range strings.SplitSeq(answer, "/") {
		i := slices.IndexFunc(all, func(s string) bool { return strings.EqualFold(strings.TrimSpace(s), strings.TrimSpace(name)) })
		if number, err := strconv.Atoi(name); i < 0 && err == nil && number <= len(all) {
			i = number - 1
		}
		if i < 0 {
			return nil, words.SheetUnknown(name, fmt.Sprintf("%q", all))
		}
		chosen = append(chosen, i)
	}
	slices.Sort(chosen)
	return slices.Compact(chosen), nil
}

// readTables finds the tables of the sheets, gives their columns roles, and reads those that list pieces.
func (r *reader) readTables(grids []int) {
	for _, grid := range grids {
		tables := r.findTables(grid)
		if bare := r.bareTable(grid); len(tables) == 0 && bare != nil {
			tables = []*table{bare}
		}
		r.tables = append(r.tables, tables...)
	}
	for _, t := range r.tables {
		t.assignRoles(r.options.List, r.remembered(t))
	}
	r.chooseTables()
	r.applyColumns()
	for i, t := range r.tables {
		if i == 0 || r.tables[i-1].grid != t.grid {
			r.skipTitles(t)
		}
		switch {
		case !t.used:
			r.leaveOut(t)
		case t.doubt != nil:
			r.put(*t.doubt)
		default:
			r.readRows(t, r.tableBefore(i))
		}
	}
}

// tableBefore returns the table that table i continues, as after a page break, or nil.
func (r *reader) tableBefore(i int) *table {
	if i > 0 && r.tables[i-1].grid == r.tables[i].grid && r.tables[i-1].key == r.tables[i].key {
		return r.tables[i-1]
	}
	return nil
}

func (r *reader) remembered(t *table) []reading.Role {
	for _, mapping := range slices.Backward(r.options.Remembered) {
		if mapping.Key == t.key {
			return mapping.Roles
		}
	}
	return nil
}

func (r *reader) columnsGiven() bool { return r.options.Answer(reading.Columns) != "" }

// applyColumns gives the user's roles to the table that asks for them, or else the first, and to all with its header.
func (r *reader) applyColumns() {
	given, _ := reading.ParseColumns(r.options.Answer(reading.Columns))
	targets := append(filter(r.used(), func(t *table) bool { return t.doubt != nil }), r.used()...)
	if given == nil || len(targets) == 0 {
		return
	}
	if columns := targets[0].columns; len(given) > columns[len(columns)-1].index+1 {
		r.refuse(targets[0].place(-1), words.ColumnAbsent(reading.ColumnName(len(given)-1)))
	}
	for _, t := range r.used() {
		if t.key == targets[0].key {
			t.assignRoles(r.options.List, given)
		}
	}
}

// standing says how surely a table is a list of pieces. Only those of the best standing are read.
func (r *reader) standing(t *table) int {
	length := t.column(reading.Length)
	named := length != nil && (length.given || length.meaning.Has(title.Length|title.Cut)) || t.has(reading.ShapeCode) && t.has(reading.Dimension)
	switch {
	case t.isExport() && t.sheet.Name == exportedPieces:
		return 7
	case t.isExport():
		return 6
	case !slices.ContainsFunc(t.columns, func(c *column) bool { return c.numbers > 0 }) && !named:
		return 0
	case !named && t.headed():
		return 2
	case !named:
		return 1
	case t.isSummary(r.options.List) && r.options.Answer(reading.Sheet) == "":
		return 3
	case len(t.sample) == 0:
		return 3
	case !t.counted() && t.doubt == nil && !t.has(reading.Mark):
		return 4
	}
	return 5
}

// isSummary reports whether the sheet's name or the line above the table calls it a summary, or a list of stock.
func (t *table) isSummary(list reading.List) bool {
	ideas := title.Summary
	if list == reading.Pieces {
		ideas |= title.Stock | title.Offcut
	}
	for row := t.header - 1; row >= t.top; row-- {
		if line := strings.Join(filled(t.cells(row)), " "); line != "" {
			if m := title.Read(line); m.Has(ideas) && !hasDigit(line) {
				return true
			}
			break
		}
	}
	return title.Read(t.sheet.Name).Has(ideas)
}

func (r *reader) chooseTables() {
	standings, best := make([]int, len(r.tables)), 1
	for i, t := range r.tables {
		standings[i] = r.standing(t)
		best = max(best, standings[i])
	}
	for i, t := range r.tables {
		t.used = standings[i] == best
	}
}

// skipTitles accounts for the rows above a sheet's first table.
func (r *reader) skipTitles(t *table) {
	var alike []int
	for row, cells := range t.sheet.Rows[:t.header] {
		if len(filled(cells)) > 0 {
			r.skip(t.place(row), words.SkippedAboveTable, cells...)
		}
		if t.used && t.resembles(row) {
			alike = append(alike, row)
		}
	}
	r.warnRows(t, alike, words.RowsAboveHeader)
}

func (t *table) resembles(row int) bool {
	quantity := cmp.Or(t.column(reading.Quantity), t.column(reading.Each))
	return isNumber(t.cell(row, t.column(reading.Length))) && isNumber(t.cell(row, quantity))
}

func (r *reader) leaveOut(t *table) {
	rows := 0
	for row := t.body; row < t.end; row++ {
		if cells := t.cells(row); len(filled(cells)) > 0 {
			r.skip(t.place(row), words.SkippedOtherTable, cells...)
			rows++
		}
	}
	if rows > 0 {
		r.warn(t.place(t.header), words.TableLeftOut(excerpt(t.cells(t.header)...)))
	}
}

// compareSheets says which sheets were added together, and asks if one repeats another, as a revision does.
func (r *reader) compareSheets() {
	type piece struct{ mark, size, length string }
	firstOn := map[piece]int{}
	rows, repeats := make([]int, len(r.sheets)), make([]int, len(r.sheets))
	for _, t := range r.used() {
		for _, e := range t.entries {
			p := piece{e.mark, e.size, e.written.Value.String()}
			if grid, seen := firstOn[p]; !seen {
				firstOn[p] = t.grid
			} else if grid != t.grid {
				repeats[t.grid]++
			}
			rows[t.grid]++
		}
	}
	var read []message.Message
	choices := []reading.Choice{{Label: words.ChooseAllSheets, Value: "all"}}
	for i, sheet := range r.sheets {
		if rows[i] > 0 {
			read = append(read, words.QuotedInput(sheet.Name))
			choices = append(choices, reading.Choice{Label: words.ChooseOnlySheet(sheet.Name), Value: sheet.Name})
		}
	}
	if len(read) < 2 || r.options.Answer(reading.Sheet) != "" {
		return
	}
	r.warn(reading.Place{}, words.SheetsAdded(read))
	for i, sheet := range r.sheets {
		if repeats[i]*2 > rows[i] {
			r.ask(reading.Place{Sheet: sheet.Name}, reading.Sheet, words.AskSheetRepeats, choices...)
		}
	}
}

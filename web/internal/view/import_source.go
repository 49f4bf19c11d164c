package view

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/importer/reading"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/web/internal/kit"
)

const (
	sourceRowHeight = 30 // as in import.css
	maxColumnsShown = 48
	skippedRow      = "skipped" // a class
)

// sheetView is the grid on show, with the findings by row.
type sheetView struct {
	grid   int
	tables []reading.Table // the first under each header
	table  int             // the one whose roles are on show
	widths []int           // of the columns, in pixels
	hidden int             // columns
	header map[int]bool
	read   map[int][]reading.Row
	skips  map[int]reading.Note
	faults map[int]reading.Note
}

func newSheetView(read *reading.Reading, grid int) sheetView {
	g := read.Grids[grid]
	s := sheetView{
		grid: grid, header: map[int]bool{}, read: map[int][]reading.Row{},
		skips: notesByRow(read.Skipped, g), faults: notesByRow(read.Problems, g),
	}
	seen := map[string]bool{}
	for _, t := range read.Tables {
		if t.Grid != grid || len(t.Columns) == 0 {
			continue
		}
		for row := t.Header; row < t.Body; row++ {
			s.header[row] = true
		}
		if !seen[t.Key] {
			s.tables, seen[t.Key] = append(s.tables, t), true
		}
	}
	s.table = max(slices.IndexFunc(s.tables, func(t reading.Table) bool { return t.Used }), 0)
	for _, row := range read.Rows {
		if row.Grid == grid {
			s.read[row.Index] = append(s.read[row.Index], row)
		}
	}
	s.measure(g.Rows)
	return s
}

func notesByRow(notes []reading.Note, g reading.Grid) map[int]reading.Note {
	byRow := map[int]reading.Note{}
	for _, note := range notes {
		if note.Place.Sheet == g.Name {
			byRow[note.Place.Row-1] = note
		}
	}
	return byRow
}

// measure makes each column wide enough for its role and its figures. Titles and notes may be cut short.
func (s *sheetView) measure(rows [][]string) {
	const letter, padding, least = 8, 18, 136
	for i, row := range rows {
		for column, cell := range row {
			if cell == "" {
				continue
			}
			s.widths = append(s.widths, make([]int, max(column+1-len(s.widths), 0))...)
			width, most := padding+letter*utf8.RuneCountInString(cell), 260
			if len(row) == 1 && len(s.tables) == 0 {
				most = 1600
			} else if _, skipped := s.skips[i]; skipped || s.header[i] {
				most = least
			}
			s.widths[column] = max(s.widths[column], min(width, most), least)
		}
	}
	s.hidden = max(len(s.widths)-maxColumnsShown, 0)
	s.widths = s.widths[:len(s.widths)-s.hidden]
}

func (s *sheetView) template() string {
	var text strings.Builder
	text.WriteString("--columns:")
	for _, width := range s.widths {
		fmt.Fprintf(&text, " %dpx", width)
	}
	return text.String()
}

// source shows the file's cells, with each column's role above them and beside each row what became of it.
func (v *importView) source() app.UI {
	grids, s := v.Reading.Grids, &v.sheet
	rows := v.frame.List(kit.List{ID: "source-rows", Count: len(grids[s.grid].Rows), Height: sourceRowHeight, Keep: -1, Item: v.sourceRow})
	cells := kit.Style(kit.Box("source", v.roles(), rows), s.template()).ID("import-source").Role("group").Aria("label", kit.Say(words.SourceCells)).TabIndex(0)
	more := kit.When(s.hidden > 0, kit.Text("hint", words.MoreColumns(int64(s.hidden))))
	if len(grids) == 1 {
		return kit.Box("import-source", v.tableChoices(), cells, more)
	}
	tabs := kit.Tabs{
		ID: "import-sheets", Label: words.ImportSheets, Class: "chips", Selected: s.grid,
		OnSelect: func(i int) { v.sheet = newSheetView(v.Reading, i) },
		Tabs: kit.Each(grids, func(i int, g reading.Grid) app.UI {
			used := v.SheetUsed(i)
			return app.Span().Body(kit.When(used, kit.IconCheck.UI()), app.Text(g.Name),
				kit.When(used, kit.Spoken(words.SheetIsRead)), kit.When(g.Hidden, app.Small().Text(kit.Say(words.HiddenSheet))))
		}),
	}
	use := kit.Check{ID: "import-use-sheet", Label: words.ReadSheet, Checked: v.SheetUsed(s.grid), OnChange: func(used bool) { v.UseSheet(s.grid, used) }}
	return kit.Box("import-source", kit.Box("import-bar", v.frame.Tabs(tabs), use.UI()), tabs.Panel(v.tableChoices(), cells, more))
}

// tableChoices chooses among a sheet's tables, and takes back the user's corrections to one.
func (v *importView) tableChoices() app.UI {
	s := &v.sheet
	if len(s.tables) == 0 {
		return kit.Box("import-bar")
	}
	var options []kit.Option[int]
	for i, t := range s.tables {
		options = append(options, kit.Option[int]{Value: i, Label: words.TableAt(t.Header+1, reading.ColumnName(t.Columns[0].Index))})
	}
	table, note := s.tables[s.table], words.OwnColumns
	if table.Key == "" {
		note = words.OwnColumnsOnce
	}
	return kit.Box("import-bar",
		kit.When(len(options) > 1, kit.Select[int]{
			ID: "import-table", Label: words.ColumnsOf, Options: options, Value: s.table, OnChange: func(i int) { s.table = i },
		}.UI()),
		kit.When(v.Corrected(table), kit.Text("hint", note)),
		kit.When(v.Corrected(table), kit.Button{
			ID: "import-reset", Label: words.ResetColumns, Icon: kit.IconUndo, Look: kit.Quiet, OnClick: func() {
				v.refocus = true
				v.ResetRoles(table)
			},
		}.UI()))
}

// column returns a column of the table on show.
func (s *sheetView) column(index int) (reading.Column, bool) {
	if len(s.tables) > 0 {
		columns := s.tables[s.table].Columns
		i := index - columns[0].Index
		if i >= 0 && i < len(columns) {
			return columns[i], true
		}
	}
	return reading.Column{}, false
}

func (v *importView) roles() app.UI {
	var options []kit.Option[reading.Role]
	for _, role := range reading.Roles() {
		if v.Options.List != reading.Pieces || role != reading.Price && role != reading.Offcut {
			options = append(options, kit.Option[reading.Role]{Value: role, Label: role.Label()})
		}
	}
	s := &v.sheet
	cells := kit.Each(s.widths, func(index, width int) app.UI {
		column, inTable := s.column(index)
		letter := reading.ColumnName(index)
		if !inTable || width == 0 {
			return kit.Box("blank")
		}
		return kit.Box("role "+kit.ClassIf(column.Role != reading.Ignored, "used"), kit.Text("letter", message.Verbatim(letter)).Aria("hidden", true), kit.Select[reading.Role]{
			ID: "role-" + letter, Label: words.RoleOf(strings.TrimSpace(letter + " " + column.Title)), Options: options, Value: column.Role,
			OnChange: func(role reading.Role) { v.SetRole(s.tables[s.table], index, role) },
		}.UI())
	})
	return kit.Box("source-head", append([]app.UI{app.Span(), kit.Text("fate", words.ReadAs)}, cells...)...)
}

func (v *importView) sourceRow(index int) app.UI {
	s, row := &v.sheet, v.Reading.Grids[v.sheet.grid].Rows[index]
	class, fate := v.fate(index)
	cells := []app.UI{kit.Text("number", message.Verbatim(strconv.Itoa(index+1))), kit.Text("fate", fate).Title(kit.Say(fate))}
	row = row[:min(len(row), len(s.widths))]
	for i := 0; i < len(row); i++ {
		cell := app.Span().Text(row[i])
		if class == skippedRow && row[i] != "" { // a title runs on over empty cells, as in a spreadsheet
			from := i
			for i+1 < len(s.widths) && (i+1 >= len(row) || row[i+1] == "") {
				i++
			}
			cell = kit.Style(cell, fmt.Sprint("grid-column: span ", i-from+1))
		}
		if s.faults[index].Place.Column == i+1 {
			cell = cell.Class("at-fault")
		} else if column, _ := s.column(i); column.Role == reading.Ignored {
			cell = cell.Class("unused")
		}
		cells = append(cells, cell)
	}
	return kit.Box("source-row "+class, cells...)
}

// fate says what became of a row.
func (v *importView) fate(index int) (class string, text message.Message) {
	s := &v.sheet
	if fault, found := s.faults[index]; found {
		return "faulty", message.Sentence(fault.Text)
	}
	if rows := s.read[index]; len(rows) > 0 {
		parts := make([]string, len(rows))
		for i, row := range rows {
			parts[i] = v.style.Measure(row.Length)
			if row.Quantity > 0 {
				parts[i] = v.style.Number(row.Quantity) + " × " + parts[i]
			}
			name := v.Reading.Job.Materials[row.Material].Name
			if name != reading.Unnamed {
				parts[i] += " · " + name
			}
		}
		return "read", message.Verbatim(strings.Join(parts, "; "))
	}
	if skip, found := s.skips[index]; found {
		return skippedRow, words.SkippedBecause(cmp.Or(skip.Reason, skip.Text)) // the quoted cells stand beside it
	}
	if s.header[index] {
		return "header", words.HeaderRow
	}
	return "", message.Message{}
}

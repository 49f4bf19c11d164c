package source

import (
	"slices"

	"offcut/internal/importer/reading"
)

// Mend gives a cell the text that the user typed, and reports whether the sheet has such a row. The rows that the
// sheet was made with are not changed, so they can be read again with other answers.
func (s *Sheet) Mend(mend reading.Mend) bool {
	if mend.Row >= len(s.Rows) || mend.Column >= MaxColumns {
		return false
	}
	row := slices.Clone(s.Rows[mend.Row])
	row = append(row, make([]string, max(0, mend.Column+1-len(row)))...)
	row[mend.Column] = clean(mend.Text)
	s.Rows = slices.Clone(s.Rows)
	s.Rows[mend.Row] = row
	s.disguised = slices.DeleteFunc(slices.Clone(s.disguised), func(c shownCell) bool { return c.row == mend.Row && c.column == mend.Column })
	return true
}

// IsOrdinary reports whether no row of the sheet is hidden, and no cell struck through or shown as something else.
func (s *Sheet) IsOrdinary() bool { return len(s.HiddenRows)+len(s.Struck)+len(s.disguised) == 0 }

// Turn replaces the rows of an ordinary sheet by its columns.
func (s *Sheet) Turn(columns [][]string) { s.Rows, s.Turned = columns, true }

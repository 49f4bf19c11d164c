package state

import (
	"slices"

	"offcut/internal/importer/reading"
	"offcut/internal/message/words"
	"offcut/internal/worker/files"
	"offcut/job"
	"offcut/web/internal/form"
)

// Paste takes text pasted at a row of a table, where the columns are those from the focused one on. Plain cells
// go into the table as in a spreadsheet. Anything else is read as a schedule, or as a list of stock.
func (s *State) Paste(table job.Table, row int, columns []form.Field, text string) {
	m, notation, block := s.Material(), s.Draft().Notation, form.SplitCells(text)
	done := words.PastedRows(int64(len(block)))
	if table == job.PiecesTable {
		unmarked := []form.Field{form.Length, form.Quantity}
		pairs := !slices.ContainsFunc(block, func(line []string) bool { return len(line) != len(unmarked) })
		if pairs && columns[0] == form.Mark && m.Row(table, row).Blank() && notation.Fits(table, unmarked, block) {
			columns, done = unmarked, words.PastedUnmarked(int64(len(block)))
		}
		if !notation.Fits(table, columns, block) {
			s.Import(files.Schedule{Data: []byte(text)})
			return
		}
	}
	if table == job.StockTable && !notation.Fits(table, columns, block) {
		s.Import(files.Schedule{Data: []byte(text), Options: reading.Options{List: reading.Stock}})
		return
	}
	s.Change(s.Draft().WithMaterial(m.WithCells(table, row, columns, block)), done)
}

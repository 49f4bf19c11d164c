package form

import (
	"slices"
	"strings"

	"offcut/internal/file/kind"
	"offcut/job"
)

// SplitCells splits text copied from a spreadsheet into lines of cells.
func SplitCells(text string) [][]string {
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text)
	var block [][]string
	for line := range strings.SplitSeq(strings.TrimRight(text, "\n"), "\n") {
		block = append(block, each(strings.Split(line, "\t"), unquote))
	}
	return block
}

// unquote undoes the quoting that some spreadsheets give a cell with an inch mark in it.
func unquote(cell string) string {
	cell = strings.TrimSpace(cell)
	if len(cell) >= 2 && cell[0] == '"' && cell[len(cell)-1] == '"' {
		return strings.ReplaceAll(cell[1:len(cell)-1], `""`, `"`)
	}
	return cell
}

// Fits reports whether a block is plain cells for the given columns of a table, rather than a list
// with a header or columns of its own. Most lines must fit, as a few may hold mistakes, but all up to the
// first with several cells, where a header would be.
func (n Notation) Fits(table job.Table, columns []Field, block [][]string) bool {
	misfits, pastHeader := 0, false
	for _, line := range block {
		if len(line) > len(columns) && slices.ContainsFunc(line[len(columns):], func(cell string) bool { return cell != "" }) {
			return false
		}
		if !n.lineFits(table, columns, line) {
			misfits++
			if !pastHeader {
				return false
			}
		}
		pastHeader = pastHeader || slices.ContainsFunc(line[1:], func(cell string) bool { return cell != "" })
	}
	return 2*misfits <= len(block)
}

func (n Notation) lineFits(table job.Table, columns []Field, line []string) bool {
	if len(line) == 1 && columns[0] == Mark {
		// Any text is a valid mark, but one with these signs is more likely a typed line of a schedule.
		return !strings.ContainsAny(line[0], " ,;|@×*") && !kind.ListsPieces(line[0])
	}
	cells := Cells{}
	for i, text := range line[:min(len(line), len(columns))] {
		cells[columns[i]] = text
	}
	faults := (&Row{Cells: cells}).reading(n, table).faults
	return !slices.ContainsFunc(faults, func(f Fault) bool { return cells[f.Field] != "" })
}

// IsMessage reports whether one line, pasted into a cell, is a link or a typed order and not that cell's text.
// A mark may be any text, so one is doubted only in a row that has nothing else.
func (n Notation) IsMessage(place Place, row *Row, line string) bool {
	switch {
	case kind.Of([]byte(line)) == kind.Link:
		return strings.Contains(line, "#") // a bare address may be a mark
	case place.Table != job.PiecesTable || !kind.ListsPieces(line):
		return false
	case place.Field == Mark:
		return row.Blank()
	}
	return !n.lineFits(place.Table, []Field{place.Field}, []string{line})
}

package source

import (
	"slices"
	"strings"
)

// columnsByGutters finds the columns of a report from the gaps that run down all its lines of figures, for where no
// header is known. It returns nil if the lines are not lined up.
func columnsByGutters(lines []string) []field {
	const sampled = 200
	var rows [][]field
	for _, line := range lines[:min(len(lines), sampled)] {
		words := wordsOf(line)
		if isHeaderLine(words) {
			return nil
		}
		if groups := phrases(words); len(groups) > 1 && numbersIn(groups) > 0 && !strings.Contains(line, ":") {
			rows = append(rows, groups)
		}
	}
	// The fullest lines go first, since a total's label may reach across a gutter.
	slices.SortStableFunc(rows, func(a, b []field) int { return len(b) - len(a) })
	var columns []field
	for _, row := range rows {
		for _, cell := range row {
			columns = widen(columns, cell)
		}
	}
	if len(rows) == 0 || len(columns) > len(rows[0])+len(rows[0])/2 {
		return nil
	}
	slices.SortFunc(columns, func(a, b field) int { return a.start - b.start })
	return columns
}

// widen makes room for a cell in the one column that it overlaps, or in a new one.
func widen(columns []field, cell field) []field {
	i := slices.IndexFunc(columns, func(column field) bool { return overlap(column, cell) > 0 })
	switch {
	case i < 0:
		return append(columns, cell)
	case !spansColumns(cell, columns):
		columns[i].start, columns[i].end = min(columns[i].start, cell.start), max(columns[i].end, cell.end)
	}
	return columns
}

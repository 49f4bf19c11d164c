package importer

import (
	"slices"
	"strings"

	"offcut/internal/importer/reading"
)

// exportedPieces names the sheet of Offcut's own workbook that lists each row once.
const exportedPieces = "Pieces"

// exportedRoles are those of the first columns of a list that Offcut writes.
var exportedRoles = []reading.Role{reading.Size, reading.Member, reading.Mark, reading.Length, reading.Quantity, reading.ShapeCode}

// isExport reports whether a table is a list of pieces that Offcut itself writes. Its rows mean just what they
// say: none is a total, nothing carries down, and the other sheets of its workbook hold no more pieces.
func (t *table) isExport() bool {
	if !t.headed() || len(t.columns) < len(exportedRoles) {
		return false
	}
	title := func(i int) string { return t.columns[i].title }
	return title(0) == "Material" && title(1) == "Member" && title(2) == "Mark" &&
		strings.HasPrefix(title(3), "Cut length (") && title(4) == "Quantity" && title(5) == "Shape code"
}

// takeExportedRoles needs no evidence. The other columns are a cutting list's batches, or else the shapes' dimensions.
func (t *table) takeExportedRoles() {
	batches := slices.ContainsFunc(t.columns, func(c *column) bool { return c.title == "Batch" })
	for i, c := range t.columns {
		name, _, measured := strings.Cut(c.title, " (")
		switch {
		case i < len(exportedRoles):
			c.role = exportedRoles[i]
		case measured && !batches:
			c.role, c.meaning.Letter = reading.Dimension, name
		default:
			c.role = reading.Ignored
		}
	}
}

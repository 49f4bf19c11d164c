package layout

import "strings"

// ExportedPieces names the sheet of Offcut's own workbook that lists each row once.
const ExportedPieces = "Pieces"

// IsExport reports whether a table is a list of pieces that Offcut itself writes in English. Its rows mean just what
// they say: none is a total, nothing carries down, and the other sheets of its workbook hold no more pieces.
func (t *Table) IsExport() bool {
	const titles = 6
	if !t.Headed() || len(t.Columns) < titles {
		return false
	}
	title := func(i int) string { return t.Columns[i].Title }
	return title(0) == "Material" && title(1) == "Member" && title(2) == "Mark" &&
		strings.HasPrefix(title(3), "Cut length (") && title(4) == "Quantity" && title(5) == "Shape code"
}

package schedule

import "strings"

// exportedPieces names the sheet of Offcut's own workbook that lists each row once.
const exportedPieces = "Pieces"

// isExport reports whether a table is a list of pieces that Offcut itself writes. Its rows mean just what they
// say: none is a total, no member carries down, and the other sheets of its workbook hold no more pieces.
func (t *table) isExport() bool {
	if !t.headed() {
		return false
	}
	titles := t.cells(t.header)
	return len(titles) >= 6 && titles[0] == "Material" && titles[1] == "Member" && titles[2] == "Mark" &&
		strings.HasPrefix(titles[3], "Cut length (") && titles[4] == "Quantity" && titles[5] == "Shape code"
}

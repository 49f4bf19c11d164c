package words

import (
	"cmp"
	"fmt"
	"strings"
)

// Materials and their tables.
const (
	Materials      = "Materials"
	AddMaterial    = "Add a material"
	RemoveMaterial = "Remove this material"
	Material       = "Material"
	MaterialHint   = "H16, #5, IPE 200"
	HasFault       = "needs attention"

	Pieces     = "Pieces"
	PiecesHint = "Type, paste or drop a schedule"
	Stock      = "Stock"
	Mark       = "Mark"
	Length     = "Length"
	Quantity   = "Quantity"
	Available  = "Available"
	PriceEach  = "Price a bar"
	Unlimited  = "unlimited"
	OneOffcut  = "1"
	ByRate     = "by rate"
	Offcut     = "offcut"
	AddLength  = "Bar length"
	AddOffcut  = "Offcut"
	NewRow     = "Add…"
	RowRemoved = "Row removed."

	EnterLength   = "enter a length"
	EnterQuantity = "enter a quantity"
)

// MaterialName is the name of a material, which may have none.
func MaterialName(name string, number int) string {
	return cmp.Or(strings.TrimSpace(name), fmt.Sprint("Material ", number))
}

// Removed confirms that a material is gone.
func Removed(name string) string { return name + " removed." }

// CellLabel names a cell for screen readers.
func CellLabel(table, column string, row int) string {
	return fmt.Sprintf("%s, row %d, %s", table, row, column)
}

// RemoveRow names a row's button.
func RemoveRow(table string, row int) string {
	return fmt.Sprintf("Remove row %d of %s", row, strings.ToLower(table))
}

// PieceTotal sums a table of pieces.
func PieceTotal(number string, n int64, length string) string {
	return number + plural(n, " piece · ", " pieces · ") + length
}

// Pasted confirms a paste of cells.
func Pasted(rows int) string { return "Pasted " + count(rows, "row", "rows") + "." }

// PastedUnmarked confirms a paste of two columns of numbers.
func PastedUnmarked(rows int) string {
	return "Pasted " + count(rows, "row", "rows") + " as length and quantity."
}

package words

import "fmt"

// The shape calculator.
const (
	AddBentBar        = "Bent bar"
	Shape             = "Shape"
	ShapeTitle        = "Shape and cut length"
	Member            = "Member"
	ShapeCode         = "Shape code"
	AllShapes         = "All shapes"
	ShapeEdition      = "BS 8666"
	BarDiameter       = "Bar diameter"
	Turns             = "turns"
	CutLength         = "Cut length"
	RoundedUp         = "From outside dimensions, rounded up to 25 mm."
	NoSketch          = "No sketch"
	ChooseShape       = "type a shape code, or choose a shape"
	CorrectDimensions = "correct the marked figure"
	KeepLength        = "Keep the length"
	SaveShape         = "Save"
	UseLength         = "Use this length"
	ShapeSaved        = "Row changed."
)

// ShapeOfRow names a row's button.
func ShapeOfRow(row int) string { return fmt.Sprintf("Shape and member of row %d (Alt+Enter)", row) }

// ShapeName names a shape's sketch.
func ShapeName(code string) string { return "Shape " + code }

// RowHas gives the length that a row has now.
func RowHas(length string) string { return "The row now has " + length + "." }

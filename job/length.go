package job

// Length is a whole number of nanometres, which holds both 0.001 mm and 1/64 in exactly.
type Length int64

// Common lengths.
const (
	Millimetre Length = 1_000_000
	Centimetre        = 10 * Millimetre
	Metre             = 1000 * Millimetre
	Inch       Length = 25_400_000
	Foot              = 12 * Inch
)

// Unit is a unit of length.
type Unit string

// The units.
const (
	Millimetres Unit = "mm"
	Centimetres Unit = "cm"
	Metres      Unit = "m"
	Inches      Unit = "in"
	Feet        Unit = "ft"
)

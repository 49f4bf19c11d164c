package job

import "github.com/shopspring/decimal"

// Angle is how far the end of a piece is from square, in hundredths of a degree. Zero is square, and it is under 90
// degrees either way. The sign tells which way the end leans, as the schedule gave it, and changes no plan.
type Angle int32

// Degree is an Angle of one degree.
const Degree Angle = 100

const rightAngle = 90 * Degree

// Degrees is a as a number of degrees, exactly.
func (a Angle) Degrees() decimal.Decimal { return decimal.New(int64(a), -2) }

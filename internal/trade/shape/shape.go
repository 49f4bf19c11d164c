// Package shape knows the bent bars of BS 8666: the cut length of each shape code, the dimensions that it needs,
// and a sketch. Other standards use the same numbers for other shapes, so a stated length always wins over these.
package shape

import (
	"maps"
	"math"
	"slices"
	"strings"

	"offcut/internal/message/words"
	"offcut/job"
)

// Edition is a year of BS 8666. The empty Edition is 2020.
type Edition string

// The editions.
const (
	Edition2005 Edition = "2005"
	Edition2020 Edition = "2020"
)

// Turn is one turn of a helix (code 77), whose dimension C is a count.
const Turn = job.Millimetre

const (
	step         = 25 * job.Millimetre // cut lengths are rounded up to this
	maxDimension = 1000 * job.Metre    // keeps the sums far from overflow
	helix        = "77"
)

// Codes lists the shape codes that have a formula, in order.
func Codes(e Edition) []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(formulas)), func(code string) bool { return Needs(code, e) == nil })
}

// Code gives a shape code its two digits again, as spreadsheets turn 00 into 0.
func Code(text string) string {
	text = strings.TrimSpace(text)
	if text == "0" || text == "1" {
		return "0" + text
	}
	return text
}

// Needs returns the letters of the dimensions that CutLength needs for a code, or nil if it has no formula.
func Needs(code string, e Edition) []string {
	f, ok := formulaOf(Code(code), e)
	if !ok {
		return nil
	}
	var letters []string
	for i, weight := range f.legs {
		if weight != 0 {
			letters = append(letters, string(rune('A'+i)))
		}
	}
	if f.statedRadius != 0 {
		letters = append(letters, "R")
	}
	return letters
}

// CutLength returns the length to cut for a shape in bar of the given diameter, rounded up to 25 mm.
// A dimension named "E/R" serves as either.
func CutLength(s job.Shape, diameter job.Length, e Edition) (job.Length, error) {
	code := Code(s.Code)
	f, ok := formulaOf(code, e)
	if !ok {
		return 0, words.ShapeHasNoFormula(s.Code)
	}
	for _, letter := range Needs(code, e) {
		length := dimension(s, letter)
		if length <= 0 || length > maxDimension {
			return 0, words.ShapeLacksDimension(code, letter)
		}
	}
	if diameter <= 0 && f.needsDiameter() || diameter > job.Metre {
		return 0, words.ShapeLacksDiameter(code)
	}
	var length job.Length
	if f.round {
		length = roundLength(code, s, diameter) + f.extra
	} else {
		length = f.sum(s, diameter)
	}
	if length <= 0 || length > maxDimension {
		return 0, words.ShapeDoesNotSuitBar
	}
	return roundUp(length, step), nil
}

// roundLength measures a ring or a helix, or gives 0. π forces a float, whose error is far below the rounding.
func roundLength(code string, s job.Shape, diameter job.Length) job.Length {
	across, b := dimension(s, "A"), dimension(s, "B")
	if across <= diameter {
		return 0
	}
	turn := math.Pi * float64(across-diameter)
	if code != helix {
		return job.Length(turn) + b
	}
	// B is the helix's pitch, which the standard counts only where it is over a fifth of the diameter.
	if b > across/5 {
		turn = math.Hypot(turn, float64(b))
	}
	return job.Length(min(turn*float64(dimension(s, "C"))/float64(Turn), 2*float64(maxDimension)))
}

// CountsTurns reports whether a dimension of a shape is a number of turns, and no length.
func CountsTurns(code, name string) bool { return Code(code) == helix && name == "C" }

// Serves reports whether a dimension with a name such as "E/R" stands for a letter.
func Serves(name, letter string) bool {
	return slices.Contains(strings.Split(strings.ToUpper(name), "/"), letter)
}

func dimension(s job.Shape, letter string) job.Length {
	for _, d := range s.Dimensions {
		if Serves(d.Name, letter) {
			return d.Length
		}
	}
	return 0
}

// Radius returns the least inner radius of a bend: 2d up to 16 mm, and above that 3.5d in whole millimetres.
func Radius(diameter job.Length) job.Length {
	if diameter <= 16*job.Millimetre {
		return 2 * diameter
	}
	return diameter * 7 / 2 / job.Millimetre * job.Millimetre
}

func roundUp(length, step job.Length) job.Length { return (length + step - 1) / step * step }

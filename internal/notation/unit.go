package notation

import (
	"slices"
	"strings"

	"offcut/job"
)

var units = []struct {
	unit  job.Unit
	size  job.Length
	names []string
}{
	{job.Millimetres, job.Millimetre, strings.Fields(`mm мм 毫米 ミリ millimetre millimetres millimeter millimeters milimetros`)},
	{job.Centimetres, job.Centimetre, strings.Fields(`cm cms см 厘米 centimetre centimetres centimeter centimeters centimetros`)},
	{job.Metres, job.Metre, strings.Fields(`m м 米 mt mts mtr mtrs metre metres meter meters metro metros metri mètre mètres`)},
	{job.Inches, job.Inch, strings.Fields(`" in ins inch inches pulg pulgadas zoll`)},
	{job.Feet, job.Foot, strings.Fields(`' ft foot feet pies`)},
}

// UnitNamed returns the unit that a word or sign in lower case stands for.
func UnitNamed(word string) (job.Unit, bool) {
	for _, u := range units {
		if slices.Contains(u.names, word) {
			return u.unit, true
		}
	}
	return "", false
}

// Size returns the length of one unit, or zero for an unknown one.
func Size(unit job.Unit) job.Length {
	for _, u := range units {
		if u.unit == unit {
			return u.size
		}
	}
	return 0
}

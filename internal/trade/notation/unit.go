package notation

import (
	"slices"
	"strings"

	"offcut/job"
)

var units = []struct {
	unit  job.Unit
	names []string
}{
	{job.Millimetres, strings.Fields(`mm мм 毫米 ミリ millimetre millimetres millimeter millimeters milimetros`)},
	{job.Centimetres, strings.Fields(`cm cms см 厘米 centimetre centimetres centimeter centimeters centimetros`)},
	{job.Metres, strings.Fields(`m м 米 mt mts mtr mtrs metre metres meter meters metro metros metri mètre mètres`)},
	{job.Inches, strings.Fields(`" in ins inch inches pulg pulgadas zoll`)},
	{job.Feet, strings.Fields(`' ft foot feet pies`)},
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

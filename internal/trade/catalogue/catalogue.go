// Package catalogue knows reinforcing bars and steel sections by the names that schedules give them.
// Its masses are nominal. Lengths are in nanometres, so they convert to job.Length as they are.
package catalogue

import (
	"strings"

	"github.com/shopspring/decimal"
)

// Size is a bar or a section from the catalogue.
type Size struct {
	Name         string          // the one spelling that all spellings of this size and grade share
	Diameter     int64           // zero for a section
	MassPerMetre decimal.Decimal // in kg
	Stock        []int64         // the lengths that suppliers usually hold, the commonest first
}

// Lookup reads a size, such as H16, Ø12, 12mm, #5, 3/8", 15M or HE 100 A. A grade may stand before or after it,
// as in "Ø12 B500B", and stays in the name. The empty system is Metric.
func Lookup(name string, system System) (Size, bool) {
	words := strings.Fields(tidy(name))
	if len(words) > maxWords {
		return Size{}, false
	}
	// The longest reading wins, so that "15 M" is not a bare 15 of grade M.
	for n := min(len(words), maxSizeWords); n > 0; n-- {
		for start := 0; start+n <= len(words); start++ {
			before, after := words[:start], words[start+n:]
			size, ok := read(join(words[start:start+n]), system)
			if !ok || !isGrade(before) || !isGrade(after) {
				continue
			}
			size.Name = strings.Join(append(append([]string{size.Name}, before...), after...), " ")
			return size, true
		}
	}
	return Size{}, false
}

// Canonical returns a name under which spellings of one size merge and grades stay apart: 12, 12mm and ø 12 are
// all Ø12, while H12, T12 and R12 remain three materials. A name that is not in the catalogue only has its
// spaces tidied.
func Canonical(name string, system System) string {
	if size, ok := Lookup(name, system); ok {
		return size.Name
	}
	return strings.Join(strings.Fields(name), " ")
}

// Same reports whether two names mean one material.
func Same(a, b string, system System) bool {
	return strings.EqualFold(Canonical(a, system), Canonical(b, system))
}

// join closes up the words of a size, but keeps two numbers apart: "1 2" is not 12.
func join(words []string) string {
	text := words[0]
	for _, word := range words[1:] {
		if isDigit(text[len(text)-1]) && isDigit(word[0]) {
			text += " "
		}
		text += word
	}
	return text
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

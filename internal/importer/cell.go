package importer

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"offcut/internal/importer/title"
	"offcut/internal/trade/catalogue"
	"offcut/internal/trade/notation"
)

// roughly gives a cell's number for weighing evidence, or NaN. No length or quantity of the job comes from it.
func roughly(cell string) float64 { return roughlyIn(cell, notation.Point) }

func roughlyIn(cell string, style notation.Style) float64 {
	if whole, err := strconv.ParseUint(cell, 10, 53); err == nil {
		return float64(whole)
	}
	if !startsNumber(cell) {
		return math.NaN()
	}
	if style == notation.Either {
		style = notation.Point
	}
	if measure, err := notation.ReadMeasure(cell, style); err == nil {
		return measure.Value.InexactFloat64()
	}
	if count, err := notation.Quantity(cell, style); err == nil {
		return float64(count)
	}
	if measure, err := notation.ReadMeasure(notation.MarkFeet(cell), style); err == nil {
		return measure.Value.InexactFloat64()
	}
	return math.NaN()
}

func startsNumber(cell string) bool {
	for _, first := range cell {
		return unicode.IsNumber(first) || first == '.' || first == ','
	}
	return false
}

func isNumber(cell string) bool { return !math.IsNaN(roughly(cell)) }

func numbersIn(row []string) int {
	n := 0
	for _, cell := range row {
		if isNumber(cell) {
			n++
		}
	}
	return n
}

var usualDiameters = []float64{6, 8, 10, 12, 13, 14, 16, 18, 19, 20, 22, 24, 25, 26, 28, 29, 30, 32, 36, 40, 50}

// isDiameter reports whether a cell that is a number may be a bar's size: 12, "12 mm", 15M or 3/8".
func isDiameter(cell string) bool {
	if _, err := strconv.Atoi(cell); err == nil || strings.HasSuffix(strings.ToLower(cell), "mm") {
		return slices.Contains(usualDiameters, roughly(cell))
	}
	return (strings.HasSuffix(cell, "M") || strings.HasSuffix(cell, `"`)) && inCatalogue(cell)
}

func inCatalogue(text string) bool {
	const longest = 60
	if len(text) > longest || !hasDigit(text) {
		return false
	}
	_, ok := catalogue.Lookup(text, catalogue.Metric)
	return ok
}

func isSize(cell string) bool {
	if isNumber(cell) {
		return isDiameter(cell)
	}
	return inCatalogue(cell)
}

// isPlainSize reports whether a cell can only be a size. B12 and C10 are more often a beam and a column.
func isPlainSize(cell string) bool {
	if _, err := strconv.Atoi(cell); err == nil || !isSize(cell) {
		return false
	}
	upper := strings.ToUpper(cell)
	likeMark := strings.ContainsAny(upper[:1], "ABCPSX") && len(upper) > 1 && unicode.IsDigit(rune(upper[1]))
	return !likeMark && !strings.HasPrefix(upper, "NO")
}

// sizeHeading returns the size in a title such as "12", "H12" or "Qty Ø12", or "".
func sizeHeading(cell string) string {
	if isSize(cell) {
		return cell
	}
	return sizeIn(cell)
}

// sizeIn returns the one size that a line such as "Bars H16, level 2" or "Diameter: 12" names, or "".
func sizeIn(text string) string {
	const mostWords = 16
	words := strings.FieldsFunc(text, func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(",;:=_()[]", r) })
	if len(words) > mostWords || !hasDigit(text) {
		return ""
	}
	var found []string
	for i := 0; i < len(words); i++ {
		n := sizeWords(words[i:])
		if n == 0 && i > 0 && isDiameter(words[i]) && title.Read(words[i-1]).Has(title.Size) {
			n = 1
		}
		if n > 0 {
			found = append(found, strings.Join(words[i:i+n], " "))
			i += n - 1
		}
	}
	if len(found) != 1 {
		return ""
	}
	return found[0]
}

// sizeWords returns how many of the first words spell a size, grade included.
func sizeWords(words []string) int {
	for n := min(len(words), 4); n > 0; n-- {
		if isPlainSize(strings.Join(words[:n], " ")) && (n == 1 || !isNumber(words[0]) || strings.EqualFold(words[1], "mm")) {
			return n
		}
	}
	return 0
}

// isSpreadsheetError knows #REF!, #NAME? and #N/A, in any language, and the #### of a narrow column.
func isSpreadsheetError(cell string) bool {
	return strings.HasPrefix(cell, "#") && (strings.ContainsAny(cell[1:], "!?#") || strings.HasPrefix(strings.ToUpper(cell), "#N/"))
}

func isDitto(cell string) bool {
	return slices.Contains([]string{`"`, `''`, "”", "〃", "do", "ditto", "dto", "idem", "同上", "//"}, strings.ToLower(strings.Trim(cell, "-. ")))
}

// unguard removes the apostrophe that keeps a spreadsheet from taking a mark for a formula.
func unguard(cell string) string {
	if rest := strings.TrimLeft(cell, "'"); rest != cell && rest != "" && strings.ContainsAny(rest[:1], "=+-@") {
		return cell[1:]
	}
	return cell
}

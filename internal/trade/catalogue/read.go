package catalogue

import (
	"slices"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"
)

const (
	maxSizeWords = 3 // "HE 100 A"
	maxWords     = 8

	// Round bar outside the usual sizes still has its mass by the formula, but far outside them a number is
	// more likely a mark or a length.
	minDiameter, maxDiameter = 4, 60
)

var spellings = strings.NewReplacer(
	"Φ", "Ø", "⌀", "Ø", "∅", "Ø", "Ф", "Ø", "%%C", "Ø", "＃", "#", "Ｄ", "D", "ММ", "MM", "№", "#",
	"''", `"`, "″", `"`, "”", `"`, "½", " 1/2", "⅜", " 3/8", "⅝", " 5/8", "¾", " 3/4", "⅞", " 7/8", "⅛", " 1/8", "¼", " 1/4",
	"-", " ", "_", " ", "(", " ", ")", " ",
)

func tidy(name string) string { return spellings.Replace(strings.ToUpper(name)) }

// gradeLetters stand before a diameter and tell one steel from another.
var gradeLetters = []string{"H", "T", "Y", "B", "A", "C", "N", "R", "S", "X", "P", "D", "DB", "RB", "HD", "HA", "TMT"}

// diameterSigns stand before a diameter and say nothing of the steel.
var diameterSigns = []string{"", "Ø", "DIA", "DIA.", "FI", "PHI", "Q"} // keyboards without Ø make do with Q

// inchSizes are the US bar numbers by diameter.
var inchSizes = map[string]int{"3/8": 3, "1/2": 4, "5/8": 5, "3/4": 6, "7/8": 7, "1": 8, "1 1/8": 9, "1 1/4": 10, "1 3/8": 11}

// read recognises a size written in capitals and closed up.
func read(text string, system System) (Size, bool) {
	if size, ok := readInches(text); ok {
		return size, true
	}
	prefix, number, suffix := split(text)
	switch {
	case number == 0:
		return Size{}, false
	case prefix == "HE":
		return section(prefix+suffix, number)
	case suffix == "M" && prefix == "":
		return canadianBar(number)
	case suffix == "MM" || suffix == "Ø" || suffix == "MMØ" || suffix == "MMDIA":
		return metricBar(prefix, number)
	case suffix == "#" && prefix == "":
		return numberedBar(number, system)
	case suffix != "":
		return Size{}, false
	case prefix == "#" || prefix == "NO" || prefix == "NO.":
		return numberedBar(number, system)
	case prefix == "":
		return bareNumber(number, system)
	case prefix == "D" && (system == Japan || !slices.Contains(metricDiameters, number)):
		if size, ok := japaneseBar(number); ok {
			return size, true
		}
	}
	if size, ok := section(prefix, number); ok {
		return size, true
	}
	return metricBar(prefix, number)
}

// split cuts text at its first number, which is zero if there is none. A spreadsheet's "12.0" is 12.
func split(text string) (prefix string, number int, suffix string) {
	start := strings.IndexAny(text, "0123456789")
	if start < 0 {
		return text, 0, ""
	}
	suffix = strings.TrimLeft(text[start:], "0123456789")
	number, err := strconv.Atoi(text[start : len(text)-len(suffix)])
	if err != nil {
		return text, 0, ""
	}
	if strings.HasPrefix(suffix, ".0") || strings.HasPrefix(suffix, ",0") {
		suffix = strings.TrimLeft(suffix[1:], "0")
	}
	return text[:start], number, suffix
}

func readInches(text string) (Size, bool) {
	text = strings.TrimPrefix(text, "Ø")
	bare := strings.TrimSuffix(strings.TrimSuffix(text, `"`), "IN")
	number, ok := inchSizes[bare]
	if !ok || text == "1" {
		return Size{}, false
	}
	return usBar(number, find(usBars, number))
}

func bareNumber(number int, system System) (size Size, ok bool) {
	switch system {
	case US, SoftMetric:
		return numberedBar(number, system)
	case Canada:
		size, ok = canadianBar(number)
	case Japan:
		size, ok = japaneseBar(number)
	}
	if ok {
		return size, true
	}
	return metricBar("", number)
}

// numberedBar reads #10, the only number in both US series, by the system.
func numberedBar(number int, system System) (Size, bool) {
	row := find(usBars, number)
	i := slices.Index(softMetricNumbers, number)
	if i >= 0 && (row == nil || system == SoftMetric) {
		row = &usBars[i]
	}
	return usBar(number, row)
}

func usBar(number int, row *bar) (Size, bool) {
	size, ok := tabled("#"+strconv.Itoa(number), row, usStock())
	size.MassPerMetre = size.MassPerMetre.Mul(kilogramsPerMetreInPoundsPerFoot)
	return size, ok
}

func canadianBar(number int) (Size, bool) {
	return tabled(strconv.Itoa(number)+"M", find(canadianBars, number), metricStock())
}

func japaneseBar(number int) (Size, bool) {
	return tabled("D"+strconv.Itoa(number), find(japaneseBars, number), japaneseStock())
}

func tabled(name string, row *bar, stock []int64) (Size, bool) {
	if row == nil {
		return Size{}, false
	}
	return Size{Name: name, Diameter: row.diameter * micrometre, MassPerMetre: decimal.New(row.mass, -3), Stock: stock}, true
}

func metricBar(prefix string, diameter int) (Size, bool) {
	if slices.Contains(diameterSigns, prefix) {
		prefix = "Ø"
	} else if !slices.Contains(gradeLetters, prefix) {
		return Size{}, false
	}
	if diameter < minDiameter || diameter > maxDiameter {
		return Size{}, false
	}
	d := int64(diameter)
	return Size{
		Name:         prefix + strconv.Itoa(diameter),
		Diameter:     d * millimetre,
		MassPerMetre: massPerSquareMillimetre.Mul(decimal.NewFromInt(d * d)),
		Stock:        metricStock(),
	}, true
}

func section(series string, depth int) (Size, bool) {
	switch series {
	case "UNP":
		series = "UPN"
	case "INP":
		series = "IPN"
	}
	grams, ok := sections[series][depth]
	if !ok {
		return Size{}, false
	}
	return Size{Name: series + " " + strconv.Itoa(depth), MassPerMetre: decimal.New(grams, -3), Stock: sectionStock()}, true
}

// gradeWords describe a bar's steel or finish.
var gradeWords = []string{"GRADE", "GR", "GR.", "REBAR", "BAR", "EPOXY", "BLACK", "GALV", "GALVANISED", "GALVANIZED", "PLAIN", "DEFORMED", "TMT"}

// gradeFamilies begin the names of steels: B500B, S355, Fe500, SD345, CA-50, A615, 400W.
var gradeFamilies = []string{"", "A", "B", "BST", "CA", "FE", "G", "GR", "GRADE", "HRB", "HPB", "S", "SD", "SR", "BJTS", "BJTD", "BJTP", "А"}

// isGrade reports whether the words only name a steel. Anything else, as in "Copper pipe 15" or "Flat 50 x 6",
// means that the number is not the diameter of a steel bar, and no mass is better than a wrong one.
func isGrade(words []string) bool {
	for i, word := range words {
		family, strength, class := split(word)
		named := family != "" || class != "" || i > 0
		switch {
		case slices.Contains(gradeWords, word):
		case strength == 0 && i+1 < len(words) && slices.Contains(gradeFamilies, word):
		case strength >= 36 && named && len(class) <= 4 && !strings.ContainsAny(class, `XM"/.,×`) && slices.Contains(gradeFamilies, family):
		default:
			return false
		}
	}
	return true
}

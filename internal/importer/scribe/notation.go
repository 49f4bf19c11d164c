package scribe

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"offcut/job"
)

const (
	millimetre job.Length = 1_000_000
	metre                 = 1000 * millimetre
	inch                  = 254 * millimetre / 10
	foot                  = 12 * inch
)

// unit is how lengths are written. Those that are one unit are also keys of a language.
type unit string

const (
	millimetres   unit = "mm"
	centimetres   unit = "cm"
	metres        unit = "m"
	inches        unit = "in"
	feetAndInches unit = "feet and inches"
)

// unitPlace is where the unit of the lengths is said.
type unitPlace string

const (
	inTitle unitPlace = "title"
	inCell  unitPlace = "cell"
	inNote  unitPlace = "note"
	nowhere unitPlace = "nowhere"
)

// notation is how one file writes its figures.
type notation struct {
	unit           unit
	unitPlace      unitPlace
	unitWord       string
	step           job.Length // every length is a multiple of it
	decimal        string
	sectionDecimal string // in a name such as CHS 48.3x3.2
	thousands      string
	zero           rune   // of the digits
	leastDecimals  int    // of metres: 2 writes 3.50
	gap            string // between a figure and its unit
	feetStyle      string
	titleStyle     string
	ditto          string
	metreInside    bool // 3m50
	sums           bool
}

var zeros = map[string]rune{"latin": '0', "arabic-indic": '٠', "devanagari": '०', "full-width": '０'}

func (w *writer) chooseNotation() {
	n := &w.notation
	w.chooseUnit()
	w.chooseFigures()
	n.gap = oneOf(w.dice, "", " ")
	n.feetStyle = oneOf(w.dice, `%d'-%s"`, `%d'-%s"`, `%d' %s"`, `%d'%s"`, `%d ft %s in`)
	n.titleStyle = oneOf(w.dice, "(%s)", "(%s)", "[%s]", "%s")
	n.ditto = w.say("ditto")
	if w.layout == list {
		n.sums = w.maybe(6, "notation: sums in cells")
	}
}

func (w *writer) chooseUnit() {
	n := &w.notation
	n.unit = odds[unit]{{millimetres, 52}, {metres, 33}, {centimetres, 15}}.roll(w.dice)
	if w.imperial {
		n.unit = oneOf(w.dice, inches, feetAndInches)
	}
	w.use("unit: " + string(n.unit))
	switch n.unit {
	case millimetres:
		n.step = oneOf[job.Length](w.dice, 1, 5, 10, 25, 50) * millimetre
	case centimetres:
		n.step = oneOf[job.Length](w.dice, 5, 10, 10, 50) * millimetre
	case metres:
		n.step = oneOf[job.Length](w.dice, 5, 10, 10, 50, 100) * millimetre
		n.leastDecimals = oneOf(w.dice, 0, 2, 2, 3)
		if n.step == 5*millimetre && n.leastDecimals == 2 {
			n.leastDecimals = 3
		}
	case inches, feetAndInches:
		n.step = inch / oneOf[job.Length](w.dice, 1, 2, 4, 16)
	}
	if n.unit != feetAndInches {
		n.unitWord = w.say(key(n.unit))
	}
}

func (w *writer) chooseFigures() {
	n := &w.notation
	n.decimal, n.sectionDecimal, n.zero = ".", ".", '0'
	if w.format == workbook {
		return // it stores numbers, not their notation
	}
	n.decimal = w.say("decimal")
	n.sectionDecimal = n.decimal
	if n.decimal == "," {
		w.use("notation: decimal comma")
	}
	if w.layout != typedMessage && w.maybe(15, "notation: thousands separators") {
		n.thousands = w.say("thousands")
		switch n.thousands {
		case "space":
			n.thousands = oneOf(w.dice, " ", "\u00a0")
		case n.decimal:
			n.thousands = ","
		}
	}
	digits := w.say("digits")
	percent := map[string]int{"arabic-indic": 45, "full-width": 15, "devanagari": 4}[digits]
	if !w.imperial && w.maybe(percent, "digits: "+digits) {
		n.zero = zeros[digits]
	}
	if n.zero == zeros["arabic-indic"] && w.chance(60) {
		n.decimal = "٫"
		n.thousands = strings.ReplaceAll(n.thousands, ",", "٬")
	}
}

func (w *writer) chooseUnitPlace() {
	n := &w.notation
	n.unitPlace = odds[unitPlace]{{inTitle, 58}, {inCell, 14}, {inNote, 12}, {nowhere, 16}}.roll(w.dice)
	untitled := w.layout == typedMessage || w.layout == noHeader
	switch {
	case n.unit == feetAndInches:
		n.unitPlace = inCell
	case untitled:
		// With no title to tell them apart, only lengths in mm cannot be taken for counts.
		n.unitPlace = inCell
		if n.unit == millimetres && w.unitIsObvious() && w.chance(55) {
			n.unitPlace = nowhere
		}
	case n.unitPlace == nowhere && !w.unitIsObvious(), n.unitPlace == inNote && w.layout == madeUpList:
		n.unitPlace = inTitle
	}
	w.use("unit in: " + string(n.unitPlace))
	if n.unit == inches && n.unitPlace == inNote {
		n.unitWord = "inches" // not "in in"
	}
	if w.layout == typedMessage && n.unitWord == "m" && n.step%(10*millimetre) == 0 && n.zero == '0' {
		n.metreInside = w.maybe(30, "notation: 3m50")
	}
}

// unitIsObvious reports whether any other unit would make the lengths absurd.
func (w *writer) unitIsObvious() bool {
	switch w.notation.unit {
	case millimetres:
		return w.longest() >= 2500*millimetre // as centimetres, 25 m
	case metres:
		// Metric sizes rule out feet. Decimals show that these are not counts.
		name := w.materials[0].spellings[0]
		metric := w.sizePlace != unnamed && !strings.HasPrefix(name, "#") && !strings.HasSuffix(name, "M")
		return metric && slices.ContainsFunc(w.bars, func(b bar) bool { return b.length%metre != 0 })
	}
	return false
}

// localise rewrites a plain decimal number, such as 1200.5.
func (n notation) localise(plain string) string {
	whole, decimals, hasDecimals := strings.Cut(plain, ".")
	for at := len(whole) - 3; at > 0; at -= 3 {
		whole = whole[:at] + n.thousands + whole[at:]
	}
	if hasDecimals {
		whole += n.decimal + decimals
	}
	return n.digits(whole)
}

func (n notation) digits(text string) string {
	return strings.Map(func(r rune) rune {
		if r >= '0' && r <= '9' {
			return n.zero + r - '0'
		}
		return r
	}, text)
}

func (n notation) whole(number int) string { return n.digits(strconv.Itoa(number)) }

// rounded writes a derived figure, such as a mass. The job's own lengths never pass through a float.
func (n notation) rounded(number float64, decimals int) string {
	return n.localise(strconv.FormatFloat(number, 'f', decimals, 64))
}

// length writes a length as a cell has it: with its unit only if that is said nowhere else.
func (n notation) length(l job.Length) string {
	if n.unitPlace == inCell {
		return n.withUnit(l)
	}
	return n.figure(l)
}

func (n notation) withUnit(l job.Length) string {
	switch {
	case n.unit == feetAndInches:
		return n.figure(l)
	case n.unit == inches && n.gap == "":
		return n.figure(l) + `"`
	case n.metreInside && l > metre && l%metre != 0:
		return fmt.Sprintf("%dm%02d", l/metre, l%metre/(10*millimetre))
	}
	return n.figure(l) + n.gap + n.unitWord
}

func (n notation) figure(l job.Length) string {
	switch n.unit {
	case feetAndInches:
		return fmt.Sprintf(n.feetStyle, l/foot, inchesAndFraction(l%foot))
	case inches:
		return inchesAndFraction(l)
	}
	exact := l.In(job.Unit(n.unit))
	plain := exact.String()
	_, decimals, _ := strings.Cut(plain, ".")
	if len(decimals) < n.leastDecimals {
		plain = exact.StringFixed(int32(n.leastDecimals))
	}
	return n.localise(plain)
}

func inchesAndFraction(l job.Length) string {
	numerator, denominator := l%inch/(inch/16), 16
	if numerator == 0 {
		return fmt.Sprintf("%d", l/inch)
	}
	for numerator%2 == 0 {
		numerator /= 2
		denominator /= 2
	}
	return fmt.Sprintf("%d %d/%d", l/inch, numerator, denominator)
}

// lengthCell now and then leaves a length as the sum of its legs.
func (w *writer) lengthCell(l job.Length) string {
	n := w.notation
	if !n.sums || n.unit != millimetres || n.unitPlace == inCell || !w.chance(35) {
		return n.length(l)
	}
	total, leg := int(l/millimetre), 50*w.between(2, 6)
	if w.chance(50) {
		return n.digits(fmt.Sprintf("2*%d+%d", leg, total-2*leg))
	}
	return n.digits(fmt.Sprintf("%d+%d", total-leg, leg))
}

// countCell now and then leaves a count as the sum of its two faces.
func (w *writer) countCell(count int) string {
	if w.notation.sums && count >= 4 && w.chance(30) {
		return w.notation.digits(fmt.Sprintf("%d+%d", count-count/2, count/2))
	}
	return w.notation.whole(count)
}

package importer

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"

	"offcut/internal/importer/reading"
	"offcut/internal/importer/title"
	"offcut/internal/message"
	"offcut/internal/message/words"
)

// readText takes what it can from a row without figures: the member or the size of the rows below it.
func (rr *rowReader) readText(row int, cells []string) {
	t, line := rr.t, strings.Join(cells, " ")
	size, named := rr.sizeOf(row), t.has(reading.Size, reading.SizeQuantity, reading.SizeTotal)
	switch {
	case isSize(size) && len(cells) > 1 && t.cell(row, t.column(reading.Mark)) != "":
		rr.badRow(t.place(row), words.RowWithoutFigures)
		return
	case isSize(size):
		rr.size = size
	case sizeIn(line) != "" && (!named || len(cells) == 1):
		if rr.size = sizeIn(line); !named {
			rr.sizeSource = fromHeading
		}
	case len(cells) <= 2 || t.cell(row, t.column(reading.Member)) != "" || numbersIn(cells) <= 1 && len(cells) == 3:
		rr.startMember(row, cells)
		rr.skip(t.place(row), words.SkippedHeading, cells...)
		return
	default:
		rr.skip(t.place(row), words.SkippedNoFigures, cells...)
		return
	}
	rr.skip(t.place(row), words.SkippedSizeOfRows, cells...)
}

func (rr *rowReader) startMember(row int, cells []string) {
	clear(rr.members)
	for _, c := range rr.t.all(reading.Members) {
		if members, err := rr.readCount(row, c); err == nil {
			rr.members[c] = members
		}
	}
	if words := filter(cells, func(cell string) bool { return !isNumber(cell) }); len(words) > 0 {
		rr.member = words[0]
	}
	rr.readRepeats(row, strings.Join(cells, " "))
}

// headingsAbove looks for a count in the line over the header, and for one that is named as such anywhere above it.
func (rr *rowReader) headingsAbove() {
	nearest := true
	for row := rr.t.header - 1; row >= rr.t.top && rr.repeats == 0; row-- {
		cells := filled(rr.t.cells(row))
		if len(cells) == 0 {
			continue
		}
		line := strings.Join(cells, " ")
		if count := cmp.Or(namedCount(line), orderedCount(line), servedCount(line)); count > 0 {
			rr.repeats = rr.repeatsOf(row, line, count)
		} else if nearest {
			rr.readRepeats(row, line)
		}
		nearest = false
	}
}

var (
	countInHeading = regexp.MustCompile(`(?:^|[ (\[,:=-])(?:[x×] ?(\d{1,4})|(\d{1,4}) ?(?:[x×]|nos?|nr|off|thus|pcs|sets|times|stk|stuck|szt|adet|buah|uds|veces|шт)\.?` +
		`|(?:qty|quantity|nos|anzahl|cantidad)\.? ?[:=]? ?(\d{1,4}))[)\]]?$`)
	countOfMembers = regexp.MustCompile(`\b(?:no\.?|nos\.?|nr\.?|number|numero|nombre|cantidad|anzahl) (?:of|de|der) ([\pL ]+?)\.? ?[:=]? ?(\d{1,4})\b`)
	listBreak      = regexp.MustCompile(` ?(?:[,&=]| and ) ?`)
	memberName     = regexp.MustCompile(`^[\pL ]+-?\d+\pL?$`)
	countToMake    = regexp.MustCompile(`(\d{1,4}) ?(?:[x×]|-?mal|-?fach) ?(?:ausfuhr|herstell)|wykonac:? [x×]? ?(\d{1,4})`)
	countServed    = regexp.MustCompile(`\b(?:for|fur|para|pour) (\d{1,4}) (?:nos?\.? )?(\pL+)`)
)

// headingCount finds the number in "Pad F1 (4 no.)", or gives 0.
func headingCount(heading string) int64 {
	folded := title.Fold(heading)
	found := countInHeading.FindStringSubmatchIndex(folded)
	if found == nil {
		return cmp.Or(namedCount(heading), orderedCount(heading), servedCount(heading))
	}
	if before := strings.Fields(folded[:found[0]]); found[2] >= 0 && len(before) > 0 && isNumber(before[len(before)-1]) {
		return 0 // a section, as in "Beam 300 x 600"
	}
	return matchedNumber(countInHeading, folded)
}

// namedCount finds the number in "Number of piles: 24", or gives 0. A number of pages or of bars multiplies nothing.
func namedCount(line string) int64 {
	found := countOfMembers.FindStringSubmatch(title.Fold(line))
	if found == nil {
		return 0
	}
	if m := title.Read(found[1]); m.Has(title.Other|title.Bar|title.Bars|title.Count|title.Serial|title.Mark) && !m.Has(title.Member|title.Members) {
		return 0
	}
	count, _ := strconv.ParseInt(found[2], 10, 64)
	return count
}

// orderedCount finds the number in "3 x ausführen", which says how often to make a list, or gives 0.
func orderedCount(line string) int64 { return matchedNumber(countToMake, title.Fold(line)) }

// servedCount finds the number in "For 12 footings", or gives 0.
func servedCount(line string) int64 {
	found := countServed.FindStringSubmatch(title.Fold(line))
	if found == nil || !title.Read(found[2]).Has(title.Members) {
		return 0
	}
	count, _ := strconv.ParseInt(found[1], 10, 64)
	return count
}

// endsWithServedCount reports whether such a note follows the last row. If none does, they head their rows.
func (rr *rowReader) endsWithServedCount() bool {
	for row := rr.t.end - 1; row >= rr.t.body; row-- {
		if servedCount(strings.Join(rr.t.cells(row), " ")) > 0 && !isNumber(rr.t.cell(row, rr.length)) {
			return true
		}
		if rr.hasFigures(row) {
			break
		}
	}
	return false
}

func matchedNumber(pattern *regexp.Regexp, text string) int64 {
	found := pattern.FindStringSubmatch(text)
	if found == nil {
		return 0
	}
	number, _ := strconv.ParseInt(strings.Join(found[1:], ""), 10, 64)
	return number
}

func (rr *rowReader) readRepeats(row int, heading string) {
	if rr.repeats = 0; !hasDigit(heading) || rr.t.has(reading.Members) {
		return
	}
	count := headingCount(heading)
	if members := listBreak.Split(heading, -1); count == 0 && rr.t.has(reading.Each) && len(filter(members, memberName.MatchString)) == len(members) {
		count = int64(len(members)) // "C1, C2, C3"
	}
	rr.repeats = rr.repeatsOf(row, heading, count)
}

// repeatsOf returns the factor that a count in a heading stands for, or 0. Its rows may be for one member or for all.
func (rr *rowReader) repeatsOf(row int, heading string, count int64) int64 {
	total := rr.t.column(reading.Quantity)
	if count < 2 || rr.t.has(reading.Members) || total != nil && total.rank >= strong && !total.given || rr.options.List != reading.Pieces {
		return 0
	}
	switch rr.options.Answer(reading.Headings) {
	case "multiply":
		return count
	case "":
		rr.ask(rr.t.place(row), reading.Headings, words.AskHeadingCount(excerpt(heading)),
			reading.Choice{Label: words.ChooseMultiplyRows, Value: "multiply"},
			reading.Choice{Label: words.ChooseRowsForAll, Value: "ignore"})
	}
	return 0
}

// readFooter multiplies the rows above a note such as "3 x ausführen", and reports whether the row is one.
func (rr *rowReader) readFooter(row int, cells []string) bool {
	t := rr.t
	if isNumber(t.cell(row, rr.length)) || rr.ordersAbove {
		return false
	}
	line := strings.Join(cells, " ")
	count := orderedCount(line)
	if count == 0 && rr.servedBelow && rr.repeats == 0 {
		count = servedCount(line)
	}
	if rr.ordersAbove = count > 0 && len(t.entries) == 0; count == 0 || rr.ordersAbove {
		return false
	}
	factor := max(rr.repeatsOf(row, line, count), 1)
	for ; rr.multiplied < len(t.entries); rr.multiplied++ {
		e := &t.entries[rr.multiplied]
		var err error
		if e.quantity, err = multiply(e.quantity, factor); err != nil {
			rr.refuse(t.place(e.row), message.Of(err))
		}
	}
	rr.skip(t.place(row), words.SkippedRepeatCount, cells...)
	return true
}

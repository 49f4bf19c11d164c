package importer

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"offcut/internal/importer/reading"
	"offcut/internal/importer/title"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/internal/trade/notation"
	"offcut/job"
)

// typedLine is a line such as "12 x 3.5m H16", taken apart.
type typedLine struct {
	numbers []typedNumber
	size    string
	words   []string
	joined  bool // by a sign or a word such as "pcs"
	signed  bool // by a sign
}

type typedNumber struct {
	text              string
	isCount, isLength bool
}

var (
	bullet     = regexp.MustCompile(`^(?:[-*•–>]|\d{1,3}[.)])\s+`)
	typedTimes = regexp.MustCompile(`(?i)([\d'"”″]|\dm|\dmm|\dcm|\dft|\din|^|\s)x(\d|\s|$)`)
	countSize  = regexp.MustCompile(`(?i)(^|\s)(\d+)[-/]?((?:[HTYRND]|HA|DB|Ø|Φ|#)\d+)\b-?`)
	typedSigns = strings.NewReplacer("×", " x ", "*", " x ", "@", " @ ", "=", " ", ":", ": ", "(", " ", ")", " ", ", ", " ")
	typedBreak = regexp.MustCompile(`(?i)[,;+&]\s|;|\sand\s`)
)

// isTyped reports whether most lines with numbers read as a quantity and a length with a sign or word between them.
func isTyped(text string) bool {
	lines, typed := 0, 0
	for line := range strings.Lines(text[:min(len(text), 8<<10)]) {
		if items := parseItems(line); len(items[0].numbers) > 1 && !items[0].isProse(false) {
			if lines++; items[0].joined && len(items[0].numbers) == 2 {
				typed++
			}
		}
	}
	return typed > 0 && typed*2 >= lines
}

// parseItems reads a line, which may list several items.
func parseItems(line string) []typedLine {
	const longest = 2000
	if len(line) > longest {
		return []typedLine{{numbers: make([]typedNumber, 3)}}
	}
	line = bullet.ReplaceAllString(strings.Trim(line, " \t\n,;"), "")
	var items []typedLine
	for _, part := range typedBreak.Split(line, -1) {
		items = append(items, parseTyped(part))
	}
	if len(items) < 2 || slices.ContainsFunc(items, func(l typedLine) bool { return len(l.numbers) != 2 }) {
		return []typedLine{parseTyped(line)}
	}
	return items
}

func parseTyped(text string) typedLine {
	text = countSize.ReplaceAllString(typedTimes.ReplaceAllString(text, "$1 x $2"), "$1$2 pcs $3 ")
	tokens := strings.Fields(typedSigns.Replace(strings.TrimRight(text, ".!")))
	var l typedLine
	for len(tokens) > 0 {
		tokens = tokens[l.take(tokens):]
	}
	if len(l.numbers) == 3 && l.size == "" {
		if i := slices.IndexFunc(l.numbers, func(n typedNumber) bool { return isPlainSize(n.text) }); i >= 0 {
			l.size = l.numbers[i].text
			l.numbers = slices.Delete(l.numbers, i, i+1)
		}
	}
	return l
}

// take reads one thing from the front of the words, and returns how many it used.
func (l *typedLine) take(tokens []string) int {
	word, m := tokens[0], title.Read(tokens[0])
	switch {
	case strings.EqualFold(word, "x") || word == "х" || word == "@" || strings.EqualFold(word, "at") || word == "à":
		if l.joined, l.signed = true, true; len(l.numbers) == 1 && !strings.EqualFold(word, "x") && word != "х" {
			l.numbers[0].isCount = !l.numbers[0].isLength
		}
		return 1
	case startsNumber(word):
		if n := l.takeNumber(tokens); n > 0 {
			return n
		}
	case l.size == "" && typedSize(tokens) > 0:
		l.size = strings.TrimSuffix(strings.Join(tokens[:typedSize(tokens)], " "), ":")
		return typedSize(tokens)
	case m.Only(title.Count|title.Length) && m.Has(title.Count|title.Length) && !hasDigit(word) && len(tokens) > 1 && isNumber(tokens[1]):
		n := l.takeNumber(tokens[1:])
		if n > 0 {
			last := &l.numbers[len(l.numbers)-1]
			last.isCount, last.isLength, l.joined = m.Has(title.Count), last.isLength || m.Has(title.Length), true
		}
		return 1 + n
	}
	if hasDigit(word) || m.Letter != "" || !m.Only(title.Bar|title.Bars|title.Length|title.Count|title.Each|title.Size|title.Cut) {
		l.words = append(l.words, strings.TrimSuffix(word, ":"))
	}
	return 1
}

func typedSize(tokens []string) int {
	trimmed := slices.Clone(tokens[:min(len(tokens), 4)])
	for i := range trimmed {
		trimmed[i] = strings.TrimSuffix(trimmed[i], ":")
	}
	return sizeWords(trimmed)
}

func (l *typedLine) takeNumber(tokens []string) int {
	for n := min(len(tokens), 5); n > 0; n-- {
		text := strings.Join(tokens[:n], " ")
		if n > 1 && isWholeNumber(tokens[0]) && isWholeNumber(strings.TrimRight(tokens[1], "mM")) {
			continue // "2 400" is two numbers here
		}
		if measure, err := notation.ReadMeasure(text, notation.Point); err == nil {
			l.numbers = append(l.numbers, typedNumber{text: text, isLength: measure.Unit != "" || !notation.Doubtful(text) && strings.ContainsAny(text, ".,/")})
			return n
		}
		if _, err := notation.Quantity(text, notation.Point); err == nil && !strings.HasSuffix(strings.ToLower(text), "x") {
			l.numbers, l.joined = append(l.numbers, typedNumber{text: text, isCount: true}), true
			return n
		}
	}
	return 0
}

// lengthAt returns which of the two numbers is the length, or -1 if the line does not show.
func (l typedLine) lengthAt() int {
	for i, n := range l.numbers {
		if other := l.numbers[1-i]; (n.isLength || other.isCount) && !n.isCount && !other.isLength {
			return i
		}
	}
	for i, n := range l.numbers {
		if long, few := roughly(n.text), roughly(l.numbers[1-i].text); long >= 300 && few < 300 && long >= 5*few {
			return i
		}
	}
	return -1
}

func (r *reader) readTyped(text string) {
	lines := r.useLines(text)
	t := r.wholeText()
	heading := ""
	for row, line := range lines {
		items := parseItems(line)
		first := items[0]
		switch {
		case isBlank(line):
		case totalLabel([]string{line}) != unlikely && !first.joined || totalLabel([]string{line}) == certain && len(first.numbers) < 2:
			r.skip(t.place(row), words.SkippedTotal, line)
		case sizeIn(line) != "" && !first.joined && len(first.numbers) < 2 && (len(first.numbers) == 0 || first.size == ""):
			heading = sizeIn(line)
			r.skip(t.place(row), words.SkippedSizeOfLines, line)
		case first.isProse(len(t.entries) == 0):
			r.skip(t.place(row), words.SkippedProse, line)
		default:
			for _, item := range items {
				item.size = cmp.Or(item.size, heading, first.size)
				if err := r.addTyped(t, row, item); err != nil {
					r.badRow(t.place(row), words.TypedLineUnreadable(excerpt(line), message.Of(err)))
				}
			}
		}
	}
	r.settleSystem()
	r.settleUnit(t, bareLengths(r.tables))
	r.explainTyped(t)
}

// isProse tells a greeting or an address from an item that is badly written.
func (l typedLine) isProse(beforeItems bool) bool {
	measured := slices.ContainsFunc(l.numbers, func(n typedNumber) bool { return n.isLength || n.isCount })
	large := slices.ContainsFunc(l.numbers, func(n typedNumber) bool { return n.isLength || roughly(n.text) >= 100 })
	if !l.signed && !large && l.size == "" && len(l.words) >= 2 {
		return true
	}
	return len(l.numbers) == 0 || !l.joined && !measured && l.size == "" && len(l.words) > 0 && (beforeItems || len(l.words) > len(l.numbers))
}

func (r *reader) addTyped(t *table, row int, l typedLine) error {
	if len(l.numbers) != 2 || l.numbers[0].isLength && l.numbers[1].isLength || l.numbers[0].isCount && l.numbers[1].isCount {
		return words.TypedLineForm
	}
	at := l.lengthAt()
	if order := r.options.Answer(reading.Order); order != "" && !slices.ContainsFunc(l.numbers, func(n typedNumber) bool { return n.isLength || n.isCount }) {
		at = map[string]int{"length-first": 0, "quantity-first": 1}[order]
	} else if at < 0 {
		at = 1
		r.ask(t.place(row), reading.Order, words.AskTypedOrder(l.numbers[0].text, l.numbers[1].text),
			reading.Choice{Label: words.ChooseQuantityFirst, Value: "quantity-first"}, reading.Choice{Label: words.ChooseLengthFirst, Value: "length-first"})
	}
	e := entry{row: row, size: l.size, mark: strings.Trim(strings.Join(l.words, " "), "-– ")}
	length := l.numbers[at].text
	var err error
	if e.written, err = notation.ReadMeasure(length, typedStyle(length)); err != nil || e.written.Value.IsZero() {
		return cmp.Or(err, errZero)
	}
	e.inFeet = inFeet(length)
	if e.quantity, err = notation.Quantity(l.numbers[1-at].text, notation.Either); err != nil {
		return err
	}
	if e.quantity == 0 {
		r.skip(t.place(row), words.SkippedNoPieces, t.sheet.Rows[row]...)
	} else {
		t.entries = append(t.entries, e)
	}
	return nil
}

// typedStyle reads 2.400 and 2,400 as the same length: in metres with a decimal mark, or else in thousands.
func typedStyle(length string) notation.Style {
	if measure, _ := notation.ReadMeasure(length, notation.Point); measure.Unit == "" || measure.Unit == job.Millimetres || measure.Unit == job.Centimetres {
		return thousandsIn(length)
	}
	return decimalIn(length)
}

func (r *reader) explainTyped(t *table) {
	for _, e := range t.entries {
		line, length, unit := excerpt(t.sheet.Rows[e.row]...), figure(e.written.Value), string(cmp.Or(e.written.Unit, t.unit))
		if e.size == "" {
			r.warn(t.place(e.row), words.TypedLineReadAs(line, e.quantity, length, unit))
		} else {
			r.warn(t.place(e.row), words.TypedLineReadWithSize(line, e.quantity, length, unit, e.size))
		}
	}
}

package source

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"offcut/internal/importer/title"
	"offcut/internal/trade/notation"
)

// field is a run of text on a line, from one column of the printed page up to another.
type field struct {
	text       string
	start, end int
}

// splitAligned cuts a report whose columns are lined up with spaces. Each header line sets the columns for the
// lines below it, so a blank cell leaves a gap and does not shift its neighbours.
func splitAligned(text string) ([][]string, error) {
	const lookahead = 12
	lines := strings.Split(text, "\n")
	rows := make([][]string, len(lines))
	var columns []field
	var spent budget
	sinceHeader := 0
	for i, line := range lines {
		words := wordsOf(line)
		if len(words) > MaxColumns {
			return nil, errColumns
		}
		sinceHeader++
		if isHeaderLine(words) && (columns == nil || sinceHeader > 1 || len(phrases(words)) > len(columns)) {
			columns, sinceHeader = headerColumns(words, fullestLine(lines[i+1:min(len(lines), i+lookahead)])), 0
		}
		rows[i] = place(words, columns)
		if err := spent.spend(1, len(rows[i])); err != nil {
			return nil, err
		}
	}
	return rows, nil
}

// wordsOf finds the words of a line. A unit or a fraction stays with the number or title before it.
func wordsOf(line string) []field {
	var words []field
	at := 0
	for line != "" && len(words) <= MaxColumns {
		rest := strings.TrimLeftFunc(line, unicode.IsSpace)
		at += width(line[:len(line)-len(rest)])
		end := strings.IndexFunc(rest, unicode.IsSpace)
		if end < 0 {
			end = len(rest)
		}
		word := field{rest[:end], at, at + width(rest[:end])}
		at, line = word.end, rest[end:]
		if n := len(words) - 1; n >= 0 && word.start == words[n].end+1 && trails(words[n].text, word.text) {
			words[n] = join(words[n], word)
		} else if word.text != "" {
			words = append(words, word)
		}
	}
	return words
}

func width(text string) int {
	n := 0
	for _, r := range text {
		if n++; r >= '\u2e80' && r < '\uff61' { // East Asian characters print twice as wide
			n++
		}
	}
	return n
}

func trails(before, word string) bool {
	if _, isUnit := notation.UnitNamed(strings.ToLower(strings.Trim(word, "()[]"))); isUnit {
		return true
	}
	if len(before) > 16 || !strings.ContainsAny(word, `/"½¼¾`) {
		return false
	}
	_, err := notation.ReadMeasure(before+" "+word, notation.Point)
	return err == nil
}

func join(a, b field) field { return field{a.text + " " + b.text, a.start, b.end} }

// phrases joins the words that have one space between them.
func phrases(words []field) []field {
	var joined []field
	for _, word := range words {
		if n := len(joined) - 1; n >= 0 && word.start == joined[n].end+1 {
			joined[n] = join(joined[n], word)
		} else {
			joined = append(joined, word)
		}
	}
	return joined
}

func isHeaderLine(words []field) bool {
	if len(words) < 2 || numbersIn(words) > 0 {
		return false
	}
	titles := 0
	for _, word := range words {
		if isTitle(word.text) {
			titles++
		}
	}
	return titles >= 2 && titles*2 >= len(phrases(words)) &&
		title.Read(texts(words)).Has(title.Length|title.Count|title.Size|title.Mark)
}

func texts(words []field) string {
	var text strings.Builder
	for _, word := range words[:min(len(words), 12)] {
		text.WriteString(word.text + " ")
	}
	return text.String()
}

func numbersIn(words []field) int {
	n := 0
	for _, word := range words {
		if '0' <= word.text[0] && word.text[0] <= '9' {
			n++
		}
	}
	return n
}

// fullestLine returns the words of the first line with most numbers, which shows where the values stand.
func fullestLine(lines []string) []field {
	var fullest []field
	for _, line := range lines {
		words := wordsOf(line)
		if fullest != nil && isHeaderLine(words) {
			break
		}
		if numbersIn(words) > numbersIn(fullest) {
			fullest = words
		}
	}
	return fullest
}

// headerColumns makes a column of each phrase, but parts two words that stand over different numbers.
func headerColumns(words, values []field) []field {
	if len(phrases(words)) == 1 && len(words) == len(values) {
		return words
	}
	var columns []field
	for _, word := range words {
		n := len(columns) - 1
		if n < 0 || word.start > columns[n].end+1 || overDifferentValues(columns[n], word, values) {
			columns = append(columns, word)
		} else {
			columns[n] = join(columns[n], word)
		}
	}
	return columns
}

func overDifferentValues(a, b field, values []field) bool {
	under := func(f field) int { return slices.IndexFunc(values, func(v field) bool { return overlap(f, v) > 0 }) }
	i, j := under(a), under(b)
	return i >= 0 && j > i && (numbersIn(values[i:j+1]) > 1 || values[j].start > values[i].end+1)
}

// overlap is negative for fields with a gap between them.
func overlap(a, b field) int { return min(a.end, b.end) - max(a.start, b.start) }

// place puts each word of a line in its column.
func place(words, columns []field) []string {
	groups := phrases(words)
	switch {
	case len(groups) == 1 && !mostlyFigures(words) && columns == nil:
		return cellsOf(groups)
	case len(groups) == 1 && (columns == nil || len(words) == len(columns) && numbersIn(words) > 0):
		return cellsOf(words)
	case columns == nil, len(groups) == len(columns):
		return cellsOf(groups)
	}
	row := make([]string, len(columns))
	for _, group := range groups {
		parts := []field{group}
		if inside := wordsIn(group, words); numbersIn(inside) > 0 && len(groups) > 1 || isHeaderLine(words) {
			parts = inside
		}
		for _, part := range parts {
			i := nearest(part, columns)
			row[i] = clean(row[i] + " " + part.text)
		}
	}
	return row
}

// mostlyFigures tells a row with single spaces in it from a sentence.
func mostlyFigures(words []field) bool {
	figures := 0
	for _, word := range words {
		if strings.ContainsAny(word.text, "0123456789") {
			figures++
		}
	}
	return figures*2 > len(words)
}

func wordsIn(group field, words []field) []field {
	return slices.DeleteFunc(slices.Clone(words), func(word field) bool { return overlap(word, group) <= 0 })
}

func nearest(f field, columns []field) int {
	best, most := 0, math.MinInt
	for i, column := range columns {
		if shared := overlap(f, column); shared > most {
			best, most = i, shared
		}
	}
	return best
}

func cellsOf(fields []field) []string {
	cells := make([]string, len(fields))
	for i, f := range fields {
		cells[i] = clean(f.text)
	}
	return cells
}

package scribe

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

var separators = map[format]string{commas: ",", semicolons: ";", pipeSigns: "|", tabs: "\t"}

// delimited writes rows as CSV. A spreadsheet pads each row to the widest, and most other programs do not.
func delimited(rows []row, separator string, padded bool) string {
	widest := 0
	for _, r := range rows {
		widest = max(widest, len(r.cells))
	}
	var text strings.Builder
	for _, r := range rows {
		cells := slices.Clone(r.cells)
		if padded {
			cells = append(cells, make([]string, widest-len(cells))...)
		}
		for i, cell := range cells {
			// Cells that are copied from a spreadsheet keep a bare inch mark.
			bareMark := separator == "\t" && !strings.HasPrefix(cell, `"`)
			if strings.Contains(cell, separator) || strings.Contains(cell, `"`) && !bareMark {
				cells[i] = `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
			}
		}
		text.WriteString(strings.Join(cells, separator) + "\n")
	}
	return text.String()
}

func (w *writer) encode(text string) []byte {
	if w.chance(35) {
		text = strings.ReplaceAll(text, "\n", "\r\n")
	}
	if w.chance(10) {
		text = "\ufeff" + text
	}
	return []byte(text)
}

// report sets rows in columns of fixed width, and repeats the header on each page.
func (w *writer) report(rows []row) string {
	widths, toRight := measure(rows)
	gap := strings.Repeat(" ", w.between(2, 4))
	set := func(r row) string {
		if r.kind == proseRow {
			return join(r.cells...) + "\n"
		}
		var cells []string
		for i, cell := range r.cells {
			padding := strings.Repeat(" ", widths[i]-displayWidth(cell))
			if toRight[i] {
				cells = append(cells, padding+cell)
			} else {
				cells = append(cells, cell+padding)
			}
		}
		return strings.TrimRight(strings.Join(cells, gap), " ") + "\n"
	}
	pageWidth := len(gap) * (len(widths) - 1)
	for _, columnWidth := range widths {
		pageWidth += columnWidth
	}
	rule := ""
	if w.chance(70) {
		rule = strings.Repeat(oneOf(w.dice, "-", "="), pageWidth) + "\n"
	}

	var text, header strings.Builder
	paged := w.layout == list || w.layout == sizeColumns
	pageName, pageRows := w.say("page"), w.between(8, 20)
	written := 0
	for i, r := range rows {
		if r.kind == bodyRow {
			if paged && written > 0 && written%pageRows == 0 {
				w.use("clutter: pages")
				number := w.notation.whole(written / pageRows)
				text.WriteString("\n" + fill(pageName, "{n}", number) + "\n\f\n" + header.String())
			}
			written++
		}
		line := set(r)
		if r.kind == headerRow {
			if rows[i+1].kind != headerRow {
				line += rule
			}
			header.WriteString(line)
		}
		text.WriteString(line)
	}
	return text.String()
}

// measure finds how wide each column is, and which hold only figures and so are set to the right.
func measure(rows []row) (widths []int, toRight []bool) {
	for _, r := range rows {
		if r.kind == proseRow {
			continue
		}
		for i, cell := range r.cells {
			if i == len(widths) {
				widths, toRight = append(widths, 0), append(toRight, true)
			}
			widths[i] = max(widths[i], displayWidth(cell))
			if r.kind == bodyRow && strings.IndexFunc(cell, unicode.IsLetter) == 0 {
				toRight[i] = false
			}
		}
	}
	return widths, toRight
}

// displayWidth counts the places that a text takes in a fixed-width font.
func displayWidth(text string) int {
	places := 0
	for _, r := range text {
		places++
		kind := width.LookupRune(r).Kind()
		if kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
			places++
		}
	}
	return places
}

package terminal

import (
	"io"
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"offcut/internal/estimate/report"
	"offcut/internal/message"
)

const (
	narrowest = 40
	widest    = 100
)

// page gathers the output. All text but raw's is made printable on the way in.
type page struct {
	report.Style
	width int
	text  strings.Builder
}

func newPage(style report.Style, terminalWidth int) *page {
	if terminalWidth == 0 {
		terminalWidth = widest
	}
	return &page{Style: style, width: min(max(terminalWidth, narrowest), widest)}
}

// writeTo turns no-break spaces into plain ones, which are what people search for.
func (p *page) writeTo(w io.Writer) error {
	_, err := io.WriteString(w, strings.ReplaceAll(p.text.String(), "\u00a0", " "))
	return err
}

func (p *page) raw(line string) { p.text.WriteString(strings.TrimRight(line, " ") + "\n") }

func (p *page) blank() {
	if p.text.Len() > 0 {
		p.raw("")
	}
}

func (p *page) line(text string) { p.wrapped(0, text) }

func (p *page) say(m message.Message) { p.line(p.Text(m)) }

// wrapped breaks text at spaces, and indents the lines after the first.
func (p *page) wrapped(indent int, text string) {
	line := ""
	for word := range strings.SplitAfterSeq(report.Printable(text), " ") {
		if columns(line) > indent && columns(line+word) > p.width {
			p.raw(line)
			line = strings.Repeat(" ", indent)
		}
		line += word
	}
	p.raw(line)
}

func (p *page) heading(text, rule string) {
	p.blank()
	p.line(text)
	p.raw(strings.Repeat(rule, min(p.width, columns(report.Printable(text)))))
}

// table lines up rows. Each character of align is < for a column set to the left or > for one set to the right.
func (p *page) table(align string, rows [][]string) {
	widths := make([]int, len(align))
	for _, row := range rows {
		for i := range row {
			row[i] = report.Printable(row[i])
			widths[i] = max(widths[i], columns(row[i]))
		}
	}
	for _, row := range rows {
		var line strings.Builder
		for i, cell := range row {
			padding := strings.Repeat(" ", widths[i]-columns(cell))
			if align[i] == '>' {
				line.WriteString("  " + padding + cell)
			} else {
				line.WriteString("  " + cell + padding)
			}
		}
		p.raw(line.String())
	}
}

// columns is the room that text takes in a terminal, where Chinese and Japanese characters are double.
func columns(text string) int {
	n := 0
	for _, r := range text {
		kind := width.LookupRune(r).Kind()
		switch {
		case unicode.Is(unicode.Mn, r):
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			n += 2
		default:
			n++
		}
	}
	return n
}

package pdf

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/text/unicode/norm"

	"offcut/internal/estimate/report"
	"offcut/internal/message"
	"offcut/internal/message/words"
)

const (
	family     = "Go"
	pointSize  = 25.4 / 72
	missingBox = '□'
)

type font struct {
	points float64
	weight string // as fpdf names it
	colour colour
}

var (
	display    = font{21, "B", navy}
	large      = font{13, "B", ink}
	subheading = font{11, "B", navy}
	body       = font{9, "", ink}
	strong     = font{9, "B", ink}
	muted      = font{8.5, "", grey}
	label      = font{7.5, "B", grey}
	small      = font{7.5, "", grey}
	tiny       = font{6.5, "", ink}
)

func (f font) lineHeight() float64 { return f.points * pointSize * 1.35 }

// alignment is the share of a text's width that lies left of its place.
type alignment float64

const (
	leftward  alignment = 0
	centred   alignment = 0.5
	rightward alignment = 1
)

// glyphs knows which characters the font has, and which ones the documents missed.
type glyphs struct {
	face        *sfnt.Font
	known       map[rune]bool
	missing     []rune
	examples    []string // texts that held them
	substitutes *strings.Replacer
}

func (c *canvas) loadFonts() (err error) {
	// fpdf pads the tables of a font in place, so it gets copies.
	c.pdf.AddUTF8FontFromBytes(family, "", slices.Clone(goregular.TTF))
	c.pdf.AddUTF8FontFromBytes(family, "B", slices.Clone(gobold.TTF))
	c.known, c.substitutes = map[rune]bool{}, strings.NewReplacer(lookalikes...)
	c.face, err = sfnt.Parse(goregular.TTF)
	return err
}

func (g *glyphs) has(r rune) bool {
	has, asked := g.known[r]
	if !asked {
		index, err := g.face.GlyphIndex(nil, r)
		has = err == nil && index != 0
		g.known[r] = has
	}
	return has
}

func (g *glyphs) covers(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return !g.has(r) })
}

// lookalikes are signs in schedules that the font has under other numbers.
var lookalikes = []string{"⌀", "Ø", "∅", "Ø", "\u202f", "\u00a0", "\u2011", "-", "\t", " "}

// replace prints one text for another from now on.
func (g *glyphs) replace(text, with string) {
	g.substitutes = strings.NewReplacer(append([]string{text, with}, lookalikes...)...)
}

// clean makes text fit to print, with a box for each character that the font lacks.
func (g *glyphs) clean(text string) string {
	const maxExamples = 3
	text = report.Printable(g.substitutes.Replace(norm.NFC.String(text)))
	return strings.Map(func(r rune) rune {
		if g.has(r) {
			return r
		}
		if !slices.Contains(g.missing, r) {
			g.missing = append(g.missing, r)
			if len(g.examples) < maxExamples && !slices.Contains(g.examples, text) {
				g.examples = append(g.examples, text)
			}
		}
		return missingBox
	}, text)
}

func (g *glyphs) fontWarning() []message.Message {
	if len(g.missing) == 0 {
		return nil
	}
	characters, examples := message.Excerpt(string(g.missing), 20), fmt.Sprintf("%.40q", g.examples)
	return []message.Message{words.PDFFontLacks(string(missingBox), characters, examples)}
}

func (c *canvas) use(f font) {
	c.pdf.SetFont(family, f.weight, f.points)
	c.pdf.SetTextColor(f.colour.r, f.colour.g, f.colour.b)
}

func (c *canvas) measure(text string, f font) float64 {
	c.use(f)
	return c.pdf.GetStringWidth(c.clean(text))
}

// text draws one line, whose top is at y.
func (c *canvas) text(x, y float64, f font, align alignment, text string) {
	if text != "" {
		x -= float64(align) * c.measure(text, f)
		c.pdf.Text(x, y+f.points*pointSize, strings.ReplaceAll(c.clean(text), "\u00a0", " ")) // so that a search finds it
	}
}

// wrap breaks text at its own line ends, and wherever a line is full.
func (c *canvas) wrap(text string, f font, width float64) (lines []string) {
	c.use(f)
	for paragraph := range strings.Lines(strings.TrimSpace(text)) {
		rest := c.clean(strings.TrimRight(paragraph, "\r\n"))
		for {
			end := lineEnd(rest, c.fitting(rest, width))
			lines = append(lines, rest[:end])
			rest = strings.TrimLeft(rest[end:], " ")
			if rest == "" {
				break
			}
		}
	}
	return lines
}

// lineEnd moves the end of a line back to a space, or failing that to a hyphen or a stroke.
func lineEnd(text string, end int) int {
	if end == len(text) {
		return end
	}
	space := strings.LastIndexByte(text[:end+1], ' ')
	if space > 0 {
		return space
	}
	joint := strings.LastIndexAny(text[:end], "-/_\u00a0")
	if joint > 0 {
		_, size := utf8.DecodeRuneInString(text[joint:])
		return joint + size
	}
	return end
}

// fitting is how many bytes of a clean text fit a width in the font in use: always its first character.
func (c *canvas) fitting(text string, width float64) int {
	for i, r := range text {
		width -= c.pdf.GetStringWidth(string(r))
		if width < -1e-6 && i > 0 { // a text that was measured as a whole must fit, despite rounding
			return i
		}
	}
	return len(text)
}

// shortened is for text that is given in full elsewhere.
func (c *canvas) shortened(text string, f font, width float64) string {
	if c.measure(text, f) <= width {
		return text
	}
	text = c.clean(text)
	return strings.TrimRight(text[:c.fitting(text, width-c.measure("…", f))], " ") + "…"
}

// block draws text in a column with its top at y, and returns its bottom. It ends after some lines.
func (c *canvas) block(x, y, width float64, f font, maxLines int, text string) float64 {
	lines := c.wrap(text, f, width)
	if len(lines) > maxLines {
		lines = append(lines[:maxLines-1], c.shortened(lines[maxLines-1]+" "+lines[maxLines]+" …", f, width))
	}
	for _, line := range lines {
		c.text(x, y, f, leftward, line)
		y += f.lineHeight()
	}
	return y
}

// paragraph draws text of any length down the pages, from x to the right margin.
func (c *canvas) paragraph(x float64, f font, text string) {
	for _, line := range c.wrap(text, f, c.right-x) {
		c.need(f.lineHeight())
		c.text(x, c.y, f, leftward, line)
		c.y += f.lineHeight()
	}
}

// joined leaves out the parts that are empty.
func joined(parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), " · ")
}

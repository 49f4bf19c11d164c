package pdf

import (
	"codeberg.org/go-pdf/fpdf"

	"offcut/internal/estimate/report"
	"offcut/internal/export/output"
	"offcut/internal/message/words"
)

// Measures on the page are in millimetres.
const (
	margin     = 16.0
	footerRoom = 19.0
	hairline   = 0.15
	heavyLine  = 0.45
)

type colour struct{ r, g, b int }

var (
	black = colour{0, 0, 0}
	ink   = colour{24, 30, 38}
	navy  = colour{22, 58, 96}
	grey  = colour{88, 96, 106}
	faint = colour{196, 202, 210}
	tint  = colour{237, 241, 246}
	white = colour{255, 255, 255}
)

// canvas is pages that fill from the top.
type canvas struct {
	pdf *fpdf.Fpdf
	glyphs
	report.Style
	left, right, bottom float64
	y                   float64 // the top of what comes next
	onNewPage           func()  // repeats the headings that are in force
}

func newCanvas(paper output.Paper, style report.Style) (*canvas, error) {
	c := &canvas{pdf: fpdf.New("P", "mm", string(paper), ""), Style: style}
	width, height := c.pdf.GetPageSize()
	c.left, c.right, c.bottom = margin, width-margin, height-footerRoom
	c.pdf.SetAutoPageBreak(false, 0)
	c.pdf.SetCatalogSort(true)
	return c, c.loadFonts()
}

func (c *canvas) width() float64 { return c.right - c.left }

func (c *canvas) newPage() {
	c.pdf.AddPage()
	c.y = margin
	repeat := c.onNewPage
	if repeat != nil {
		c.onNewPage = nil // the headings must not break the page themselves
		repeat()
		c.onNewPage = repeat
	}
}

// need starts a new page unless this one has that much room left. What is too tall for any page only keeps its
// start together, and breaks by itself further down.
func (c *canvas) need(height float64) {
	const start = 40
	if height > c.bottom-margin-start {
		height = start
	}
	if c.y+height > c.bottom {
		c.newPage()
	}
}

// repeating adds a heading to those that each new page repeats, until the result is called.
func (c *canvas) repeating(heading func()) (stop func()) {
	outer := c.onNewPage
	c.onNewPage = func() {
		if outer != nil {
			outer()
		}
		heading()
	}
	return func() { c.onNewPage = outer }
}

// continuing heads each new page with a title, until the result is called.
func (c *canvas) continuing(title string) (stop func()) {
	return c.repeating(func() {
		c.text(c.left, c.y, subheading, leftward, c.shortened(title, subheading, c.width()-20))
		c.text(c.right, c.y+0.8, muted, rightward, c.Text(words.PDFContinued))
		c.y += subheading.lineHeight() + 3
	})
}

func (c *canvas) pen(thickness float64, colour colour) {
	c.pdf.SetLineWidth(thickness)
	c.pdf.SetDrawColor(colour.r, colour.g, colour.b)
}

// rule draws a line from some place to the right margin.
func (c *canvas) rule(from, thickness float64, colour colour) {
	c.pen(thickness, colour)
	c.pdf.Line(from, c.y, c.right, c.y)
}

func (c *canvas) fill(x, y, width, height float64, colour colour) {
	c.pdf.SetFillColor(colour.r, colour.g, colour.b)
	c.pdf.Rect(x, y, width, height, "F")
}

// footers are drawn last, when the number of a document's pages is known.
func (c *canvas) footers(firstPage int, text string) {
	lastPage := c.pdf.PageCount()
	for page := firstPage; page <= lastPage; page++ {
		c.pdf.SetPage(page)
		c.pdf.SetFillColor(white.r, white.g, white.b) // fpdf leaves out a text's colour if it takes it to be the fill's
		c.y = c.bottom + 4
		c.rule(c.left, hairline, faint)
		number := c.Text(words.PDFPageNumber(page-firstPage+1, lastPage-firstPage+1))
		c.text(c.left, c.y+1.2, small, leftward, c.shortened(text, small, c.width()-30))
		c.text(c.right, c.y+1.2, small, rightward, number)
	}
}

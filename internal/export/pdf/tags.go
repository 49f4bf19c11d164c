package pdf

import (
	"offcut/internal/estimate/report"
	"offcut/internal/message"
	"offcut/internal/message/words"
)

const (
	tagColumns, tagRows = 2, 5
	tagPadding          = 4.0
	maxBundles          = 50 // tags for one row; past it, one tag stands for all its bundles
	tagSketchWidth      = 32.0
)

// tag is one bundle's label.
type tag struct {
	material *report.Material
	piece    report.Piece
	quantity int64
	bundle   message.Message // which of the row's bundles it is; nothing if the row has only one
}

// tags prints a tag for each row, or for each of its stacks, on a grid to cut along.
func (p *printer) tags() {
	width, height := p.width()/tagColumns, (p.bottom-margin)/tagRows
	n := 0
	for _, m := range p.materials() {
		for _, piece := range m.Pieces {
			for _, t := range tagsOf(&m, piece) {
				if n > 0 && n%(tagColumns*tagRows) == 0 {
					p.newPage()
				}
				x, y := p.left+width*float64(n%tagColumns), margin+height*float64(n/tagColumns%tagRows)
				p.pen(hairline, grey)
				p.pdf.Rect(x, y, width, height, "D")
				p.tag(t, x+tagPadding, y+tagPadding-1, width-2*tagPadding, height-2*tagPadding+2)
				n++
			}
		}
	}
	if n == 0 {
		p.paragraph(p.left, body, p.Text(words.PDFNoTags))
	}
}

func tagsOf(m *report.Material, piece report.Piece) (tags []tag) {
	size := piece.StackSize
	switch {
	case piece.Cut == 0:
		return nil
	case size == 0 || size >= piece.Cut:
		return []tag{{m, piece, piece.Cut, message.Message{}}}
	case piece.Cut > maxBundles*size:
		return []tag{{m, piece, piece.Cut, words.PDFInBundles(size)}}
	}
	bundles := (piece.Cut + size - 1) / size
	for i := range bundles {
		tags = append(tags, tag{m, piece, min(size, piece.Cut-i*size), words.PDFBundleNumber(i+1, bundles)})
	}
	return tags
}

func (p *printer) tag(t tag, x, y, width, height float64) {
	p.block(x, y, width, small, 1, joined(p.Text(t.bundle), p.report.Quote.Customer.Reference, p.report.Name))
	textWidth := width
	if sketch, ok := sketchOf(*t.material, t.piece); ok {
		p.sketch(x+width-tagSketchWidth, y+4, tagSketchWidth, sketch)
		textWidth -= tagSketchWidth + 2
	}
	mark, lines := p.shrunk(t.piece.Mark, font{22, "B", ink}, textWidth)
	below := p.block(x, y+4.5, textWidth, mark, lines, t.piece.Mark)
	p.block(x, below, textWidth, body, 2, joined(t.piece.Member, p.Text(report.PhaseInWords(t.piece.Phase))))

	p.y = y + height - 12
	note := p.pieceNote(t.piece)
	noteFont := font{7.5, "", ink}
	ends := report.EndsOf(t.piece.Piece)
	if ends.Mitred() { // first and in bold, since nothing else may tell two bundles apart
		note, noteFont = joined(p.Text(p.EndsInWords(ends)), note), font{7.5, "B", ink}
	}
	if note != "" {
		p.block(x, p.y-0.8-float64(min(2, len(p.wrap(note, noteFont, width))))*small.lineHeight(), width, noteFont, 2, note)
	}
	p.pen(hairline, faint)
	p.pdf.Line(x, p.y, x+width, p.y)
	shares := []float64{0.4, 0.38, 0.22}
	facts := []fact{
		{words.PDFTagSize, p.Text(t.material.Name)},
		{words.PDFTagLength, p.Measure(t.piece.Length)},
		{words.PDFTagQuantity, p.Money.Count(t.quantity)},
	}
	for i, f := range facts {
		room := width*shares[i] - 2
		value, lines := p.shrunk(f.value, large, room)
		p.text(x, p.y+1, font{6, "B", grey}, leftward, p.Text(f.name))
		p.block(x, p.y+4, room, value, lines, f.value)
		x += room + 2
	}
}

// shrunk makes a font smaller until a text fits one line, or at half its size three.
func (p *printer) shrunk(text string, f font, width float64) (fitted font, lines int) {
	smallest := min(f.points/2, 9) - 0.5
	needed := p.measure(text, f)
	if needed > width {
		f.points = max(smallest, f.points*width/needed-0.1)
	}
	if f.points == smallest {
		return f, 3
	}
	return f, 1
}

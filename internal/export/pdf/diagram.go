package pdf

import (
	"cmp"
	"fmt"

	"offcut/internal/estimate/report"
	"offcut/internal/message/words"
	"offcut/internal/trade/shape"
	"offcut/job"
)

const (
	barHeight      = 8.0
	narrowestPiece = 0.8 // below it, like pieces are drawn as one block
)

// diagram draws a bar from x, to the scale at which the material's longest reaches the right margin.
func (p *printer) diagram(x float64, m report.Material, b report.Batch) {
	scale := (p.right - x) / float64(m.Longest)
	span := func(start, length job.Length) (left, width float64) {
		return x + scale*float64(start), scale * float64(length)
	}
	_, barWidth := span(0, b.Length)
	p.hatch(x, barWidth)
	for _, run := range b.Runs {
		_, pieceWidth := span(0, run.Length)
		if pieceWidth < narrowestPiece {
			left, width := span(run.Start, run.End()-run.Start)
			p.segment(left, width, faint, p.Label(run), fmt.Sprintf("%d × %s", run.Count, p.Length(run.Length)))
			continue
		}
		for at := run.Start; at < run.End(); at += run.Pitch {
			left, width := span(at, run.Length)
			p.segment(left, width, tint, p.Label(run), p.Length(run.Length))
		}
	}
	if b.Keep {
		left, width := span(b.LeftoverStart, b.Leftover)
		p.segment(left, width, white, p.Text(words.DocKeep), p.BarLength(b.Leftover))
	}
	p.pen(0.3, ink)
	p.pdf.Rect(x, p.y, barWidth, barHeight, "D")
}

func (p *printer) hatch(x, width float64) {
	p.pdf.ClipRect(x, p.y, width, barHeight, false)
	p.pen(hairline, grey)
	for at := x - barHeight; at < x+width; at += 1.4 {
		p.pdf.Line(at, p.y+barHeight, at+barHeight, p.y)
	}
	p.pdf.ClipEnd()
}

// segment labels a piece with as much as fits. The line under the bar lists them all, and a shortened mark
// could be taken for another.
func (p *printer) segment(x, width float64, shade colour, mark, length string) {
	p.pen(0.2, ink)
	p.pdf.SetFillColor(shade.r, shade.g, shade.b)
	p.pdf.Rect(x, p.y, width, barHeight, "FD")
	markFont, middle := font{7, "B", ink}, x+width/2
	if p.measure(length, tiny) > width-0.6 {
		length = ""
	}
	if p.measure(mark, markFont) > width-0.6 {
		mark = ""
	}
	if mark == "" || length == "" {
		p.text(middle, p.y+2.4, markFont, centred, mark)
		p.text(middle, p.y+2.5, tiny, centred, length)
		return
	}
	p.text(middle, p.y+0.9, markFont, centred, mark)
	p.text(middle, p.y+4.1, tiny, centred, length)
}

// sketchOf draws a piece only if its dimensions give about its length by BS 8666, since other standards use the
// same codes for other shapes.
func sketchOf(m report.Material, piece report.Piece) (shape.Sketch, bool) {
	if piece.Shape == nil {
		return shape.Sketch{}, false
	}
	for _, edition := range []shape.Edition{shape.Edition2020, shape.Edition2005} {
		length, err := shape.CutLength(*piece.Shape, cmp.Or(m.Diameter, 10*job.Millimetre), edition)
		if err == nil && max(length-piece.Length, piece.Length-length) <= piece.Length/10+10*m.Diameter {
			return shape.Draw(piece.Shape.Code)
		}
	}
	return shape.Sketch{}, false
}

func (p *printer) sketch(x, y, width float64, sketch shape.Sketch) {
	scale := width / shape.SketchWidth
	p.pen(2*scale, ink)
	p.pdf.SetLineJoinStyle("round")
	for i, point := range sketch.Line {
		if i == 0 {
			p.pdf.MoveTo(x+scale*point.X, y+scale*point.Y)
		} else {
			p.pdf.LineTo(x+scale*point.X, y+scale*point.Y)
		}
	}
	p.pdf.DrawPath("D")
	p.pdf.SetLineJoinStyle("miter")
	letters := font{shape.LabelSize * scale / pointSize, "", ink}
	for _, l := range sketch.Labels {
		p.text(x+scale*l.At.X, y+scale*l.At.Y-letters.lineHeight()/2, letters, centred, l.Text)
	}
}

package pdf

import (
	"offcut/internal/estimate/report"
	"offcut/internal/message"
	"offcut/internal/message/words"
)

// letterhead opens the documents that leave the firm's office or are filed in it.
func (p *printer) letterhead(title message.Message, withCustomer bool, facts ...fact) {
	const factsWidth = 68
	c := p.report.Quote.Customer
	width := p.width() - factsWidth - 10
	bottom := p.block(p.left, p.y+2, width, large, 4, c.Company.Name)
	bottom = p.block(p.left, bottom+1, width, muted, 12, c.Company.Details)

	x := p.right - factsWidth
	p.text(x, p.y-1, display, leftward, p.Text(title))
	y := p.y + display.lineHeight() + 1
	for _, f := range append([]fact{{words.PDFReference, c.Reference}, {words.PDFDate, p.Date(p.issued)}}, facts...) {
		if f.value != "" {
			p.text(x, y+0.2, muted, leftward, p.Text(f.name))
			y = p.block(x+20, y, factsWidth-20, body, 4, f.value) + 0.4
		}
	}
	p.y = max(bottom, y) + 4
	p.rule(p.left, heavyLine, navy)
	p.y += 6
	p.parties(x, withCustomer)
}

type fact struct {
	name  message.Message
	value string
}

// parties names the customer and the job side by side, with the second at x.
func (p *printer) parties(x float64, withCustomer bool) {
	facts := []fact{{words.PDFJob, p.report.Name}}
	customer := p.report.Quote.Customer.Customer
	if withCustomer && customer != "" {
		facts = append([]fact{{words.PDFFor, customer}}, facts...)
	}
	bottom, edges := p.y, []float64{p.left, x, p.right + 10}
	for i, f := range facts {
		if f.value != "" {
			p.text(edges[i], p.y, label, leftward, p.Text(f.name))
			bottom = max(bottom, p.block(edges[i], p.y+4.5, edges[i+1]-edges[i]-10, font{10, "", ink}, 12, f.value)+8)
		}
	}
	p.y = bottom
}

// quote reads prices from the customer's copy alone.
func (p *printer) quote(title message.Message) {
	c := p.report.Quote.Customer
	var validUntil string
	if !p.validUntil.IsZero() {
		validUntil = p.Date(p.validUntil)
	}
	p.letterhead(title, true, fact{words.PDFValidUntil, validUntil})
	p.lines(c.Lines, c.Sums)
	if len(c.Exclusions) > 0 {
		p.heading(words.PDFNotIncluded)
		for _, exclusion := range c.Exclusions {
			p.paragraph(p.left, body, p.Text(exclusion))
		}
	}
	if c.Notes != "" {
		p.heading(words.PDFTerms)
		p.paragraph(p.left, body, c.Notes)
	}
	p.y += 4
	p.paragraph(p.left, small, p.Text(message.Paragraph(words.PDFMassesNominal, words.RoundingRule)))
	for i, m := range p.materials() {
		p.schedule(m, i == 0)
	}
}

func (p *printer) lines(lines, sums []report.Line) {
	rows := make([]row, len(lines))
	for i, line := range lines {
		rows[i] = row{cells: []string{p.Text(line.Description), p.LineAmount(line)}, note: p.Text(line.Detail)}
	}
	p.table([]column{textColumn(words.PDFDescription), figureColumn(words.DocAmount)}, rows)

	const sumsWidth, step = 68, 6.0
	total := sums[len(sums)-1]
	x := p.right - max(sumsWidth, 30+p.measure(p.LineAmount(total), large))
	p.need(step*float64(len(sums)) + 8)
	p.y += 1.5
	for _, sum := range sums[:len(sums)-1] {
		amount := p.LineAmount(sum)
		p.text(x, p.y, body, leftward, p.shortened(p.Text(sum.Description), body, p.right-x-p.measure(amount, body)-columnGap))
		p.text(p.right, p.y, body, rightward, amount)
		p.y += step
	}
	p.rule(x, heavyLine, navy)
	p.text(x, p.y+2, large, leftward, p.Text(total.Description))
	p.text(p.right, p.y+2, large, rightward, p.LineAmount(total))
	p.y += 10
}

// schedule lists the pieces of a material that the price covers. The first table, if it is long, starts its own
// page, which leaves the offer clear.
func (p *printer) schedule(m report.Material, first bool) {
	var rows []row
	for _, piece := range m.Pieces {
		if piece.Cut > 0 {
			rows = append(rows, row{cells: append(p.pieceCells(piece), p.Money.Count(piece.Cut), p.mass(piece.Steel, m.Weighed))})
		}
	}
	if len(rows) == 0 {
		return
	}
	rows = append(rows, row{total: true, cells: []string{p.Text(words.DocTotal), "", "", "", "", p.Money.Count(m.PiecesCut), p.mass(m.Net, m.Weighed)}})
	if first {
		p.keepTogether(rows)
	}
	title := words.PDFSchedule(m.Name)
	p.heading(title)
	defer p.continuing(p.Text(title))()
	p.table(append(pieceColumns(), figureColumn(words.DocQuantity), figureColumn(words.DocMass)), rows)
}

func (p *printer) mass(amount report.Steel, weighed bool) string {
	if !weighed {
		return ""
	}
	return p.Mass(amount.Mass)
}

package pdf

import (
	"offcut/internal/estimate/report"
	"offcut/internal/trade/money"
)

// letterhead opens the documents that leave the firm's office or are filed in it.
func (p *printer) letterhead(title string, withCustomer bool, facts ...fact) {
	const factsWidth = 68
	c := p.report.Quote.Customer
	width := p.width() - factsWidth - 10
	bottom := p.block(p.left, p.y+2, width, large, 4, c.Company.Name)
	bottom = p.block(p.left, bottom+1, width, muted, 12, c.Company.Details)

	x := p.right - factsWidth
	p.text(x, p.y-1, display, leftward, title)
	y := p.y + display.lineHeight() + 1
	for _, f := range append([]fact{{"Reference", c.Reference}, {"Date", p.issued.Format(report.DateLayout)}}, facts...) {
		if f.value != "" {
			p.text(x, y+0.2, muted, leftward, f.name)
			y = p.block(x+20, y, factsWidth-20, body, 4, f.value) + 0.4
		}
	}
	p.y = max(bottom, y) + 4
	p.rule(p.left, heavyLine, navy)
	p.y += 6
	p.parties(x, withCustomer)
}

type fact struct{ name, value string }

// parties names the customer and the job side by side, with the second at x.
func (p *printer) parties(x float64, withCustomer bool) {
	facts := []fact{{"JOB", p.report.Name}}
	if customer := p.report.Quote.Customer.Customer; withCustomer && customer != "" {
		facts = append([]fact{{"FOR", customer}}, facts...)
	}
	bottom, edges := p.y, []float64{p.left, x, p.right + 10}
	for i, f := range facts {
		if f.value != "" {
			p.text(edges[i], p.y, label, leftward, f.name)
			bottom = max(bottom, p.block(edges[i], p.y+4.5, edges[i+1]-edges[i]-10, font{10, "", ink}, 12, f.value)+8)
		}
	}
	p.y = bottom
}

// quote reads prices from the customer's copy alone.
func (p *printer) quote(title string) {
	c := p.report.Quote.Customer
	var validUntil string
	if !p.validUntil.IsZero() {
		validUntil = p.validUntil.Format(report.DateLayout)
	}
	p.letterhead(title, true, fact{"Valid until", validUntil})
	p.lines(c.Lines, c.Sums)
	if len(c.Exclusions) > 0 {
		p.heading("Not included")
		for _, exclusion := range c.Exclusions {
			p.paragraph(p.left, body, exclusion)
		}
	}
	if c.Notes != "" {
		p.heading("Terms")
		p.paragraph(p.left, body, c.Notes)
	}
	p.y += 4
	p.paragraph(p.left, small, "Masses are nominal. "+money.Rule)
	for i, m := range p.materials() {
		p.schedule(m, i == 0)
	}
}

func (p *printer) lines(lines, sums []report.Line) {
	rows := make([]row, len(lines))
	for i, line := range lines {
		rows[i] = row{cells: []string{line.Description, p.LineAmount(line)}, note: line.Detail}
	}
	p.table([]column{words("Description"), figures("Amount")}, rows)

	const sumsWidth, step = 68, 6.0
	total := sums[len(sums)-1]
	x := p.right - max(sumsWidth, 30+p.measure(p.LineAmount(total), large))
	p.need(step*float64(len(sums)) + 8)
	p.y += 1.5
	for _, sum := range sums[:len(sums)-1] {
		amount := p.LineAmount(sum)
		p.text(x, p.y, body, leftward, p.shortened(sum.Description, body, p.right-x-p.measure(amount, body)-columnGap))
		p.text(p.right, p.y, body, rightward, amount)
		p.y += step
	}
	p.rule(x, heavyLine, navy)
	p.text(x, p.y+2, large, leftward, total.Description)
	p.text(p.right, p.y+2, large, rightward, p.LineAmount(total))
	p.y += 10
}

// schedule lists the pieces of a material that the price covers. The first table, if it is long, starts its own
// page, which leaves the offer clear.
func (p *printer) schedule(m report.Material, first bool) {
	var rows []row
	for _, piece := range m.Pieces {
		if piece.Cut > 0 {
			rows = append(rows, row{cells: []string{
				piece.Mark, piece.Member, p.Measure(piece.Length), p.Money.Count(piece.Cut), p.mass(piece.Steel, m.Weighed),
			}})
		}
	}
	if len(rows) == 0 {
		return
	}
	rows = append(rows, row{total: true, cells: []string{"Total", "", "", p.Money.Count(m.PiecesCut), p.mass(m.Net, m.Weighed)}})
	if first {
		p.keepTogether(rows)
	}
	title := "Schedule: " + m.Name
	p.heading(title)
	defer p.continuing(title)()
	p.table([]column{words("Mark"), words("Member"), figures("Length"), figures("Quantity"), figures("Mass")}, rows)
}

func (p *printer) mass(amount report.Steel, weighed bool) string {
	if !weighed {
		return ""
	}
	return p.Mass(amount.Mass)
}

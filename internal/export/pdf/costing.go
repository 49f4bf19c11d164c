package pdf

import (
	"strings"

	"github.com/shopspring/decimal"

	"offcut/internal/estimate/report"
	"offcut/internal/trade/money"
)

func (p *printer) costing() {
	r := p.report
	p.letterhead("Costing", true, fact{"Copy", "Internal: not for the customer"})
	p.summary(r.Figures, joined(" ", p.Proof(r.Proof), p.Saving(r.Saving)))

	p.heading("Materials")
	var rows []row
	for _, m := range p.materials() {
		rows = append(rows, row{cells: p.figuresRow(m.Name, m.Figures)})
	}
	if len(rows) > 1 {
		rows = append(rows, row{cells: p.figuresRow("Total", r.Figures), total: true})
	}
	p.table([]column{
		words("Material"), figures("Bars"), figures("Gross"), figures("Net"), figures("Laps in net"),
		figures("Offcuts kept"), figures("Waste"), figures("Waste %"), figures("Cost"),
	}, rows)

	p.heading("Price")
	p.lines(r.Quote.Costs, r.Quote.Sums)
	p.paragraph(p.left, strong, strings.Join(r.Quote.Warnings, "\n"))
	p.y += 2
	p.paragraph(p.left, small, money.Rule)
}

// summary is a band with the headline figures, and a remark under them.
func (p *printer) summary(f report.Figures, remark string) {
	const padding = 4.0
	height := 2*padding + large.lineHeight() + float64(len(p.wrap(remark, body, p.width()-2*padding)))*body.lineHeight()
	p.fill(p.left, p.y, p.width(), height, tint)
	p.block(p.left+padding, p.y+padding-0.5, p.width()-2*padding, large, 1, strings.Join(p.Headline(f), "     "))
	p.block(p.left+padding, p.y+padding+large.lineHeight(), p.width()-2*padding, body, 4, remark)
	p.y += height
}

func (p *printer) figuresRow(name string, f report.Figures) []string {
	ifAny := func(amount report.Steel) string {
		if amount.Length.IsZero() {
			return ""
		}
		return p.Steel(amount, f.Weighed)
	}
	cost := ""
	if f.Priced {
		cost = p.Money.Amount(f.Cost)
	}
	return []string{
		name, p.Money.Count(f.Bars), p.Steel(f.Gross, f.Weighed), p.Steel(f.Net, f.Weighed), ifAny(f.Laps),
		ifAny(f.Kept), p.Steel(f.Waste, f.Weighed), p.Percent(f.WastePercent()), cost,
	}
}

// purchase can go to the supplier, so it does not name the customer.
func (p *printer) purchase(title string) {
	p.letterhead(title, false)
	var rows []row
	var reused, uncut []string
	var amount decimal.Decimal
	for _, m := range p.materials() {
		for _, line := range m.Purchases {
			rows, amount = append(rows, p.purchaseRow(m, line)), amount.Add(line.Amount)
		}
		if len(m.Reused) > 0 {
			reused = append(reused, m.Name+": "+p.Reused(m))
		}
		if m.PiecesUncut > 0 {
			uncut = append(uncut, m.Name+": "+p.Count(m.PiecesUncut, "piece")+" that the plan does not cut")
		}
	}
	all := p.report.Figures
	total := row{total: true, cells: []string{"Total", "", p.Money.Count(all.Bars), p.Total(all.Bought.Length), p.mass(all.Bought, all.Weighed), "", ""}}
	if all.Priced {
		total.cells[6] = p.Money.Amount(amount)
	}
	p.table([]column{
		words("Material"), figures("Bar length"), figures("Bars"), figures("Total length"), figures("Mass"), figures("Each"), figures("Amount"),
	}, append(rows, total))
	for _, section := range []fact{{"From offcuts, not to buy", strings.Join(reused, "\n")}, {"Not covered by this list", strings.Join(uncut, "\n")}} {
		if section.value != "" {
			p.heading(section.name)
			p.paragraph(p.left, body, section.value)
		}
	}
}

func (p *printer) purchaseRow(m report.Material, line report.StockLine) row {
	r := row{cells: []string{m.Name, p.Measure(line.Length), p.Money.Count(line.Count), p.Total(line.Steel.Length), p.mass(line.Steel, m.Weighed), "", ""}}
	if m.Priced {
		r.cells[5], r.cells[6] = p.Money.UnitPrice(line.UnitPrice), p.Money.Amount(line.Amount)
	}
	return r
}

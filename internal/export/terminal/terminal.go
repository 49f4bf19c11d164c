// Package terminal writes a report as plain text: what to buy, how to cut it, and what it costs.
package terminal

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"offcut/internal/estimate/report"
	"offcut/internal/trade/money"
)

// Write writes a report for a terminal of some width. Zero stands for a file or a pipe.
func Write(w io.Writer, r report.Report, width int) error {
	p := newPage(r.Style, width)
	if r.Name != "" {
		p.heading(r.Name, "=")
	}
	p.line("%s", strings.Join(p.Headline(r.Figures), "   "))
	p.line("%s %s", p.Proof(r.Proof), p.Saving(r.Saving))
	if r.PiecesUncut > 0 {
		p.line("These figures leave out %s that the plan does not cut.", p.Count(r.PiecesUncut, "piece"))
	}
	p.shoppingList(r)
	for _, m := range r.Materials {
		if !m.Empty() {
			p.material(m, len(r.Materials) > 1)
		}
	}
	// Without terms, the quote would only repeat the shopping list.
	if r.Quote.HasTerms && r.Quote.HasPrices() {
		p.quote(r.Quote)
	}
	return p.writeTo(w)
}

func (p *page) shoppingList(r report.Report) {
	var rows [][]string
	for _, m := range r.Materials {
		for _, line := range m.Purchases {
			row := []string{m.Name, p.Money.Count(line.Count) + " ×", p.Measure(line.Length), p.Steel(line.Steel, m.Weighed), "", ""}
			if m.Priced {
				row[4], row[5] = "at "+p.Money.UnitPrice(line.UnitPrice), p.Money.Amount(line.Amount)
			}
			rows = append(rows, row)
		}
	}
	if len(rows) > 0 {
		p.heading("To buy", "-")
		p.table("<>>>>>", rows)
	}
}

func (p *page) material(m report.Material, withTotals bool) {
	p.heading(m.Name, "-")
	if withTotals {
		p.line("%s", strings.Join(p.Headline(m.Figures), "   "))
		p.line("%s %s", p.Proof(m.Proof), p.Saving(m.Saving))
	}
	p.line("Net %s. Gross %s. Waste %s.", p.Supply(m.Figures), p.Steel(m.Gross, m.Weighed), p.Steel(m.Waste, m.Weighed))
	p.line("%s.", p.Work(m))
	for _, batch := range m.Batches {
		p.batch(m, batch)
	}
	p.offcuts(m)
	for _, u := range m.Uncut {
		p.blank()
		p.line("NOT CUT: %s. %s %s", p.Pieces(u.Quantity, u.Length, u.Mark), u.Cause, u.Remedy)
	}
	p.tradeoff(m)
}

func (p *page) offcuts(m report.Material) {
	if len(m.Reused)+len(m.Offcuts) > 0 {
		p.blank()
	}
	if len(m.Reused) > 0 {
		p.line("Offcuts used: %s", p.Reused(m))
	}
	if len(m.Offcuts) > 0 {
		p.line("Offcuts to keep: %s", p.Kept(m))
	}
}

func (p *page) tradeoff(m report.Material) {
	if len(m.Tradeoff) == 0 {
		return
	}
	rows := [][]string{{"Patterns", "Bars", "Cost", ""}}
	for _, point := range m.Tradeoff {
		cost, words := p.Total(point.Bought.Length), p.Point(point)
		if m.Priced {
			cost = p.Money.Amount(point.Cost)
		}
		if point.Least {
			words += "; least with setups, at " + p.Money.Amount(point.Total)
		}
		rows = append(rows, []string{p.Money.Count(point.Patterns), p.Money.Count(point.Bars), cost, words})
	}
	p.blank()
	p.line("Trade-off")
	p.table(">>><", rows)
}

func (p *page) quote(q report.Quote) {
	c := q.Customer
	p.heading(strings.TrimSpace("Quote "+c.Reference), "-")
	if c.Customer != "" {
		p.line("For %s", strings.Join(strings.FieldsFunc(c.Customer, func(r rune) bool { return r == '\n' || r == '\r' }), ", "))
	}
	if issued, until := c.Dates(time.Now()); !until.IsZero() {
		p.line("Dated %s, valid until %s", issued.Format(report.DateLayout), until.Format(report.DateLayout))
	}
	var rows [][]string
	for _, line := range slices.Concat(q.Costs, q.Sums) {
		rows = append(rows, []string{line.Description, line.Detail, p.LineAmount(line)})
	}
	p.table("<<>", rows)
	for _, warning := range q.Warnings {
		p.line("%s", warning)
	}
	p.line("%s", money.Rule)
}

func (p *page) batch(m report.Material, b report.Batch) {
	const countWidth = 8
	kind := ""
	if b.Offcut {
		kind = " offcut"
	}
	p.blank()
	if !b.Changeover.None() {
		p.line("Set up: %s (cost %s).", p.Changeover(b.Changeover), p.Money.Exact(b.Changeover.Cost))
	}
	p.wrapped(countWidth, fmt.Sprintf("%*s %s%s: %s; %s",
		countWidth-1, p.Money.Count(b.Count)+" ×", p.Measure(b.Length), kind, p.Cuts(b), p.Leftover(b)))
	p.raw(strings.Repeat(" ", countWidth) + diagram(p.Style, b, m.Longest, p.width-countWidth-1))
}

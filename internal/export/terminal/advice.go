package terminal

import (
	"io"

	"offcut/internal/estimate/purchasing"
	"offcut/internal/estimate/report"
)

// WriteAdvice writes what to order for each of some materials, beside the job's own stock.
func WriteAdvice(w io.Writer, style report.Style, advice []purchasing.Advice, width int) error {
	p := newPage(style, width)
	for _, a := range advice {
		p.heading(a.Current.Report.Name, "-")
		rows := [][]string{{"", "Bought", "Waste", "Cost", "Saves", "", "Order"}, p.choice("Now", a.Current, nil, "")}
		for i, choice := range a.Best {
			status := "best found"
			if choice.Proved {
				status = "proved best"
			}
			label := [purchasing.MaxLengths]string{"One length", "Up to two", "Up to three"}[i]
			rows = append(rows, p.choice(label, choice, a.Saving(choice), status))
		}
		p.table("<>>>><<", rows)
		if a.Estimated {
			p.line("Lengths with no price of their own are priced in proportion to the longest that has one.")
		}
	}
	return p.writeTo(w)
}

func (p *page) choice(label string, c purchasing.Choice, saving *report.Saving, status string) []string {
	m := c.Report
	cost, saves := "", ""
	if m.Priced {
		cost = p.Money.Amount(m.Cost)
	}
	switch {
	case saving == nil:
	case !saving.Cost.IsZero():
		saves = p.Money.Amount(saving.Cost)
	case !saving.Steel.Length.IsZero():
		saves = p.Steel(saving.Steel, saving.Weighed)
	}
	bars := p.Stock(m)
	if m.PiecesUncut > 0 {
		bars += " (" + p.Count(m.PiecesUncut, "piece") + " NOT CUT)"
	}
	return []string{label, p.Steel(m.Bought, m.Weighed), p.Percent(m.WastePercent()), cost, saves, status, bars}
}

package view

import (
	"fmt"
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"
	"github.com/shopspring/decimal"

	"offcut/internal/estimate/report"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/web/internal/form"
	"offcut/web/internal/kit"
	"offcut/web/internal/state"
	"offcut/web/internal/workerpool"
)

// tradeoffView shows what the selected material would cost with fewer patterns, and lets a plan be chosen.
func tradeoffView(p *Page) app.UI {
	m, tabs := p.Material(), materialTabs(p, "tradeoff-materials")
	var head app.UI = kit.Box("plan-head", app.H2().Text(p.MaterialName(m)))
	if len(tabs.Tabs) > 1 {
		head = p.Tabs(tabs)
	}
	// The last points stay, dimmed, until the material has its new plan.
	shown, t := local[tradeoffPoints](p), p.Tradeoff(m)
	if t != nil {
		figures := p.Planning(m).Solution.Report
		*shown = tradeoffPoints{material: m.ID, points: t.Points, inUse: p.PointInUse(m), priced: figures.Priced}
	} else if shown.material != m.ID || !p.Waiting(m) {
		*shown = tradeoffPoints{}
	}
	var chart, table app.UI
	if len(shown.points) > 0 {
		chart, table = shown.chart(p), shown.table(p)
	}
	stale := kit.ClassIf(t == nil, "stale")
	body := kit.Box("tradeoff-body", app.P().Text(kit.Say(words.TradeoffText)), kit.Box("tradeoff-panes",
		kit.Box("tradeoff-side", kit.Box(stale, chart), tradeoffTerms(p)),
		kit.Box("", kit.Box(stale, table), tradeoffStatus(p, t)),
	))
	if len(tabs.Tabs) > 1 {
		body = tabs.Panel(body)
	}
	return kit.Box("card tradeoff", head, body).ID("tradeoff")
}

func tradeoffStatus(p *Page, t *state.Tradeoff) app.UI {
	status, working := words.TradeoffWaits, false
	var action app.UI
	switch {
	case t == nil:
		working = p.Waiting(p.Material())
	case t.Searching():
		status, working = words.FindingPoints, true
		action = kit.Button{ID: "tradeoff-stop", Label: words.StopLabel, Icon: kit.IconStop, OnClick: t.Stop}.UI()
	case p.Planning(p.Material()).Searching():
		status, working = words.TradeoffNext, true
	default:
		status = searchedPoints(p, t)
		action = kit.Button{ID: "tradeoff-longer", Label: searchLongerLabel(t.NextLimit()), OnClick: t.SearchLonger}.UI()
	}
	return kit.Box("search-status", app.P().Role("status").Text(kit.Say(status)), action).ID("tradeoff-status").Attr("data-working", working)
}

func searchedPoints(p *Page, t *state.Tradeoff) message.Message {
	switch {
	case t.Failure != nil:
		return workerpool.Explain(t.Failure)
	case p.PointInUse(p.Material()) < 0:
		return words.PlanBeaten
	case len(t.Points) == 1:
		return words.NoFewerSettings
	}
	return words.BestFound
}

// tradeoffTerms are the two settings that the trade-off turns on. Each can also be set elsewhere.
func tradeoffTerms(p *Page) app.UI {
	charge := kit.Field{Label: words.SetupEach, Hint: words.SetupEachHint, Placeholder: message.Verbatim("0"), Suffix: message.Verbatim(p.style.Money.Symbol), Keypad: kit.Decimals}
	if !p.Draft().Read(p.Material()).Material().Priced() {
		charge.Hint = words.SetupNeedsPrice
	}
	surplus := p.tickCheck(form.Surplus, words.SurplusLabel, words.SurplusOffer)
	surplus.ID = "tradeoff-surplus" // the editor may show its own at the same time
	return kit.Box("tradeoff-terms", p.term(form.SetupCharge, charge), surplus.UI())
}

// tradeoffPoints draws the points of a material's trade-off.
type tradeoffPoints struct {
	material int
	points   []report.Point
	inUse    int
	priced   bool // without prices, the length of the new bars stands for the cost
}

func (t *tradeoffPoints) height(p *Page, point report.Point) float64 {
	if t.priced {
		return point.Cost.InexactFloat64()
	}
	return point.Bought.Length.In(p.style.TotalUnit()).InexactFloat64()
}

func (t *tradeoffPoints) chart(p *Page) app.UI {
	first, last := t.points[0], t.points[len(t.points)-1]
	low, high := t.height(p, first), t.height(p, first)
	for _, point := range t.points {
		low, high = min(low, t.height(p, point)), max(high, t.height(p, point))
	}
	x := kit.ScaleOver(float64(last.Patterns), float64(first.Patterns), 0.08, 2.4)
	y := kit.ScaleOver(low, high, 0.16, max(high/100, 1))
	plain := func(value float64) string { return p.style.Money.Exact(decimal.NewFromFloat(value).Round(2)) }
	chart := kit.Chart{
		ID: "tradeoff-chart", Text: words.TradeoffChart, Lines: []kit.Line{{}},
		X:      kit.Axis{Title: words.SawSettings, Ticks: x.Ticks(8, 1, plain)},
		Y:      kit.Axis{Title: message.List(words.LengthToBuy, message.Verbatim(string(p.style.TotalUnit()))), Ticks: y.Ticks(5, 0.01, plain)},
		OnPick: func(i int) { p.ChoosePoint(p.Material(), i) },
	}
	if t.priced {
		chart.Y.Title = message.List(words.CostLabel, message.Verbatim(p.style.Money.Symbol))
	}
	for i, point := range t.points {
		dot := kit.Dot{Place: kit.Place{X: x.At(float64(point.Patterns)), Y: y.At(t.height(p, point))}}
		if point.Least {
			dot.Class, dot.Label = "least", words.LeastTotal
		}
		if i == t.inUse {
			dot.Class += " in-use"
		}
		chart.Dots, chart.Lines[0].Places = append(chart.Dots, dot), append(chart.Lines[0].Places, dot.Place)
	}
	return chart.UI()
}

func (t *tradeoffPoints) table(p *Page) app.UI {
	charged := slices.ContainsFunc(t.points, func(point report.Point) bool { return point.Least })
	costTitle := words.LengthToBuy
	if t.priced {
		costTitle = words.CostLabel
	}
	return app.Table().ID("tradeoff-points").Class("choices points").Body(
		app.THead().Body(app.Tr().Body(columnHead(words.PlanLabel), columnHead(costTitle), kit.When(charged, columnHead(words.WithSetups)))),
		app.TBody().Body(kit.Each(t.points, func(i int, point report.Point) app.UI {
			choice := app.Button().ID(fmt.Sprint("point-", i)).Type("button").Aria("pressed", i == t.inUse).Body(app.Span().Body(
				app.Text(kit.Say(words.PointTitle(point.Patterns, words.BarOrCutCount(allSlit(p.Material()), point.Bars)))),
				app.Small().Text(p.style.Point(point))))
			total := app.Td().Body(app.Text(p.style.Money.Amount(point.Total)), kit.When(point.Least, app.Small().Class("least").Text(kit.Say(words.LeastTotal))))
			row := app.Tr().Class(kit.ClassIf(i == t.inUse, "picked")).Body(app.Th().Attr("scope", "row").Body(choice), t.costCell(p, point), kit.When(charged, total))
			return kit.OnClick(row, func() { p.ChoosePoint(p.Material(), i) })
		})...),
	)
}

func (t *tradeoffPoints) costCell(p *Page, point report.Point) app.UI {
	if t.priced {
		return app.Td().Body(app.Text(p.style.Money.Amount(point.Cost)),
			kit.When(point.MoreCost.IsPositive(), app.Small().Text("+"+p.style.Money.Amount(point.MoreCost))))
	}
	length, least := point.Bought.Length, t.points[0].Bought.Length
	if length.Cmp(least) <= 0 {
		return app.Td().Text(p.style.Total(length))
	}
	return app.Td().Body(app.Text(p.style.Total(length)), app.Small().Text("+"+p.style.Total(length.Sub(least))))
}

func columnHead(title message.Message) app.UI {
	return app.Th().Attr("scope", "col").Text(kit.Say(title))
}

package view

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/estimate/report"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/job"
	"offcut/web/internal/form"
	"offcut/web/internal/kit"
	"offcut/web/internal/state"
)

func rateUnits() []kit.Option[job.RateUnit] {
	return []kit.Option[job.RateUnit]{
		{Value: job.PerTonne, Label: words.TonneLabel}, {Value: job.PerKilogram, Label: words.KilogramLabel}, {Value: job.PerPound, Label: words.PoundLabel},
		{Value: job.PerMetre, Label: words.MetreLabel}, {Value: job.PerFoot, Label: words.FootLabel},
	}
}

// usualRateUnit is what steel is sold by where the job's units are used.
func (p *Page) usualRateUnit(weighed bool) job.RateUnit {
	switch {
	case !weighed:
		return job.RateUnit(p.style.TotalUnit())
	case p.style.Pounds:
		return job.PerPound
	}
	return job.PerTonne
}

// commonRate is the rate for all, as typed.
type commonRate struct {
	text  string
	fault message.Message
	per   job.RateUnit
}

// askPrices leads a job with no prices to its first.
func askPrices(p *Page) app.UI {
	if len(p.materialsWhere(func(m *form.Material) bool { return !m.Empty() && !p.Draft().Read(m).Material().Priced() })) == 0 {
		return app.Div().Hidden(true) // holds its place, so that the fields below stay the same elements
	}
	rate := local[commonRate](p)
	per := cmp.Or(rate.per, p.usualRateUnit(p.report.Weighed))
	apply := func() {
		price, err := p.Draft().Notation.ReadAmount(rate.text)
		switch {
		case strings.TrimSpace(rate.text) == "":
			rate.fault = words.EnterAmount
		case err != nil:
			rate.fault = faultText(err)
		case !p.PriceAll(job.Rate{Price: price, Per: per}):
			rate.fault = words.NeedsMass
		default:
			*rate = commonRate{}
		}
	}
	return kit.Box("card ask-prices",
		app.H2().Text(kit.Say(words.AskPrices)),
		app.P().Text(kit.Say(words.AskPricesHow)),
		kit.OnEnter(kit.Box("field-row",
			kit.Field{
				ID: "rate-all", Label: words.RateLabel, Text: rate.text, Keypad: kit.Decimals, Suffix: message.Verbatim(p.style.Money.Symbol),
				OnInput: func(text string) { rate.text, rate.fault = text, message.Message{} },
			}.UI(),
			kit.Select[job.RateUnit]{
				ID: "rate-all-per", Label: words.RatePer, Options: rateUnits(), Value: per, OnChange: func(per job.RateUnit) { rate.per = per },
			}.UI(),
			p.currencyChoice("rate-all-currency", message.Message{}),
			kit.Button{ID: "price-all", Label: words.PriceAll, Look: kit.Primary, OnClick: apply}.UI(),
		), apply),
		kit.Text("fault", rate.fault).Role("alert"),
	)
}

// shortName is the most bytes of a name that fit beside its figures.
const shortName = 20

// steelCard has a row for each material: what to buy, what becomes of it, and its price.
func steelCard(p *Page) app.UI {
	rows := kit.Each(p.materialsWhere(func(m *form.Material) bool { return !m.Empty() }), func(_ int, m *form.Material) app.UI {
		var figures app.UI = app.Dl()
		if solution := p.Planning(m).Solution; solution != nil {
			figures = p.steelFigures(cmp.Or(message.List(listOf(solution.Report.Purchases, p.stockText)...), words.NothingToBuyFigure), solution.Report.Figures).
				Class(kit.ClassIf(p.outdated(m), "stale"))
		}
		return kit.Box("steel-row "+kit.ClassIf(len(p.MaterialName(m)) > shortName, "long-name"), app.H3().Text(p.MaterialName(m)), figures, p.priceFields(m))
	})
	if len(rows) > 1 {
		rows = append(rows, kit.Box("steel-row all",
			app.H3().Text(kit.Say(words.AllMaterials)), p.steelFigures(p.allBars(), p.report.Figures)))
	}
	return kit.Box("card steel",
		kit.Box("card-head",
			app.H2().Text(kit.Say(words.SteelHeading)),
			kit.Box("card-actions",
				kit.Button{ID: "quote-order", Label: words.WhatToOrder, Icon: kit.IconSearch, Look: kit.Quiet, OnClick: p.openOrder}.UI(),
				kit.Button{ID: "quote-prices", Label: words.PriceList, Icon: kit.IconTable, Look: kit.Quiet, OnClick: p.openPriceList}.UI())),
		app.Div().Body(rows...),
	).ID("steel-card")
}

func (p *Page) steelFigures(buy message.Message, f report.Figures) app.HTMLDl {
	cost := noFigure
	if f.Priced || !f.Cost.IsZero() {
		cost = message.Verbatim(p.style.Money.Amount(f.Cost))
	}
	return app.Dl().Body(
		fact(words.BuyLabel, buy).Class("buy"),
		fact(words.NetMass, message.Verbatim(p.style.Steel(f.Net, f.Weighed))),
		fact(words.GrossMass, message.Verbatim(p.style.Steel(f.Gross, f.Weighed))),
		fact(words.WasteLabel, message.Verbatim(p.style.Percent(f.WastePercent()))),
		fact(words.CostLabel, cost).Class("cost"),
		kit.When(f.OffcutsUsed > 0, fact(words.OffcutsUsed, message.Verbatim(p.style.Number(f.OffcutsUsed)))),
		kit.When(!f.Laps.Length.IsZero(), fact(words.InLaps, message.Verbatim(p.style.Steel(f.Laps, f.Weighed)))),
	)
}

// chosenBases remembers how each material is to be priced until a price says so, by its name.
type chosenBases struct{ of map[string]job.RateUnit }

func (p *Page) basis(m *form.Material) job.RateUnit {
	_, weighed := p.Draft().Read(m).Job.MassPerMetre(0)
	per, chosen := job.RateUnit(m.Cells[form.RatePer]), local[chosenBases](p).of[p.MaterialName(m)]
	switch {
	case m.Cells[form.RatePrice] != "":
		return cmp.Or(per, job.PerTonne)
	case slices.ContainsFunc(m.Rows(job.StockTable), hasBarPrice), !weighed && per == "":
		return state.ByBar
	}
	return cmp.Or(per, chosen, p.usualRateUnit(weighed))
}

func hasBarPrice(row *form.Row) bool {
	return !row.IsOffcut() && row.Cells[form.Price] != ""
}

// priceFields are the same cells as in the editor, so that a quote can be priced without leaving it.
func (p *Page) priceFields(m *form.Material) app.UI {
	basis, reading, chosen := p.basis(m), p.Draft().Read(m), local[chosenBases](p)
	choose := func(basis job.RateUnit) {
		if chosen.of == nil {
			chosen.of = map[string]job.RateUnit{}
		}
		chosen.of[p.MaterialName(m)] = basis
	}
	field := func(place form.Place, label message.Message, text string, with func(m *form.Material, text string) *form.Material) app.UI {
		return kit.Field{
			ID: fmt.Sprintf("quote-%d-%s", m.ID, cellID(place)), Label: label, Text: text, Keypad: kit.Decimals,
			Suffix: message.Verbatim(p.style.Money.Symbol), Fault: message.Sentence(reading.FaultAt(place)),
			OnInput: func(text string) {
				choose(basis)
				p.EditMaterial(with(p.latest(m), text), fmt.Sprint(m.ID, place))
			},
		}.UI()
	}
	fields := []app.UI{kit.Select[job.RateUnit]{
		ID: fmt.Sprint("quote-", m.ID, "-basis"), Label: words.PricedBy, Value: basis,
		Options: append(rateUnits(), kit.Option[job.RateUnit]{Value: state.ByBar, Label: words.ByTheBar}),
		OnChange: func(basis job.RateUnit) {
			choose(basis)
			p.SetBasis(p.latest(m), basis)
		},
	}.UI()}
	if basis != state.ByBar {
		fields = append(fields, field(form.Place{Field: form.RatePrice}, words.RateLabel, m.Cells[form.RatePrice],
			func(m *form.Material, text string) *form.Material {
				return m.With(form.RatePrice, text).With(form.RatePer, string(basis))
			}))
	}
	for i, row := range m.Rows(job.StockTable) {
		if hasBarPrice(row) || basis == state.ByBar && !row.IsOffcut() && !row.Blank() {
			label := words.BarPrice(row.Cells[form.Length])
			if length, err := p.Draft().Notation.ReadLength(row.Cells[form.Length]); err == nil {
				label = words.BarPrice(p.style.Measure(length))
			}
			fields = append(fields, field(form.Place{Table: job.StockTable, Row: i, Field: form.Price}, label, row.Cells[form.Price],
				func(m *form.Material, text string) *form.Material {
					return m.WithCells(job.StockTable, i, []form.Field{form.Price}, [][]string{{text}})
				}))
		}
	}
	return kit.Box("fields", fields...).Role("group").Aria("label", p.MaterialName(m))
}

// latest returns a material as it is now, since an event can come before the last one has been drawn.
func (p *Page) latest(m *form.Material) *form.Material {
	return p.Draft().Materials[max(p.Draft().Index(m.ID), 0)]
}

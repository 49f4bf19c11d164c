package view

import (
	"math/big"
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/estimate/report"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/solver"
	"offcut/web/internal/form"
	"offcut/web/internal/kit"
)

// summary gives the figures of the whole job, and what is proved about them.
func summary(p *Page) app.UI {
	r, style := p.report, p.style
	figure := func(id string, label, value message.Message) app.HTMLDiv {
		if len(r.Materials) == 0 {
			value = noFigure
		}
		return kit.Box("figure", app.Dt().Text(kit.Say(label)), app.Dd().ID(id).Text(kit.Say(value)))
	}
	steel := figure("steel", words.LengthToBuy, message.Verbatim(style.Total(r.Bought.Length)))
	if r.Weighed {
		steel = figure("steel", words.SteelToBuy, message.Verbatim(style.Mass(r.Bought.Mass)))
	}
	cost := figure("cost", words.CostLabel, message.Verbatim(style.Money.Amount(r.Cost)))
	if !r.Priced && r.Cost.IsZero() && len(r.Materials) > 0 {
		cost = figure("cost", words.CostLabel, words.NoPricesFigure).Class("absent")
		if !p.PricesHidden() {
			cost = cost.Body(app.Dt().Text(kit.Say(words.CostLabel)), app.Dd().ID("cost").Body(
				kit.Button{ID: "enter-prices", Label: words.EnterPrices, Look: kit.Quiet, OnClick: p.enterPrices}.UI()))
		}
	} else if !r.Priced && !r.Cost.IsZero() {
		cost = figure("cost", words.SomePrices, message.Verbatim(style.Money.Amount(r.Cost)))
	}
	return kit.Box("card summary",
		app.Dl().Class("figures", kit.ClassIf(len(p.materialsWhere(p.outdated)) > 0, "stale")).Body(
			figure("bars", words.BarsOrCutsHeading(allSlit(p.Draft().Materials...)), message.Verbatim(style.Number(r.Bars))), steel,
			figure("waste", words.WasteLabel, message.Verbatim(style.Percent(r.WastePercent()))), cost,
		),
		verdict(p),
	)
}

func (p *Page) materialsWhere(holds func(*form.Material) bool) []*form.Material {
	return slices.DeleteFunc(slices.Clone(p.Draft().Materials), func(m *form.Material) bool { return !holds(m) })
}

// outdated reports whether a material has pieces, and no plan for its cells as they stand.
func (p *Page) outdated(m *form.Material) bool { return !m.Empty() && !p.Current(m) }

func verdict(p *Page) app.UI {
	searching := p.materialsWhere(func(m *form.Material) bool { return p.Planning(m).Searching() })
	chosen := p.materialsWhere(func(m *form.Material) bool { return p.Current(m) && p.Planning(m).Solution.Chosen })
	name := func(m *form.Material) message.Message { return message.Verbatim(p.MaterialName(m)) }
	tone, icon, title, detail := "open", kit.IconSearch, message.Verbatim(p.style.Proof(p.report.Proof)), message.Verbatim(p.style.Saving(p.report.Saving))
	switch status := p.report.Proof.Status; {
	case len(p.materialsWhere(p.Waiting)) > 0:
		title, detail = words.FindingCheapest, message.Message{}
	case len(p.materialsWhere(func(m *form.Material) bool { return p.outdated(m) || p.Draft().Read(m).LeftOut > 0 })) > 0:
		tone, icon, title, detail = "incomplete", kit.IconAlert, words.FiguresIncomplete, message.Message{}
	case status == report.Proved && p.report.PiecesUncut > 0:
		tone, icon, title, detail = "incomplete", kit.IconAlert, words.ProvedShort, message.Message{}
	case status == report.Proved:
		tone, icon = "proved", kit.IconProved
	case len(chosen) > 0:
		icon, title, detail = kit.IconInfo, words.ChosenFor(listOf(chosen, name)), title
	case len(searching) > 0 && status == report.Claimed:
		detail = words.CheckingClaim
	case len(searching) > 0 && status == report.Unclaimed:
		title, detail = words.FindingCheaper, message.Message{}
	case len(searching) > 0:
		detail = words.FindingCheaper
	default:
		icon = kit.IconInfo
	}
	if p.PricesHidden() {
		detail = words.PricesHidden
	} else if tone == "proved" && len(searching) > 0 && detail.IsZero() {
		detail = words.FindingEasier
	}
	return kit.Box("verdict "+tone,
		icon.UI(),
		app.P().ID("verdict").Role("status").Body(app.Strong().Text(kit.Say(title)), app.Text(" "+kit.Say(detail))),
		kit.Box("verdict-action", searchButton(p, searching, chosen)),
		kit.When(len(searching) > 0, gapMeter(p, searching)),
	).Attr("data-searching", len(searching) > 0)
}

func searchButton(p *Page, searching, chosen []*form.Material) app.UI {
	if len(searching) > 0 {
		return kit.Button{ID: "stop", Label: words.StopLabel, Icon: kit.IconStop, OnClick: func() {
			for _, m := range searching {
				p.Stop(m)
			}
		}}.UI()
	}
	if len(chosen) > 0 {
		return kit.Button{ID: "choose-cheapest", Label: words.BackToCheapest, OnClick: func() {
			for _, m := range chosen {
				p.ChooseCheapest(m)
			}
		}}.UI()
	}
	unproved := p.materialsWhere(func(m *form.Material) bool {
		if p.Current(m) {
			outcome := p.Planning(m).Solution.Outcome
			exhausted := form.MethodOf(m).Name != solver.Auto && outcome.Ending == solver.Finished // more time changes nothing
			return !outcome.Optimal && !exhausted
		}
		return p.Draft().Read(m).Solvable() && !p.Waiting(m) && p.Planning(m).Failure == nil // stopped before its first plan
	})
	if len(unproved) == 0 || p.PricesHidden() {
		return nil
	}
	return kit.Button{ID: "search-longer", Label: searchLongerLabel(p.Planning(unproved[0]).NextLimit()), OnClick: func() {
		for _, m := range unproved {
			p.SearchLonger(m)
		}
	}}.UI()
}

// gapMeter shows the widest gap between a plan and its bound closing. A gap of a tenth or more leaves it empty.
func gapMeter(p *Page, searching []*form.Material) app.UI {
	const widestGap = 0.1
	closed := 1.0
	for _, m := range searching {
		share := 0.0
		if p.Current(m) {
			if outcome := p.Planning(m).Solution.Outcome; outcome.Plan.Cost.Sign() > 0 {
				share, _ = new(big.Rat).Quo(outcome.LowerBound, outcome.Plan.Cost).Float64()
			}
		}
		closed = min(closed, max(1-(1-share)/widestGap, 0))
	}
	return kit.Box("gap", kit.Style(app.Div(), "width:"+kit.Percent(closed))).
		Role("progressbar").Aria("label", kit.Say(words.GapClosing)).Aria("valuenow", int(100*closed))
}

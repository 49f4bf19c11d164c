package view

import (
	"fmt"
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/estimate/report"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/job"
	"offcut/web/internal/form"
	"offcut/web/internal/kit"
	"offcut/web/internal/state"
)

const (
	batchHeight  = 66 // of a diagram with no list under it, as in diagram.css
	maxListed    = 8  // items in a line
	foldedLength = 12 // batches
)

// planView shows every material's plan, the selected one's first, so that it stays beside the cells being edited.
func planView(p *Page) app.UI {
	selected := p.Material()
	cards := []app.UI{materialPlan(p, selected)}
	for _, m := range p.Draft().Materials {
		if m != selected && !m.Empty() {
			cards = append(cards, materialPlan(p, m))
		}
	}
	return kit.Box("plans", cards...).ID("plans")
}

func materialPlan(p *Page, m *form.Material) app.UI {
	solution := p.Planning(m).Solution
	card := app.Article().Class("card material-plan", kit.ClassIf(p.outdated(m), "stale"))
	title := app.H2().Text(p.MaterialName(m))
	if solution == nil {
		why := words.NoPlanYet
		if m.Empty() {
			why = words.NoPiecesYet
		}
		return card.Body(kit.Box("plan-head", title, kit.Text("hint", why)))
	}
	figures := solution.Report
	listID := fmt.Sprint("batches-", m.ID)
	d := diagram{style: p.style, slit: allSlit(m), solution: solution, width: p.Width(listID)}
	shown, unfold := p.foldedBatches(m, len(figures.Batches))
	return card.Body(
		kit.Box("plan-overview",
			kit.Box("plan-figures", kit.Box("plan-head", title, p.proofTag(m, solution), kit.Text("facts", p.facts(figures))), p.shopping(figures)),
			stacksChart(p, m.ID, d.slit, figures)),
		p.List(kit.List{ID: listID, Count: shown, Height: batchHeight, Keep: -1, Item: d.batch}).Class("batches"),
		unfold,
	)
}

// unfoldedPlans are the IDs of the materials whose long plans are shown whole.
type unfoldedPlans []int

// foldedBatches returns how many of a material's batches to draw, and the button for the rest if there is any.
// A long plan is folded so that it does not bury those of the other materials.
func (p *Page) foldedBatches(m *form.Material, batches int) (int, app.UI) {
	unfolded := local[unfoldedPlans](p)
	if p.Printing || batches <= 2*foldedLength || len(p.report.Materials) == 1 || slices.Contains(*unfolded, m.ID) {
		return batches, nil
	}
	return foldedLength, kit.Button{
		Label: words.ShowBatches(int64(batches)), Icon: kit.IconChevron, OnClick: func() { *unfolded = append(*unfolded, m.ID) },
	}.UI().Class("unfold")
}

// shopping lists what a plan takes and what it leaves.
func (p *Page) shopping(m report.Material) app.UI {
	kept := func(o report.Offcut) message.Message { return p.times(o.Count, o.Length) }
	var surplus []report.Piece
	for _, piece := range m.Pieces {
		if piece.Surplus > 0 {
			surplus = append(surplus, piece)
		}
	}
	lines := []app.UI{
		shoppingLine(words.BuyLabel, message.List(listOf(m.Purchases, p.stockText)...)),
		shoppingLine(words.FromOffcuts, message.List(listOf(m.Reused, p.stockText)...)),
		shoppingLine(words.KeepOffcuts, message.List(listOf(m.Offcuts, kept)...)),
		shoppingLine(words.ForTheStore, message.List(listOf(m.Extras, kept)...)),
		shoppingLine(words.SurplusCut, message.List(listOf(surplus, func(piece report.Piece) message.Message { return p.times(piece.Surplus, piece.Length) })...)),
	}
	if m.SetupCost != nil {
		lines = append(lines, shoppingLine(words.SetupCost, words.SetupsOf(p.style.Money.Exact(*m.SetupCost), int64(m.Changeovers()))))
	}
	return app.Dl().Class("shopping").Body(lines...)
}

func (p *Page) facts(m report.Material) message.Message {
	facts := []message.Message{
		message.Verbatim(p.style.Steel(m.Bought, m.Weighed)),
		words.WasteOf(p.style.Percent(m.WastePercent())),
		words.PatternCount(m.Patterns),
	}
	if m.Priced {
		facts = append(facts, message.Verbatim(p.style.Money.Amount(m.Cost)))
	}
	return factLine(facts...)
}

func (p *Page) proofTag(m *form.Material, solution *state.Solution) app.UI {
	if solution.Chosen {
		return kit.Text("tag chosen", words.YourChoice)
	}
	if !solution.Outcome.Optimal || !p.Current(m) || solution.Reading.LeftOut > 0 || solution.Report.PiecesUncut > 0 {
		return nil
	}
	return app.Span().Class("tag proved").Body(kit.IconCheck.UI(), app.Text(kit.Say(words.OptimalTag)))
}

func (p *Page) times(count int64, length job.Length) message.Message {
	return words.CountTimes(count, p.style.Measure(length))
}

func (p *Page) stockText(line report.StockLine) message.Message {
	return p.times(line.Count, line.Length)
}

func shoppingLine(label, text message.Message) app.UI {
	return kit.When(!text.IsZero(), app.Div().Body(app.Dt().Text(kit.Say(label)), app.Dd().Text(kit.Say(text))))
}

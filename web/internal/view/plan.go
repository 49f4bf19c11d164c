package view

import (
	"fmt"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/estimate/report"
	"offcut/job"
	"offcut/web/internal/form"
	"offcut/web/internal/kit"
	"offcut/web/internal/state"
	"offcut/web/internal/words"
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
			why = words.NoPieces
		}
		return card.Body(kit.Box("plan-head", title, kit.Text("hint", why)))
	}
	figures := solution.Report
	listID := fmt.Sprint("batches-", m.ID)
	d := diagram{style: p.style, stuff: stuffOf(m), solution: solution, width: p.Width(listID)}
	shown, unfold := p.foldedBatches(m, len(figures.Batches))
	return card.Body(
		kit.Box("plan-overview",
			kit.Box("plan-figures", kit.Box("plan-head", title, p.proofTag(m, solution), kit.Text("facts", p.facts(figures))), p.shopping(figures)),
			stacksChart(p, m.ID, d.stuff, figures)),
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
		Label: words.ShowBatches(p.style.Number(int64(batches))), Icon: kit.IconChevron, OnClick: func() { *unfolded = append(*unfolded, m.ID) },
	}.UI().Class("unfold")
}

// shopping lists what a plan takes and what it leaves.
func (p *Page) shopping(m report.Material) app.UI {
	kept := func(o report.Offcut) string { return p.times(o.Count, o.Length) }
	var surplus []report.Piece
	for _, piece := range m.Pieces {
		if piece.Surplus > 0 {
			surplus = append(surplus, piece)
		}
	}
	lines := []app.UI{
		shoppingLine(words.Buy, listOf(m.Purchases, p.stockText)),
		shoppingLine(words.FromOffcuts, listOf(m.Reused, p.stockText)),
		shoppingLine(words.KeepOffcuts, listOf(m.Offcuts, kept)),
		shoppingLine(words.ForTheStore, listOf(m.Extras, kept)),
		shoppingLine(words.SurplusCut, listOf(surplus, func(piece report.Piece) string { return p.times(piece.Surplus, piece.Length) })),
	}
	if m.SetupCost != nil {
		lines = append(lines, shoppingLine(words.SetupCost, words.SetupsOf(p.style.Money.Exact(*m.SetupCost), m.Changeovers())))
	}
	return app.Dl().Class("shopping").Body(lines...)
}

func (p *Page) facts(m report.Material) string {
	facts := []string{
		p.style.Steel(m.Bought, m.Weighed),
		words.WasteOf(p.style.Percent(m.WastePercent())),
		words.Patterns(p.style.Number(m.Patterns), m.Patterns),
	}
	if m.Priced {
		facts = append(facts, p.style.Money.Amount(m.Cost))
	}
	return strings.Join(facts, " · ")
}

func (p *Page) proofTag(m *form.Material, solution *state.Solution) app.UI {
	if solution.Chosen {
		return kit.Text("tag chosen", words.YourChoice)
	}
	if !solution.Outcome.Optimal || !p.Current(m) || solution.Reading.LeftOut > 0 || solution.Report.PiecesUncut > 0 {
		return nil
	}
	return app.Span().Class("tag proved").Body(kit.IconCheck.UI(), app.Text(words.Optimal))
}

func (p *Page) times(count int64, length job.Length) string {
	return words.Times(p.style.Number(count), p.style.Measure(length))
}

func (p *Page) stockText(line report.StockLine) string { return p.times(line.Count, line.Length) }

func shoppingLine(label, text string) app.UI {
	return kit.When(text != "", app.Div().Body(app.Dt().Text(label), app.Dd().Text(text)))
}

// listOf writes the first few items, and counts the rest.
func listOf[T any](items []T, text func(T) string) string {
	var parts []string
	for _, item := range items[:min(len(items), maxListed)] {
		parts = append(parts, text(item))
	}
	if len(items) > maxListed {
		parts = append(parts, words.AndMore(len(items)-maxListed))
	}
	return strings.Join(parts, ", ")
}

package view

import (
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/estimate/report"
	"offcut/internal/export/output"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/web/internal/form"
	"offcut/web/internal/kit"
)

// quoteSide says whose figures the price shows.
type quoteSide struct{ customer bool }

// quoteView goes from the steel to buy, through the terms, to the price.
func quoteView(p *Page) app.UI {
	return kit.Box("quote "+kit.ClassIf(local[quoteSide](p).customer, "for-customer"),
		askPrices(p),
		totalCard(p),
		steelCard(p),
		kit.Box("quote-columns", termsCard(p), priceCard(p)),
		rackCard(p),
	).ID("quote")
}

// enterPrices shows the quote, with the focus where the first price goes.
func (p *Page) enterPrices() {
	p.editing, *local[viewChoice](p) = false, viewChoice(words.QuoteLabel)
	p.Focus("rate-all")
}

// steelPriced reports whether any material has a price. Charges alone make no quote.
func (p *Page) steelPriced() bool {
	return slices.ContainsFunc(p.report.Materials, func(m report.Material) bool { return m.Priced && !m.Empty() })
}

// exportQuote asks for prices first if there are none.
func (p *Page) exportQuote() {
	if !p.steelPriced() {
		p.enterPrices()
		return
	}
	p.export(output.PDF, output.Quote)
}

// totalCard puts the price, and the way to send it, ahead of all that leads to it.
func totalCard(p *Page) app.UI {
	if !p.steelPriced() {
		return app.Div().Hidden(true)
	}
	return kit.Box("card quote-total",
		app.Dl().Body(fact(words.QuoteTotal, message.Verbatim(p.style.Money.Amount(p.report.Quote.Customer.Total))).ID("quote-total")),
		kit.Button{ID: "download-quote", Label: words.DownloadQuote, Icon: kit.IconDownload, Look: kit.Primary, OnClick: p.exportQuote}.UI(),
		app.P().Class("fault").Text(kit.Say(message.Paragraph(doubts(p)...))),
	).Class(kit.ClassIf(len(p.materialsWhere(p.outdated)) > 0, "stale"))
}

func priceCard(p *Page) app.UI {
	side := local[quoteSide](p)
	tabs := kit.Tabs{
		ID: "sides", Label: words.QuoteSides, Class: "chips", Tabs: []app.UI{app.Text(kit.Say(words.YourCosting)), app.Text(kit.Say(words.CustomerSees))},
		OnSelect: func(i int) { side.customer = i == 1 },
	}
	sheet := costingSheet
	if side.customer {
		tabs.Selected, sheet = 1, customerSheet
	}
	if !p.steelPriced() {
		sheet = func(*Page) []app.UI { return []app.UI{app.P().Class("hint").Text(kit.Say(words.NoQuoteYet))} }
	}
	return kit.Box("card price", p.Tabs(tabs), tabs.Panel(sheet(p)...).Class(kit.ClassIf(len(p.materialsWhere(p.outdated)) > 0, "stale")))
}

// doubts lists what was typed and is not in the total.
func doubts(p *Page) []message.Message {
	doubts := slices.Clone(p.report.Quote.Warnings)
	if _, faults := p.Draft().ReadQuote(); len(faults) > 0 {
		doubts = append(doubts, words.TermLeftOut)
	}
	missing := func(m *form.Material) bool { return p.outdated(m) && !p.Waiting(m) || p.Draft().Read(m).LeftOut > 0 }
	if len(p.materialsWhere(missing)) > 0 {
		doubts = append(doubts, words.TotalLacksPieces)
	}
	return doubts
}

func costingSheet(p *Page) []app.UI {
	q, saving := p.report.Quote, p.style.Saving(p.report.Saving)
	return []app.UI{
		p.amounts(q.Costs, q.Sums),
		kit.When(saving != "", app.P().ID("quote-saving").Class("saving").Body(kit.IconCheck.UI(), app.Text(saving))),
		app.P().Class("hint").Text(kit.Say(words.RoundingRule)),
	}
}

// customerSheet draws from the customer's copy alone, which holds no buying price.
func customerSheet(p *Page) []app.UI {
	c := p.report.Quote.Customer
	issued, validUntil := c.Dates(p.browser.Now())
	sheet := []app.UI{
		kit.Box("letterhead",
			app.Div().Body(app.Strong().Text(c.Company.Name), app.P().Class("hint").Text(c.Company.Details)),
			app.H2().Text(kit.Say(words.QuotationLabel))),
		kit.Box("letterhead",
			app.Div().Body(app.P().Text(c.Customer), app.Strong().Text(p.report.Name)),
			app.Dl().Body(
				kit.When(c.Reference != "", fact(words.ReferenceLabel, message.Verbatim(c.Reference))),
				fact(words.QuoteDate, message.Verbatim(p.style.Date(issued))),
				kit.When(!validUntil.IsZero(), fact(words.ValidUntilLabel, message.Verbatim(p.style.Date(validUntil)))))),
		p.amounts(c.Lines, c.Sums),
	}
	if len(c.Exclusions) > 0 {
		sheet = append(sheet, app.H3().Text(kit.Say(words.NotIncludedHeading)), app.P().Class("notes").Text(p.style.Text(message.Lines(c.Exclusions...))))
	}
	return append(sheet, kit.When(c.Notes != "", app.P().Class("notes").Text(c.Notes)))
}

func fact(label, value message.Message) app.HTMLDiv {
	return app.Div().Body(app.Dt().Text(kit.Say(label)), app.Dd().Text(kit.Say(value)))
}

// amounts is a table of lines, with the sums that lead to their total.
func (p *Page) amounts(lines, sums []report.Line) app.UI {
	row := func(_ int, line report.Line) app.UI {
		return app.Tr().Body(
			app.Th().Attr("scope", "row").Body(app.Text(p.style.Text(line.Description)), kit.Text("hint", message.Verbatim(p.style.Text(line.Detail)))),
			app.Td().Text(p.style.LineAmount(line)))
	}
	return app.Table().ID("amounts").Class("amounts").Body(app.TBody().Body(kit.Each(lines, row)...), app.TFoot().Body(kit.Each(sums, row)...))
}

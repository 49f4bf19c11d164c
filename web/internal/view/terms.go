package view

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"
	"github.com/shopspring/decimal"

	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/internal/trade/money"
	"offcut/job"
	"offcut/web/internal/form"
	"offcut/web/internal/kit"
)

// termsShown notes that the terms have been drawn once, with the charges unfolded.
type termsShown bool

func termsCard(p *Page) app.UI {
	if shown := local[termsShown](p); !*shown {
		*shown = true
		p.Disclose("charges", true)
	}
	terms, format := p.report.Quote.Terms, p.style.Money
	customer, _, _ := strings.Cut(terms.Customer, "\n")
	sections := []kit.Disclosure{
		{ID: "charges", Title: words.ChargesLabel, Summary: words.MarkupAndTax(format.Exact(terms.Markup), format.Exact(terms.Tax)), Body: p.chargeFields},
		{ID: "customer", Title: words.CustomerSection, Summary: message.Verbatim(customer), Body: p.customerFields},
		{ID: "company", Title: words.CompanySection, Summary: message.Verbatim(terms.Company.Name), Body: p.companyFields},
	}
	_, faults := p.Draft().ReadQuote()
	for _, fault := range faults {
		section := &sections[0]
		if fault.Field == form.Date || fault.Field == form.ValidDays {
			section = &sections[1]
		}
		section.Summary, section.Faulty = words.HasFault, true
	}
	return kit.Box("card terms", kit.Each(sections, func(_ int, d kit.Disclosure) app.UI { return p.Disclosure(d) })...)
}

func termID(field form.Field) string { return strings.ReplaceAll(string(field), ".", "-") }

func (p *Page) termFault(place form.Place) message.Message {
	_, faults := p.Draft().ReadQuote()
	if i := slices.IndexFunc(faults, func(f form.Fault) bool { return f.Place == place }); i >= 0 {
		return message.Sentence(faults[i].Message)
	}
	return message.Message{}
}

// term completes a field for one of the quote's terms.
func (p *Page) term(field form.Field, f kit.Field) app.UI {
	f.ID, f.Text, f.Fault = termID(field), p.Draft().Quote[field], p.termFault(form.Place{Field: field})
	f.OnInput = func(text string) { p.SetTerm(field, text) }
	return f.UI()
}

// termChoice offers some texts for a term, and whatever other text a job file has put there.
func (p *Page) termChoice(field form.Field, s kit.Select[string]) app.UI {
	s.ID, s.Value = cmp.Or(s.ID, termID(field)), cmp.Or(p.Draft().Quote[field], s.Value)
	s.OnChange = func(text string) { p.SetTerm(field, text) }
	return withValue(s).UI()
}

func withValue(s kit.Select[string]) kit.Select[string] {
	if !slices.ContainsFunc(s.Options, func(o kit.Option[string]) bool { return o.Value == s.Value }) {
		s.Options = append(s.Options, option(s.Value, message.Verbatim(s.Value)))
	}
	return s
}

func currencies() []kit.Option[string] {
	options := []kit.Option[string]{option("", words.NoCurrency)}
	for _, code := range money.Codes() {
		options = append(options, option(code, message.Verbatim(code)))
	}
	return options
}

func (p *Page) currencyChoice(id string, hint message.Message) app.UI {
	return p.termChoice(form.Currency, kit.Select[string]{ID: id, Label: words.CurrencyLabel, Hint: hint, Options: currencies()})
}

func (p *Page) chargeFields() app.UI {
	figure := func(field form.Field, label, suffix message.Message) app.UI {
		return p.term(field, kit.Field{Label: label, Suffix: suffix, Placeholder: message.Verbatim("0"), Keypad: kit.Decimals})
	}
	formats := []kit.Option[string]{option("", words.AsDevice)}
	for _, language := range []string{"en", "de", "nl", "fr", "de-CH", "en-IN"} {
		formats = append(formats, option(language, message.Verbatim(money.For(cmp.Or(p.style.Money.Code, "EUR"), language).Amount(decimal.NewFromInt(123456)))))
	}
	var units []kit.Option[string]
	for _, unit := range rateUnits() {
		units = append(units, option(string(unit.Value), unit.Label))
	}
	symbol := p.style.Money.Symbol
	return kit.Box("stack",
		kit.Box("fields",
			figure(form.Markup, words.MarkupLabel, message.Verbatim("%")),
			p.currencyChoice("", words.CurrencyHint),
			figure(form.Tax, words.TaxLabel, message.Verbatim("%")),
			p.term(form.TaxName, kit.Field{Label: words.TaxName, Placeholder: words.TaxLabel}),
			figure(form.CutCharge, words.CutCharge, message.Verbatim(symbol)),
			figure(form.SetupCharge, words.SetupCharge, message.Verbatim(symbol)),
			figure(form.ScrapPrice, words.ScrapCredit, message.Verbatim(symbol)),
			p.termChoice(form.ScrapPer, kit.Select[string]{Label: words.RatePer, Options: units, Value: string(job.PerTonne)}),
			p.termChoice(form.Locale, kit.Select[string]{Label: words.NumberFormat, Options: formats}),
		),
		kit.Box("stack", kit.Each(p.Draft().Lines, p.freeLine)...),
		kit.Box("adders", kit.Button{ID: "add-line", Label: words.AddLine, Icon: kit.IconAdd, Look: kit.Quiet, OnClick: func() {
			line := len(p.Draft().Lines)
			p.Edit(p.Draft().WithLine(line, form.Description, ""), "")
			p.Focus(lineID(line, form.Description))
		}}.UI()),
	)
}

func lineID(line int, field form.Field) string { return fmt.Sprintf("line-%d-%s", line, field) }

func (p *Page) freeLine(line int, cells form.Cells) app.UI {
	field := func(field form.Field, f kit.Field) app.UI {
		f.ID, f.Text = lineID(line, field), cells[field]
		f.Fault = p.termFault(form.Place{Table: form.LinesTable, Row: line, Field: field})
		f.OnInput = func(text string) { p.Edit(p.Draft().WithLine(line, field, text), f.ID) }
		return f.UI()
	}
	return kit.Box("field-row",
		field(form.Description, kit.Field{Label: words.OtherLine, Placeholder: words.OtherLineHint}),
		// A keypad for decimals may have no minus.
		field(form.Amount, kit.Field{Label: words.LineAmount, Hint: words.LineAmountHint, Suffix: message.Verbatim(p.style.Money.Symbol)}),
		removeButton(words.RemoveLine(line+1), func() { p.Change(p.Draft().WithoutLine(line), words.LineRemoved) }),
	)
}

func removeButton(label message.Message, remove func()) app.UI {
	return kit.Button{Label: label, Icon: kit.IconTrash, Look: kit.Quiet, IconOnly: true, OnClick: remove}.UI()
}

func (p *Page) customerFields() app.UI {
	return kit.Box("stack",
		p.term(form.Customer, kit.Field{Label: words.CustomerLabel, Lines: 3}),
		p.term(form.Reference, kit.Field{Label: words.ReferenceLabel}),
		kit.Box("fields",
			p.term(form.Date, kit.Field{Label: words.QuoteDate, Hint: words.QuoteDateHint, Date: true}),
			p.term(form.ValidDays, kit.Field{Label: words.ValidFor, Suffix: words.DaysSuffix, Keypad: kit.Digits})),
		p.term(form.Notes, kit.Field{Label: words.QuoteNotes, Hint: words.KeptForNext, Lines: 3}),
	)
}

func (p *Page) companyFields() app.UI {
	return kit.Box("stack",
		p.term(form.CompanyName, kit.Field{Label: words.CompanyName}),
		p.term(form.CompanyDetails, kit.Field{Label: words.CompanyDetails, Hint: words.KeptForNext, Lines: 4}),
	)
}

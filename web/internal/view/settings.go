package view

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/job"
	"offcut/solver"
	"offcut/web/internal/form"
	"offcut/web/internal/kit"
)

// settingsSection returns a disclosure for the selected material, and the fields that are typed in it.
type settingsSection func(p *Page) (kit.Disclosure, []form.Field)

func settings(p *Page) app.UI {
	faults := p.Draft().Read(p.Material()).Faults
	return kit.Box("settings", kit.Each(settingsSections(), func(_ int, section settingsSection) app.UI {
		disclosure, fields := section(p)
		if slices.ContainsFunc(faults, func(f form.Fault) bool { return slices.Contains(fields, settingAt(f.Place)) }) {
			disclosure.Summary, disclosure.Faulty = words.HasFault, true
		}
		return p.Disclosure(disclosure)
	})...)
}

// settingAt returns the field by which a section would list a cell. It lists all the extras by their table.
func settingAt(place form.Place) form.Field {
	if place.Table == job.ExtrasTable {
		return form.Field(place.Table)
	}
	return place.Field
}

func (p *Page) discloseSetting(field form.Field) {
	for _, section := range settingsSections() {
		if disclosure, fields := section(p); slices.Contains(fields, field) {
			p.Disclose(disclosure.ID, true)
		}
	}
}

// setting returns a field for one of the selected material's own cells.
func (p *Page) setting(field form.Field, label message.Message) kit.Field {
	m, place := p.Material(), form.Place{Field: field}
	return kit.Field{
		ID: cellID(place), Label: label, Text: m.Cells[field], Fault: message.Sentence(p.Draft().Read(m).FaultAt(place)),
		OnInput: func(text string) { p.EditMaterial(p.Material().With(field, text), fmt.Sprint(m.ID, place)) },
	}
}

func (p *Page) lengthSetting(field form.Field, label, placeholder, hint message.Message) app.UI {
	f := p.setting(field, label)
	f.Placeholder, f.Hint, f.Suffix, f.Keypad = placeholder, hint, message.Verbatim(string(p.Draft().Notation.Unit)), p.lengthKeypad()
	return f.UI()
}

// choiceSetting offers the texts that a cell may hold. An empty cell stands for the first.
func (p *Page) choiceSetting(field form.Field, label message.Message, options ...kit.Option[string]) app.UI {
	return kit.Select[string]{
		ID: cellID(form.Place{Field: field}), Label: label, Options: options, Value: cmp.Or(p.Material().Cells[field], options[0].Value),
		OnChange: func(text string) { p.EditMaterial(p.Material().With(field, text), "") },
	}.UI()
}

func (p *Page) tickSetting(field form.Field, label, hint message.Message) app.UI {
	return p.tickCheck(field, label, hint).UI()
}

func (p *Page) tickCheck(field form.Field, label, hint message.Message) kit.Check {
	return kit.Check{
		ID: cellID(form.Place{Field: field}), Label: label, Hint: hint, Checked: p.Material().Cells[field] == form.Yes,
		OnChange: func(checked bool) {
			text := ""
			if checked {
				text = form.Yes
			}
			p.EditMaterial(p.Material().With(field, text), "")
		},
	}
}

func option(value string, label message.Message) kit.Option[string] {
	return kit.Option[string]{Value: value, Label: label}
}

func sawSection(p *Page) (kit.Disclosure, []form.Field) {
	m := p.Draft().Read(p.Material()).Material()
	summary := words.NoKerfSummary
	if m.Kerf > 0 {
		summary = words.KerfOf(p.style.Measure(m.Kerf))
	}
	if m.MinOffcut > job.KeepEveryLeftover {
		summary = message.List(summary, words.KeepFrom(p.style.Measure(m.MinOffcut)))
	}
	fields := []form.Field{form.Kerf, form.MinOffcut, form.TrimStart, form.TrimEnd, form.Prefer}
	if !p.onSlitter() {
		fields = append(fields, form.MaxPieces)
	}
	return kit.Disclosure{ID: "saw", Title: words.SawAndRules, Summary: summary, Body: func() app.UI {
		return kit.Box("fields",
			p.lengthSetting(form.Kerf, words.KerfLabel, message.Verbatim("0"), words.KerfHint),
			p.lengthSetting(form.MinOffcut, words.MinOffcut, words.KeepNone, words.MinOffcutHint),
			p.lengthSetting(form.TrimStart, words.TrimStart, message.Verbatim("0"), message.Message{}),
			p.lengthSetting(form.TrimEnd, words.TrimEnd, message.Verbatim("0"), message.Message{}),
			kit.When(!p.onSlitter(), p.mostPieces(words.MaxPieces)),
			p.preference(m),
			p.tickSetting(form.Surplus, words.SurplusLabel, words.SurplusHint),
		)
	}}, fields
}

func (p *Page) mostPieces(label message.Message) app.UI {
	most := p.setting(form.MaxPieces, label)
	most.Placeholder, most.Keypad = words.NoLimit, kit.Digits
	return most.UI()
}

func (p *Page) preference(m job.Material) app.UI {
	options := []kit.Option[string]{option("patterns", words.FewPatterns), option("offcuts", words.LongOffcuts), option("none", words.AnyPlan)}
	if m.Machine != nil || m.Prefer == solver.PreferMachine {
		options = append(options, option("machine", words.FewChanges))
	}
	return kit.Box("field whole", p.choiceSetting(form.Prefer, words.PreferLabel, options...), kit.Text("hint", aboutPreference(m)))
}

// aboutPreference says what a material's preference does.
func aboutPreference(m job.Material) message.Message {
	switch {
	case m.Prefer == solver.PreferOffcuts && m.MinOffcut > 0:
		return words.AboutLongOffcuts
	case m.Prefer == solver.PreferOffcuts:
		return words.AboutNoOffcutsKept(words.MinOffcut)
	case m.Prefer == solver.PreferMachine:
		return words.AboutFewChanges
	case m.Prefer == solver.PreferNone:
		return words.AboutAnyPlan
	}
	return words.AboutFewPatterns
}

func priceSection(p *Page) (kit.Disclosure, []form.Field) {
	summary := words.NoRateSummary
	if rate := p.Draft().Read(p.Material()).Material().Rate; rate != nil {
		summary = message.Verbatim(p.style.Rate(*rate))
	}
	return kit.Disclosure{ID: "price", Title: words.PriceAndMass, Summary: summary, Body: func() app.UI {
		rate, mass := p.setting(form.RatePrice, words.RateLabel), p.setting(form.MassPerMetre, words.MassLabel)
		rate.Keypad, rate.Hint, rate.Suffix = kit.Decimals, words.RateHint, message.Verbatim(p.style.Money.Symbol)
		mass.Keypad, mass.Suffix = kit.Decimals, words.MassPerMetreSuffix
		if size, known := p.Size(p.Material()); known {
			mass.Placeholder = message.Verbatim(p.style.Money.Number(size.MassPerMetre, 3))
		}
		return kit.Box("fields",
			rate.UI(),
			p.choiceSetting(form.RatePer, words.RatePer,
				option("t", words.TonneLabel), option("kg", words.KilogramLabel), option("lb", words.PoundLabel), option("m", words.MetreLabel), option("ft", words.FootLabel)),
			mass.UI(),
		)
	}}, []form.Field{form.RatePrice, form.RatePer, form.MassPerMetre, "rate"}
}

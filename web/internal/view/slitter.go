package view

import (
	"fmt"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/job"
	"offcut/web/internal/form"
	"offcut/web/internal/kit"
)

func (p *Page) onSlitter() bool { return p.Material().Cells[form.Machine] == form.Yes }

func slitterSection(p *Page) (kit.Disclosure, []form.Field) {
	m, summary := p.Draft().Read(p.Material()).Material(), words.NotUsed
	switch {
	case m.MinUsed > 0:
		summary = words.UsesAtLeast(p.style.Measure(m.MinUsed))
	case m.Machine != nil:
		summary = words.InUse
	case len(m.Extras) > 0:
		summary = words.ExtrasLabel
	}
	fields := []form.Field{
		form.MinUsed, form.Field(job.ExtrasTable), form.Machine, form.Rollers, form.Mounted,
		form.RollerCost, form.KnifeInCost, form.KnifeOutCost, form.MinPiece, form.MaxPiece, form.Step,
	}
	if p.onSlitter() {
		fields = append(fields, form.MaxPieces)
	}
	return kit.Disclosure{ID: "slitter", Title: words.SlitterLabel, Summary: summary, Body: func() app.UI {
		use := p.tickCheck(form.Machine, words.OnSlitter, words.OnSlitterHint)
		use.OnChange = p.UseSlitter
		body := []app.UI{use.UI(), p.lengthSetting(form.MinUsed, words.MinUsed, message.Verbatim("0"), words.MinUsedHint), mostUsed(p)}
		if p.onSlitter() {
			body = append(body, machineSettings(p)...)
		}
		return kit.Box("fields", append(body, kit.Box("whole", sectionHead(words.ExtrasLabel, words.ExtrasHint), extrasGrid(p).draw(p)))...)
	}}, fields
}

// mostUsed is the length of the stock under a slitter's name for it. With several rows of stock it has no one value.
func mostUsed(p *Page) app.UI {
	m, place := p.Material(), form.Place{Table: job.StockTable, Field: form.Length}
	if len(m.Rows(job.StockTable)) != 1 {
		return kit.Text("hint", words.MaxUsedVaries)
	}
	return kit.Field{
		ID: "material-maxUsed", Label: words.MaxUsed, Hint: words.MaxUsedHint, Text: m.Row(job.StockTable, 0).Cells[form.Length],
		Fault: message.Sentence(p.Draft().Read(m).FaultAt(place)), Suffix: message.Verbatim(string(p.Draft().Notation.Unit)), Keypad: p.lengthKeypad(),
		OnInput: func(text string) {
			p.EditMaterial(p.Material().WithCells(job.StockTable, 0, []form.Field{form.Length}, [][]string{{text}}), fmt.Sprint(m.ID, place))
		},
	}.UI()
}

func machineSettings(p *Page) []app.UI {
	widths := func(field form.Field, label, placeholder, hint message.Message) app.UI {
		f := p.setting(field, label)
		f.Placeholder, f.Hint, f.Suffix = placeholder, hint, message.Verbatim(string(p.Draft().Notation.Unit))
		return kit.Box("whole", f.UI())
	}
	cost := func(field form.Field, label message.Message) app.UI {
		f := p.setting(field, label)
		f.Placeholder, f.Keypad = message.Verbatim("0"), kit.Decimals
		return f.UI()
	}
	return []app.UI{
		p.lengthSetting(form.MinPiece, words.MinPiece, words.NoLimit, message.Message{}),
		p.lengthSetting(form.MaxPiece, words.MaxPiece, words.NoLimit, message.Message{}),
		p.lengthSetting(form.Step, words.WidthStep, words.AnyWidth, message.Message{}),
		p.mostPieces(words.MaxRolls),
		widths(form.Rollers, words.RollersLabel, words.KeepNone, words.RollersHint),
		widths(form.Mounted, words.MountedLabel, words.MachineEmpty, words.MountedHint),
		kit.Box("whole", sectionHead(words.SetupCosts, message.Message{}), kit.Box("fields thirds",
			cost(form.RollerCost, words.RollerCost), cost(form.KnifeInCost, words.KnifeInCost), cost(form.KnifeOutCost, words.KnifeOutCost))),
	}
}

func extrasGrid(p *Page) grid {
	return grid{
		table: job.ExtrasTable, title: words.ExtrasLabel, grows: true,
		columns: []column{p.lengthColumn(), {field: form.Quantity, title: words.AtMostColumn, keypad: kit.Digits}},
		badge:   func(_ int, row *form.Row) app.UI { return kit.Blank("swatch " + kit.ClassIf(!row.Blank(), "extra")) },
	}
}

// minUsedRemedies lead to what would help where the least width cannot be used.
func minUsedRemedies(p *Page, m *form.Material) []kit.Button {
	goTo := func(place form.Place) func() {
		return func() {
			p.Select(m.ID)
			p.goTo(place)
		}
	}
	remedies := []kit.Button{
		{Label: words.LowerMinUsed, OnClick: goTo(form.Place{Field: form.MinUsed})},
		{Label: words.AddExtras, OnClick: goTo(form.Place{Table: job.ExtrasTable, Row: len(m.Rows(job.ExtrasTable)), Field: form.Length})},
	}
	if m.Cells[form.Surplus] == "" {
		remedies = append(remedies, kit.Button{Label: words.SurplusLabel, OnClick: func() { p.EditMaterial(m.With(form.Surplus, form.Yes), "") }})
	}
	return remedies
}

// allSlit reports whether a slitter cuts all of these materials that have pieces. The page then counts cuts, not bars.
func allSlit(materials ...*form.Material) bool {
	slit := false
	for _, m := range materials {
		if m.Cells[form.Machine] == form.Yes {
			slit = true
		} else if !m.Empty() {
			return false
		}
	}
	return slit
}

// allBars is the number of bars that the job buys.
func (p *Page) allBars() message.Message {
	return words.BarOrCutCount(allSlit(p.Draft().Materials...), p.report.Bars)
}

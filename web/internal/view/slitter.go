package view

import (
	"fmt"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/job"
	"offcut/web/internal/draft"
	"offcut/web/internal/kit"
	"offcut/web/internal/words"
)

func (p *Page) onSlitter() bool { return p.Material().Cells[draft.Machine] == draft.Yes }

func slitterSection(p *Page) (kit.Disclosure, []draft.Field) {
	m, summary := p.Draft().Read(p.Material()).Material(), words.NotUsed
	switch {
	case m.MinUsed > 0:
		summary = words.UsesAtLeast(p.style.Measure(m.MinUsed))
	case m.Machine != nil:
		summary = words.InUse
	case len(m.Extras) > 0:
		summary = words.Extras
	}
	fields := []draft.Field{
		draft.MinUsed, draft.Field(job.ExtrasTable), draft.Machine, draft.Rollers, draft.Mounted,
		draft.RollerCost, draft.KnifeInCost, draft.KnifeOutCost, draft.MinPiece, draft.MaxPiece, draft.Step,
	}
	if p.onSlitter() {
		fields = append(fields, draft.MaxPieces)
	}
	return kit.Disclosure{ID: "slitter", Title: words.Slitter, Summary: summary, Body: func() app.UI {
		use := p.tickCheck(draft.Machine, words.OnSlitter, words.OnSlitterHint)
		use.OnChange = p.UseSlitter
		body := []app.UI{use.UI(), p.lengthSetting(draft.MinUsed, words.MinUsed, "0", words.MinUsedHint), mostUsed(p)}
		if p.onSlitter() {
			body = append(body, machineSettings(p)...)
		}
		return kit.Box("fields", append(body, kit.Box("whole", sectionHead(words.Extras, words.ExtrasHint), extrasGrid(p).draw(p)))...)
	}}, fields
}

// mostUsed is the length of the stock under a slitter's name for it. With several rows of stock it has no one value.
func mostUsed(p *Page) app.UI {
	m, place := p.Material(), draft.Place{Table: job.StockTable, Field: draft.Length}
	if len(m.Rows(job.StockTable)) != 1 {
		return kit.Text("hint", words.MaxUsedVaries)
	}
	return kit.Field{
		ID: "material-maxUsed", Label: words.MaxUsed, Hint: words.MaxUsedHint, Text: m.Row(job.StockTable, 0).Cells[draft.Length],
		Fault: words.Sentence(p.Draft().Read(m).FaultAt(place)), Suffix: string(p.Draft().Notation.Unit), Keypad: p.lengthKeypad(),
		OnInput: func(text string) {
			p.EditMaterial(p.Material().WithCells(job.StockTable, 0, []draft.Field{draft.Length}, [][]string{{text}}), fmt.Sprint(m.ID, place))
		},
	}.UI()
}

func machineSettings(p *Page) []app.UI {
	widths := func(field draft.Field, label, placeholder, hint string) app.UI {
		f := p.setting(field, label)
		f.Placeholder, f.Hint, f.Suffix = placeholder, hint, string(p.Draft().Notation.Unit)
		return kit.Box("whole", f.UI())
	}
	cost := func(field draft.Field, label string) app.UI {
		f := p.setting(field, label)
		f.Placeholder, f.Keypad = "0", kit.Decimals
		return f.UI()
	}
	return []app.UI{
		p.lengthSetting(draft.MinPiece, words.MinPiece, words.NoLimit, ""),
		p.lengthSetting(draft.MaxPiece, words.MaxPiece, words.NoLimit, ""),
		p.lengthSetting(draft.Step, words.WidthStep, words.AnyWidth, ""),
		p.mostPieces(words.MaxRolls),
		widths(draft.Rollers, words.Rollers, words.KeepNone, words.RollersHint),
		widths(draft.Mounted, words.Mounted, words.MachineEmpty, words.MountedHint),
		kit.Box("whole", sectionHead(words.SetupCosts, ""), kit.Box("fields thirds",
			cost(draft.RollerCost, words.RollerCost), cost(draft.KnifeInCost, words.KnifeInCost), cost(draft.KnifeOutCost, words.KnifeOutCost))),
	}
}

func extrasGrid(p *Page) grid {
	return grid{
		table: job.ExtrasTable, title: words.Extras, grows: true,
		columns: []column{p.lengthColumn(), {field: draft.Quantity, title: words.AtMost, keypad: kit.Digits}},
		badge:   func(_ int, row *draft.Row) app.UI { return kit.Text("swatch "+kit.ClassIf(!row.Blank(), "extra"), "") },
	}
}

// minUsedRemedies lead to what would help where the least width cannot be used.
func minUsedRemedies(p *Page, m *draft.Material) []kit.Button {
	goTo := func(place draft.Place) func() {
		return func() {
			p.Select(m.ID)
			p.goTo(place)
		}
	}
	remedies := []kit.Button{
		{Label: words.LowerMinUsed, OnClick: goTo(draft.Place{Field: draft.MinUsed})},
		{Label: words.AddExtras, OnClick: goTo(draft.Place{Table: job.ExtrasTable, Row: len(m.Rows(job.ExtrasTable)), Field: draft.Length})},
	}
	if m.Cells[draft.Surplus] == "" {
		remedies = append(remedies, kit.Button{Label: words.Surplus, OnClick: func() { p.EditMaterial(m.With(draft.Surplus, draft.Yes), "") }})
	}
	return remedies
}

// stuffOf words the stock of some materials, which is bars unless all that have pieces are slit.
func stuffOf(materials ...*draft.Material) words.Stuff {
	slit := false
	for _, m := range materials {
		if m.Cells[draft.Machine] == draft.Yes {
			slit = true
		} else if !m.Empty() {
			return words.Stuff{}
		}
	}
	return words.Stuff{Slit: slit}
}

// allBars is the number of bars that the job buys.
func (p *Page) allBars() string {
	return stuffOf(p.Draft().Materials...).Count(p.style.Number(p.report.Bars), p.report.Bars)
}

package view

import (
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/estimate/laps"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/job"
	"offcut/web/internal/form"
	"offcut/web/internal/kit"
	"offcut/web/internal/state"
)

// splitOffer is the button of a material that has runs longer than its bars.
func (p *Page) splitOffer(m *form.Material) []kit.Button {
	if len(laps.Runs(p.Draft().Read(m).Material())) == 0 {
		return nil
	}
	return []kit.Button{{Label: words.SplitRuns, OnClick: func() {
		p.Focus("lap")
		p.openDialog((&lapDialog{Page: p, material: m}).dialog)
	}}}
}

// lapDialog asks for the lap. It suggests none, because that is the designer's figure.
type lapDialog struct {
	*Page
	material *form.Material
	coupler  bool
	text     string
}

// split returns no runs and no error until a joint is stated.
func (d *lapDialog) split() (lap job.Length, runs []state.Run, err error) {
	switch text := strings.ToLower(strings.TrimSpace(d.text)); {
	case d.coupler:
	case text == "":
		return 0, nil, nil
	case strings.HasSuffix(text, "d"):
		lap, err = laps.Parse(text, d.Draft().Read(d.material).Job, 0)
	default:
		lap, err = d.Draft().Notation.ReadLength(text)
	}
	if err == nil {
		runs, err = d.SplitRuns(d.material, lap)
	}
	return lap, runs, err
}

func (d *lapDialog) dialog() kit.Dialog {
	lap, runs, err := d.split()
	joint := kit.Select[bool]{
		ID: "joint", Label: words.JointLabel, Value: d.coupler, OnChange: func(coupler bool) { d.coupler = coupler },
		Options: []kit.Option[bool]{{Label: words.ALap}, {Value: true, Label: words.ACoupler}},
	}
	field := d.lengthField("lap", words.LapLength, &d.text)
	field.Hint, field.Keypad, field.Fault = words.LapHint, kit.Letters, faultText(err)
	if d.coupler {
		joint.Hint = words.CouplerHint
	}
	if strings.HasSuffix(strings.ToLower(d.text), "d") {
		field.Suffix = message.Message{}
	}
	apply := func() {
		if _, runs, _ := d.split(); len(runs) > 0 {
			d.closeDialog()
			d.ApplyRuns(d.material, runs)
		}
	}
	asked := app.UI(kit.OnEnter(app.Div().Body(field.UI()), apply))
	if d.coupler {
		asked = kit.Text("fault", field.Fault)
	}
	return kit.Dialog{
		Title: words.SplitRuns, Body: []app.UI{joint.UI(), asked, kit.When(len(runs) > 0, d.preview(lap, runs))},
		Actions: []kit.Button{{ID: "split", Label: words.SplitLabel, Look: kit.Primary, Disabled: len(runs) == 0, OnClick: apply}},
	}
}

func (d *lapDialog) preview(lap job.Length, runs []state.Run) app.UI {
	var rows []app.UI
	var added job.Total
	for i, run := range runs {
		var parts []string
		for _, part := range run.Parts {
			added = added.Add(part.Length.Times(part.Quantity))
			if count := part.Quantity / run.Quantity; count > 2 {
				parts = append(parts, kit.Say(words.CountTimes(count, d.style.Length(part.Length))))
			} else {
				parts = append(parts, slices.Repeat([]string{d.style.Length(part.Length)}, int(count))...)
			}
		}
		if added = added.Sub(run.Length.Times(run.Quantity)); i < maxListed {
			rows = append(rows, kit.Box("ledger-row", app.Div().Body(
				app.Strong().Text(d.style.Pieces(run.Quantity, run.Length, run.Mark)), kit.Text("hint", message.Verbatim(strings.Join(parts, " + "))))))
		}
	}
	return kit.Box("stack",
		kit.Box("ledger", rows...),
		kit.When(len(runs) > maxListed, kit.Text("hint", words.AndMore(int64(len(runs)-maxListed)))),
		kit.When(lap > 0, app.P().Text(kit.Say(words.LapSteel(d.style.Measure(lap), d.style.Total(added))))),
	).ID("lap-preview")
}

package view

import (
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/estimate/laps"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/job"
	"offcut/web/internal/editor"
	"offcut/web/internal/form"
	"offcut/web/internal/kit"
)

// lapView opens the dialog that splits runs longer than the bars.
type lapView struct {
	*frame
	editor *editor.Editor
}

// splitOffer is the button of a material that has runs longer than its bars.
func (v *lapView) splitOffer(m *form.Material) []kit.Button {
	if len(laps.Runs(v.editor.Draft().Read(m).Material())) == 0 {
		return nil
	}
	return []kit.Button{{Label: words.SplitRuns, OnClick: func() {
		v.Focus("lap")
		v.openDialog((&lapDialog{lapView: v, material: m}).dialog)
	}}}
}

// lapDialog asks for the lap. It suggests none, because that is the designer's figure.
type lapDialog struct {
	*lapView
	material *form.Material
	coupler  bool
	text     string
}

// split returns no runs and no error until a joint is stated.
func (d *lapDialog) split() (lap job.Length, runs []editor.Run, err error) {
	text := strings.ToLower(strings.TrimSpace(d.text))
	switch {
	case d.coupler:
	case text == "":
		return 0, nil, nil
	case strings.HasSuffix(text, "d"):
		lap, err = laps.Parse(text, d.editor.Draft().Read(d.material).Job, 0)
	default:
		lap, err = d.editor.Draft().Notation.ReadLength(text)
	}
	if err == nil {
		runs, err = d.editor.SplitRuns(d.material, lap)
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
			d.editor.ApplyRuns(d.material, runs)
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

func (d *lapDialog) preview(lap job.Length, runs []editor.Run) app.UI {
	var rows []app.UI
	var added job.Total
	for i, run := range runs {
		var parts []string
		for _, part := range run.Parts {
			added = added.Add(part.Length.Times(part.Quantity))
			count := part.Quantity / run.Quantity
			if count > 2 {
				parts = append(parts, kit.Say(words.CountTimes(count, d.style.Length(part.Length))))
			} else {
				parts = append(parts, slices.Repeat([]string{d.style.Length(part.Length)}, int(count))...)
			}
		}
		added = added.Sub(run.Length.Times(run.Quantity))
		if i < maxListed {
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

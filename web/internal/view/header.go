package view

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/message/words"
	"offcut/job"
	"offcut/web/internal/form"
	"offcut/web/internal/kit"
)

func header(p *Page) app.UI {
	return app.Header().Class("masthead").Body(
		kit.Button{ID: "skip", Label: words.SkipToPlan, OnClick: func() {
			p.editing = false
			p.Focus("results")
		}}.UI().Class("skip"),
		app.H1().Body(kit.Box("logo", app.Span(), app.Span(), app.Span()), kit.Text("name", words.ProductName)),
		kit.Box("job-menu", p.Menu(kit.Menu{
			Button:  kit.Button{ID: "job-menu", Label: form.JobTitle(p.Draft().Cells[form.Name]), Look: kit.Quiet},
			Entries: jobMenu(p),
		})),
		kit.Box("commands",
			kit.Button{ID: "import", Label: words.ImportLabel, Icon: kit.IconImport, Look: kit.Quiet, Shrinks: true, OnClick: p.chooseFile}.UI(),
			p.Menu(kit.Menu{
				Button:  kit.Button{ID: "export", Label: words.ExportLabel, Icon: kit.IconDownload, Look: kit.Quiet, Shrinks: true},
				Entries: exportMenu(p),
			}),
			kit.Button{ID: "share", Label: words.ShareLabel, Icon: kit.IconLink, Look: kit.Primary, Shrinks: true, Disabled: p.report.Empty(), OnClick: p.openShare}.UI(),
		),
	)
}

func (p *Page) newJob() {
	p.NewJob()
	p.goTo(form.Place{Table: job.PiecesTable, Field: form.Mark})
}

func unitOptions() []kit.Option[job.Unit] {
	var units []kit.Option[job.Unit]
	for _, unit := range []job.Unit{job.Millimetres, job.Centimetres, job.Metres, job.Inches, job.Feet} {
		units = append(units, kit.Option[job.Unit]{Value: unit, Label: words.UnitChoice(string(unit))})
	}
	return units
}

func (p *Page) openDetails() {
	p.Focus("job-name")
	p.openDialog(func() kit.Dialog {
		return kit.Dialog{
			Title: words.JobDetails,
			Body: []app.UI{
				kit.Field{
					ID: "job-name", Label: words.JobName, Text: p.Draft().Cells[form.Name],
					OnInput: func(text string) { p.Edit(p.Draft().With(form.Name, text), "job-name") },
				}.UI(),
				kit.Select[job.Unit]{
					ID: "job-unit", Label: words.UnitLabel, Hint: words.UnitHint,
					Options: unitOptions(), Value: p.Draft().Notation.Unit, OnChange: p.SetUnit,
				}.UI(),
			},
			Actions: []kit.Button{{ID: "details-done", Label: words.DoneLabel, Look: kit.Primary, OnClick: p.closeDialog}},
		}
	})
}

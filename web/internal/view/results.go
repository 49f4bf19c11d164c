package view

import (
	"fmt"
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/web/internal/form"
	"offcut/web/internal/kit"
)

// results is the pane with the job's summary and the views of its plans.
func results(p *Page) app.UI {
	pane := app.Section().ID("results").Class("results").Aria("label", kit.Say(words.ResultsLabel)).TabIndex(0).Attr("data-subject", p.Opened())
	if !slices.ContainsFunc(p.Draft().Materials, func(m *form.Material) bool { return !m.Empty() }) {
		return pane.Body(emptyResults(p))
	}
	return pane.Body(kit.Box("results-column", summary(p), resultNotices(p), selectedView(p)))
}

func emptyResults(p *Page) app.UI {
	return kit.Box("empty",
		kit.Box("empty-bars", app.Div(), app.Div(), app.Div()),
		app.H2().Text(kit.Say(words.NothingYet)),
		app.P().Text(kit.Say(words.NothingYetAt)),
		kit.Button{ID: "choose-file", Label: words.ChooseFile, Icon: kit.IconImport, OnClick: p.chooseFile}.UI(),
	)
}

func resultNotices(p *Page) app.UI {
	var notices []app.UI
	for _, m := range p.Draft().Materials {
		for i, about := range materialNotices() {
			if notice := about(p, m); notice != nil {
				notice.ID = fmt.Sprintf("notice-%d-%d", m.ID, i)
				notices = append(notices, p.shorten(*notice).UI())
			}
		}
	}
	return kit.Box("result-notices", notices...).ID("result-notices")
}

// viewChoice is the title of the selected view.
type viewChoice message.Message

// openedJob is the job that the view was last chosen for. One for a crew opens in the Cut view.
type openedJob int

func selectedView(p *Page) app.UI {
	views, choice := resultViews(), local[viewChoice](p)
	if opened := local[openedJob](p); *opened != openedJob(p.Opened()) {
		if *opened = openedJob(p.Opened()); p.AtTheSaw() {
			*choice = viewChoice(words.CutLabel)
		} else if *choice == viewChoice(words.CutLabel) {
			*choice = viewChoice(words.PlanLabel)
		}
	}
	tabs := kit.Tabs{
		ID: "views", Label: words.ViewsLabel, Class: "underlined",
		Selected: max(slices.IndexFunc(views, func(v resultView) bool { return viewChoice(v.title) == *choice }), 0),
		Tabs:     kit.Each(views, func(_ int, v resultView) app.UI { return app.Text(kit.Say(v.title)) }),
		OnSelect: func(i int) { *choice = viewChoice(views[i].title) },
	}
	return kit.Box("views", p.Tabs(tabs), tabs.Panel(views[tabs.Selected].draw(p)))
}

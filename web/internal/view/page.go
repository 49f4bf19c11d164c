// Package view draws the page from its state. registry.go lists its parts.
package view

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/estimate/report"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/web/internal/browser"
	"offcut/web/internal/form"
	"offcut/web/internal/kit"
	"offcut/web/internal/locale"
	"offcut/web/internal/state"
)

// Page is what every view is given: the state of the job, the state of the components, and the browser.
type Page struct {
	*state.State
	kit.Screen
	browser *browser.Browser

	style  locale.Style  // as of this drawing
	report report.Report // likewise

	editing bool // whether a narrow screen shows the editor rather than the results
	cursor  form.Place
	dialog  func() kit.Dialog
	locals  []any // a pointer of each type that local was asked for
}

// local returns the page's one T, in which a part of the page keeps its own state between drawings.
func local[T any](p *Page) *T {
	for _, value := range p.locals {
		if own, ok := value.(*T); ok {
			return own
		}
	}
	own := new(T)
	p.locals = append(p.locals, own)
	return own
}

// Root is the page's one go-app component.
type Root struct {
	app.Compo
	page *Page
}

// OnMount starts the page.
func (r *Root) OnMount(ctx app.Context) {
	tab := browser.New(func(run func()) { ctx.Dispatch(func(app.Context) { run() }) })
	r.page = &Page{State: state.New(tab), browser: tab}
	r.page.listen()
}

// Render draws the page.
func (r *Root) Render() app.UI {
	if r.page == nil {
		return app.Div()
	}
	return r.page.draw()
}

func (p *Page) draw() app.UI {
	p.keepStorage()
	p.style, p.report = p.Style(), p.Report()
	kit.UsePrinter(p.style.Printer)
	*local[printed](p) = printed(p.Printing)
	dialog, dismiss := p.modal()
	p.browser.Drawing(kit.Say(factLine(form.JobTitle(p.Draft().Cells[form.Name]), words.ProductName)), p.TakeFocus())
	return kit.Box("page "+kit.ClassIf(p.editing, "editing"),
		header(p),
		app.Main().Body(
			pageNotices(p),
			kit.Box("panes", editor(p), results(p)),
			kit.Toast(p.Toast.Text, p.Toast.Undo),
		),
		paneSwitch(p),
		kit.Modal(dialog, dismiss),
	)
}

// modal draws the dialog on show, if any. A file's preview goes before the others.
func (p *Page) modal() (dialog *kit.Dialog, dismiss func()) {
	switch {
	case p.Preview() != nil:
		return new(importDialog(p, p.Preview())), p.ClosePreview
	case p.dialog != nil:
		return new(p.dialog()), p.closeDialog
	}
	return nil, nil
}

func (p *Page) inDialog() bool { return p.dialog != nil || p.Preview() != nil }

// openDialog shows a dialog, which is drawn afresh after each event. Its own state lives in the closure.
func (p *Page) openDialog(draw func() kit.Dialog) { p.dialog = draw }

func (p *Page) closeDialog() { p.dialog = nil }

// paneSwitch lets a narrow screen, which has room for one pane, choose it.
func paneSwitch(p *Page) app.UI {
	choice := func(id string, label message.Message, icon kit.Icon, editing bool) app.UI {
		return kit.Button{ID: id, Label: label, Icon: icon, Look: kit.Quiet, OnClick: func() { p.editing = editing }}.UI().
			Aria("pressed", p.editing == editing)
	}
	plan := words.PlanLabel
	if !p.report.Empty() {
		plan = factLine(plan, p.allBars())
	}
	return app.Nav().Class("pane-switch").Aria("label", kit.Say(words.PanesLabel)).Body(
		choice("show-editor", words.ScheduleLabel, kit.IconTable, true),
		choice("show-results", plan, kit.IconBars, false),
	)
}

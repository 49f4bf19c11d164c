package view

import (
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/importer/reading"
	"offcut/internal/message/words"
	"offcut/internal/worker/files"
	"offcut/web/internal/browser"
	"offcut/web/internal/kit"
	"offcut/web/internal/state"
)

// listen handles the events that belong to no one element.
func (p *Page) listen() {
	p.browser.WatchWindows(p.SetWindow)
	p.listenForPrinting()
	p.browser.Listen("hashchange", func(app.Event) {
		if p.FollowLink() {
			p.editing, p.dialog = false, nil
		}
	})
	p.browser.Listen("pagehide", func(app.Event) { p.Save() })
	p.browser.Listen("visibilitychange", func(app.Event) { p.Save() })
	p.browser.Listen("blur", func(app.Event) { p.Save() })
	p.browser.Listen("focus", func(app.Event) { p.CatchUp() })
	p.browser.Listen("storage", func(app.Event) { p.CatchUpTicks() })
	p.browser.Listen("beforeunload", func(e app.Event) {
		if p.Save(); p.Unsaved() {
			e.PreventDefault() // the browser then asks before it leaves
		}
	})
	p.browser.Listen("keydown", p.shortcut)
	p.browser.Listen("keydown", p.leaveTable)
	p.browser.Listen("paste", p.pasteAnywhere)
	p.browser.Listen("drop", func(e app.Event) {
		for _, file := range p.browser.Dropped(e) {
			p.importFile(file, reading.Pieces)
		}
	})
}

// shortcut gives the job's undo the keys of the browser's, which knows only of one field.
func (p *Page) shortcut(e app.Event) {
	if p.inDialog() || !e.Get("ctrlKey").Truthy() && !e.Get("metaKey").Truthy() || e.Get("altKey").Truthy() {
		return
	}
	switch key := strings.ToLower(kit.Key(e)); {
	case key == "y", key == "z" && e.Get("shiftKey").Bool():
		p.Redo()
	case key == "z":
		p.Undo()
	default:
		return
	}
	e.PreventDefault()
}

// leaveTable lets Escape pass the rest of the pieces, which may be thousands of tab stops.
func (p *Page) leaveTable(e app.Event) {
	if kit.Key(e) == "Escape" && e.Get("target").Call("closest", "#pieces").Truthy() {
		p.Focus("add-bent")
	}
}

func pastedText(e app.Event) string {
	return e.Get("clipboardData").Call("getData", "text/plain").String()
}

// severalCells reports whether pasted text is more than a field can hold.
func severalCells(text string) bool { return strings.ContainsAny(strings.TrimSpace(text), "\t\r\n") }

// pasteAnywhere reads as a schedule whatever is pasted where no table or field would take it.
func (p *Page) pasteAnywhere(e app.Event) {
	within := func(selector string) bool { return e.Get("target").Call("closest", selector).Truthy() }
	text := pastedText(e)
	if p.inDialog() || strings.TrimSpace(text) == "" || within("textarea, .grid input") || within("input") && !severalCells(text) {
		return
	}
	e.PreventDefault()
	p.Import(files.Schedule{Data: []byte(text)})
}

func (p *Page) chooseFile() { p.chooseList(reading.Pieces) }

func (p *Page) chooseList(list reading.List) {
	p.browser.Pick("", func(file browser.File) { p.importFile(file, list) })
}

func (p *Page) importFile(file browser.File, list reading.List) {
	if file.Size > state.MaxFileSize {
		p.RefuseImport(words.FileTooLarge)
		return
	}
	file.Read(func(data []byte, ok bool) {
		if !ok {
			p.RefuseImport(words.FileUnreadable)
			return
		}
		p.Import(files.Schedule{Data: data, Options: reading.Options{Name: file.Name, List: list}})
	})
}

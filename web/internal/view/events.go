package view

import (
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/protocol/files"
	"offcut/internal/schedule/reading"
	"offcut/job"
	"offcut/web/internal/browser"
	"offcut/web/internal/kit"
	"offcut/web/internal/state"
	"offcut/web/internal/words"
)

// listen handles the events that belong to no one element.
func (p *Page) listen() {
	p.browser.WatchWindows(p.SetWindow)
	p.browser.Listen("hashchange", func(app.Event) {
		if p.FollowLink() {
			p.editing, p.dialog = false, nil
		}
	})
	p.browser.Listen("pagehide", func(app.Event) { p.Save() })
	p.browser.Listen("visibilitychange", func(app.Event) { p.Save() })
	p.browser.Listen("keydown", p.shortcut)
	p.browser.Listen("paste", p.pasteAnywhere)
	p.browser.Listen("drop", func(e app.Event) {
		for _, file := range p.browser.Dropped(e) {
			p.importFile(file)
		}
	})
}

// shortcut gives the job's undo the keys of the browser's, which knows only of one field.
func (p *Page) shortcut(e app.Event) {
	if p.dialog != nil || !e.Get("ctrlKey").Truthy() && !e.Get("metaKey").Truthy() || e.Get("altKey").Truthy() {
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

func pastedText(e app.Event) string {
	return e.Get("clipboardData").Call("getData", "text/plain").String()
}

// pasteAnywhere takes a paste outside the fields as one after the last piece.
func (p *Page) pasteAnywhere(e app.Event) {
	inField := e.Get("target").Call("closest", "input, textarea").Truthy()
	if text := pastedText(e); !inField && p.dialog == nil && strings.TrimSpace(text) != "" {
		e.PreventDefault()
		if p.Origin() == state.Example {
			p.NewJob()
		}
		p.Paste(job.PiecesTable, len(p.Material().Rows(job.PiecesTable)), piecesGrid(p).fields(0), text)
	}
}

func (p *Page) chooseFile() { p.browser.Pick("", p.importFile) }

func (p *Page) importFile(file browser.File) {
	if file.Size > state.MaxFileSize {
		p.RefuseImport(words.FileTooLarge)
		return
	}
	file.Read(func(data []byte, ok bool) {
		if !ok {
			p.RefuseImport(words.FileUnreadable)
			return
		}
		p.Import(files.Schedule{Data: data, Options: reading.Options{Name: file.Name}})
	})
}

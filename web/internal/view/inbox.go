package view

import (
	"offcut/internal/importer/reading"
	"offcut/internal/message/words"
	"offcut/internal/worker/files"
	"offcut/job"
	"offcut/web/internal/browser"
	"offcut/web/internal/form"
	"offcut/web/internal/workspace"
)

// inboxView brings a job into the page: a new one, or a file that the user picks or drops.
type inboxView struct {
	*frame
	inbox *workspace.Inbox
}

func (v *inboxView) newJob() {
	v.inbox.NewJob()
	v.goTo(form.Place{Table: job.PiecesTable, Field: form.Mark})
}

func (v *inboxView) chooseFile() { v.chooseList(reading.Pieces) }

func (v *inboxView) chooseList(list reading.List) {
	v.browser.Pick("", func(file browser.File) { v.importFile(file, list) })
}

func (v *inboxView) importFile(file browser.File, list reading.List) {
	if file.Size > workspace.MaxFileSize {
		v.inbox.Refuse(words.FileTooLarge)
		return
	}
	file.Read(func(data []byte, ok bool) {
		if !ok {
			v.inbox.Refuse(words.FileUnreadable)
			return
		}
		v.inbox.Import(files.Schedule{Data: data, Options: reading.Options{Name: file.Name, List: list}})
	})
}

// chooseSaved opens a job file, a link's file or a backup, which are told apart by their content.
func (v *inboxView) chooseSaved() {
	v.browser.Pick(".json,.txt", func(file browser.File) {
		v.closeDialog()
		v.importFile(file, reading.Pieces)
	})
}

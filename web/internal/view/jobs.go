package view

import (
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/importer/reading"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/web/internal/browser"
	"offcut/web/internal/form"
	"offcut/web/internal/kit"
	"offcut/web/internal/state"
	"offcut/web/internal/storage"
)

const jobHeight = 65 // of a row, as in jobs.css

// jobList is the state of the Saved jobs dialog.
type jobList struct {
	*Page
	jobs   []state.SavedJob
	search string
	// A deleted job keeps its row while the dialog is open: a toast's Undo could not be reached behind it.
	deleted  map[string]func() error
	renaming string // a job's id
	name     string
	failure  error
}

// keeping is whether the browser has promised not to clear the storage.
type keeping struct{ asked, promised bool }

// keepStorage asks once there is something to keep, as some browsers put the question to the user.
func (p *Page) keepStorage() {
	if k := local[keeping](p); !k.asked && p.Origin() == state.Own {
		k.asked = true
		p.browser.KeepStorage(func(promised bool) { k.promised = promised })
	}
}

func (p *Page) openJobs() {
	l := &jobList{Page: p, jobs: p.Jobs(), deleted: map[string]func() error{}}
	p.openDialog(l.dialog)
}

// after reads the list again once something has been done to a job.
func (l *jobList) after(err error) {
	gone := slices.DeleteFunc(l.jobs, func(j state.SavedJob) bool { return l.deleted[j.ID] == nil })
	l.failure, l.jobs = err, append(l.Jobs(), gone...)
	slices.SortStableFunc(l.jobs, state.LastSavedFirst)
}

func (l *jobList) dialog() kit.Dialog {
	found := slices.DeleteFunc(slices.Clone(l.jobs), func(j state.SavedJob) bool { return !j.Matches(l.search) })
	none, keeps := words.NoJobFound, words.StorageAtRisk
	if len(l.jobs) == 0 {
		none = words.NoJobs
	}
	if local[keeping](l.Page).promised {
		keeps = words.StorageKept
	}
	var failure app.UI
	if l.failure != nil {
		failure = kit.Notice{ID: "jobs-fault", Tone: kit.Danger, Title: words.JobNotChanged, Lines: []message.Message{storage.Explain(l.failure)}}.UI()
	}
	return kit.Dialog{
		Title: words.SavedJobs,
		Body: []app.UI{
			kit.Field{ID: "jobs-search", Label: words.SearchJobs, Text: l.search, OnInput: l.find}.UI(),
			failure,
			kit.Box("jobs",
				l.List(kit.List{ID: "jobs", Count: len(found), Height: jobHeight, Keep: -1, Item: func(i int) app.UI { return l.row(found[i]) }}),
				kit.When(len(found) == 0, app.P().Class("jobs-none").Role("status").Text(kit.Say(none))),
			),
			app.P().Class("hint").Text(kit.Say(keeps)),
		},
		Actions: []kit.Button{
			{ID: "restore", Label: words.RestoreLabel, Icon: kit.IconImport, OnClick: l.chooseSaved},
			{ID: "back-up", Label: words.BackUp, Icon: kit.IconDownload, Look: kit.Primary, OnClick: l.backUp},
		},
	}
}

// find also takes a link, since an installed page has no address bar to paste one in.
func (l *jobList) find(text string) {
	if l.search = text; l.OpenOwnFormat([]byte(text)) {
		l.closeDialog()
	}
}

func (l *jobList) row(j state.SavedJob) app.UI {
	title, id := form.JobTitle(j.Name), "saved-"+j.ID
	facts := append([]message.Message{message.Verbatim(l.browser.Moment(j.Saved)), words.RowCount(int64(j.Rows))}, message.Names(j.About)...)
	if j.Unreadable != nil {
		title, facts = words.UnreadableJob, []message.Message{storage.Explain(j.Unreadable)}
	} else if j.Unsaved {
		facts[0] = words.OnlyInThisTab
	}
	if undo := l.deleted[j.ID]; undo != nil {
		return kit.Box("job deleted", kit.Text("job-name", words.JobDeleted(title)).Role("status"),
			kit.Button{ID: id + "-delete", Label: words.UndoLabel, Icon: kit.IconUndo, OnClick: func() {
				err := undo()
				if err == nil {
					delete(l.deleted, j.ID)
				}
				l.after(err)
			}}.UI())
	}
	if l.renaming == j.ID {
		return l.renamer(j)
	}
	command := func(name string, label message.Message, icon kit.Icon, run func()) app.UI {
		return kit.Button{
			ID: id + "-" + name, Label: label, Icon: icon, Look: kit.Quiet, IconOnly: true,
			Disabled: j.Unreadable != nil && name != "delete", OnClick: run,
		}.UI()
	}
	opener := app.Button().ID(id).Type("button").Class("job-open").Body(
		app.Span().Body(kit.Text("job-name", title), kit.When(j.Open, kit.Text("tag", words.OpenNow))),
		kit.Text("hint", factLine(facts...)),
	)
	return kit.Box("job",
		kit.OnClick(opener, func() {
			l.closeDialog()
			l.Open(j.ID)
		}),
		command("rename", words.RenameJob(title), kit.IconEdit, func() {
			l.renaming, l.name = j.ID, j.Name
			l.Focus("jobs-name")
		}),
		command("duplicate", words.DuplicateJob(title), kit.IconCopy, func() { l.after(l.Duplicate(j.ID)) }),
		command("delete", words.DeleteJob(title), kit.IconTrash, func() {
			undo, err := l.Delete(j.ID)
			if err == nil {
				l.deleted[j.ID] = undo
			}
			l.after(err)
		}),
	)
}

func (l *jobList) renamer(j state.SavedJob) app.UI {
	leave := func() {
		l.renaming = ""
		l.Focus("saved-" + j.ID + "-rename")
	}
	save := func() {
		l.after(l.Rename(j.ID, l.name))
		leave()
	}
	input := kit.On(kit.Input("jobs-name", l.name, kit.Letters).Aria("label", kit.Say(words.JobName)), "input", func(e app.Event) { l.name = kit.Typed(e) })
	input = kit.On(input, "keydown", func(e app.Event) {
		switch kit.Key(e) {
		case "Enter":
			e.PreventDefault()
			save()
		case "Escape":
			e.PreventDefault()
			leave()
		}
	})
	return kit.Box("job renaming",
		kit.Box("control", input),
		kit.Button{ID: "jobs-rename", Label: words.SaveName, OnClick: save}.UI(),
		kit.Button{Label: words.KeepName, Icon: kit.IconClose, Look: kit.Quiet, IconOnly: true, OnClick: leave}.UI(),
	)
}

func (p *Page) backUp() {
	name, data := p.Backup()
	p.browser.Download(name, "application/json", data)
}

// chooseSaved opens a job file, a link's file or a backup, which are told apart by their content.
func (p *Page) chooseSaved() {
	p.browser.Pick(".json,.txt", func(file browser.File) {
		p.closeDialog()
		p.importFile(file, reading.Pieces)
	})
}

func (p *Page) downloadJob() {
	name, data, err := p.JobFile()
	if err != nil {
		p.Notify(state.Notice{
			Topic: "job-file", Title: words.NoJobFileTitle, Lines: []message.Message{faultText(err)}, Rescue: p.Backup,
		})
		return
	}
	p.Dismiss("job-file")
	p.browser.Download(name, "application/json", data)
}

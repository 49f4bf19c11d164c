package state

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"time"

	"offcut/internal/export/output"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/job"
	"offcut/web/internal/form"
	"offcut/web/internal/storage"
)

// jobHeadings reads only as much of a job's record as the list shows.
var jobHeadings = storage.Kind[jobHeading](jobRecords)

type jobHeading struct {
	Draft struct {
		Cells     form.Cells `json:"cells"`
		Quote     form.Cells `json:"quote"`
		Materials []struct {
			Cells  form.Cells `json:"cells"`
			Pieces []struct{} `json:"pieces"`
		} `json:"materials"`
	} `json:"draft"`
	Sheets map[int]string `json:"sheets"`
}

// SavedJob is an entry in the list of jobs.
type SavedJob struct {
	ID         string
	Name       string
	Title      string   // its name, or the words for having none
	About      []string // its customer, reference and materials, as far as they are named
	Rows       int      // of pieces
	Saved      time.Time
	Open       bool
	Unsaved    bool // its last edits are only in this tab
	Unreadable error
}

// Matches reports whether each word of a search is in the job's name or in what it is about.
func (j SavedJob) Matches(search string) bool {
	text := strings.ToLower(j.Title + " " + strings.Join(j.About, " "))
	return !slices.ContainsFunc(strings.Fields(strings.ToLower(search)), func(word string) bool { return !strings.Contains(text, word) })
}

func (j *SavedJob) describe(printer message.Printer, cells, quote form.Cells) {
	j.Name = cells[form.Name]
	j.Title = printer.Text(form.JobTitle(j.Name))
	j.note(quote["quote.customer"], quote["quote.reference"])
}

func (j *SavedJob) note(texts ...string) {
	j.About = append(j.About, slices.DeleteFunc(texts, func(text string) bool { return strings.TrimSpace(text) == "" })...)
}

// Jobs lists the user's jobs, the last saved first.
func (s *State) Jobs() []SavedJob {
	s.Save()
	storage, jobs := s.host.Storage(), map[string]SavedJob{}
	ids, _ := jobRecords.IDs(storage) // blocked storage has its notice
	for _, id := range ids {
		record, err := jobHeadings.Load(storage, id)
		entry := SavedJob{ID: id, Saved: record.Saved, Open: id == s.doc.id, Unreadable: err}
		entry.describe(s.printer(), record.Data.Draft.Cells, record.Data.Draft.Quote)
		for _, m := range record.Data.Draft.Materials {
			entry.note(m.Cells[form.Name])
			entry.Rows += len(m.Pieces)
		}
		jobs[id] = entry
	}
	for _, doc := range s.unsavedJobs() {
		d, entry := doc.history.Draft, SavedJob{ID: doc.id, Saved: s.host.Now(), Open: doc == s.doc, Unsaved: true}
		entry.describe(s.printer(), d.Cells, d.Quote)
		for _, m := range d.Materials {
			entry.note(m.Cells[form.Name])
			entry.Rows += len(m.Rows(job.PiecesTable))
		}
		jobs[doc.id] = entry
	}
	return slices.SortedFunc(maps.Values(jobs), LastSavedFirst)
}

// LastSavedFirst is the order of the list of jobs.
func LastSavedFirst(a, b SavedJob) int {
	return cmp.Or(b.Saved.Compare(a.Saved), cmp.Compare(a.ID, b.ID))
}

// jobRecord returns a job's record as this tab has it, or else as it is stored.
func (s *State) jobRecord(id string) (storage.Record[jobRecord], error) {
	s.Save()
	for _, doc := range s.unsavedJobs() {
		if doc.id == id {
			return storage.Record[jobRecord]{Data: *doc.unsaved}, nil
		}
	}
	return jobRecords.Load(s.host.Storage(), id)
}

// Rename gives a job another name.
func (s *State) Rename(id, name string) error {
	if id == s.doc.id {
		s.Edit(s.Draft().With(form.Name, name), "")
		return nil
	}
	if i := slices.IndexFunc(s.stranded, func(doc *document) bool { return doc.id == id }); i >= 0 {
		doc := s.stranded[i]
		doc.history.Record(doc.history.Draft.With(form.Name, name), "")
		doc.unsaved.Draft, doc.edited = doc.history.Draft.Store(), true
		return nil
	}
	record, err := s.jobRecord(id)
	if err == nil {
		record.Data.Draft.Cells = record.Data.Draft.Cells.With(form.Name, name)
		record.Data.Edits++
		_, err = jobRecords.Save(s.host.Storage(), id, record.Revision, record.Data, s.host.Now())
	}
	return err
}

// Duplicate saves a copy of a job, with its plans and with nothing cut.
func (s *State) Duplicate(id string) error {
	record, err := s.jobRecord(id)
	if err == nil {
		twin := record.Data
		twin.Draft.Cells, twin.Sheets = twin.Draft.Cells.With(form.Name, s.printer().Text(words.CopyOf(form.JobTitle(twin.Draft.Cells[form.Name])))), nil
		_, err = jobRecords.Save(s.host.Storage(), s.host.NewID(), 0, twin, s.host.Now())
	}
	return err
}

// Delete removes a job with its ticks, and returns the way to put it back. Another job takes the open one's place.
func (s *State) Delete(id string) (undo func() error, err error) {
	if id == s.doc.id {
		s.OpenExample()
		defer s.OpenLast()
	}
	var stranded []*document
	if i := slices.IndexFunc(s.stranded, func(doc *document) bool { return doc.id == id }); i >= 0 {
		stranded = append(stranded, s.stranded[i])
		s.stranded = slices.Delete(s.stranded, i, i+1)
	}
	putBack, err := storage.Take(s.host.Storage(), append(s.ownSheets(id), jobRecords.Key(id))...)
	s.CatchUpTicks()
	if s.Save(); !s.Unsaved() { // there may now be room
		s.Dismiss(saveNotice)
	}
	return func() error {
		err := putBack()
		s.stranded, stranded = append(s.stranded, stranded...), nil
		s.CatchUpTicks()
		return err
	}, err
}

// ownSheets returns the keys of a job's sheets that no other job names.
func (s *State) ownSheets(id string) []string {
	storage := s.host.Storage()
	record, _ := jobHeadings.Load(storage, id) // an unreadable job names none
	sheets := slices.Collect(maps.Values(record.Data.Sheets))
	ids, _ := jobRecords.IDs(storage)
	for _, other := range ids {
		if other != id && len(sheets) > 0 {
			record, _ := jobHeadings.Load(storage, other)
			named := slices.Collect(maps.Values(record.Data.Sheets))
			sheets = slices.DeleteFunc(sheets, func(sheet string) bool { return slices.Contains(named, sheet) })
		}
	}
	for i, sheet := range sheets {
		sheets[i] = sheetRecords.Key(sheet)
	}
	return sheets
}

// JobFile returns the open job as a job file, which cannot hold a faulty cell.
func (s *State) JobFile() (name string, data []byte, err error) {
	j, complete := s.Draft().Job()
	if !complete {
		return "", nil, words.NoJobFile
	}
	data, err = job.Encode(j)
	return output.FileName(j.Name, "json"), data, err
}

package state

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"time"

	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/web/internal/storage"
)

// touch notes that the open job has changed, and saves it soon if it is the user's own. A pending save is not
// put off, or steady typing would never be saved.
func (s *State) touch() {
	if s.doc.origin != Own {
		return
	}
	s.doc.changed = true
	if !s.saving.pending() {
		s.saving.start(s.host, saveDelay, s.Save)
	}
}

// Save writes the open job now, if it has changed, and whatever could not be written before.
func (s *State) Save() {
	failing := s.Unsaved()
	var failure error
	for _, c := range s.unsavedCuttings() {
		err := s.writeSheet(c)
		c.unsaved, failure = err != nil, cmp.Or(err, failure)
	}
	if s.saving.stop(); s.doc.changed {
		s.doc.changed, s.doc.unsaved = false, new(s.record())
		defer s.learn() // the job comes first, where room or time is short
	}
	for _, doc := range s.unsavedJobs() {
		failure = cmp.Or(s.write(doc), failure)
	}
	s.stranded = slices.DeleteFunc(s.stranded, func(doc *document) bool { return doc.unsaved == nil })
	if failure != nil {
		s.Notify(Notice{Topic: saveNotice, Grave: true, Title: words.NotSaved, Lines: []message.Message{storage.Explain(failure)}, Rescue: s.rescue})
	} else if failing {
		s.Dismiss(saveNotice)
	}
}

// Unsaved reports whether some work could not be written, and would be lost with the tab.
func (s *State) Unsaved() bool { return len(s.unsavedJobs())+len(s.unsavedCuttings()) > 0 }

func (s *State) unsavedJobs() []*document {
	if s.doc.unsaved == nil {
		return s.stranded
	}
	return append(slices.Clip(s.stranded), s.doc)
}

func (s *State) unsavedCuttings() []*Cutting {
	return slices.DeleteFunc(slices.Collect(maps.Values(s.cuttings)), func(c *Cutting) bool { return !c.unsaved })
}

// isTaken reports whether a write was refused because it would replace what this tab has not read.
func isTaken(err error) bool {
	return errors.Is(err, storage.ErrConflict) || errors.Is(err, storage.ErrDamaged) || errors.Is(err, storage.ErrNewer)
}

func (s *State) write(doc *document) error {
	backend, now := s.host.Storage(), s.host.Now()
	if doc.unsaved.Edits = doc.edits; doc.edited {
		doc.unsaved.Edits++
	}
	revision, err := jobRecords.Save(backend, doc.id, doc.revision, *doc.unsaved, now)
	if errors.Is(err, storage.ErrConflict) && doc.edited {
		if other, failure := jobRecords.Load(backend, doc.id); failure == nil && other.Data.Edits == doc.edits {
			revision, err = jobRecords.Save(backend, doc.id, other.Revision, *doc.unsaved, now)
		}
	}
	if isTaken(err) && !doc.edited { // a plan can be found again, and is not worth a second copy of the job
		doc.unsaved = nil
		return nil
	}
	if isTaken(err) {
		doc.id, doc.revision = s.host.NewID(), 0
		s.Notify(Notice{Topic: storageNotice, Title: words.ChangedElsewhere, Lines: []message.Message{words.SavedAsCopy}})
		revision, err = jobRecords.Save(backend, doc.id, 0, *doc.unsaved, now)
	}
	if err != nil {
		return err
	}
	doc.revision, doc.edits = revision, doc.unsaved.Edits
	if doc.unsaved, doc.edited = nil, false; doc == s.doc {
		s.noteLast()
	}
	return nil
}

// noteLast makes the open job the one for the next visit.
func (s *State) noteLast() {
	storage := s.host.Storage()
	if sessionRecords.Update(storage, lastSession, s.host.Now(), func(r *sessionRecord) { r.Job = s.doc.id }) != nil {
		_ = storage.Remove(sessionRecords.Key(lastSession)) // lastJob does without it
	}
}

// CatchUp takes in what other tabs have saved, where this one has no edits of its own to lose.
func (s *State) CatchUp() {
	s.CatchUpTicks()
	if s.doc.origin != Own || s.doc.edited || s.doc.revision == 0 {
		return
	}
	if !errors.Is(jobRecords.Check(s.host.Storage(), s.doc.id, s.doc.revision), storage.ErrConflict) {
		return
	}
	if doc, err := s.load(s.doc.id); err == nil {
		doc.selected = s.doc.selected
		s.show(doc)
		s.opened-- // it is the same job
	}
}

// CatchUpTicks takes in the bars that other tabs have ticked.
func (s *State) CatchUpTicks() {
	for _, c := range s.cuttings {
		s.readSheet(c)
	}
}

// rescue makes a file of what cannot be saved. A job file opens even where storage is blocked, but holds one job,
// with no faulty cell and no ticks.
func (s *State) rescue() (name string, data []byte) {
	if len(s.stranded) == 0 && len(s.unsavedCuttings()) == 0 {
		if name, data, err := s.JobFile(); err == nil {
			return name, data
		}
	}
	return s.Backup()
}

// lastJob returns the id of the job last worked on, or "" if there is none.
func (s *State) lastJob() (string, error) {
	storage := s.host.Storage()
	ids, err := jobRecords.IDs(storage)
	if session, err := sessionRecords.Load(storage, lastSession); err == nil && slices.Contains(ids, session.Data.Job) {
		return session.Data.Job, nil
	}
	var newest time.Time
	last := ""
	for _, id := range ids {
		if record, _ := jobHeadings.Load(storage, id); last == "" || record.Saved.After(newest) {
			newest, last = record.Saved, id
		}
	}
	return last, err
}

// HasOwnJob reports whether OpenLast has a job to open.
func (s *State) HasOwnJob() bool {
	ids, _ := jobRecords.IDs(s.host.Storage()) // with blocked storage there is none
	return len(ids)+len(s.stranded) > 0
}

// OpenLast shows the job last worked on, or else the example.
func (s *State) OpenLast() {
	if len(s.stranded) > 0 {
		s.show(s.stranded[len(s.stranded)-1])
		return
	}
	id, err := s.lastJob()
	if err != nil {
		s.Notify(Notice{Topic: saveNotice, Grave: true, Title: words.NotSaved, Lines: []message.Message{storage.Explain(err)}})
	}
	if id == "" || !s.Open(id) {
		s.OpenExample()
	}
}

// Open shows a saved job. If it cannot be read, Open says so and leaves the record as it is.
func (s *State) Open(id string) bool {
	doc, err := s.document(id)
	if err != nil {
		s.reportUnreadable(words.NotOpened, jobRecords.Key(id), err)
		return false
	}
	if doc != s.doc {
		s.show(doc)
		s.noteLast()
	}
	return true
}

func (s *State) reportUnreadable(title message.Message, key string, err error) {
	if errors.Is(err, storage.ErrMissing) {
		return
	}
	text, _, _ := s.host.Storage().Get(key) // if this fails too, there is nothing to rescue
	s.Notify(Notice{
		Topic: storageNotice, Grave: true, Title: title, Lines: []message.Message{storage.Explain(err)},
		Rescue: func() (string, []byte) { return "offcut-record.json", []byte(text) },
	})
}

// document returns a job as this tab has it, or else as it is stored.
func (s *State) document(id string) (*document, error) {
	for _, doc := range append(slices.Clip(s.stranded), s.doc) {
		if doc != nil && doc.id == id {
			return doc, nil
		}
	}
	return s.load(id)
}

func (s *State) load(id string) (*document, error) {
	record, err := jobRecords.Load(s.host.Storage(), id)
	if err != nil {
		return nil, err
	}
	d, err := record.Data.Draft.Draft()
	if err != nil {
		return nil, fmt.Errorf("%w: %w", storage.ErrDamaged, err)
	}
	doc := s.newDocument(d, Own)
	doc.id, doc.revision, doc.selected, doc.priced = id, record.Revision, record.Data.Selected, !record.Data.Unpriced
	doc.edits = record.Data.Edits
	maps.Copy(doc.sheets, record.Data.Sheets)
	for _, plan := range record.Data.Plans {
		if i := d.Index(plan.Material); i >= 0 {
			reading := d.Read(d.Materials[i])
			if result, err := plan.result(reading.Problem); err == nil { // any other plan is found again
				doc.restore(plan.Material, reading, result, plan.FromLink, plan.Claimed)
				if p := doc.plans[plan.Material]; p != nil {
					p.Solution.Chosen = plan.Chosen
				}
			}
		}
	}
	return doc, nil
}

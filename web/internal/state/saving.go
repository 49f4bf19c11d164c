package state

import (
	"errors"
	"fmt"

	"offcut/job"
	"offcut/web/internal/store"
	"offcut/web/internal/words"
)

// touch notes that the open job has changed, and saves it soon if it is the user's own. A pending save is not
// put off, or steady typing would never be saved.
func (s *State) touch() {
	if s.doc.origin != Own {
		return
	}
	s.doc.unsaved = true
	if !s.saving.pending() {
		s.saving.start(s.host, saveDelay, s.Save)
	}
}

// Save writes the open job now, if it has changed.
func (s *State) Save() {
	s.saving.stop()
	if !s.doc.unsaved {
		return
	}
	if err := s.write(); err != nil {
		s.Notify(Notice{Topic: saveNotice, Grave: true, Title: words.NotSaved, Lines: []string{words.StorageFault(err)}, Rescue: rescuer(s.doc)})
		return
	}
	if s.doc.unsaved = false; s.stranded == nil {
		s.Dismiss(saveNotice)
	}
}

func (s *State) write() error {
	storage, now, doc, record := s.host.Storage(), s.host.Now(), s.doc, s.record()
	revision, err := jobRecords.Save(storage, doc.id, doc.revision, record, now)
	if errors.Is(err, store.ErrConflict) || errors.Is(err, store.ErrDamaged) || errors.Is(err, store.ErrNewer) {
		doc.id, doc.revision = s.host.NewID(), 0
		s.Notify(Notice{Topic: storageNotice, Title: words.ChangedElsewhere, Lines: []string{words.SavedAsCopy}})
		revision, err = jobRecords.Save(storage, doc.id, 0, record, now)
	}
	if err != nil {
		return err
	}
	doc.revision = revision
	err = sessionRecords.Update(storage, lastSession, now, func(r *sessionRecord) { r.Job = doc.id })
	if errors.Is(err, store.ErrDamaged) || errors.Is(err, store.ErrNewer) {
		return nil // lastJob does without it
	}
	return err
}

// rescuer returns the way to download a job that cannot be saved. A job file cannot hold a faulty cell,
// so such a job comes as cells to paste back.
func rescuer(doc *document) func() (string, []byte) {
	return func() (string, []byte) {
		d := doc.history.Draft
		if j, complete := d.Job(); complete {
			if data, err := job.Encode(j); err == nil {
				return "offcut-job.json", data
			}
		}
		return "offcut-cells.txt", []byte(d.Text())
	}
}

// lastJob returns the id of the job last edited, or "" if there is none.
func (s *State) lastJob() (string, error) {
	storage := s.host.Storage()
	if session, err := sessionRecords.Load(storage, lastSession); err == nil {
		return session.Data.Job, nil
	}
	ids, err := jobRecords.IDs(storage)
	var newest store.Record[jobRecord]
	last := ""
	for _, id := range ids {
		if record, _ := jobRecords.Load(storage, id); last == "" || record.Saved.After(newest.Saved) {
			newest, last = record, id
		}
	}
	return last, err
}

// HasOwnJob reports whether OpenLast has a job to open.
func (s *State) HasOwnJob() bool {
	id, _ := s.lastJob() // with blocked storage there is none
	return id != "" || s.stranded != nil
}

// OpenLast shows the job last edited, or else the example.
func (s *State) OpenLast() {
	if s.stranded != nil {
		s.show(s.stranded)
		return
	}
	id, err := s.lastJob()
	if err != nil {
		s.Notify(Notice{Topic: saveNotice, Grave: true, Title: words.NotSaved, Lines: []string{words.StorageFault(err)}})
	}
	if id == "" || !s.Open(id) {
		s.OpenExample()
	}
}

// Open shows a saved job. If it cannot be read, Open says so and leaves the record as it is.
func (s *State) Open(id string) bool {
	doc, err := s.load(id)
	if err == nil {
		s.show(doc)
		return true
	}
	if !errors.Is(err, store.ErrMissing) {
		text, _, _ := s.host.Storage().Get(jobRecords.Key(id)) // if this fails too, there is nothing to rescue
		s.Notify(Notice{
			Topic: storageNotice, Grave: true, Title: words.NotOpened, Lines: []string{words.StorageFault(err)},
			Rescue: func() (string, []byte) { return "offcut-record.json", []byte(text) },
		})
	}
	return false
}

func (s *State) load(id string) (*document, error) {
	record, err := jobRecords.Load(s.host.Storage(), id)
	if err != nil {
		return nil, err
	}
	d, err := record.Data.Draft.Draft()
	if err != nil {
		return nil, fmt.Errorf("%w: %w", store.ErrDamaged, err)
	}
	doc := s.newDocument(d, Own)
	doc.id, doc.revision, doc.selected, doc.priced = id, record.Revision, record.Data.Selected, !record.Data.Unpriced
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

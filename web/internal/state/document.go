package state

import (
	"slices"

	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/job"
	"offcut/web/internal/form"
	"offcut/web/internal/locale"
)

// Origin says whose job is open.
type Origin uint8

// The origins. Only the user's own job is saved, and any other becomes a job of their own when they edit it.
const (
	Own Origin = iota
	Example
	Shared
)

// document is an open job.
type document struct {
	id       string     // of its record
	revision int64      // of the record as last read or written
	edits    int64      // likewise
	changed  bool       // since its record was last made
	edited   bool       // by the user, and not only by the solver, since it was last written
	unsaved  *jobRecord // what could not be written
	origin   Origin
	linked   bool // whether this tab opened it from a link
	priced   bool // false if it came from a link that left the prices out

	history  form.History
	selected int
	plans    map[int]*Planning // by material ID
	sheets   map[int]string    // likewise, the ids of the crew's sheets
	lesson   lesson
}

func (s *State) newDocument(d form.Draft, origin Origin) *document {
	return &document{
		id: s.host.NewID(), origin: origin, priced: true, history: form.History{Draft: d},
		plans: map[int]*Planning{}, sheets: map[int]string{}, lesson: lesson{from: d, to: d},
	}
}

func (s *State) draftOf(j job.Job) form.Draft {
	return form.FromJob(j, locale.Comma(s.host.Language()))
}

// Origin says whose job is open.
func (s *State) Origin() Origin { return s.doc.origin }

// Opened counts the jobs that have been shown, so that a view can tell when another has taken its job's place.
func (s *State) Opened() int { return s.opened }

// show puts the open job away and shows another.
func (s *State) show(doc *document) {
	if s.doc != nil {
		if s.Save(); s.doc.unsaved != nil {
			s.stranded = append(s.stranded, s.doc)
		}
		for _, p := range s.doc.plans {
			p.pause()
		}
	}
	s.doc, s.Toast, s.opened = doc, Toast{}, s.opened+1
	s.stranded = slices.DeleteFunc(s.stranded, func(other *document) bool { return other == doc })
	s.Dismiss(importNotice)
	if doc.origin != Shared {
		s.host.ClearFragment()
	}
	s.Settle()
}

// Keep makes the open job the user's own, beside their others, and saves it soon.
func (s *State) Keep() {
	if s.doc.origin == Shared {
		s.host.ClearFragment()
	}
	s.doc.origin, s.doc.edited = Own, true
	s.touch()
}

// NewJob starts an empty job in the unit of the open one, which stays saved.
func (s *State) NewJob() {
	unit := s.Draft().Notation.Unit
	s.Start(job.Job{Unit: unit, Materials: []job.Material{blankMaterial(unit)}}, words.JobStarted)
}

// Start opens a job as a new one of the user's own, and offers the way back.
func (s *State) Start(j job.Job, done message.Message) {
	before := s.doc
	s.show(s.newDocument(s.draftOf(s.furnishJob(j)), Own))
	s.touch()
	if before.origin == Own {
		s.Say(done, func() {
			s.show(before)
			s.touch()
		})
	}
}

// OpenExample shows the example.
func (s *State) OpenExample() { s.show(s.newDocument(s.draftOf(example(s.printer())), Example)) }

package state

import (
	"offcut/job"
	"offcut/web/internal/draft"
	"offcut/web/internal/locale"
	"offcut/web/internal/words"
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
	id       string // of its record
	revision int64  // of the record as last read or written
	unsaved  bool
	origin   Origin
	priced   bool // false if it came from a link that left the prices out

	history  draft.History
	selected int
	plans    map[int]*Planning // by material ID
}

func (s *State) newDocument(d draft.Draft, origin Origin) *document {
	return &document{id: s.host.NewID(), origin: origin, priced: true, history: draft.History{Draft: d}, plans: map[int]*Planning{}}
}

func (s *State) draftOf(j job.Job) draft.Draft {
	return draft.FromJob(j, locale.Comma(s.host.Language()))
}

// Origin says whose job is open.
func (s *State) Origin() Origin { return s.doc.origin }

// show puts the open job away and shows another.
func (s *State) show(doc *document) {
	if s.doc != nil {
		if s.Save(); s.doc.unsaved {
			s.stranded = s.doc
		}
		for _, p := range s.doc.plans {
			p.pause()
		}
	}
	if s.doc, s.Toast = doc, (Toast{}); doc == s.stranded {
		s.stranded = nil
	}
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
	s.doc.origin = Own
	s.touch()
}

// NewJob starts an empty job in the unit of the open one, which stays saved.
func (s *State) NewJob() {
	unit := s.Draft().Notation.Unit
	s.Start(job.Job{Unit: unit, Materials: []job.Material{blankMaterial(unit)}}, words.JobStarted)
}

// Start opens a job as a new one of the user's own, and offers the way back.
func (s *State) Start(j job.Job, done string) {
	before := s.doc
	s.show(s.newDocument(s.draftOf(j), Own))
	s.touch()
	if before.origin == Own {
		s.Say(done, func() {
			s.show(before)
			s.touch()
		})
	}
}

// OpenExample shows the example.
func (s *State) OpenExample() { s.show(s.newDocument(s.draftOf(example()), Example)) }

// Package state is all that the page knows and does, apart from drawing. It runs natively in tests.
//
// Everything happens on one goroutine. Views read the State, call its methods, and are drawn again.
package state

import (
	"slices"
	"time"

	"offcut/internal/estimate/pricelist"
	"offcut/internal/estimate/rack"
	"offcut/internal/message"
	"offcut/job"
	"offcut/web/internal/form"
	"offcut/web/internal/locale"
	"offcut/web/internal/storage"
	"offcut/web/internal/workerpool"
)

// Host is what the state needs of the browser. It runs every callback on the page's goroutine.
type Host interface {
	Now() time.Time
	After(delay time.Duration, run func()) (cancel func())
	NewID() string
	Language() string
	Catalogue() *message.Catalogue
	Cores() int
	Storage() storage.Backend
	Spawner(binary string) workerpool.Spawner
	Address() (base, fragment string)
	ClearFragment()
}

const (
	settleDelay = 250 * time.Millisecond // from the last key to solving
	// A long table waits for a longer pause, since verifying and drawing its plan would hold up the next key.
	settleDelayPerRow, longestSettleDelay = 400 * time.Microsecond, time.Second

	saveDelay  = 400 * time.Millisecond
	maxSolvers = 4 // each worker keeps the most memory that it ever used
)

// State is the open job and the work in progress on it.
type State struct {
	Solvers *workerpool.Pool
	Files   *workerpool.Pool

	Toast   Toast
	Notices []Notice

	host     Host
	doc      *document
	previews []*Preview // the first is on show
	// stranded are the jobs that were put away when they could not be saved, and so are only here.
	stranded []*document
	opened   int
	cuttings map[string]*Cutting // by the id of the sheet's record

	prices  kept[pricelist.List]
	offcuts kept[rack.Rack]

	settling, saving, toasting timer
}

// New returns the state of a page that has just loaded: the link in its address, the last job, or the example.
func New(host Host) *State {
	s := &State{
		host:     host,
		cuttings: map[string]*Cutting{},
		Solvers:  workerpool.NewPool(host.Spawner("solver.wasm"), min(max(host.Cores()-1, 2), maxSolvers)),
		Files:    workerpool.NewPool(host.Spawner("files.wasm"), 1),
	}
	if !s.FollowLink() {
		s.OpenLast()
	}
	return s
}

// Draft returns the job as typed.
func (s *State) Draft() form.Draft { return s.doc.history.Draft }

// Material returns the selected material.
func (s *State) Material() *form.Material {
	d := s.Draft()
	return d.Materials[max(d.Index(s.doc.selected), 0)]
}

// Select selects the material with an ID.
func (s *State) Select(id int) { s.doc.selected = id }

// Style returns the way to write the job's figures.
func (s *State) Style() locale.Style {
	return locale.For(s.terms(), s.host.Language(), s.host.Catalogue())
}

// printer writes a name of ours that becomes part of a job, as if the user had typed it.
func (s *State) printer() message.Printer { return message.Printer{Catalogue: s.host.Catalogue()} }

// terms returns the job without its materials.
func (s *State) terms() job.Job {
	d := s.Draft()
	quote, _ := d.ReadQuote() // a faulty term is shown where it is typed
	return job.Job{Name: d.Cells[form.Name], Unit: d.Notation.Unit, Sizes: job.SizeSystem(d.Cells[form.Sizes]), Quote: quote}
}

// Edit replaces the draft, and soon solves and saves what has changed. For a key typed in a cell it takes the
// cell's name, so that undo takes back the whole entry; for any other edit, "".
func (s *State) Edit(d form.Draft, cell string) {
	s.doc.history.Record(s.furnish(d, cell != ""), cell)
	s.edited()
}

// EditMaterial is Edit for one material.
func (s *State) EditMaterial(m *form.Material, cell string) { s.Edit(s.Draft().WithMaterial(m), cell) }

// Change is an Edit that says what it did, and offers to undo it.
func (s *State) Change(d form.Draft, done message.Message) {
	s.Edit(d, "")
	s.Say(done, s.Undo)
}

// CanUndo reports whether there is an edit to take back.
func (s *State) CanUndo() bool { return s.doc.history.CanUndo() }

// CanRedo reports whether there is an edit to make again.
func (s *State) CanRedo() bool { return s.doc.history.CanRedo() }

// Undo takes back the last edit.
func (s *State) Undo() { s.travel(s.doc.history.Undo) }

// Redo makes the last undone edit again.
func (s *State) Redo() { s.travel(s.doc.history.Redo) }

// travel moves through the history, and shows the material that the move has changed.
func (s *State) travel(move func() bool) {
	before := s.Draft().Materials
	if !move() {
		return
	}
	changed := func(m *form.Material) bool { return !slices.Contains(before, m) }
	if i := slices.IndexFunc(s.Draft().Materials, changed); i >= 0 && !changed(s.Material()) {
		s.Select(s.Draft().Materials[i].ID)
	}
	s.Dismiss(importNotice)
	s.edited()
}

func (s *State) edited() {
	s.Toast = Toast{} // its Undo would now take back something else
	s.Keep()
	byRows := time.Duration(len(s.Material().Rows(job.PiecesTable))) * settleDelayPerRow
	s.settling.start(s.host, min(max(settleDelay, byRows), longestSettleDelay), s.Settle)
}

// timer is one pending call, which a later one replaces.
type timer struct{ cancel func() }

func (t *timer) start(host Host, delay time.Duration, run func()) {
	t.stop()
	t.cancel = host.After(delay, func() {
		t.cancel = nil
		run()
	})
}

func (t *timer) stop() {
	if t.pending() {
		t.cancel()
		t.cancel = nil
	}
}

func (t *timer) pending() bool { return t.cancel != nil }

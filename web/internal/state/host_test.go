package state

import (
	"fmt"
	"maps"
	"slices"
	"testing"
	"time"

	"offcut/internal/message"
	"offcut/internal/worker"
	"offcut/internal/worker/exporting"
	"offcut/internal/worker/solving"
	"offcut/job"
	"offcut/web/internal/form"
	"offcut/web/internal/storage"
	"offcut/web/internal/workerpool"
)

// memory is a browser profile's storage.
type memory struct {
	texts map[string]string
	fault error // of every write
	ids   int
}

func newMemory() *memory { return &memory{texts: map[string]string{}} }

func (m *memory) Get(key string) (string, bool, error) {
	text, found := m.texts[key]
	return text, found, nil
}

func (m *memory) Set(key, text string) error {
	if m.fault == nil {
		m.texts[key] = text
	}
	return m.fault
}

func (m *memory) Remove(key string) error {
	delete(m.texts, key)
	return nil
}

func (m *memory) Keys() ([]string, error) { return slices.Collect(maps.Keys(m.texts)), nil }

// tab is a Host whose events wait in a queue, so that a test can act between any two. Its workers run the real solver.
type tab struct {
	*State
	storage  *memory
	fragment string
	events   []func()
	requests int
	crashes  int // how many requests are yet to kill their worker
}

func open(storage *memory, fragment string) *tab {
	t := &tab{storage: storage, fragment: fragment}
	t.State = New(host{t})
	return t
}

// runUntil handles events until the condition holds or none is left.
func (t *tab) runUntil(holds func() bool) {
	for len(t.events) > 0 && !holds() {
		event := t.events[0]
		t.events = t.events[1:]
		event()
	}
}

func (t *tab) run() *tab {
	t.runUntil(func() bool { return false })
	return t
}

func (t *tab) pasteCells(text string) {
	t.Paste(job.PiecesTable, 0, []form.Field{form.Mark, form.Length, form.Quantity}, text)
}

func (t *tab) typeIn(field form.Field, text string) {
	t.EditMaterial(t.Material().WithCells(job.PiecesTable, 0, []form.Field{field}, [][]string{{text}}), string(field))
}

func (t *tab) mark() string {
	return t.Material().Row(job.PiecesTable, 0).Cells[form.Mark]
}

func (t *tab) planning() *Planning { return t.Planning(t.Material()) }

func (t *tab) wantProved(tb testing.TB, bars int64) {
	tb.Helper()
	if p := t.planning(); !t.Current(t.Material()) {
		tb.Fatalf("there is no current plan: %+v", p)
	} else if outcome := p.Solution.Outcome; outcome.Plan.Bars != bars || !outcome.Optimal {
		tb.Fatalf("%d bars, optimal %v; want %d, proved", outcome.Plan.Bars, outcome.Optimal, bars)
	}
}

func (t *tab) notice(topic string) Notice {
	if i := slices.IndexFunc(t.Notices, func(n Notice) bool { return n.Topic == topic }); i >= 0 {
		return t.Notices[i]
	}
	return Notice{}
}

type host struct{ *tab }

func (host) Now() time.Time                     { return time.Date(2026, 3, 31, 12, 0, 0, 0, time.UTC) }
func (host) Catalogue() *message.Catalogue      { return nil }
func (host) Language() string                   { return "en-GB" }
func (host) Cores() int                         { return 2 }
func (h host) Storage() storage.Backend         { return h.storage }
func (h host) Address() (base, fragment string) { return "https://example.test/", h.fragment }
func (h host) ClearFragment()                   { h.fragment = "" }

func (h host) NewID() string {
	h.storage.ids++
	return fmt.Sprint("id", h.storage.ids)
}

func (h host) After(_ time.Duration, run func()) func() {
	cancelled := false
	h.events = append(h.events, func() {
		if !cancelled {
			run()
		}
	})
	return func() { cancelled = true }
}

func (h host) Spawner(string) workerpool.Spawner {
	return func(receive func([]byte), fail func(string)) workerpool.Port {
		post := func(message []byte) { h.events = append(h.events, func() { receive(message) }) }
		return fakeWorker{h.tab, worker.Open(post, solving.Handler(), scheduleHandler(), exporting.Handler()), fail}
	}
}

type fakeWorker struct {
	tab    *tab
	answer func([]byte)
	fail   func(string)
}

// Terminate leaves the worker's messages in the queue, as they would be in a browser.
func (fakeWorker) Terminate() {}

func (w fakeWorker) Post(request []byte) {
	if w.tab.requests++; w.tab.crashes > 0 {
		w.tab.crashes--
		w.tab.events = append(w.tab.events, func() { w.fail("out of memory") })
		return
	}
	w.answer(request)
}

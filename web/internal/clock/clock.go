// Package clock is the page's view of time, which tests replace with a queue of events.
package clock

import "time"

// Clock tells the time and runs functions later, on the page's goroutine.
type Clock interface {
	Now() time.Time
	After(delay time.Duration, run func()) (cancel func())
}

// Timer is one pending call, which a later one replaces. The zero value has none.
type Timer struct{ cancel func() }

// Start calls run after a delay, in place of any pending call.
func (t *Timer) Start(c Clock, delay time.Duration, run func()) {
	t.Stop()
	t.cancel = c.After(delay, func() {
		t.cancel = nil
		run()
	})
}

// Stop cancels the pending call, if there is one.
func (t *Timer) Stop() {
	if t.Pending() {
		t.cancel()
		t.cancel = nil
	}
}

// Pending reports whether a call is waiting.
func (t *Timer) Pending() bool { return t.cancel != nil }

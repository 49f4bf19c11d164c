package planner

import (
	"fmt"
	"testing"
	"time"

	"offcut/internal/worker"
	"offcut/solver"
)

// manualClock keeps the last function that it was given, for the test to call.
type manualClock struct{ pending func() }

func (*manualClock) Now() time.Time { return time.Time{} }

func (c *manualClock) After(_ time.Duration, run func()) func() {
	c.pending = run
	return func() {}
}

func TestAProofIsShownWithoutWaitingItsTurn(t *testing.T) {
	shown, later := 0, &manualClock{}
	run := &search{show: func() { shown++ }}
	for i, report := range []struct {
		optimal bool
		shown   int
	}{{false, 1}, {false, 1}, {true, 2}, {true, 2}} {
		run.receive(later, worker.Standing{Optimal: report.optimal})
		if shown != report.shown {
			t.Fatalf("after report %d, %d were shown", i+1, shown)
		}
	}
	later.pending()
	if shown != 3 {
		t.Errorf("in the end %d were shown", shown)
	}
}

func TestTheFrontKeepsOnlyUnbeatenPlans(t *testing.T) {
	got := ""
	for _, plan := range frontOf([]solver.Plan{
		{Cost: 10, Patterns: 6}, {Cost: 10, Patterns: 7}, {Cost: 10, Patterns: 5}, {Cost: 13, Patterns: 4}, {Cost: 12, Patterns: 3},
		{Cost: 14, Patterns: 3}, {Cost: 2, Patterns: 1, UncutLength: 1},
	}) {
		got += fmt.Sprintf("%d in %d;", plan.Cost, plan.Patterns)
	}
	if want := "10 in 6;10 in 5;12 in 3;"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

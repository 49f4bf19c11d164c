package search

import (
	"context"
	"time"

	"offcut/solver/internal/model"
)

// workBetweenPolls is the work between two looks at the clock, which cost a call into JavaScript in a browser.
const workBetweenPolls = 200_000

// Budget counts effort in work units, with the clock as an outer limit, so that a job gives the same plan on
// every device that is fast enough. A unit is roughly a nanosecond in WebAssembly on a modest laptop, and a
// run may spend one for each nanosecond of its time limit.
//
// The constants named workPer... in each package say what its steps cost in these units. They are part of the
// behaviour: they decide where a search stops and what it tries next, so changing one changes plans.
type Budget struct {
	ctx          context.Context
	start        time.Time
	timeLimit    time.Duration
	spent, limit int64
	nextPoll     int64
	ending       model.Ending
}

// NewBudget starts the clock.
func NewBudget(ctx context.Context, timeLimit time.Duration) *Budget {
	return &Budget{ctx: ctx, start: time.Now(), timeLimit: timeLimit, limit: int64(timeLimit)}
}

// Spend counts work and reports whether the run may go on. It is cheap enough for inner loops, and
// no more than about a millisecond should pass between two calls.
func (b *Budget) Spend(work int64) bool {
	b.spent += work
	if b.spent >= b.nextPoll {
		b.poll()
	}
	return b.ending == model.Running
}

func (b *Budget) poll() {
	b.nextPoll = min(b.limit, b.spent+workBetweenPolls)
	switch {
	case b.Stopped():
		// Work is tested before the clock, so that a run which reaches both ends the same way everywhere.
	case b.spent >= b.limit:
		b.ending = model.OutOfWork
	case b.ctx.Err() != nil:
		b.ending = model.Cancelled
	case time.Since(b.start) >= b.timeLimit:
		b.ending = model.OutOfTime
	}
}

// Stopped reports whether the run must end.
func (b *Budget) Stopped() bool { return b.ending != model.Running }

// Spent is the work counted so far.
func (b *Budget) Spent() int64 { return b.spent }

// Left is the work that remains.
func (b *Budget) Left() int64 { return max(0, b.limit-b.spent) }

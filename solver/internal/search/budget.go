package search

import (
	"context"
	"time"

	"offcut/solver/internal/model"
)

// pollEvery is the work between two looks at the clock, which cost a call into JavaScript in a browser.
const pollEvery = 200_000

// Budget counts effort in work units, with the clock as an outer limit, so that a job gives the same plan on
// every device that is fast enough. A unit is roughly a nanosecond in WebAssembly on a modest laptop, and a
// run may spend one for each nanosecond of its time limit.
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
	if b.spent += work; b.spent >= b.nextPoll {
		b.poll()
	}
	return b.ending == model.Running
}

func (b *Budget) poll() {
	b.nextPoll = min(b.limit, b.spent+pollEvery)
	switch {
	case b.Stopped():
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

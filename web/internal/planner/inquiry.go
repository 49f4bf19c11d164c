package planner

import (
	"context"
	"iter"
	"time"

	"offcut/internal/estimate/purchasing"
	"offcut/internal/worker"
	"offcut/job"
	"offcut/solver"
	"offcut/web/internal/form"
)

// MaxOffers keeps the triples of lengths, which the page itself ranks between plans, under 20,000.
const MaxOffers = 48

const trialLimit = 400 * time.Millisecond

// Inquiry is a search for the lengths to order for one material.
type Inquiry struct {
	Tried   int // plans so far
	Done    bool
	Stopped bool
	Advice  purchasing.Advice // once done, unless it failed
	Failure error

	stop func()
}

// Stop ends the search with the best choices so far.
func (q *Inquiry) Stop() {
	if !q.Done {
		q.Stopped = true
		q.stop()
	}
}

// Advise starts an inquiry. purchasing.Advise waits for each plan and the page may never wait, so it runs as a
// coroutine: it yields each job that it wants planned, and goes on when a solver worker has answered.
func (pl *Planner) Advise(m *form.Material, offers []purchasing.Offer) *Inquiry {
	q := &Inquiry{}
	ctx, cancel := context.WithCancel(context.Background())
	j := pl.editor.Draft().Read(m).Job
	j.Quote = pl.editor.Draft().Heading().Quote
	var outcome job.Outcome
	var failure error
	next, end := iter.Pull(func(yield func(job.Job) bool) {
		question := purchasing.Question{Job: j, Offers: offers, Lengths: purchasing.MaxLengths}
		q.Advice, q.Failure = purchasing.Advise(ctx, question, func(_ context.Context, trial job.Job) (job.Outcome, error) {
			if !yield(trial) {
				return job.Outcome{}, context.Canceled
			}
			return outcome, failure
		})
		q.Done = true
		cancel()
	})
	var step func()
	step = func() {
		trial, wanted := next()
		if !wanted {
			return
		}
		abandon := pl.planTrial(trial, func(o job.Outcome, err error) {
			q.Tried, outcome, failure = q.Tried+1, o, err
			step()
		})
		q.stop = func() {
			abandon()
			cancel()
			end()
		}
	}
	step()
	return q
}

// planTrial has a solver worker plan a job of one material, and verifies the answer.
func (pl *Planner) planTrial(j job.Job, done func(job.Outcome, error)) (cancel func()) {
	problem, err := j.Problem(0)
	if err != nil {
		return pl.clock.After(0, func() { done(job.Outcome{}, err) })
	}
	return pl.Solve(worker.Problem{Problem: problem, TimeLimit: trialLimit}, func(result solver.Result, err error) {
		if err != nil {
			done(job.Outcome{}, err)
			return
		}
		done(j.Outcome(0, result))
	})
}

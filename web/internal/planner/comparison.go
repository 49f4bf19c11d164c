package planner

import (
	"time"

	methods "offcut/internal/estimate/compare"
	"offcut/internal/message"
	"offcut/internal/message/methodwords"
	"offcut/internal/message/words"
	"offcut/internal/worker"
	"offcut/solver"
	"offcut/web/internal/form"
	"offcut/web/internal/workerpool"
)

// Comparison is a run of every method on one material. They run one at a time, so that their times compare.
type Comparison struct {
	*methods.Comparison
	Reading *form.Reading

	material *form.Material
	limit    time.Duration
	results  []solver.Result // entry for entry
	at       int             // the entry that is running
	search   *search
}

// Compare starts to run the methods on a material that can be solved, with its seed and its parameters for each.
func (pl *Planner) Compare(m *form.Material, limit time.Duration) *Comparison {
	pl.editor.Settle()
	c := &Comparison{Comparison: methods.New(), Reading: pl.editor.Draft().Read(m), material: m, limit: limit}
	c.results = make([]solver.Result, len(c.Entries))
	pl.runEntry(c)
	return c
}

// Running returns the entry that is running, if one is.
func (c *Comparison) Running() (entry int, running bool) { return c.at, c.search != nil }

func (pl *Planner) runEntry(c *Comparison) {
	entry, run := &c.Entries[c.at], &search{}
	approach, faults := pl.editor.Draft().Notation.Approach(c.material, entry.Method)
	next := func() {
		c.endSearch()
		if c.at+1 < len(c.Entries) {
			c.at++
			pl.runEntry(c)
		}
	}
	if len(faults) > 0 {
		entry.Refuse(words.FaultyParameter)
		next()
		return
	}
	c.search, run.show = run, func() { c.record(run.standing) }
	run.cancel = workerpool.Ask(pl.solvers, worker.Solve, questionBy(approach, c.Reading.Problem, c.limit),
		func(standing worker.Standing) {
			// The chart's axis of time is logarithmic, so early reports count even if they come close together.
			if run.unseen && entry.Outcome != nil && standing.Elapsed > entry.Outcome.Elapsed*3/2 {
				run.show()
			}
			run.receive(pl.clock, standing)
		},
		func(standing worker.Standing, err error) {
			if run.unseen {
				run.show()
			}
			if err != nil {
				entry.Refuse(methodwords.RefusalOnPage(entry.Method.Name, message.Of(err)))
			} else {
				c.record(run.standing.Then(standing))
			}
			next()
		})
}

// record verifies a report of the running entry.
func (c *Comparison) record(standing worker.Standing) {
	entry := &c.Entries[c.at]
	result, err := standing.Result()
	if err != nil {
		entry.Refuse(message.Of(err))
		return
	}
	outcome, err := c.Reading.Job.Outcome(0, result)
	if err != nil {
		entry.Refuse(message.Of(err))
		return
	}
	c.results[c.at] = result
	entry.Record(outcome)
}

// Stop ends the comparison, and keeps the plans so far.
func (c *Comparison) Stop() {
	run := c.search
	if run != nil && run.standing.Plans != nil {
		run.standing.Ending = solver.Cancelled
		run.show()
	}
	c.endSearch()
}

func (c *Comparison) endSearch() {
	if c.search != nil {
		c.search.end()
		c.search = nil
	}
}

// TakeCompared ends a comparison and makes an entry's plan the material's, with all that the others have proved.
func (pl *Planner) TakeCompared(c *Comparison, entry int) {
	c.Stop()
	pl.editor.Settle()
	p := pl.plans[c.material.ID]
	if p == nil || !sameProblem(p.reading, c.Reading) || c.Entries[entry].Outcome == nil {
		return
	}
	taken, dearer := c.results[entry], false
	taken.Alternatives = nil
	for i, other := range c.results {
		if c.Entries[i].Outcome != nil {
			taken = withProof(taken, other)
			dearer = dearer || comparePlans(other.Plan, taken.Plan) < 0
		}
	}
	pl.adoptChoice(p, taken, dearer)
	pl.notices.Say(words.PlanTaken(pl.editor.MaterialName(c.material), string(taken.Method)), nil)
}

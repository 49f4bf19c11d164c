// Package compare sets the methods side by side on one material, against the bound that the exact method proves.
// It runs nothing: whoever does, the page's workers or the command line, feeds it their reports.
package compare

import (
	"math/big"
	"slices"
	"time"

	"offcut/internal/message"
	"offcut/job"
	"offcut/solver"
)

// Comparison is the methods' runs on one material.
type Comparison struct {
	Entries []Entry // solver.Auto first
}

// Entry is one method's run. It has not begun while it has neither an Outcome nor a Refusal.
type Entry struct {
	Method  solver.MethodInfo
	Outcome *job.Outcome    // its latest report
	Refusal message.Message // why it gave no plan
	History []Step          // the falling costs of its plans that cut as much as its latest
}

// Step is a plan's cost and the time at which it was found.
type Step struct {
	Elapsed time.Duration
	Cost    *big.Rat
}

// New compares the given methods, or all if none is given. solver.Auto always takes part, for its bound.
// Names of no method are passed over.
func New(methods ...solver.Method) *Comparison {
	c := &Comparison{}
	for _, info := range solver.Methods() {
		if len(methods) == 0 || info.Name == solver.Auto || slices.Contains(methods, info.Name) {
			c.Entries = append(c.Entries, Entry{Method: info})
		}
	}
	return c
}

// Entry returns the entry of a method, or nil if it takes no part.
func (c *Comparison) Entry(method solver.Method) *Entry {
	for i := range c.Entries {
		if c.Entries[i].Method.Name == method {
			return &c.Entries[i]
		}
	}
	return nil
}

// Record takes the next report of the run, its last one included.
func (e *Entry) Record(o job.Outcome) {
	if e.Outcome != nil && !o.Plan.UncutLength.Equal(e.Outcome.Plan.UncutLength) {
		e.History = nil
	}
	last := len(e.History) - 1
	if o.Plan.Bars > 0 && (last < 0 || o.Plan.Cost.Cmp(e.History[last].Cost) < 0) {
		e.History = append(e.History, Step{o.Elapsed, o.Plan.Cost})
	}
	e.Outcome = &o
}

// Refuse ends the run with the solver's error.
func (e *Entry) Refuse(reason message.Message) { *e = Entry{Method: e.Method, Refusal: reason} }

// Done reports whether the run has ended.
func (e *Entry) Done() bool {
	return !e.Refusal.IsZero() || e.Outcome != nil && e.Outcome.Ending != solver.Running
}

// proof is the outcome that proves most about the plans that cut most, or nil before any report.
func (c *Comparison) proof() *job.Outcome {
	var best *job.Outcome
	for _, e := range c.Entries {
		o := e.Outcome
		switch {
		case o == nil:
		case o.Optimal:
			return o
		case best == nil || o.LowerBound.Cmp(best.LowerBound) > 0:
			best = o
		}
	}
	return best
}

// Bound is the cost that is proved to be the least possible, or nil while nothing is proved.
func (c *Comparison) Bound() *big.Rat {
	proof := c.proof()
	if proof != nil && (proof.Optimal || proof.LowerBound.Sign() > 0) {
		return proof.LowerBound
	}
	return nil
}

// Take returns the plan of an entry that has one, with all that the comparison proves about it.
func (c *Comparison) Take(e *Entry) job.Outcome {
	taken, proved := *e.Outcome, c.proof().WithPlan(e.Outcome.Plan)
	taken.LowerBound, taken.Optimal = proved.LowerBound, proved.Optimal
	return taken
}

// Short reports whether an entry's plan leaves more uncut than another's, so that its cost says nothing.
func (c *Comparison) Short(e *Entry) bool {
	return e.Outcome != nil && slices.ContainsFunc(c.Entries, func(other Entry) bool {
		return other.Outcome != nil && other.Outcome.Plan.UncutLength.Cmp(e.Outcome.Plan.UncutLength) < 0
	})
}

// Gap is the percentage by which an entry's cost passes the bound, or nil where there is none to give.
func (c *Comparison) Gap(e *Entry) *big.Rat {
	if e.Outcome == nil || c.Short(e) {
		return nil
	}
	taken := c.Take(e)
	switch {
	case taken.Optimal:
		return new(big.Rat)
	case taken.LowerBound.Sign() == 0:
		return nil
	default:
		gap := new(big.Rat).Sub(taken.Plan.Cost, taken.LowerBound)
		return gap.Quo(gap, taken.LowerBound).Mul(gap, big.NewRat(100, 1))
	}
}

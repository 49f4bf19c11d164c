package compare

import (
	"math/big"
	"strings"
	"time"

	"github.com/shopspring/decimal"

	"offcut/internal/estimate/report"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/job"
	"offcut/solver"
)

// Row is an entry in words. An entry with no plan has only a Method and a Note.
type Row struct {
	Method                                 solver.Method
	Cost, Gap, Bars, Waste, Patterns, Time string
	Note                                   string
}

// Style writes a comparison's figures for one material.
type Style struct {
	job    report.Style
	priced bool
}

// StyleOf returns the style of a job's material.
func StyleOf(j job.Job, material int) Style {
	return Style{report.StyleOf(j), j.Materials[material].Priced()}
}

// As returns the style with another's currency and language.
func (s Style) As(other report.Style) Style { return Style{other, s.priced} }

// Cost writes money, or where there are no prices the length of new bars that stands for it.
func (s Style) Cost(cost *big.Rat) string {
	amount := decimal.NewFromBigRat(cost, 12)
	if s.priced {
		return s.job.Money.Amount(amount)
	}
	amount = amount.Mul(decimal.NewFromInt(int64(s.job.Unit.Length()))).Div(decimal.NewFromInt(int64(s.job.TotalUnit().Length())))
	return s.job.Money.Exact(amount.Round(3)) + " " + string(s.job.TotalUnit())
}

// Time writes milliseconds, with a decimal while they are few.
func (s Style) Time(elapsed time.Duration) string {
	var decimals int32
	if elapsed < 10*time.Millisecond {
		decimals = 1
	}
	return s.job.Text(words.RunMilliseconds(s.job.Money.Number(decimal.New(elapsed.Nanoseconds(), -6), decimals)))
}

// RoundTime writes a power of ten on the axis of time.
func (s Style) RoundTime(elapsed time.Duration) string {
	if elapsed < time.Second {
		return s.job.Text(words.RunMilliseconds(s.job.Money.Exact(decimal.New(elapsed.Nanoseconds(), -6))))
	}
	return s.job.Text(words.RunSeconds(s.job.Money.Exact(decimal.New(elapsed.Nanoseconds(), -9))))
}

// Proof says in a sentence what the gaps are measured against.
func (s Style) Proof(c *Comparison) string {
	bound := c.Bound()
	switch {
	case bound == nil:
		return s.job.Text(words.RunsProveNoBound)
	case c.proof().Optimal:
		return s.job.Text(words.RunsProveLeastCost(s.Cost(bound)))
	default:
		return s.job.Text(words.RunsProveBound(s.Cost(bound)))
	}
}

// Rows writes each entry.
func (s Style) Rows(c *Comparison) []Row {
	rows := make([]Row, len(c.Entries))
	for i := range c.Entries {
		e := &c.Entries[i]
		rows[i] = Row{Method: e.Method.Name, Note: s.note(c, e)}
		if e.Outcome == nil {
			continue
		}
		row, plan := &rows[i], e.Outcome.Plan
		row.Cost, row.Time = s.Cost(plan.Cost), s.Time(e.Outcome.Elapsed)
		row.Bars, row.Patterns = s.job.Money.Count(plan.Bars), s.job.Money.Count(int64(plan.Patterns))
		row.Waste = s.job.Percent(report.Figures{Waste: report.Steel{Length: plan.Waste}, Gross: report.Steel{Length: plan.StockLength}}.WastePercent())
		gap := c.Gap(e)
		if gap != nil {
			// Rounded up, so that only a plan that meets the bound shows no gap.
			row.Gap = s.job.Money.Number(decimal.NewFromBigRat(gap, 24).RoundCeil(2), 2) + " %"
		}
	}
	return rows
}

var endingNotes = map[solver.Ending]message.Message{
	solver.Running:   words.RunRunning,
	solver.OutOfWork: words.RunStoppedAtLimit,
	solver.OutOfTime: words.RunStoppedAtLimit,
	solver.Cancelled: words.RunInterrupted,
}

func (s Style) note(c *Comparison, e *Entry) string {
	switch {
	case !e.Refusal.IsZero():
		// The row starts with the method's name, so a refusal that starts with it too need not repeat it.
		return strings.TrimPrefix(s.job.Text(e.Refusal), string(e.Method.Name)+" ")
	case e.Outcome == nil:
		return s.job.Text(words.RunNotBegun)
	}
	var notes []message.Message
	if c.Take(e).Optimal {
		notes = append(notes, words.RunOptimal)
	}
	var uncut int64
	for _, u := range e.Outcome.Plan.Uncut {
		uncut += u.Quantity
	}
	if uncut > 0 {
		notes = append(notes, words.RunLeavesUncut(uncut))
	}
	if note, stopped := endingNotes[e.Outcome.Ending]; stopped {
		notes = append(notes, note)
	}
	return s.job.Text(message.List(notes...))
}

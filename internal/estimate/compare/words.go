package compare

import (
	"math/big"
	"strings"
	"time"

	"github.com/shopspring/decimal"

	"offcut/internal/estimate/report"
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
	return s.job.Money.Number(decimal.New(elapsed.Nanoseconds(), -6), decimals) + " ms"
}

// RoundTime writes a power of ten on the axis of time.
func (s Style) RoundTime(elapsed time.Duration) string {
	if elapsed < time.Second {
		return s.job.Money.Exact(decimal.New(elapsed.Nanoseconds(), -6)) + " ms"
	}
	return s.job.Money.Exact(decimal.New(elapsed.Nanoseconds(), -9)) + " s"
}

// Proof says in a sentence what the gaps are measured against.
func (s Style) Proof(c *Comparison) string {
	switch bound := c.Bound(); {
	case bound == nil:
		return "No bound is proved."
	case c.proof().Optimal:
		return "The least cost is proved to be " + s.Cost(bound) + "."
	default:
		return "No plan costs less than " + s.Cost(bound) + "."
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
		if gap := c.Gap(e); gap != nil {
			// Rounded up, so that only a plan that meets the bound shows no gap.
			row.Gap = s.job.Money.Number(decimal.NewFromBigRat(gap, 24).RoundCeil(2), 2) + " %"
		}
	}
	return rows
}

var endingNotes = map[solver.Ending]string{
	solver.Running:   "running",
	solver.OutOfWork: "stopped at the limit",
	solver.OutOfTime: "stopped at the limit",
	solver.Cancelled: "interrupted",
}

func (s Style) note(c *Comparison, e *Entry) string {
	switch {
	case e.Refusal != "":
		return strings.TrimPrefix(e.Refusal, string(e.Method.Name)+" ")
	case e.Outcome == nil:
		return "not run"
	}
	var notes []string
	if c.Take(e).Optimal {
		notes = append(notes, "optimal")
	}
	var uncut int64
	for _, u := range e.Outcome.Plan.Uncut {
		uncut += u.Quantity
	}
	if uncut > 0 {
		notes = append(notes, s.job.Count(uncut, "piece")+" uncut")
	}
	if note, stopped := endingNotes[e.Outcome.Ending]; stopped {
		notes = append(notes, note)
	}
	return strings.Join(notes, ", ")
}

package compare

import (
	"math"
	"math/big"
	"time"

	"offcut/solver"
)

// earliest is where the axis of time starts. A browser's clock is no finer.
const earliest = 100 * time.Microsecond

// Chart is cost over time, in a square from 0 to 1. Time runs to the right on a logarithmic scale,
// and cost upwards.
type Chart struct {
	From, To  time.Duration
	Low, High *big.Rat // Low is the bound, where there is one
	Lines     []Line   // of the entries that have a plan and are not Short
}

// Line is a staircase: each cost holds until the next point. The last point is at the run's latest report.
type Line struct {
	Method solver.Method
	Points []Point
}

// Point is a place in the chart.
type Point struct{ X, Y float64 }

// Chart draws the comparison so far. The top is twice as far above the bound as the dearest final plan,
// and earlier costs stop there, so that a poor first plan does not flatten the rest.
func (c *Comparison) Chart() Chart {
	chart := Chart{From: earliest, To: 10 * earliest, Low: c.Bound()}
	var drawn []*Entry
	var dearest, dearestFirst *big.Rat // of the runs' final plans, and of their first
	for i := range c.Entries {
		e := &c.Entries[i]
		if len(e.History) == 0 || c.Short(e) {
			continue
		}
		drawn = append(drawn, e)
		chart.To = max(chart.To, e.Outcome.Elapsed)
		chart.Low = lower(chart.Low, e.Outcome.Plan.Cost)
		dearest = higher(dearest, e.Outcome.Plan.Cost)
		dearestFirst = higher(dearestFirst, e.History[0].Cost)
	}
	if len(drawn) == 0 {
		return Chart{From: chart.From, To: chart.To, Low: new(big.Rat), High: new(big.Rat)}
	}
	chart.High = dearestFirst
	span := new(big.Rat).Sub(dearest, chart.Low)
	if span.Sign() > 0 {
		chart.High = lower(dearestFirst, span.Add(span, dearest))
	}
	for _, e := range drawn {
		line := Line{Method: e.Method.Name}
		for _, step := range e.History {
			line.Points = append(line.Points, chart.place(step))
		}
		line.Points = append(line.Points, chart.place(Step{e.Outcome.Elapsed, e.Outcome.Plan.Cost}))
		chart.Lines = append(chart.Lines, line)
	}
	return chart
}

// X is the place of a time on its axis.
func (c Chart) X(elapsed time.Duration) float64 {
	return math.Log(float64(max(elapsed, c.From))/float64(c.From)) / math.Log(float64(c.To)/float64(c.From))
}

func (c Chart) place(step Step) Point {
	point := Point{X: c.X(step.Elapsed)}
	span := new(big.Rat).Sub(c.High, c.Low)
	if span.Sign() > 0 {
		above := new(big.Rat).Sub(step.Cost, c.Low)
		y, _ := above.Quo(above, span).Float64()
		point.Y = min(1, y)
	}
	return point
}

// higher is the greater of two costs. The first may be nil.
func higher(a, b *big.Rat) *big.Rat {
	if a == nil || b.Cmp(a) > 0 {
		return b
	}
	return a
}

// lower is the less of two costs. The first may be nil.
func lower(a, b *big.Rat) *big.Rat {
	if a == nil || b.Cmp(a) < 0 {
		return b
	}
	return a
}

package report

import (
	"github.com/shopspring/decimal"

	"offcut/job"
)

// Point is one plan of the trade-off between cost and patterns. The first point is the cheapest plan.
type Point struct {
	Patterns      int64
	Bars          int64 // to buy
	Bought        Steel // stands for the cost where there are no prices
	Cost          decimal.Decimal
	SurplusPieces int64

	// Against the first point.
	FewerPatterns int64
	MoreBars      int64
	MoreCost      decimal.Decimal

	Total decimal.Decimal // Cost and the quote's charge for each setup
	Least bool            // whether Total is the least; never set without prices and a setup charge
}

// Choose returns the outcome with a point of its trade-off as the plan, for the quote, the documents and the
// link. A dearer plan keeps the bound and loses the claim to be optimal. Keep the outcome to choose again.
func Choose(o job.Outcome, point int) job.Outcome {
	if point <= 0 || point > len(o.Alternatives) {
		return o
	}
	plan := o.Alternatives[point-1]
	o.Optimal = o.Optimal && plan.Cost.Cmp(o.Plan.Cost) == 0 && plan.UncutLength.Equal(o.Plan.UncutLength)
	o.Plan, o.Alternatives = plan, nil
	return o
}

func (s *source) tradeoff(o job.Outcome) []Point {
	if len(o.Alternatives) == 0 {
		return nil
	}
	charge := termsOf(s.job).SetupCharge
	first, least := s.figures(o.Plan), 0
	var points []Point
	for i, plan := range append([]job.Plan{o.Plan}, o.Alternatives...) {
		f := s.figures(plan)
		points = append(points, Point{
			Patterns: f.Patterns, Bars: f.Bars, Bought: f.Bought, Cost: f.Cost, SurplusPieces: f.SurplusPieces,
			FewerPatterns: first.Patterns - f.Patterns, MoreBars: f.Bars - first.Bars, MoreCost: f.Cost.Sub(first.Cost),
			Total: f.Cost.Add(s.money.Round(charge.Mul(decimal.NewFromInt(f.Patterns)))),
		})
		if points[i].Total.LessThan(points[least].Total) {
			least = i
		}
	}
	points[least].Least = s.Priced() && charge.IsPositive()
	return points
}

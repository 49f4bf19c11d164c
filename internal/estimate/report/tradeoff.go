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

func (s *source) tradeoff(o job.Outcome) []Point {
	if len(o.Alternatives) == 0 {
		return nil
	}
	first, least := s.figures(o.Plan), 0
	var points []Point
	for i, plan := range append([]job.Plan{o.Plan}, o.Alternatives...) {
		points = append(points, PointOf(s.figures(plan), first, s.job))
		if points[i].Total.LessThan(points[least].Total) {
			least = i
		}
	}
	points[least].Least = s.Priced() && termsOf(s.job).SetupCharge.IsPositive()
	return points
}

// PointOf sets the figures of a plan against those of the cheapest, under a job's terms.
func PointOf(f, cheapest Figures, j job.Job) Point {
	setups := termsOf(j).SetupCharge.Mul(decimal.NewFromInt(f.Patterns))
	return Point{
		Patterns: f.Patterns, Bars: f.Bars, Bought: f.Bought, Cost: f.Cost, SurplusPieces: f.SurplusPieces,
		FewerPatterns: cheapest.Patterns - f.Patterns, MoreBars: f.Bars - cheapest.Bars, MoreCost: f.Cost.Sub(cheapest.Cost),
		Total: f.Cost.Add(StyleOf(j).Money.Round(setups)),
	}
}

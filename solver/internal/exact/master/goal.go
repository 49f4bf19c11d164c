package master

import (
	"offcut/solver/internal/instance"
	"offcut/solver/internal/model"
)

// Criterion is one of the measures that rank plans.
type Criterion uint8

// The criteria, in their order.
const (
	Uncut Criterion = iota
	Cost
	StockLength
)

// Goal is to minimise one criterion, while those before it stay within limits.
// Its uncut lengths leave out the pieces that no bar holds.
type Goal struct {
	Minimise  Criterion
	MostUncut model.Length // for Uncut itself, any length that some plan meets
	MostCost  model.Cost   // counts only for StockLength
}

// BarWeight is what one bar adds to the criterion.
func (g Goal) BarWeight(bar *instance.Bar) int64 {
	switch g.Minimise {
	case Cost:
		return int64(bar.Cost)
	case StockLength:
		return int64(bar.Length)
	default:
		return 0
	}
}

// uncutWeight is what one uncut piece adds to the criterion.
func (g Goal) uncutWeight(item *instance.Item) int64 {
	if g.Minimise == Uncut {
		return int64(item.Length)
	}
	return 0
}

// Value is a plan's criterion, and whether the plan keeps to the limits.
func (g Goal) Value(in *instance.Instance, score instance.Score) (value int64, within bool) {
	uncut := score.Uncut - in.TooLong
	switch g.Minimise {
	case Cost:
		return int64(score.Cost), uncut <= g.MostUncut
	case StockLength:
		return int64(score.StockLength), uncut <= g.MostUncut && score.Cost <= g.MostCost
	default:
		return int64(uncut), true
	}
}

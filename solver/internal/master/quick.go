package master

import (
	"offcut/solver/internal/cutting"
	"offcut/solver/internal/purchase"
)

// QuickBound bounds the goal without a program, from three plain ways to value the pieces: each at its size,
// each at one, and each at its length.
func QuickBound(in *cutting.Instance, goal Goal, cutoff int64, steps int) int64 {
	smallest := in.Items[len(in.Items)-1].Size
	bySize := valuation{
		func(item *cutting.Item) int64 { return item.Size },
		func(bar *cutting.Bar) int64 { return bar.Capacity },
	}
	byCount := valuation{
		func(*cutting.Item) int64 { return 1 },
		func(bar *cutting.Bar) int64 { return min(in.MaxPieces, bar.Capacity/smallest) },
	}
	return max(bySize.bound(in, goal, cutoff, steps), byCount.bound(in, goal, cutoff, 0))
}

// valuation gives each item a value, and each bar a yield that no pattern of it is worth more than.
type valuation struct {
	value func(*cutting.Item) int64
	yield func(*cutting.Bar) int64
}

func (v valuation) bound(in *cutting.Instance, goal Goal, cutoff int64, steps int) int64 {
	var need purchase.Wide
	var pieces int64
	offers := make([]purchase.Offer, 0, len(in.Bars))
	for i := range in.Items {
		item := &in.Items[i]
		need, pieces = need.Plus(v.value(item), item.Demand), pieces+item.Demand
		if uncut := min(item.Demand, int64(goal.MostUncut/item.Length)); uncut > 0 && v.value(item) > 0 {
			offers = append(offers, purchase.Offer{Cost: goal.uncutWeight(item), Yield: v.value(item), Most: uncut})
		}
	}
	for b := range in.Bars {
		if bar := &in.Bars[b]; v.yield(bar) > 0 {
			offers = append(offers, purchase.Offer{Cost: goal.BarWeight(bar), Yield: v.yield(bar), Most: min(bar.Supply, pieces)})
		}
	}
	bound, _ := purchase.Cheapest(offers, need, cutoff, steps)
	return bound
}

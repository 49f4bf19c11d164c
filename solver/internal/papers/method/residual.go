package method

import (
	"slices"

	"offcut/solver/internal/instance"
	"offcut/solver/internal/search"
)

// Residual is a plan under construction, with what is still to cut and to cut from.
type Residual struct {
	Layout instance.Layout
	Demand []int64 // by item
	Supply []int64 // by bar
	Pieces int64   // the sum of Demand
	Size   int64   // the total size of Demand

	in *instance.Instance
}

// NewResidual starts with nothing cut.
func NewResidual(in *instance.Instance) *Residual {
	r := &Residual{Demand: in.Demands(), Supply: in.Supplies(), in: in}
	for i := range in.Items {
		r.Pieces += in.Items[i].Demand
		r.Size += in.Items[i].Demand * in.Items[i].Size
	}
	return r
}

// Clone returns a copy that can go its own way.
func (r *Residual) Clone() *Residual {
	clone := *r
	clone.Layout, clone.Demand, clone.Supply = slices.Clone(r.Layout), slices.Clone(r.Demand), slices.Clone(r.Supply)
	return &clone
}

// Repeats is how often a pattern can be cut within demand and supply.
func (r *Residual) Repeats(pattern instance.Pattern) int64 {
	count := r.Supply[pattern.Bar]
	for _, cut := range pattern.Cuts {
		count = min(count, r.Demand[cut.Item]/cut.Count)
	}
	return count
}

// Cut adds a run to the layout, and keeps its cuts. Pieces beyond the demand leave the demand at zero.
func (r *Residual) Cut(pattern instance.Pattern, count int64) {
	for _, cut := range pattern.Cuts {
		made := min(r.Demand[cut.Item], cut.Count*count)
		r.Demand[cut.Item] -= made
		r.Pieces -= made
		r.Size -= made * r.in.Items[cut.Item].Size
	}
	r.Supply[pattern.Bar] -= count
	r.Layout = append(r.Layout, instance.Run{Pattern: pattern, Count: count})
}

// FirstFit returns the layout with the rest cut longest first, and leaves the residual unfit for further use.
func (r *Residual) FirstFit() instance.Layout {
	return append(r.Layout, r.in.FirstFit(r.Demand, r.Supply)...)
}

// Finish offers the residual's layout. If the run was stopped before the method had any plan, it first cuts the
// rest longest first: a plain plan serves better than half a good one.
func (r *Residual) Finish(s *search.Search) {
	if s.Stopped() && len(s.Best().Layout) == 0 {
		r.Layout = r.FirstFit()
	}
	s.Offer(r.Layout)
}

// Exhaust is repeated exhaustion reduction: it has fill make a pattern for each row of stock, cuts the one that
// loses least as often as it can, and goes on until nothing more can be cut or the run is stopped.
// fill may reuse the slice that it returns.
func (r *Residual) Exhaust(s *search.Search, fill func(capacity int64) []instance.Cut) {
	prices := PricesAsSizes(r.in)
	for r.Pieces > 0 {
		var best instance.Pattern
		var least float64
		for b := range r.in.Bars {
			if r.Supply[b] == 0 {
				continue
			}
			cuts := fill(r.in.Bars[b].Capacity)
			if !s.Spend(workPerBarCompared) {
				return
			}
			size, _, _ := r.in.Load(cuts)
			loss := prices[b] - float64(size)
			if size > 0 && (best.Cuts == nil || loss < least) {
				best, least = instance.Pattern{Bar: b, Cuts: slices.Clone(cuts)}, loss
			}
		}
		if best.Cuts == nil {
			return
		}
		r.Cut(best, r.Repeats(best))
	}
}

// PricesAsSizes gives each bar's price as a size: as much as its cost buys of the new stock that is cheapest for
// its length. If 12 m cost 24, then a 6 m bar at 15 counts as 7.5 m, and a free offcut as nothing.
//
// The papers minimise waste, and have no prices. The methods take this size less the pieces as a bar's waste. That is
// the papers' waste when prices go by length, and otherwise it also counts what a dear bar loses and an offcut saves.
func PricesAsSizes(in *instance.Instance) []float64 {
	var cheapest *instance.Bar
	for b := range in.Bars {
		bar := &in.Bars[b]
		if bar.Cost > 0 && (cheapest == nil || CompareRates(bar, cheapest) < 0) {
			cheapest = bar
		}
	}
	prices := make([]float64, len(in.Bars))
	for b := range in.Bars {
		bar := &in.Bars[b]
		prices[b] = float64(bar.Capacity)
		if cheapest != nil && CompareRates(bar, cheapest) != 0 {
			prices[b] *= float64(bar.Cost) / float64(bar.Length) / (float64(cheapest.Cost) / float64(cheapest.Length))
		}
	}
	return prices
}

// CompareRates orders two bars by their cost for a unit of length.
func CompareRates(a, b *instance.Bar) int {
	return instance.CompareProducts(int64(a.Cost), int64(b.Length), int64(b.Cost), int64(a.Length))
}

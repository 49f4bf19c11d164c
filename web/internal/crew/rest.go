package crew

import (
	"maps"
	"slices"

	"offcut/job"
	"offcut/solver"
)

// maxStockRows leaves room, under the solver's limit, to list each row's bars on site apart from the others.
const maxStockRows = 1000

// Loss is what went wrong with the bars of a batch. The zero Loss plans the rest again as things stand.
type Loss struct {
	Batch int
	Bars  int64 // spoiled or missing; at most those AtHand

	Good   int64      // pieces that were cut well from a spoiled bar, from its start
	Usable job.Length // what is left of it to cut from

	OnSiteOnly bool // no more bars can be fetched
}

// rest is what remains of a sheet after a loss. Its stock rows keep their indexes.
type rest struct {
	job.Material
	onSite  []int64 // by stock row
	drawn   []int64
	aside   map[job.Length]int64
	batches []solver.Batch // that would finish the work as it was planned
}

func (s *Sheet) rest(loss Loss) *rest {
	r := &rest{Material: s.Job.Materials[0], onSite: s.AtHand(), aside: map[job.Length]int64{}}
	maps.Copy(r.aside, s.aside)
	r.Stock, r.Pieces, r.Extras = slices.Clone(r.Stock), slices.Clone(r.Pieces), slices.Clone(r.Extras)
	r.drawn = s.drawnBefore()
	leftovers := map[job.Length]int64{}
	for i, batch := range s.plan.Batches {
		r.takeBars(batch.Stock, s.Done[i])
		r.takePieces(batch.Cuts, s.Done[i])
		switch {
		case s.Done[i] == 0 || batch.Leftover == 0:
		case batch.Keep:
			leftovers[batch.Leftover] += s.Done[i]
		case r.MinOffcut == 0: // the rack will ask which to keep
			r.aside[batch.Leftover] += s.Done[i]
		}
		left := s.Left(i)
		if i == loss.Batch && loss.Good > 0 {
			good, others := split(batch.Cuts, loss.Good)
			r.takePieces(good, 1)
			r.batches, left = append(r.batches, solver.Batch{Stock: batch.Stock, Count: 1, Cuts: others}), left-1
		}
		r.batches = append(r.batches, solver.Batch{Stock: batch.Stock, Count: left, Cuts: batch.Cuts})
	}
	if loss.Bars > 0 {
		row := s.plan.Batches[loss.Batch].Stock
		lost := min(loss.Bars, r.onSite[row])
		r.takeBars(row, lost)
		r.onSite[row] -= lost
	}
	if loss.Usable > 0 {
		leftovers[loss.Usable]++
	}
	r.addOffcuts(leftovers)
	r.dropFinishedRows()
	return r
}

// split parts the first n pieces of a bar from the others.
func split(cuts []solver.Cut, n int64) (first, others []solver.Cut) {
	for _, cut := range cuts {
		head := cut
		head.Count = min(n, cut.Count)
		n, cut.Count = n-head.Count, cut.Count-head.Count
		if first = append(first, head); cut.Count > 0 {
			others = append(others, cut)
		}
	}
	return first, others
}

// less returns a stock row with fewer bars.
func less(stock job.Stock, bars int64) job.Stock {
	switch {
	case stock.Quantity != nil:
		stock.Quantity = new(max(*stock.Quantity-bars, 0))
	case stock.Offcut:
		stock.Quantity = new(max(1-bars, 0))
	}
	return stock
}

func (r *rest) takeBars(row int, bars int64) {
	if r.Stock[row] = less(r.Stock[row], bars); row < len(r.drawn) {
		r.drawn[row] += bars
	}
}

func (r *rest) takePieces(cuts []solver.Cut, bars int64) {
	for _, cut := range cuts {
		if cut.Extra {
			r.Extras[cut.Row].Quantity -= cut.Count * bars
		} else {
			r.Pieces[cut.Row].Quantity -= cut.Count * bars
		}
	}
}

// addOffcuts adds the leftovers to the stock, the longest first.
func (r *rest) addOffcuts(leftovers map[job.Length]int64) {
	for _, length := range slices.Backward(slices.Sorted(maps.Keys(leftovers))) {
		if count := leftovers[length]; len(r.Stock) < maxStockRows && length > r.TrimStart+r.TrimEnd {
			r.Stock, r.onSite = append(r.Stock, job.Stock{Length: length, Quantity: &count, Offcut: true}), append(r.onSite, count)
		} else {
			r.aside[length] += count
		}
	}
}

// dropFinishedRows takes out the rows that are all cut, as a job has no row of no pieces.
func (r *rest) dropFinishedRows() {
	pieces := keep(&r.Pieces, func(p job.Piece) bool { return p.Quantity > 0 })
	extras := keep(&r.Extras, func(e job.Extra) bool { return e.Quantity > 0 })
	for i, batch := range r.batches {
		r.batches[i].Cuts = nil
		for _, cut := range batch.Cuts {
			rows := pieces
			if cut.Extra {
				rows = extras
			}
			if cut.Row = rows[cut.Row]; cut.Row >= 0 {
				r.batches[i].Cuts = append(r.batches[i].Cuts, cut)
			}
		}
	}
	r.batches = slices.DeleteFunc(r.batches, func(b solver.Batch) bool { return b.Count <= 0 || len(b.Cuts) == 0 })
}

// keep filters the rows, and returns each one's new index, or -1.
func keep[T any](rows *[]T, wanted func(T) bool) []int {
	var kept []T
	indexes := make([]int, len(*rows))
	for i, row := range *rows {
		if indexes[i] = -1; wanted(row) {
			indexes[i], kept = len(kept), append(kept, row)
		}
	}
	*rows = kept
	return indexes
}

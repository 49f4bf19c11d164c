// Package sequence turns a layout into batches: it deals pieces to rows and puts the batches in cutting order.
package sequence

import (
	"offcut/solver/internal/cutting"
	"offcut/solver/internal/model"
)

// Deal gives the pieces of each run to rows, first row first, and keeps the order of the runs.
// Pieces beyond the order go to the extras, and then to the item's last row as surplus.
func Deal(in *cutting.Instance, layout cutting.Layout) []model.Batch {
	queues := make([][]model.Cut, len(in.Items))
	for i := range in.Items {
		queues[i] = rowsOf(in.Problem, &in.Items[i])
	}
	batches := make([]model.Batch, 0, len(layout))
	for _, run := range layout {
		for left := run.Count; left > 0; {
			batch := model.Batch{Stock: in.Bars[run.Bar].Row, Count: left, Cuts: make([]model.Cut, 0, len(run.Cuts))}
			for _, cut := range run.Cuts {
				batch.Count = min(batch.Count, max(1, queues[cut.Item][0].Count/cut.Count))
			}
			for _, cut := range run.Cuts {
				queue := queues[cut.Item]
				for wanted := cut.Count; wanted > 0; {
					share := queue[0]
					share.Count = min(wanted, share.Count)
					batch.Cuts, wanted = append(batch.Cuts, share), wanted-share.Count
					if queue[0].Count -= share.Count * batch.Count; queue[0].Count == 0 {
						queue = queue[1:]
					}
				}
				queues[cut.Item] = queue
			}
			batches, left = append(batches, batch), left-batch.Count
		}
	}
	return batches
}

// rowsOf lists the rows that take an item's pieces, with how many each takes.
func rowsOf(p *model.Problem, item *cutting.Item) []model.Cut {
	rows := make([]model.Cut, 0, len(item.Pieces)+len(item.Extras)+1)
	for _, row := range item.Pieces {
		rows = append(rows, model.Cut{Row: row, Count: p.Pieces[row].Quantity})
	}
	for _, row := range item.Extras {
		rows = append(rows, model.Cut{Row: row, Extra: true, Count: p.Extras[row].Quantity})
	}
	// The last row takes any excess, which the verifier refuses unless surplus is allowed.
	overflow := rows[max(0, len(item.Pieces)-1)]
	overflow.Count = model.MaxTotal
	return append(rows, overflow)
}

package grasp

import (
	"cmp"
	"slices"

	"offcut/solver/internal/improve/sequence"
	"offcut/solver/internal/improve/setup"
	"offcut/solver/internal/instance"
	"offcut/solver/internal/model"
	"offcut/solver/internal/papers/method"
	"offcut/solver/internal/search"
)

// repair turns a plan by widths into batches: patterns with most pieces first, each piece to the
// most urgent order that wants it, and then in the order that keeps changeovers low.
func repair(s *search.Search, layout instance.Layout) []model.Batch {
	in := s.Instance
	layout = layout.Merged()
	slices.SortStableFunc(layout, func(a, b instance.Run) int {
		_, _, x := in.Load(a.Cuts)
		_, _, y := in.Load(b.Cuts)
		return cmp.Compare(y, x)
	})
	batches := sequence.Deal(in, layout)
	s.Spend(workPerDealt * int64(len(batches)+len(in.Problem.Pieces)))
	if in.Problem.Machine == nil || len(batches) == 0 {
		return batches
	}
	return byChangeover(s, batches)
}

// link is a batch with what it needs of the machine.
type link struct {
	batch   model.Batch
	setup   setup.ID
	urgency float64 // the sum of its pieces' priorities
}

func newLink(in *instance.Instance, table *setup.Table, batch model.Batch) *link {
	p, l := in.Problem, &link{batch: batch}
	cuts := make([]instance.Cut, len(batch.Cuts))
	for k, cut := range batch.Cuts {
		var width model.Length
		if cut.Extra {
			width = p.Extras[cut.Row].Length
		} else {
			width = p.Pieces[cut.Row].Length
			l.urgency += float64(float64(cut.Count) * float64(max(1, p.Pieces[cut.Row].Priority)))
		}
		// A batch names rows and the table wants items. The longest item that fits this size is the row's own.
		cuts[k] = instance.Cut{Item: method.FirstFitting(in.Items, int64((width+p.Kerf)/in.Unit)), Count: cut.Count}
	}
	l.setup = table.Of(cuts)
	return l
}

// byChangeover grows a chain from the first batch, each time by the batch that joins either end most cheaply.
func byChangeover(s *search.Search, batches []model.Batch) []model.Batch {
	table := setup.NewTable(s.Instance)
	rest := make([]*link, len(batches))
	for i, batch := range batches {
		rest[i] = newLink(s.Instance, table, batch)
	}
	// Both halves start at the first batch: head grows backwards and tail forwards.
	head, tail, rest := rest[:1:1], rest[:1:1], rest[1:]
	for len(rest) > 0 && s.Spend(workPerLink*int64(len(rest))+table.TakeWork()) {
		next, before := cheapestLink(table, head[len(head)-1], tail[len(tail)-1], rest)
		if before {
			head = append(head, rest[next])
		} else {
			tail = append(tail, rest[next])
		}
		rest = slices.Delete(rest, next, next+1)
	}
	slices.Reverse(head[1:])
	// rest is empty unless the run was stopped, and those batches must still be cut.
	for i, l := range slices.Concat(head[1:], tail, rest) {
		batches[i] = l.batch
	}
	return batches
}

// cheapestLink picks the batch to join next, and whether it goes before the first or after the last. Ties go to
// the most urgent, which goes first if it is more urgent than the first.
func cheapestLink(table *setup.Table, first, last *link, rest []*link) (next int, before bool) {
	var least model.Cost
	for i, l := range rest {
		front, back := table.Change(l.setup, first.setup), table.Change(last.setup, l.setup)
		cost := min(front, back)
		if i == 0 || cost < least || cost == least && l.urgency > rest[next].urgency {
			next, before, least = i, front < back || front == back && l.urgency > first.urgency, cost
		}
	}
	return next, before
}

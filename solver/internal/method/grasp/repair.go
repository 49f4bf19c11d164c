package grasp

import (
	"cmp"
	"slices"

	"offcut/solver/internal/cutting"
	"offcut/solver/internal/model"
	"offcut/solver/internal/search"
	"offcut/solver/internal/sequence"
)

// repair turns a plan by widths into batches: patterns with most pieces first, each piece to the
// most urgent order that wants it, and then in the order that keeps changeovers low.
func repair(s *search.Search, layout cutting.Layout) []model.Batch {
	in := s.Instance
	layout = layout.Merged()
	slices.SortStableFunc(layout, func(a, b cutting.Run) int {
		_, _, x := in.Load(a.Cuts)
		_, _, y := in.Load(b.Cuts)
		return cmp.Compare(y, x)
	})
	batches := sequence.Deal(byPriority(in), layout)
	s.Spend(500 * int64(len(batches)+len(in.Problem.Pieces)))
	if in.Problem.Machine == nil || len(batches) == 0 {
		return batches
	}
	return byChangeover(s, batches)
}

// byPriority is a copy of the instance in which each item lists its most urgent rows first.
func byPriority(in *cutting.Instance) *cutting.Instance {
	sorted, pieces := *in, in.Problem.Pieces
	sorted.Items = slices.Clone(in.Items)
	for i, item := range in.Items {
		sorted.Items[i].Pieces = slices.SortedStableFunc(slices.Values(item.Pieces), func(a, b int) int {
			return cmp.Compare(max(1, pieces[b].Priority), max(1, pieces[a].Priority))
		})
	}
	return &sorted
}

// setup is a batch with what it needs of the machine.
type setup struct {
	batch   model.Batch
	rollers []int64 // by type
	knives  int64
	urgency float64 // the sum of its pieces' priorities
}

func newSetup(p *model.Problem, batch model.Batch) *setup {
	su := &setup{batch: batch, rollers: make([]int64, len(p.Machine.Rollers)+1)}
	for _, cut := range batch.Cuts {
		var width model.Length
		if cut.Extra {
			width = p.Extras[cut.Row].Length
		} else {
			width = p.Pieces[cut.Row].Length
			su.urgency += float64(float64(cut.Count) * float64(max(1, p.Pieces[cut.Row].Priority)))
		}
		roller, _ := slices.BinarySearch(p.Machine.Rollers, width)
		su.rollers[roller] += cut.Count
		su.knives += cut.Count
	}
	return su
}

// changeover is the cost of going from one setup to the next. It only ranks choices, so a float will do.
func changeover(m *model.Machine, from, to *setup) float64 {
	var rollers int64
	for k := 0; k < len(from.rollers) && len(m.Rollers) > 0; k++ {
		rollers += max(to.rollers[k]-from.rollers[k], from.rollers[k]-to.rollers[k])
	}
	knives := float64(to.knives - from.knives)
	return float64(float64(m.RollerCost)*float64(rollers)) + max(float64(m.KnifeInCost)*knives, -float64(m.KnifeOutCost)*knives)
}

// byChangeover grows a chain from the first batch, each time by the batch that joins either end most cheaply.
func byChangeover(s *search.Search, batches []model.Batch) []model.Batch {
	p := s.Instance.Problem
	rest := make([]*setup, len(batches))
	for i, batch := range batches {
		rest[i] = newSetup(p, batch)
	}
	// The chain is head reversed, then tail.
	head, tail, rest := rest[:1:1], rest[:1:1], rest[1:]
	for len(rest) > 0 && s.Spend(int64(len(rest)*(50+20*len(p.Machine.Rollers)))) {
		next, before := cheapestLink(p.Machine, head[len(head)-1], tail[len(tail)-1], rest)
		if before {
			head = append(head, rest[next])
		} else {
			tail = append(tail, rest[next])
		}
		rest = slices.Delete(rest, next, next+1)
	}
	slices.Reverse(head[1:])
	for i, su := range slices.Concat(head[1:], tail, rest) {
		batches[i] = su.batch
	}
	return batches
}

// cheapestLink picks the setup to join next, and whether it goes before the first or after the last. Ties go to
// the most urgent, which goes first if it is more urgent than the first.
func cheapestLink(m *model.Machine, first, last *setup, rest []*setup) (next int, before bool) {
	var least float64
	for i, su := range rest {
		front, back := changeover(m, su, first), changeover(m, last, su)
		if cost := min(front, back); i == 0 || cost < least || cost == least && su.urgency > rest[next].urgency {
			next, before, least = i, front < back || front == back && su.urgency > first.urgency, cost
		}
	}
	return next, before
}

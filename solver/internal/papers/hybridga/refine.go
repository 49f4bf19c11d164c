package hybridga

import (
	"cmp"
	"slices"

	"offcut/solver/internal/instance"
	"offcut/solver/internal/papers/method"
)

// removeIncomplete is the incomplete patterns algorithm, A0. While the plan makes too much, it takes out the bar
// that adds most to the surplus. It returns the problem with the other bars cut, and the bars taken out, each
// without its surplus pieces. It changes the plan's counts.
func (h *hybrid) removeIncomplete(problem *method.Residual, plan instance.Layout) (rest *method.Residual, incomplete [][]instance.Cut) {
	over := h.in.Made(plan)
	for i := range over {
		over[i] = max(0, over[i]-problem.Demand[i])
	}
	work := workPerRemoval + workPerRemovalCut*method.CountCuts(plan)
	for worst := h.worstRun(plan, over); worst != nil; worst = h.worstRun(plan, over) {
		if !h.s.Spend(work) {
			return problem.Clone(), nil
		}
		worst.Count--
		var kept []instance.Cut
		for _, cut := range worst.Cuts {
			surplus := min(cut.Count, over[cut.Item])
			over[cut.Item] -= surplus
			if surplus < cut.Count {
				kept = append(kept, instance.Cut{Item: cut.Item, Count: cut.Count - surplus})
			}
		}
		incomplete = append(incomplete, kept)
	}
	rest = problem.Clone()
	for _, run := range plan {
		if run.Count > 0 {
			rest.Cut(run.Pattern, run.Count)
		}
	}
	if rest.Pieces == problem.Pieces {
		// Every bar was incomplete. One is kept whole, or the residual problem would be no smaller.
		rest.Cut(plan[0].Pattern, 1)
		incomplete = nil
	}
	return rest, incomplete
}

// worstRun is the run of which a bar holds most surplus pieces, and of equal ones the fullest; nil if none holds any.
func (h *hybrid) worstRun(plan instance.Layout, over []int64) *instance.Run {
	var worst *instance.Run
	var most int64
	for k := range plan {
		run, surplus := &plan[k], int64(0)
		for _, cut := range run.Cuts {
			surplus += min(cut.Count, over[cut.Item])
		}
		if run.Count > 0 && surplus > 0 && (surplus > most || surplus == most && h.leftover(run.Pattern) < h.leftover(worst.Pattern)) {
			worst, most = run, surplus
		}
	}
	return worst
}

// group is the grouping algorithm, A1: it cuts the whole residual problem from one bar, or returns nil.
func (h *hybrid) group(rest *method.Residual) *method.Residual {
	if rest.Size > h.longest || rest.Pieces > h.in.MaxPieces {
		return nil
	}
	var cuts []instance.Cut
	for i, wanted := range rest.Demand {
		if wanted > 0 {
			cuts = append(cuts, instance.Cut{Item: i, Count: wanted})
		}
	}
	return h.cutEach(rest, [][]instance.Cut{cuts})
}

// shorten is the shorter lengths search, A3. It adds the unmet demand to the incomplete patterns, the tightest
// fit to any length of stock first, and cuts each from the shortest bar that holds it. It returns nil if the
// unmet demand does not fit.
func (h *hybrid) shorten(rest *method.Residual, incomplete [][]instance.Cut) *method.Residual {
	// This copy only keeps count of the pieces that no incomplete pattern has. Its layout is never used.
	unmet := rest.Clone()
	for _, cuts := range incomplete {
		unmet.Cut(instance.Pattern{Cuts: cuts}, 1)
	}
	for unmet.Pieces > 0 {
		h.knapsack.SetGoods(h.s, unmet.Demand, nil)
		at, added := h.tightestFit(incomplete, rest.Supply, unmet.Size)
		if added == nil {
			return nil
		}
		unmet.Cut(instance.Pattern{Cuts: added}, 1)
		incomplete[at] = method.MergeCuts(slices.Concat(incomplete[at], added))
	}
	return h.cutEach(rest, incomplete)
}

// tightestFit finds the pattern, and the pieces from the knapsack to add to it, that leave least of some bar.
func (h *hybrid) tightestFit(incomplete [][]instance.Cut, supply []int64, unmetSize int64) (at int, added []instance.Cut) {
	least := int64(instance.Unlimited)
	for m, cuts := range incomplete {
		size, _, pieces := h.in.Load(cuts)
		for b, bar := range h.in.Bars {
			room := bar.Capacity - size
			if !h.s.Spend(workPerRoomTried) {
				return 0, nil
			}
			// Skip a bar that could not beat the tightest fit even if all the unmet demand went into it.
			if supply[b] == 0 || room <= 0 || room-unmetSize >= least || least == 0 {
				continue
			}
			more := h.knapsack.Fill(h.s, room, h.in.MaxPieces-pieces)
			filled, _, _ := h.in.Load(more)
			if filled > 0 && room-filled < least {
				at, added, least = m, slices.Clone(more), room-filled
			}
		}
	}
	return at, added
}

// cutEach returns a copy of the residual with each set of cuts on the cheapest bar left that holds it,
// the largest set first, or nil if the bars run out.
func (h *hybrid) cutEach(rest *method.Residual, sets [][]instance.Cut) *method.Residual {
	sizeOf := func(cuts []instance.Cut) int64 {
		size, _, _ := h.in.Load(cuts)
		return size
	}
	slices.SortStableFunc(sets, func(a, b []instance.Cut) int { return cmp.Compare(sizeOf(b), sizeOf(a)) })
	done, bars := rest.Clone(), h.in.Bars
	for _, cuts := range sets {
		size, best := sizeOf(cuts), -1
		if size == 0 {
			break
		}
		for b := range bars {
			if done.Supply[b] > 0 && bars[b].Capacity >= size &&
				(best < 0 || cmp.Or(cmp.Compare(bars[b].Cost, bars[best].Cost), cmp.Compare(bars[b].Length, bars[best].Length)) < 0) {
				best = b
			}
		}
		if best < 0 {
			return nil
		}
		if !h.s.Spend(workPerNewBar + workPerBarCompared*int64(len(bars))) {
			return nil
		}
		done.Cut(instance.Pattern{Bar: best, Cuts: cuts}, 1)
	}
	return done
}

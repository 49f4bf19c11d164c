package branching

import (
	"cmp"
	"slices"

	"offcut/solver/internal/exact/master"
)

// readUses reads the fractional plan, most used patterns first.
func (st *stage) readUses() {
	st.uses = st.master.Uses(st.uses[:0])
	slices.SortStableFunc(st.uses, func(a, b master.Use) int { return cmp.Compare(b.Bars, a.Bars) })
	st.Spend(int64(workPerUseRead * len(st.uses)))
}

// fixWholeBars fixes the whole part of each use, less the pieces that are no longer wanted, and reports
// whether there was any.
func (st *stage) fixWholeBars(node *master.Node) bool {
	before := len(node.Fixed)
	for _, use := range st.uses {
		pattern := use.Pattern
		for bars := int64(use.Bars + master.Negligible); bars > 0; {
			copies := min(bars, node.Copies(pattern))
			if copies == 0 {
				// The program may make more than is ordered. The bar is still cut, without the pieces that are not wanted.
				pattern = node.Clip(pattern)
				copies = min(bars, node.Copies(pattern))
			}
			if copies == 0 || !node.Serves(pattern) || !st.in.Allows(pattern) {
				break
			}
			node.Fix(pattern, copies)
			bars -= copies
		}
	}
	return len(node.Fixed) > before
}

// round offers the fractional plan of a node rounded down, with the rest cut by a pass of filling.
func (st *stage) round(node, scratch *master.Node) {
	scratch.Set(node)
	st.fixWholeBars(scratch)
	st.complete(scratch)
}

// dive rounds the fractional plan of a node down and solves the rest again, over and over, without going back.
// Its bounds hold only for the bars that it has fixed, so they end the dive and prove nothing about the stage.
func (st *stage) dive(from *master.Node, bound int64) {
	var node master.Node
	node.Set(from)
	for solved := true; solved && !st.done() && !st.off.Heuristics; {
		st.readUses()
		fixedAny := st.fixWholeBars(&node)
		if !fixedAny {
			// Every use is under one bar, so the largest is rounded up.
			k := slices.IndexFunc(st.uses, func(use master.Use) bool { return node.Serves(use.Pattern) && node.Copies(use.Pattern) > 0 })
			if k < 0 {
				return
			}
			node.Fix(st.uses[k].Pattern, 1)
		}
		st.complete(&node)
		if bound >= st.best {
			return
		}
		bound, solved = st.relax(&node, bound, nodePurchaseSteps)
	}
}

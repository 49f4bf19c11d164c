package branching

import (
	"offcut/solver/internal/exact/fill"
	"offcut/solver/internal/exact/master"
)

const (
	fillIdlePasses = 30   // passes without a better plan, beyond twice those that the last one took
	fillWasteParts = 5000 // a pass settles for 0, 1 or 2 parts of waste in this many
	fillSteps      = 20   // for each pattern of a pass, with one more for each item
	remainderSteps = 50   // for each pattern that completes a node
)

// fillBars makes one pass of filling, and more while the work lasts and they pay.
func (st *stage) fillBars(work int64) {
	demand, supply, capacity := st.in.Demands(), st.in.Supplies(), st.in.MostCapacity()
	until, lastGain := st.search.Spent()+work, 0
	for pass := 0; !st.done() && !st.off.Heuristics; pass++ {
		// Settling for a little waste saves the short pieces, which fill any bar, for the end.
		effort := fill.Effort{Steps: fillSteps + len(demand), Waste: capacity * int64((pass+1)%3) / fillWasteParts}
		// Every other pass fills the rack first, and settles there for 1/8, 1/16 and so on to 1/1024 of a bar.
		if pass%2 == 0 {
			effort.RackWaste = capacity >> (3 + pass/2%8)
		}
		layout, before := st.filler.Pass(demand, supply, effort), st.best
		st.filler.Correct(layout)
		st.offer(layout)
		if st.best < before {
			lastGain = pass
		}
		if pass > 2*lastGain+fillIdlePasses || st.search.Spent() >= until {
			return
		}
	}
}

// complete offers the node's fixed bars, with the rest cut by one pass of filling.
func (st *stage) complete(node *master.Node) {
	if st.off.Heuristics {
		st.offer(node.Fixed)
		return
	}
	rest := st.filler.Pass(node.Demand, node.Most, fill.Effort{Steps: remainderSteps})
	st.offer(append(rest, node.Fixed...))
}

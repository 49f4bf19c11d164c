package bestfirst

import (
	"container/heap"

	"offcut/solver/internal/instance"
	"offcut/solver/internal/papers/method"
	"offcut/solver/internal/search"
)

// node is a partly filled bar: its parent's pieces and some more, none longer than those.
type node struct {
	parent       int
	cut          instance.Cut
	same, pieces int64 // pieces of cut.Item, and in all
	room         int64
}

// filler searches for the pattern of one bar.
type filler struct {
	s         *search.Search
	demand    []int64
	shortest  int // the last item with demand
	threshold float64
	nodeLimit int

	nodes []node // the empty bar first
	open  queue
}

// fill returns the first finished pattern that meets the threshold, or else the fullest seen.
func (f *filler) fill(capacity int64) []instance.Cut {
	allowed := capacity - int64(f.threshold*float64(capacity))
	f.nodes, f.open = append(f.nodes[:0], node{room: capacity}), append(f.open[:0], entry{})
	best := 0
	for len(f.open) > 0 && f.s.Spend(workPerHeapStep) {
		n := heap.Pop(&f.open).(entry).node
		if f.nodes[n].room < f.nodes[best].room {
			best = n
		}
		finished := !f.expand(n)
		// A node that meets the threshold but has room for another piece does not end the search.
		if finished && (f.nodes[best].room <= allowed || len(f.nodes) >= f.nodeLimit) {
			break
		}
	}
	var cuts []instance.Cut
	for n := best; n > 0; n = f.nodes[n].parent {
		cuts = append(cuts, f.nodes[n].cut)
	}
	return method.MergeCuts(cuts)
}

// expand opens a child of a node for each piece that can follow, and reports whether there was one.
// Past the limit on nodes it opens only the longest, which soon leads to a finished pattern.
func (f *filler) expand(n int) bool {
	in, parent, before := f.s.Instance, f.nodes[n], len(f.nodes)
	// Pieces go in longest first, so that each pattern is reached by one path.
	for i := max(parent.cut.Item, method.FirstFitting(in.Items, parent.room)); i <= f.shortest; i++ {
		f.s.Spend(workPerItem)
		var same int64
		if i == parent.cut.Item {
			same = parent.same
		}
		most := min(f.demand[i]-same, in.MaxPieces-parent.pieces, parent.room/in.Items[i].Size)
		if most == 0 {
			continue
		}
		count := method.PiecesPerStep(most)
		child := node{n, instance.Cut{Item: i, Count: count}, same + count, parent.pieces + count, parent.room - count*in.Items[i].Size}
		heap.Push(&f.open, entry{estimate(child.room, in.Items[f.shortest].Size), len(f.nodes)})
		f.nodes = append(f.nodes, child)
		f.s.Spend(workPerHeapStep)
		if len(f.nodes) >= f.nodeLimit {
			break
		}
	}
	return len(f.nodes) > before
}

// estimate is the distance to a full bar, plus the waste predicted were the room filled with the shortest piece.
func estimate(room, shortest int64) int64 { return room + room%shortest }

type entry struct {
	estimate int64
	node     int
}

// queue is a heap with the least estimate on top, and of equal ones the oldest.
type queue []entry

func (q *queue) Len() int      { return len(*q) }
func (q *queue) Swap(i, j int) { (*q)[i], (*q)[j] = (*q)[j], (*q)[i] }
func (q *queue) Push(e any)    { *q = append(*q, e.(entry)) }

func (q *queue) Less(i, j int) bool {
	a, b := (*q)[i], (*q)[j]
	return a.estimate < b.estimate || a.estimate == b.estimate && a.node < b.node
}

func (q *queue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}

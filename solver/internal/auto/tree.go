package auto

import (
	"cmp"
	"container/heap"
	"math"

	"offcut/solver/internal/cutting"
	"offcut/solver/internal/master"
)

// branch is one decision, and with its ancestors a node of the tree.
type branch struct {
	parent          *branch
	kind            branchKind
	cutting.Pattern // only its Bar, for the kinds that buy
	bars            int64

	bound   int64 // proved for every plan under it
	detours int32 // the times that its line went against the fractional plan
	serial  int32
}

type branchKind uint8

const (
	buyAtLeast branchKind = iota
	buyAtMost
	cutAtLeast
	cutAtMost
)

func (b *branch) applyTo(node *master.Node) {
	switch b.kind {
	case buyAtLeast:
		node.Least[b.Bar] = b.bars
	case buyAtMost:
		node.Most[b.Bar] = b.bars
	case cutAtLeast:
		node.Fix(b.Pattern, b.bars)
	case cutAtMost:
		node.Cap(b.Pattern, b.bars)
	}
}

// openBranches is a heap. Fewest detours first makes the tree a dive with limited backtracking at first,
// and a complete search in the end.
type openBranches []*branch

func (o openBranches) Len() int      { return len(o) }
func (o openBranches) Swap(i, j int) { o[i], o[j] = o[j], o[i] }
func (o *openBranches) Push(b any)   { *o = append(*o, b.(*branch)) }

func (o openBranches) Less(i, j int) bool {
	a, b := o[i], o[j]
	if a.detours > 0 && Shallow {
		return cmp.Or(cmp.Compare(a.detours, b.detours), cmp.Compare(a.bound, b.bound), cmp.Compare(a.serial, b.serial)) < 0
	}
	return cmp.Or(cmp.Compare(a.detours, b.detours), cmp.Compare(a.bound, b.bound), cmp.Compare(b.serial, a.serial)) < 0
}

func (o *openBranches) Pop() any {
	last := (*o)[len(*o)-1]
	*o = (*o)[:len(*o)-1]
	return last
}

var Shallow = true
var RootLazy = 0.0
var TreeLazy = 0.0
var CutRounds = 10
var Nodes int
var DiveShare = int64(4)

// tree is the exact search. It branches on the bars bought of each kind, and then on the bars cut to one pattern.
type tree struct {
	*stage
	open          openBranches
	abandoned     int64 // the least bound of a node that was neither closed nor split
	serial        int32
	node, scratch master.Node
	line          []*branch
	diveWork      int64
}

func (st *stage) branchAndPrice() {
	aim := master.Aim{Known: st.bound, Cutoff: st.best, Enough: RootLazy * float64(st.bound), Steps: rootPurchaseSteps}
	bound, solved := st.master.Relax(st.root, aim)
	if st.raise(bound); !solved {
		return
	}
	if st.dive(st.root, st.bound); st.done() {
		return
	}
	t := &tree{stage: st, abandoned: math.MaxInt64}
	t.push(&branch{kind: buyAtLeast, bound: st.bound})
	t.explore()
}

func (t *tree) explore() {
	tightenAt := t.search.Spent()
	tightenAt += tightenAt
	for nextCheck := int32(0); len(t.open) > 0 && !t.done(); {
		if spent := t.search.Spent(); spent >= tightenAt {
			t.tightenRoot()
			tightenAt = 4 * t.search.Spent()
		}
		if b := heap.Pop(&t.open).(*branch); b.bound < t.best {
			t.plunge(b)
		}
		if t.serial >= nextCheck {
			t.raiseToOpenBound()
			nextCheck = t.serial + int32(len(t.open)/16)
		}
	}
	t.raiseToOpenBound()
}

func (t *tree) tightenRoot() {
	for range CutRounds {
		bound, solved := t.master.Relax(t.root, master.Aim{Known: t.bound, Cutoff: t.best, Steps: nodePurchaseSteps})
		if t.raise(bound); !solved || !t.master.Tighten() {
			return
		}
	}
}

func (t *tree) raiseToOpenBound() {
	bound := t.abandoned
	for _, b := range t.open {
		bound = min(bound, b.bound)
	}
	t.Spend(int64(5 * len(t.open)))
	t.raise(bound)
}

func (t *tree) push(b *branch) {
	t.serial++
	b.serial = t.serial
	heap.Push(&t.open, b)
}

// plunge follows the fractional plan down from a branch, and leaves the other side of each split open.
func (t *tree) plunge(b *branch) {
	t.enter(b)
	for {
		Nodes++
		known := max(b.bound, t.bound)
		bound, solved := t.master.Relax(&t.node, master.Aim{Known: known, Cutoff: t.best, Enough: TreeLazy * float64(known), Steps: nodePurchaseSteps})
		if solved {
			t.readUses()
			t.round(&t.node, &t.scratch)
		}
		if bound >= t.best {
			return
		}
		var near, far *branch
		if solved {
			near, far = t.split()
		}
		if near == nil {
			t.abandoned = min(t.abandoned, bound)
			return
		}
		near.parent, near.bound, near.detours = b, bound, b.detours
		far.parent, far.bound, far.detours = b, bound, b.detours
		if len(t.node.Fixed) > 0 || near.kind == cutAtLeast {
			far.detours++
		}
		t.push(far)
		if far.detours == b.detours {
			t.push(near)
			if DiveShare > 0 && t.diveWork*DiveShare < t.search.Spent() {
				before := t.search.Spent()
				t.dive(&t.node, bound)
				t.diveWork += t.search.Spent() - before
			}
			return
		}
		b = near
		b.applyTo(&t.node)
	}
}

func (t *tree) enter(b *branch) {
	t.line = t.line[:0]
	for ; b != nil; b = b.parent {
		t.line = append(t.line, b)
	}
	t.node.Set(t.root)
	for k := len(t.line) - 1; k >= 0; k-- {
		t.line[k].applyTo(&t.node)
	}
	t.Spend(int64(100 * len(t.line)))
}

// split returns two branches that cover the node between them, first the one nearer to the fractional plan.
func (t *tree) split() (near, far *branch) {
	if near, far = t.splitPurchase(); near != nil {
		return near, far
	}
	return t.splitPattern()
}

func (t *tree) splitPurchase() (near, far *branch) {
	chosen, chosenScore, priced := -1, 0.0, 0
	for b := range t.in.Bars {
		weight, bought := float64(t.goal.BarWeight(&t.in.Bars[b])), t.master.Bought(b)
		if weight > 0 {
			priced++
		}
		inside := bought > float64(t.node.Least[b]) && bought < float64(t.node.Most[b])
		if distance := math.Abs(bought - math.Round(bought)); inside && distance > 10*master.Negligible && weight*distance > chosenScore {
			chosen, chosenScore = b, weight*distance
		}
	}
	// With one price, the bound already rounds the number of bars up.
	if chosen < 0 || priced == 1 {
		return nil, nil
	}
	bought, bar := t.master.Bought(chosen), cutting.Pattern{Bar: chosen}
	fewer := &branch{kind: buyAtMost, Pattern: bar, bars: int64(bought)}
	more := &branch{kind: buyAtLeast, Pattern: bar, bars: int64(bought) + 1}
	if bought-float64(fewer.bars) < 0.5 {
		return fewer, more
	}
	return more, fewer
}

var Rule = 0

func (t *tree) splitPattern() (near, far *branch) {
	var chosen *master.Use
	chosenScore := -1.0
	for k := range t.uses {
		use := &t.uses[k]
		score := use.Bars - math.Floor(use.Bars+master.Negligible)
		if score < master.Negligible {
			score = 0
		}
		if Rule == 1 && score > 0 {
			score += 2 * float64(t.in.Items[use.Cuts[0].Item].Size) / float64(t.in.Items[0].Size)
		}
		if Rule == 2 && score > 0 {
			score /= float64(len(use.Cuts))
		}
		if score > chosenScore && t.node.Serves(use.Pattern) {
			chosen, chosenScore = use, score
		}
	}
	if chosen == nil {
		return nil, nil
	}
	bars := min(int64(chosen.Bars-master.Negligible)+1, t.node.Copies(chosen.Pattern))
	return &branch{kind: cutAtLeast, Pattern: chosen.Pattern, bars: bars}, &branch{kind: cutAtMost, Pattern: chosen.Pattern, bars: bars - 1}
}

// Package exhaustive is the tree search of Romanowski and others: it tries every way to cut the job, and so
// proves its plan when it reaches the end.
//
// Each level of the tree takes the longest piece left, and either cuts it in some run of bars or leaves the rest
// of that length uncut. Three rules keep the tree small, and each leaves a best plan in it. Runs come in one
// fixed order. A bar has no room for a piece that is still wanted. A branch ends when the length left to
// cut shows that it cannot beat the best plan.
//
// It is the only published method that raises the bound. Its proof is the finished search itself, which nothing
// checks at run time, so the tests compare it with a brute force that has none of the three rules, and with auto.
package exhaustive

import (
	"cmp"
	"math/bits"
	"slices"

	"offcut/solver/internal/instance"
	"offcut/solver/internal/model"
	"offcut/solver/internal/papers/method"
	"offcut/solver/internal/search"
)

// Info describes the method.
var Info = method.Info{
	Name:    "exhaustive",
	Refuses: []method.Feature{method.MinUsed, method.Extras, method.Machine},
}

// The work of each step, in the units of search.Budget.
const (
	workPerChoice     = 100 // moving a level to its next choice
	workPerLevel      = 200 // opening a level
	workPerPattern    = 20  // looking at one pattern, beyond the work of finding it
	workPerBar        = 10  // looking at one row of stock
	workPerCut        = 15  // applying one cut, or taking it back
	workPerOfferedRun = 500 // handing in a finished plan
)

// Solve searches the tree, and raises the bound to the best plan if it gets through all of it.
func Solve(s *search.Search) error {
	t := newTree(s)
	t.descend(0)
	for len(t.path) > 0 && s.Spend(workPerChoice) {
		top := &t.path[len(t.path)-1]
		// Take back the level's last choice before it makes the next.
		t.apply(top, -1)
		if !t.advance(top) {
			t.path = t.path[:len(t.path)-1]
			continue
		}
		t.apply(top, 1)
		t.descend(top.item)
	}
	switch {
	case !s.Stopped():
		// Every branch was followed to its end or shown to be no better, so no plan beats the best one.
		s.Raise(search.Bound{Uncut: s.Score().Uncut, Cost: s.Score().Cost})
	case len(s.Best().Layout) == 0:
		// The run ended before the first whole plan. The runs on the path are the start of one.
		r := method.NewResidual(s.Instance)
		for _, run := range t.layout() {
			r.Cut(run.Pattern, run.Count)
		}
		r.Finish(s)
	}
	return nil
}

// tree is searched without recursion, because a browser's stack is shallow.
type tree struct {
	s              *search.Search
	in             *instance.Instance
	bars           []int        // cheapest for their capacity first
	ideal          instance.Bar // the greatest capacity, with the least length and cost
	path           []level
	demand, supply []int64
	size           int64        // of the demand
	length         model.Length // of the demand
	score          instance.Score
}

// level is the choice made for one item: a run of bars, or, after the last of those, to leave it uncut.
type level struct {
	item    int
	rank    int // of the bar in tree.bars; -1 before the first
	walk    method.Walk
	count   int64 // bars in the run
	skipped int64 // pieces left uncut
}

func newTree(s *search.Search) *tree {
	in := s.Instance
	t := &tree{s: s, in: in, demand: in.Demands(), supply: in.Supplies(), ideal: in.Bars[0]}
	t.score.Uncut = in.TooLong
	for b, bar := range in.Bars {
		t.bars = append(t.bars, b)
		t.ideal = instance.Bar{Capacity: max(t.ideal.Capacity, bar.Capacity), Length: min(t.ideal.Length, bar.Length), Cost: min(t.ideal.Cost, bar.Cost)}
	}
	slices.SortStableFunc(t.bars, in.CompareUnitCost)
	for _, item := range in.Items {
		t.size += item.Size * item.Demand
		t.length += item.Length * model.Length(item.Demand)
	}
	return t
}

// descend opens a level for the first item with demand, from the given one on, or offers a finished plan.
func (t *tree) descend(item int) {
	if t.bound().Compare(t.s.Score()) >= 0 {
		return
	}
	if t.size == 0 {
		t.s.Spend(workPerOfferedRun * int64(len(t.path)))
		t.s.Offer(t.layout())
		return
	}
	for t.demand[item] == 0 {
		item++
	}
	t.path = append(t.path, level{item: item, rank: -1})
	t.s.Spend(workPerLevel)
}

// bound is a score that no plan below the current node beats.
func (t *tree) bound() instance.Score {
	// If the rest is cut, it needs at least this many bars, none cheaper or shorter than the ideal one, and it costs at
	// least its size at the best rate. If some of it is left uncut, the score is worse whatever the cost.
	bars := instance.DivideUp(t.size, t.ideal.Capacity)
	cheapest := &t.in.Bars[t.bars[0]]
	var byRate model.Cost // stays zero where it would overflow
	high, low := bits.Mul64(uint64(t.size), uint64(cheapest.Cost))
	if high < uint64(cheapest.Capacity) {
		quotient, _ := bits.Div64(high, low, uint64(cheapest.Capacity))
		byRate = model.Cost(min(quotient, uint64(model.MaxTotal-t.score.Cost)))
	}
	score := t.score
	score.Cost += max(byRate, t.ideal.Cost*model.Cost(bars))
	score.StockLength += max(t.length, t.ideal.Length*model.Length(bars))
	return score
}

// advance moves a level to its next choice, and reports whether it had one. The choices are each pattern as often
// as it can be cut, then once less, and so on down to once; and last of all, to leave the item uncut.
func (t *tree) advance(l *level) bool {
	switch {
	case l.skipped > 0:
		return false
	case l.count > 1:
		l.count--
	case t.nextPattern(l):
		l.count = t.supply[t.bars[l.rank]]
		for _, cut := range l.walk.Cuts {
			l.count = min(l.count, t.demand[cut.Item]/cut.Count)
		}
	default:
		l.count, l.skipped = 0, t.demand[l.item]
	}
	return !t.s.Stopped()
}

// nextPattern finds the level's next full pattern that holds its item and may follow the run before it.
func (t *tree) nextPattern(l *level) bool {
	for t.s.Spend(workPerPattern) {
		// A walk gives the patterns with the level's item first, so one without it ends this bar's turn.
		more := l.rank >= 0 && l.walk.Next() && l.walk.Cuts[0].Item == l.item
		if !more && !t.nextBar(l) {
			return false
		}
		if l.walk.Full() && t.inOrder(l) {
			return true
		}
	}
	return false
}

func (t *tree) nextBar(l *level) bool {
	for l.rank++; l.rank < len(t.bars) && t.s.Spend(workPerBar); l.rank++ {
		b := t.bars[l.rank]
		if t.supply[b] > 0 && t.in.Bars[b].Capacity >= t.in.Items[l.item].Size {
			l.walk.Start(t.s, t.demand, t.in.Bars[b].Capacity)
			return true
		}
	}
	return false
}

// inOrder reports whether the last level comes after the one before it: by item, by bar, and then as a Walk goes.
func (t *tree) inOrder(l *level) bool {
	if len(t.path) < 2 {
		return true
	}
	before := &t.path[len(t.path)-2]
	order := cmp.Or(l.item-before.item, l.rank-before.rank)
	if order != 0 {
		return order > 0
	}
	return slices.CompareFunc(l.walk.Cuts, before.walk.Cuts, func(a, b instance.Cut) int {
		return cmp.Or(b.Item-a.Item, cmp.Compare(a.Count, b.Count))
	}) < 0
}

// apply makes a level's choice when sign is 1, and takes it back when sign is -1.
func (t *tree) apply(l *level, sign int64) {
	t.take(l.item, sign*l.skipped)
	t.score.Uncut += t.in.Items[l.item].Length * model.Length(sign*l.skipped)
	if l.count == 0 {
		return
	}
	b, bars := t.bars[l.rank], sign*l.count
	for _, cut := range l.walk.Cuts {
		t.take(cut.Item, cut.Count*bars)
	}
	t.s.Spend(workPerCut * int64(len(l.walk.Cuts)))
	t.supply[b] -= bars
	t.score.Cost += t.in.Bars[b].Cost * model.Cost(bars)
	t.score.StockLength += t.in.Bars[b].Length * model.Length(bars)
}

func (t *tree) take(item int, pieces int64) {
	t.demand[item] -= pieces
	t.size -= t.in.Items[item].Size * pieces
	t.length -= t.in.Items[item].Length * model.Length(pieces)
}

func (t *tree) layout() instance.Layout {
	var layout instance.Layout
	for _, l := range t.path {
		if l.count > 0 {
			pattern := instance.Pattern{Bar: t.bars[l.rank], Cuts: slices.Clone(l.walk.Cuts)}
			layout = append(layout, instance.Run{Pattern: pattern, Count: l.count})
		}
	}
	return layout
}

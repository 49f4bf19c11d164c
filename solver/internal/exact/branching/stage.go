package branching

import (
	"offcut/solver/internal/exact/fill"
	"offcut/solver/internal/exact/master"
	"offcut/solver/internal/instance"
	"offcut/solver/internal/model"
	"offcut/solver/internal/search"
)

// maxRows is the largest program worth starting: the inverse of its basis takes 8 bytes times this squared.
const maxRows = 1500

// Steps for the search for the cheapest purchase.
const (
	rootPurchaseSteps = 3000
	nodePurchaseSteps = 100
)

// An unfinished program is rounded no more often than this, and so that rounding takes a tenth of the work at most.
const interimGap, interimShare = 100_000_000, 10

// stage minimises one criterion.
type stage struct {
	search *search.Search
	in     *instance.Instance
	goal   master.Goal
	off    Shortcuts
	until  int64 // the work at which the stage ends
	best   int64 // the criterion of the best plan within the goal's limits
	bound  int64 // proved

	master *master.Master
	filler *fill.Filler
	root   *master.Node
	uses   []master.Use
}

func newStage(s *search.Search, criterion master.Criterion, work int64, off Shortcuts) *stage {
	in, score := s.Instance, s.Score()
	st := &stage{search: s, in: in, off: off, until: s.Spent() + work}
	st.goal = master.Goal{Minimise: criterion, MostUncut: score.Uncut - in.TooLong, MostCost: score.Cost}
	st.best, _ = st.goal.Value(in, score)
	return st
}

// run goes from cheap means to dear ones, and ends at the first that closes the gap.
func (st *stage) run() {
	if !st.off.Pruning {
		st.raise(master.QuickBound(st.in, st.goal, st.best, rootPurchaseSteps))
	}
	if st.done() {
		return
	}
	st.filler = fill.New(st.in, st)
	rows, work := int64(len(st.in.Items)+len(st.in.Bars)), st.until-st.search.Spent()
	if rows > maxRows {
		st.fillBars(work)
		return
	}
	// The program takes some ten times the cube of its rows, so a tenth of that is a fair stake.
	if st.fillBars(min(work/2, rows*rows*rows)); st.done() {
		return
	}
	st.master, st.root = master.New(st.in, st.goal, st), master.Root(st.in)
	for _, run := range st.search.Best().Layout {
		st.master.Add(run.Pattern)
	}
	bound, solved := st.relaxRoot()
	if st.raise(bound); solved {
		st.dive(st.root, st.bound)
	}
	if !st.done() {
		newTree(st).explore()
	}
}

// cutoff is the bound at which a node cannot hold a better plan.
func (st *stage) cutoff() int64 {
	if st.off.Pruning {
		return model.MaxTotal
	}
	return st.best
}

func (st *stage) relax(node *master.Node, known int64, steps int) (bound int64, solved bool) {
	return st.master.Relax(node, master.Aim{Known: known, Cutoff: st.cutoff(), Steps: steps})
}

// relaxRoot rounds the fractional plan now and then on the way, since a large program may not end in time.
func (st *stage) relaxRoot() (bound int64, solved bool) {
	var scratch master.Node
	due := st.search.Spent() + interimGap
	interim := func(bound int64) {
		if began := st.search.Spent(); began >= due {
			st.raise(bound)
			st.readUses()
			st.round(st.root, &scratch)
			due = st.search.Spent() + max(interimGap, interimShare*(st.search.Spent()-began))
		}
	}
	return st.master.Relax(st.root, master.Aim{Known: st.bound, Cutoff: st.cutoff(), Steps: rootPurchaseSteps, Interim: interim})
}

// Spend counts work, and reports whether the stage may go on.
func (st *stage) Spend(work int64) bool {
	return st.search.Spend(work) && st.search.Spent() < st.until
}

func (st *stage) done() bool { return st.bound >= st.best || !st.Spend(0) }

func (st *stage) raise(bound int64) {
	if bound = min(bound, st.best); bound < st.bound {
		return
	}
	st.bound = bound
	switch st.goal.Minimise {
	case master.Uncut:
		st.search.Raise(search.Bound{Uncut: st.in.TooLong + model.Length(bound)})
	case master.Cost:
		st.search.RaiseCost(st.in.TooLong+st.goal.MostUncut, model.Cost(bound))
	case master.StockLength:
	}
}

// offer submits a layout if it is the best of the stage so far.
func (st *stage) offer(layout instance.Layout) {
	st.Spend(int64(30*len(layout) + 10*len(st.in.Items)))
	score := st.in.Score(layout)
	value, within := st.goal.Value(st.in, score)
	if within && value < st.best {
		st.best = value
	}
	if score.Compare(st.search.Score()) < 0 {
		st.search.Offer(layout)
	}
}

package auto

import (
	"slices"

	"offcut/solver/internal/cutting"
	"offcut/solver/internal/master"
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

// stage minimises one criterion.
type stage struct {
	search *search.Search
	in     *cutting.Instance
	goal   master.Goal
	until  int64 // the work at which the stage ends
	best   int64 // the criterion of the best plan within the goal's limits
	bound  int64 // proved

	master *master.Master
	root   *master.Node
	uses   []master.Use
}

func runStage(s *search.Search, criterion master.Criterion, work int64) {
	in, score := s.Instance, s.Score()
	goal := master.Goal{Minimise: criterion, MostUncut: score.Uncut - in.TooLong, MostCost: score.Cost}
	st := &stage{search: s, in: in, goal: goal, until: s.Spent() + work}
	st.best, _ = goal.Value(in, score)
	st.raise(master.QuickBound(in, goal, st.best, rootPurchaseSteps))
	if st.done() || len(in.Items)+len(in.Bars) > maxRows {
		return
	}
	st.master, st.root = master.New(in, goal, st), master.Root(in)
	for _, run := range s.Best().Layout {
		st.master.Add(run.Pattern)
	}
	st.branchAndPrice()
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
func (st *stage) offer(layout cutting.Layout) {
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

// complete offers the node's fixed bars with the rest cut by first fit.
func (st *stage) complete(node *master.Node) {
	rest := st.in.FirstFit(slices.Clone(node.Demand), slices.Clone(node.Most))
	st.Spend(int64(400*len(rest)*min(len(st.in.Bars), 12) + 10*len(st.in.Items)))
	st.offer(append(rest, node.Fixed...))
}

package refine

import (
	"cmp"

	"offcut/solver/internal/improve/repack"
	"offcut/solver/internal/improve/rework"
)

// A goal is negative when a is the better. It ranks as search.Compare does, as far as the order of cutting has no say.
type goal func(a, b *rework.Worth) int

func byPurchase(a, b *rework.Worth) int {
	return cmp.Or(cmp.Compare(a.Cost, b.Cost), cmp.Compare(a.Stock, b.Stock))
}

func byPatterns(a, b *rework.Worth) int {
	return cmp.Or(byPurchase(a, b), cmp.Compare(a.Patterns, b.Patterns), cmp.Compare(a.Scrap, b.Scrap), cmp.Compare(a.Surplus, b.Surplus))
}

func byLeftovers(a, b *rework.Worth) int {
	return cmp.Or(byPurchase(a, b), cmp.Compare(a.Scrap, b.Scrap), cmp.Compare(a.Offcuts, b.Offcuts))
}

func byOffcuts(a, b *rework.Worth) int { return cmp.Or(byLeftovers(a, b), byPatterns(a, b)) }

func bySetups(a, b *rework.Worth) int {
	return cmp.Or(byPurchase(a, b), cmp.Compare(a.Setup, b.Setup), cmp.Compare(b.Extras, a.Extras))
}

func byMachine(a, b *rework.Worth) int { return cmp.Or(bySetups(a, b), byPatterns(a, b)) }

// walk is one local search.
type walk struct {
	goal goal
	// step tries one move and reports whether it changed the draft, which may be worse than the best.
	step func(d, best *rework.Draft) bool
	// settled, if set, reports whether the best draft has met a bound.
	settled func(best *rework.Draft) bool

	until    int64 // the work spent at which it ends
	patience int64 // the work without a gain that ends it sooner
	quiet    bool  // whether to publish nothing on the way
}

// run returns the best draft that a walk meets. It leaves the start alone.
func (r *refiner) run(w walk, start *rework.Draft) *rework.Draft {
	d, best, published := r.editor.Clone(start), start, start
	began, gained := r.Spent(), r.Spent()
	for r.Spent() < min(w.until, gained+max(w.patience, gained-began)) && !r.Stopped() && (w.settled == nil || !w.settled(best)) {
		if w.step(d, best) && w.goal(&d.Worth, &best.Worth) < 0 {
			best, gained = r.editor.Clone(d), r.Spent()
		}
		if best != published && r.Spent() >= r.nextPublish && !w.quiet {
			r.preview(best)
			published = best
		}
	}
	return best
}

// patience is a base that grows with the size of the job, so that a small one ends early.
func (r *refiner) patience(d *rework.Draft, base int64) int64 {
	size := int64(d.Patterns+len(r.Instance.Items)+1) / 2
	return min(base*size*min(size, 24), r.Left()/r.stretch) * r.stretch
}

// moveOn is a move that keeps to the purchase of a draft.
func moveOn(d *rework.Draft, runs, groups int) rework.Move {
	return rework.Move{Runs: runs, Groups: groups, Cost: d.Cost, Stock: d.Stock, Scrap: repack.AnyScrap}
}

// someRuns draws how many runs to lift, from 2 to most if the draft has that many.
func (r *refiner) someRuns(d *rework.Draft, most int) int {
	return min(d.Patterns, 2+r.Rand.IntN(most-1))
}

func (r *refiner) oneIn(n int) bool { return r.Rand.IntN(n) == 0 }

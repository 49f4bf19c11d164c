package refine

import (
	"cmp"

	"offcut/solver/internal/improve/repack"
	"offcut/solver/internal/improve/rework"
)

// A goal is negative when a is the better. It ranks as search.Compare does, as far as the order of cutting has no say.
type goal func(a, b *rework.Totals) int

func byPurchase(a, b *rework.Totals) int {
	return cmp.Or(cmp.Compare(a.Cost, b.Cost), cmp.Compare(a.Stock, b.Stock))
}

func byPatterns(a, b *rework.Totals) int {
	return cmp.Or(byPurchase(a, b), cmp.Compare(a.Patterns, b.Patterns), cmp.Compare(a.Scrap, b.Scrap), cmp.Compare(a.Surplus, b.Surplus))
}

func byLeftovers(a, b *rework.Totals) int {
	return cmp.Or(byPurchase(a, b), cmp.Compare(a.Scrap, b.Scrap), cmp.Compare(a.Offcuts, b.Offcuts))
}

func byOffcuts(a, b *rework.Totals) int { return cmp.Or(byLeftovers(a, b), byPatterns(a, b)) }

func bySetups(a, b *rework.Totals) int {
	return cmp.Or(byPurchase(a, b), cmp.Compare(a.Setup, b.Setup), cmp.Compare(b.Extras, a.Extras))
}

func byMachine(a, b *rework.Totals) int { return cmp.Or(bySetups(a, b), byPatterns(a, b)) }

// localSearch makes random moves on a draft, and remembers the best draft that it meets.
type localSearch struct {
	goal goal
	// step tries one move and reports whether it changed the draft, which may be worse than the best.
	step func(d, best *rework.Draft) bool
	// atBound, if set, reports whether the best draft has met a bound.
	atBound func(best *rework.Draft) bool

	until    int64 // the work spent at which it ends
	patience int64 // the work without a gain that ends it sooner
	quiet    bool  // whether to publish nothing on the way
}

// run returns the best draft that a search meets. It leaves the start alone.
func (r *refiner) run(w localSearch, start *rework.Draft) *rework.Draft {
	d, best, published := r.editor.Clone(start), start, start
	began, gained := r.Spent(), r.Spent()
	for !r.Stopped() && (w.atBound == nil || !w.atBound(best)) {
		// A search whose last gain was long in coming waits at least as long again for the next.
		patience := max(w.patience, gained-began)
		if r.Spent() >= min(w.until, gained+patience) {
			break
		}
		changed := w.step(d, best)
		if changed && w.goal(&d.Totals, &best.Totals) < 0 {
			best, gained = r.editor.Clone(d), r.Spent()
		}
		// Gains are published on the way, so that the user sees them and a cancelled run keeps them.
		if best != published && r.Spent() >= r.nextPublish && !w.quiet {
			r.preview(best)
			published = best
		}
	}
	return best
}

// patience is the work without a gain after which a search ends. It grows from the base with the size of the job,
// at first by its square, so that a small job ends early.
func (r *refiner) patience(d *rework.Draft, base int64) int64 {
	size := int64(d.Patterns+len(r.Instance.Items)+1) / 2
	return min(base*size*min(size, 24), r.Left()/r.timeFactor) * r.timeFactor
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

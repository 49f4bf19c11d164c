// Package refine looks among the plans of the incumbent's cost for the one that the problem prefers,
// and for the trade-off between cost and patterns.
package refine

import (
	"slices"
	"time"

	"offcut/solver/internal/cutting"
	"offcut/solver/internal/draft"
	"offcut/solver/internal/model"
	"offcut/solver/internal/search"
	"offcut/solver/internal/sequence"
)

const (
	// usualTime is the time limit that the patience of the searches is set for. A longer one stretches it.
	usualTime = 2 * time.Second
	// maxOrderWork is the most that the final order may take at the usual time limit.
	maxOrderWork = 150_000_000
	// Better plans are published no more often than this, and so that publishing takes about a tenth of the work.
	minPublishGap, publishShare = 60_000_000, 10
)

type refiner struct {
	*search.Search
	problem *model.Problem
	editor  *draft.Editor

	stretch     int64 // of all patience
	end         int64 // the work spent at which the searches must have ended
	tradedOff   bool
	hasExtras   bool
	nextPublish int64
	publishWork int64 // of the last plan published
}

// Improve never worsens the incumbent. It stops when the budget is spent or more effort no longer pays.
// Every plan that it offers is dealt and ordered, so a run that the clock ends has such a plan too.
func Improve(s *search.Search) {
	p := s.Instance.Problem
	if p.Prefer == model.PreferNone && !s.Options.Tradeoffs || len(s.Best().Layout) == 0 {
		return
	}
	r := &refiner{Search: s, problem: p, editor: draft.NewEditor(s), stretch: max(1, int64(s.Options.TimeLimit/usualTime))}
	r.hasExtras = slices.ContainsFunc(s.Instance.Items, func(item cutting.Item) bool { return len(item.Extras) > 0 })
	best := r.editor.New(s.Best().Layout)
	r.publish(best, 0)
	if s.Stopped() {
		return
	}
	orderWork := min(s.Left()/8, maxOrderWork*r.stretch)
	r.end = s.Spent() + s.Left() - s.Left()/32 - orderWork - 4*r.publishWork
	switch p.Prefer {
	case model.PreferPatterns:
		best = r.fewestPatterns(best)
	case model.PreferOffcuts:
		best = r.longestOffcuts(best)
	case model.PreferMachine:
		best = r.cheapestSetups(best)
	case model.PreferNone:
		r.tradeOff(best, 100)
		return
	}
	r.publish(best, orderWork/2)
	r.breakTies(best, orderWork/2)
}

// share returns the work spent at which a search ends that may have a percentage of what is left.
func (r *refiner) share(percent int64) int64 {
	if r.Options.Tradeoffs && !r.tradedOff {
		percent /= 3
	}
	return r.Spent() + max(0, r.end-r.Spent())/100*percent
}

// publish deals, orders and offers a draft.
func (r *refiner) publish(d *draft.Draft, orderWork int64) {
	start, layout := r.Spent(), r.editor.Layout(d)
	r.OfferBatches(layout, sequence.Arrange(r.Instance, layout, r.Rand, r.Budget, orderWork))
	if orderWork == 0 {
		r.publishWork = r.Spent() - start
	}
	r.nextPublish = r.Spent() + max(minPublishGap, publishShare*r.publishWork)
}

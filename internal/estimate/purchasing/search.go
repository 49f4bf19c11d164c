package purchasing

import (
	"cmp"
	"context"
	"math"
	"slices"

	"offcut/internal/estimate/report"
	"offcut/job"
)

// tolerance is the share of a cost that a choice must be able to save to be worth a trial. Bounds that only
// decide what to try are floats; the costs that are compared and shown are exact.
const tolerance = 1e-9

// set is a choice of offers, as ascending indexes.
type set []uint8

// trial is a set that has been solved.
type trial struct {
	job     job.Job
	outcome job.Outcome
	used    set // the offers that its plan buys
}

type search struct {
	job    job.Job // of one material
	offers []job.Stock
	solve  Solve
	bounds *bounds
	solves int

	floor float64                // no set costs less
	best  [MaxLengths + 1]*trial // by the most lengths bought
	alone []float64              // by offer: its cost alone, or its bound until that is known
}

func newSearch(j job.Job, offers []job.Stock, solve Solve) (*search, error) {
	b, err := newBounds(Choice{Stock: offers}.Apply(j, 0), len(offers))
	return &search{job: j, offers: offers, solve: solve, bounds: b, alone: make([]float64, len(offers))}, err
}

func (s *search) current(ctx context.Context) (Choice, error) {
	outcome, err := s.solve(ctx, s.job)
	if err != nil {
		return Choice{}, err
	}
	stock := slices.DeleteFunc(slices.Clone(s.job.Materials[0].Stock), func(s job.Stock) bool { return s.Offcut })
	m, err := report.NewMaterial(s.job, 0, outcome)
	return Choice{Stock: stock, Report: m}, err
}

func (s *search) run(ctx context.Context, lengths, trials int) ([]Choice, error) {
	var choices []Choice
	for size := 1; size <= min(lengths, len(s.offers)); size++ {
		proved, err := s.explore(ctx, size, trials)
		// An interrupted search still has an answer, provided that it has tried something.
		if err != nil && (ctx.Err() == nil || s.best[size] == nil) {
			return nil, err
		}
		best := s.best[size]
		m, err := report.NewMaterial(best.job, 0, best.outcome)
		if err != nil {
			return nil, err
		}
		choice := Choice{Stock: s.stock(best.used), Report: m, Proved: proved}
		if len(best.used) == 0 { // offcuts are enough, but the material should still have a bar to buy
			choice.Stock = s.offers[len(s.offers)-1:]
		}
		if size > 1 && !gains(m, choices[size-2].Report) {
			choice.Stock, choice.Report = choices[size-2].Stock, choices[size-2].Report
		}
		choices = append(choices, choice)
	}
	return choices, nil
}

// gains reports whether a plan is better by enough to show. Less than a cent is no reason to order another length.
func gains(plan, other report.Material) bool {
	return !plan.Priced || plan.Cost.LessThan(other.Cost) || !plan.Net.Length.Equal(other.Net.Length)
}

// candidate is a set that may still beat the best.
type candidate struct {
	set   set
	bound float64
}

// explore tries the sets of one size until none is left that could beat the best, or its trials are spent.
func (s *search) explore(ctx context.Context, size, trials int) (proved bool, err error) {
	if size == 1 {
		trials = len(s.offers) // single lengths are few enough to try them all
	} else if size == 2 && len(s.offers) > size {
		if err := s.tryAll(ctx); err != nil {
			return false, err
		}
	}
	var unsettled []candidate // tried, but cut short with a gap
	open := s.candidates(size)
	for ; len(open) > 0 && trials > 0; trials-- {
		next := s.mostPromising(open, size)
		tried := open[next]
		t, err := s.try(ctx, tried.set)
		if err != nil {
			return false, err
		}
		if !t.outcome.Optimal {
			unsettled = append(unsettled, candidate{tried.set, max(tried.bound, s.provedCost(t))})
		}
		open = s.prune(slices.Delete(open, next, next+1), size)
	}
	return len(open)+len(s.prune(unsettled, size)) == 0, nil
}

// tryAll plans with every offer at once. No set can beat its bound, and its plan may need only a few lengths.
func (s *search) tryAll(ctx context.Context) error {
	all := make(set, len(s.offers))
	for i := range all {
		all[i] = uint8(i)
	}
	t, err := s.try(ctx, all)
	if err == nil {
		s.floor = s.provedCost(t)
	}
	return err
}

// provedCost is a trial's lower bound, where that holds for plans that cut all that the offers can.
func (s *search) provedCost(t *trial) float64 {
	if t.outcome.LowerBound == nil || !s.bounds.cutsAll(t.outcome.Plan) {
		return 0
	}
	cost, _ := t.outcome.LowerBound.Float64()
	return cost
}

func (s *search) candidates(size int) []candidate {
	var list []candidate
	var extend func(chosen set, from int)
	limit := s.limit(size)
	extend = func(chosen set, from int) {
		if len(chosen) < size {
			for i := from; i < len(s.offers); i++ {
				extend(append(chosen, uint8(i)), i+1)
			}
			return
		}
		bound := max(s.floor, s.bounds.of(chosen))
		if size == 1 {
			s.alone[chosen[0]] = bound
		}
		if bound <= limit {
			list = append(list, candidate{slices.Clone(chosen), bound})
		}
	}
	extend(make(set, 0, size), 0)
	return list
}

// limit is the highest bound that is worth a trial.
func (s *search) limit(size int) float64 {
	best := s.best[size]
	if best == nil || !s.bounds.cutsAll(best.outcome.Plan) {
		return math.Inf(1)
	}
	cost, _ := best.outcome.Plan.Cost.Float64()
	return math.Nextafter(cost*(1-tolerance), math.Inf(-1))
}

func (s *search) prune(list []candidate, size int) []candidate {
	limit := s.limit(size)
	return slices.DeleteFunc(list, func(c candidate) bool { return c.bound > limit })
}

// mostPromising makes the trials a local search, in case they run out: first the sets that change least of
// the best, then those with the lowest bound, then those whose lengths do best alone.
func (s *search) mostPromising(open []candidate, size int) int {
	var leader set
	if s.best[size] != nil && size > 1 {
		leader = s.best[size].used
	}
	chosen, fewestNew, lowestAlone := 0, size+1, 0.0
	for i, c := range open {
		unknown, alone := 0, 0.0
		for _, offer := range c.set {
			if !slices.Contains(leader, offer) {
				unknown++
			}
			alone += s.alone[offer]
		}
		if cmp.Or(cmp.Compare(unknown, fewestNew), cmp.Compare(c.bound, open[chosen].bound), cmp.Compare(alone, lowestAlone)) < 0 {
			chosen, fewestNew, lowestAlone = i, unknown, alone
		}
	}
	return chosen
}

func (s *search) try(ctx context.Context, offers set) (*trial, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	t := &trial{job: Choice{Stock: s.stock(offers)}.Apply(s.job, 0)}
	var err error
	s.solves++
	t.outcome, err = s.solve(ctx, t.job)
	if err != nil {
		return nil, err
	}
	for row, offer := range offers {
		if slices.ContainsFunc(t.outcome.Plan.Batches, func(b job.Batch) bool { return b.Stock == row }) {
			t.used = append(t.used, offer)
		}
	}
	if len(offers) == 1 && s.bounds.cutsAll(t.outcome.Plan) {
		s.alone[offers[0]], _ = t.outcome.Plan.Cost.Float64()
	}
	// A plan that buys fewer lengths than it was offered also competes among the smaller choices.
	for size := max(1, len(t.used)); size <= MaxLengths; size++ {
		if s.best[size] == nil || compare(t, s.best[size]) < 0 {
			s.best[size] = t
		}
	}
	return t, nil
}

// compare orders trials by uncut length, then cost, then the number of lengths to order.
func compare(a, b *trial) int {
	x, y := a.outcome.Plan, b.outcome.Plan
	return cmp.Or(x.UncutLength.Cmp(y.UncutLength), x.Cost.Cmp(y.Cost), cmp.Compare(len(a.used), len(b.used)))
}

func (s *search) stock(offers set) []job.Stock {
	rows := make([]job.Stock, len(offers))
	for i, offer := range offers {
		rows[i] = s.offers[offer]
	}
	return rows
}

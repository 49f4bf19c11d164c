package planner

import (
	"cmp"
	"reflect"
	"slices"
	"time"

	"offcut/internal/estimate/report"
	"offcut/internal/worker"
	"offcut/solver"
	"offcut/web/internal/form"
	"offcut/web/internal/workerpool"
)

// Tradeoff is a material's cheapest plan for each smaller number of patterns, as far as they have been found.
// It is not saved: the same search finds it again.
type Tradeoff struct {
	Points  []report.Point // by falling patterns; the first is the cheapest
	Failure error

	inUse  *Solution // the material's plan when the points were last merged
	front  *Solution // its plan and alternatives are the points
	limit  time.Duration
	search *search
	// Until the search has started the only point is the plan, which is still being improved.
	started, ended bool
}

// Searching reports whether the solver is looking for points.
func (t *Tradeoff) Searching() bool { return t.search != nil }

// NextLimit returns how long SearchLonger would search.
func (t *Tradeoff) NextLimit() time.Duration { return min(longerBy*t.limit, longestSearch) }

// Tradeoff returns a material's trade-off, or nil while the material has no plan for its cells as they stand.
// Asking for it starts its search, once the search for the plan is over, so it never holds a plan up.
func (pl *Planner) Tradeoff(m *form.Material) *Tradeoff {
	p := pl.Planning(m)
	if !pl.Current(m) {
		return nil
	}
	if p.tradeoff == nil || !sameProblem(p.tradeoff.front.Reading, p.Solution.Reading) {
		p.tradeoff.pause()
		p.tradeoff = &Tradeoff{limit: solver.DefaultTimeLimit}
	}
	t := p.tradeoff
	if t.inUse != p.Solution {
		t.inUse = p.Solution
		pl.addPoints(p, p.Solution.Result)
	}
	if t.front == nil { // not even the plan passed its check
		p.tradeoff = nil
	} else if !t.ended && !t.Searching() && !p.Searching() {
		pl.searchPoints(p)
	}
	return p.tradeoff
}

func (pl *Planner) searchPoints(p *Planning) {
	t, run := p.tradeoff, &search{}
	question := questionOf(p.Solution.Reading, t.limit)
	question.Tradeoffs = true
	run.show = func() {
		if found, err := run.standing.Result(); err == nil {
			pl.addPoints(p, found)
		}
	}
	t.search, t.started, t.Failure = run, true, nil
	run.cancel = workerpool.Ask(pl.solvers, worker.Solve, question,
		func(standing worker.Standing) { run.receive(pl.clock, standing) },
		func(standing worker.Standing, err error) {
			t.Failure = err
			if err == nil {
				run.standing = run.standing.Then(standing)
			}
			t.Stop()
		})
}

// Stop ends the search, and keeps the points so far.
func (t *Tradeoff) Stop() {
	if t.Searching() && t.search.standing.Plans != nil {
		t.search.show()
	}
	t.pause()
	t.ended = true
}

// SearchLonger searches again for several times as long. The points can only get better.
func (t *Tradeoff) SearchLonger() { t.limit, t.ended = t.NextLimit(), false }

// pause ends the search in such a way that it starts again when the trade-off is next asked for.
func (t *Tradeoff) pause() {
	if t != nil && t.search != nil {
		t.search.end()
		t.search = nil
	}
}

// addPoints verifies a run's plans and merges them into the trade-off.
func (pl *Planner) addPoints(p *Planning, found solver.Result) {
	t, inUse := p.tradeoff, p.Solution.Result
	results := []solver.Result{inUse, found}
	if t.front != nil && t.started {
		results = []solver.Result{t.front.Result, inUse, found}
	}
	var plans []solver.Plan
	for _, result := range results {
		plans = append(plans, plansOf(result)...)
	}
	plans = frontOf(plans)
	merged := solver.Result{Plan: plans[0], Alternatives: plans[1:], Method: found.Method, Ending: solver.Finished}
	for _, result := range results {
		merged = withProof(merged, result)
	}
	// Most reports bring no new point, and verifying every plan again would be wasted.
	if t.front != nil && t.front.Reading == p.Solution.Reading &&
		reflect.DeepEqual(t.front.Result, merged) && reflect.DeepEqual(t.front.quote, pl.editor.Draft().Heading().Quote) {
		return
	}
	front, err := newSolution(pl.editor.Draft(), p.Solution.Reading, merged, false)
	if err != nil {
		t.Failure = err
		return
	}
	t.front, t.Points = front, front.Report.Tradeoff
	if len(t.Points) == 0 { // a plan with no alternatives is the only point
		t.Points = []report.Point{report.PointOf(front.Report.Figures, front.Report.Figures, pl.editor.Draft().Heading())}
	}
}

func plansOf(r solver.Result) []solver.Plan { return append([]solver.Plan{r.Plan}, r.Alternatives...) }

// frontOf returns the plans that cut most and that no other beats on both cost and patterns, by falling patterns.
// Of like plans it keeps the earliest. The earliest of the cheapest stays first even if another as cheap has fewer
// patterns, since it may be the better by the material's preference.
func frontOf(plans []solver.Plan) []solver.Plan {
	cheapest := slices.MinFunc(plans, comparePlans)
	plans = slices.DeleteFunc(plans, func(plan solver.Plan) bool { return plan.UncutLength > cheapest.UncutLength })
	slices.SortStableFunc(plans, func(a, b solver.Plan) int { return cmp.Or(cmp.Compare(a.Patterns, b.Patterns), comparePlans(a, b)) })
	var front []solver.Plan
	for _, plan := range plans {
		last := len(front) - 1
		if plan.Patterns < cheapest.Patterns && (last < 0 || plan.Cost < front[last].Cost) {
			front = append(front, plan)
		}
	}
	front = append(front, cheapest)
	slices.Reverse(front)
	return front
}

func samePoint(a, b solver.Plan) bool { return comparePlans(a, b) == 0 && a.Patterns == b.Patterns }

// PointInUse returns the point of a material's trade-off that is its plan, or -1 if another point beats that plan.
func (pl *Planner) PointInUse(m *form.Material) int {
	p := pl.Planning(m)
	return slices.IndexFunc(plansOf(p.tradeoff.front.Result), func(plan solver.Plan) bool { return samePoint(plan, p.Solution.Result.Plan) })
}

// ChoosePoint makes a point of a material's trade-off its plan, until its pieces, stock or rules change.
func (pl *Planner) ChoosePoint(m *form.Material, point int) {
	pl.editor.Settle() // after an undo, the search may still be for the job as it was
	t := pl.Tradeoff(m)
	if t == nil || point >= len(t.Points) {
		return
	}
	front := t.front.Result
	plan := plansOf(front)[point]
	pl.adoptChoice(pl.Planning(m), withProof(solver.Result{Plan: plan, Method: front.Method}, front), plan.Cost > front.Plan.Cost)
}

// ChooseCheapest gives up a dearer plan that was chosen.
func (pl *Planner) ChooseCheapest(m *form.Material) {
	pl.editor.Settle()
	p := pl.Planning(m)
	t := p.tradeoff
	if t != nil && sameProblem(t.front.Reading, p.reading) && comparePlans(t.front.Result.Plan, p.Solution.Result.Plan) < 0 {
		pl.ChoosePoint(m, 0)
		return
	}
	p.Solution.Chosen = false
	pl.Retry(m)
}

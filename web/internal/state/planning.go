package state

import (
	"errors"
	"reflect"
	"time"

	"offcut/internal/worker"
	"offcut/solver"
	"offcut/web/internal/form"
	"offcut/web/internal/workerpool"
)

const (
	firstLookLimit = 500 * time.Millisecond
	longerBy       = 5
	longestSearch  = 10 * time.Minute
)

// Planning is the solving of one material.
type Planning struct {
	Solution *Solution // the last plan, which stays until the next arrives; nil if there is none
	Better   *Solution // a plan that beats the one from a link, which is never replaced unasked
	Failure  error     // why the last search ended without its answer

	reading  *form.Reading // what is being planned, or last was
	limit    time.Duration
	fromLink bool // whether Solution came in a link
	search   *search
	tradeoff *Tradeoff
}

// Searching reports whether the solver is at work on the material, or about to be.
func (p *Planning) Searching() bool { return p.search != nil }

// NextLimit returns how long SearchLonger would search.
func (p *Planning) NextLimit() time.Duration {
	return min(longerBy*max(p.limit, solver.DefaultTimeLimit), longestSearch)
}

// Planning returns the solving of a material.
func (s *State) Planning(m *form.Material) *Planning {
	if s.doc.plans[m.ID] == nil {
		s.doc.plans[m.ID] = &Planning{}
	}
	return s.doc.plans[m.ID]
}

// Current reports whether a material has a plan for its cells as they stand.
func (s *State) Current(m *form.Material) bool {
	solution := s.Planning(m).Solution
	return solution != nil && solution.Reading == s.Draft().Read(m)
}

// Waiting reports whether a material's plan is on its way.
func (s *State) Waiting(m *form.Material) bool {
	reading, p := s.Draft().Read(m), s.Planning(m)
	return reading.Solvable() && !s.Current(m) && (p.Searching() || p.reading != reading)
}

// Settle starts on the edits so far without waiting for more.
func (s *State) Settle() {
	s.settling.stop()
	d := s.Draft()
	for id, p := range s.doc.plans {
		if d.Index(id) < 0 {
			p.pause()
		}
	}
	var unplanned []*Planning
	for _, m := range append([]*form.Material{s.Material()}, d.Materials...) { // the selected one is first in the queue
		if s.settle(m) {
			unplanned = append(unplanned, s.Planning(m))
		}
	}
	s.start(unplanned)
}

// settle brings a material's solving up to date with its cells, and reports whether it needs a new plan.
func (s *State) settle(m *form.Material) (unplanned bool) {
	p, reading := s.Planning(m), s.Draft().Read(m)
	running := sameProblem(p.reading, reading)
	p.reading = reading
	holds := p.Solution != nil && sameProblem(p.Solution.Reading, reading)
	if holds {
		s.refresh(p)
	}
	if running {
		return false
	}
	p.halt()
	p.tradeoff.halt()
	p.Better, p.Failure, p.limit = nil, nil, solver.DefaultTimeLimit
	switch {
	case m.Empty():
		p.Solution = nil
	case !reading.Solvable():
	case !holds:
		p.fromLink = false
		return true
	case p.Solution.Claimed || p.Solution.result.Ending == solver.Running:
		s.search(p)
	}
	return false
}

// refresh works out the figures of a plan that still holds, if the marks, prices or terms have changed.
func (s *State) refresh(p *Planning) {
	if old := p.Solution; old.Reading != p.reading || !reflect.DeepEqual(old.quote, s.terms().Quote) {
		s.adopt(p, old.result, old.Claimed)
		p.Solution.Chosen = old.Chosen
	}
}

func (s *State) adopt(p *Planning, result solver.Result, claimed bool) {
	solution, err := s.doc.solution(p.reading, result, claimed)
	if err != nil {
		p.halt()
		p.Failure = err
		return
	}
	p.Solution = solution
	s.touch()
}

func (s *State) search(p *Planning) { s.ask(p, questionOf(p.reading, p.limit), &search{}) }

// start searches for the materials that have no plan. Where there are too few workers for all, each gets a first
// look that stops at the proof, ahead of any search that is only making a proved plan easier to cut.
func (s *State) start(unplanned []*Planning) {
	var refining []*Planning
	busy := len(unplanned)
	for _, m := range s.Draft().Materials {
		if p := s.Planning(m); p.Searching() {
			if busy++; s.Current(m) && p.Solution.result.Optimal {
				refining = append(refining, p)
			}
		}
	}
	crowded := len(unplanned) > 0 && busy > s.Solvers.Size()
	for _, p := range unplanned {
		question := questionOf(p.reading, p.limit)
		run := &search{firstLook: crowded && question.Method == solver.Auto}
		if run.firstLook {
			question.Problem.Prefer, question.TimeLimit = solver.PreferNone, firstLookLimit
		}
		s.ask(p, question, run)
	}
	if crowded {
		for _, p := range refining {
			s.search(p) // from the back of the queue
		}
	}
}

func (s *State) ask(p *Planning, question worker.Problem, run *search) {
	p.halt()
	p.tradeoff.halt()
	if p.Solution != nil && p.Solution.Reading == p.reading {
		run.held = &p.Solution.result
	}
	run.show = func() {
		if run.unseen = s.settling.pending(); !run.unseen { // keys come first
			s.showStanding(p, run)
		}
	}
	p.search, p.Failure = run, nil
	run.cancel = workerpool.Ask(s.Solvers, worker.Solve, question,
		func(standing worker.Standing) { run.hear(s.host, standing) },
		func(standing worker.Standing, err error) { s.finish(p, run, standing, err) })
}

func (s *State) finish(p *Planning, run *search, standing worker.Standing, err error) {
	if err == nil {
		if run.standing = run.standing.Then(standing); run.firstLook {
			run.standing.Ending = solver.Running
		}
		s.showStanding(p, run)
		if p.halt(); run.firstLook && p.Failure == nil {
			s.search(p)
		}
		return
	}
	s.stop(p)
	if errors.Is(err, workerpool.ErrCrash) && !run.retried { // a worker that has run before may have been short of memory
		s.search(p)
		p.search.retried = true
		return
	}
	p.Failure = err
}

func (s *State) showStanding(p *Planning, run *search) {
	found, err := run.standing.Result()
	switch {
	case err != nil:
		p.halt()
		p.Failure = err
	case p.fromLink:
		s.judgeLink(p, found)
	case run.held == nil:
		s.adopt(p, found, false)
	case beats(found, *run.held):
		s.adopt(p, withProof(found, *run.held), false)
	default:
		kept := withProof(*run.held, found)
		kept.Ending = found.Ending
		s.adopt(p, kept, false)
	}
}

// beats reports whether a new run's plan should replace an earlier run's. Between equally cheap plans, only a
// run that has had all its time is likely to have the one that is easier to cut, unless the earlier was cut short.
func beats(found, held solver.Result) bool {
	order := compare(found.Plan, held.Plan)
	complete := found.Ending != solver.Running && found.Ending != solver.Cancelled
	return order < 0 || order == 0 && (complete || held.Ending == solver.Running && found.Plan.Patterns < held.Plan.Patterns)
}

// judgeLink sets the plan from a link against what the solver has found, and ends the search once that is settled.
func (s *State) judgeLink(p *Planning, found solver.Result) {
	shared, claimed := withProof(p.Solution.result, found), p.Solution.Claimed
	if compare(found.Plan, shared.Plan) < 0 {
		if p.Better, p.Failure = s.doc.solution(p.reading, found, false); p.Failure != nil {
			p.halt()
			return
		}
		claimed = false
	}
	s.adopt(p, shared, claimed)
	if shared.Optimal {
		p.halt()
	}
}

// TakeBetter gives up the plan from a link for the better one.
func (s *State) TakeBetter(m *form.Material) {
	p := s.Planning(m)
	better := p.Better.result
	p.Better, p.fromLink = nil, false
	s.adopt(p, better, false)
	s.Keep()
}

// Stop ends a material's search, and keeps the best plan so far.
func (s *State) Stop(m *form.Material) { s.stop(s.Planning(m)) }

func (s *State) stop(p *Planning) {
	if run := p.search; run != nil && run.standing.Plans != nil {
		run.standing.Ending = solver.Cancelled
		s.showStanding(p, run)
	}
	p.halt()
}

// Retry searches again for as long as before.
func (s *State) Retry(m *form.Material) {
	s.Settle()
	if p := s.Planning(m); p.reading.Solvable() {
		s.search(p)
	}
}

// SearchLonger searches again for several times as long. The plan can only get better.
func (s *State) SearchLonger(m *form.Material) {
	s.Settle()
	s.Planning(m).limit = s.Planning(m).NextLimit()
	s.Retry(m)
}

func (p *Planning) halt() {
	if p.search != nil {
		p.search.end()
		p.search = nil
	}
}

// pause ends the search in such a way that the next Settle takes it up again.
func (p *Planning) pause() {
	p.halt()
	p.tradeoff.halt()
	p.reading = nil
}

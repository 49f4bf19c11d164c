package state

import (
	"cmp"
	"reflect"

	"offcut/internal/estimate/report"
	"offcut/internal/message"
	"offcut/job"
	"offcut/solver"
	"offcut/web/internal/crew"
	"offcut/web/internal/form"
)

// Solution is a plan that the page has verified, with the material as it was read for that plan.
type Solution struct {
	Reading *form.Reading
	Outcome job.Outcome
	Report  report.Material
	// Claimed is set while a link says that the plan is optimal and no solver here has agreed. The Outcome
	// holds only what was proved on this device.
	Claimed bool
	// Chosen is set if the user took this plan over a cheaper one. No search replaces it while its problem stands.
	Chosen bool

	result solver.Result
	quote  *job.Quote  // the terms that Report was made under
	sheet  *crew.Sheet // made when it is first wanted
}

// solution verifies a result for a material and works out its figures.
func (doc *document) solution(reading *form.Reading, result solver.Result, claimed bool) (*Solution, error) {
	j := reading.Job
	j.Quote, _ = doc.history.Draft.ReadQuote() // a faulty term is shown where it is typed
	outcome, err := j.Outcome(0, result)
	if err != nil {
		return nil, err
	}
	figures, err := report.NewMaterial(j, 0, outcome)
	if err != nil {
		return nil, err
	}
	if claimed = claimed && !outcome.Optimal; claimed {
		figures.Proof = report.Proof{Status: report.Claimed}
	}
	return &Solution{Reading: reading, Outcome: outcome, Report: figures, Claimed: claimed, result: result, quote: j.Quote}, nil
}

// restore gives a material a plan from storage or a link, unless the plan fails its check.
func (doc *document) restore(id int, reading *form.Reading, result solver.Result, fromLink, claimed bool) {
	if solution, err := doc.solution(reading, result, claimed); err == nil && reading.Solvable() {
		doc.plans[id] = &Planning{Solution: solution, fromLink: fromLink}
	}
}

// sameProblem reports whether two readings ask the solver the same question, as after a mark is renamed.
func sameProblem(a, b *form.Reading) bool {
	return a == b || a != nil && a.Solvable() && b.Solvable() && reflect.DeepEqual(a.Problem, b.Problem) && reflect.DeepEqual(a.Approach, b.Approach)
}

// compare orders plans by what "optimal" speaks of: uncut length, then cost.
func compare(a, b solver.Plan) int {
	return cmp.Or(cmp.Compare(a.UncutLength, b.UncutLength), cmp.Compare(a.Cost, b.Cost))
}

// withProof returns a result with what another run on its problem has proved about its plan.
func withProof(r, other solver.Result) solver.Result {
	if r.Plan.UncutLength == other.Plan.UncutLength { // a bound holds only for plans that cut as much
		r.LowerBound = max(r.LowerBound, other.LowerBound)
		r.Optimal = r.Optimal || other.Optimal && r.Plan.Cost == other.Plan.Cost ||
			r.Plan.UncutLength == 0 && r.Plan.Cost == r.LowerBound
	}
	return r
}

// Report returns the figures of every plan on show, up to date or not, with the quote.
func (s *State) Report() report.Report {
	var materials []report.Material
	for i, m := range s.Draft().Materials {
		if solution := s.Planning(m).Solution; solution != nil {
			figures := solution.Report
			figures.Index, figures.Name = i, message.Verbatim(s.MaterialName(m))
			materials = append(materials, figures)
		}
	}
	return report.New(s.inLanguage(s.terms()), materials)
}

// Planned returns the job and its plans, for a link or a document. It reports false while a cell has a fault or
// a material waits for its plan.
func (s *State) Planned() (j job.Job, result job.Result, ok bool) {
	s.Settle()
	if j, ok = s.Draft().Job(); !ok {
		return j, result, false
	}
	for i, m := range s.Draft().Materials {
		if s.Current(m) {
			result.Materials = append(result.Materials, s.Planning(m).Solution.Outcome)
			continue
		}
		nothing, err := j.Outcome(i, solver.Result{Optimal: true, Ending: solver.Finished})
		if err != nil || len(j.Materials[i].Pieces) > 0 {
			return j, result, false
		}
		result.Materials = append(result.Materials, nothing)
	}
	return j, result, true
}

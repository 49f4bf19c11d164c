package state

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/internal/worker"
	"offcut/job"
	"offcut/solver"
	"offcut/web/internal/crew"
	"offcut/web/internal/form"
	"offcut/web/internal/storage"
)

// A sheet has a record of its own, which a job names. So a link finds its ticks again without being a saved job.
var sheetRecords = storage.Kind[crew.Stored]{Name: "sheet", Version: 1}

// Cutting is a crew's work on one material.
type Cutting struct {
	Sheet      *crew.Sheet // nil until the first tick
	Replanning bool
	Failure    error // of the last re-plan

	id       string
	revision int64
	unsaved  bool
}

// linkSheets names the sheets of a link's materials after their plans, so that the link finds them however often
// it is opened, with prices or without, whole or for one material.
func linkSheets(doc *document, j job.Job) map[int]string {
	terms := cmp.Or(j.Quote, &job.Quote{})
	sheets, twins := map[int]string{}, map[string]int{}
	for i, m := range doc.history.Draft.Materials {
		if p := doc.plans[m.ID]; p != nil {
			id := crew.ID(p.Solution.Report, j.Name, terms.Customer, terms.Reference, j.Materials[i].Name)
			twins[id]++
			sheets[m.ID] = id + "-" + strconv.Itoa(twins[id])
		}
	}
	return sheets
}

// Cutting returns the crew's work on a material.
func (s *State) Cutting(m *form.Material) *Cutting {
	id := s.doc.sheets[m.ID]
	if id == "" {
		return &Cutting{}
	}
	if s.cuttings[id] == nil {
		s.cuttings[id] = &Cutting{id: id}
		s.readSheet(s.cuttings[id])
	}
	return s.cuttings[id]
}

// readSheet catches up with what is stored, as another tab may have ticked bars too.
func (s *State) readSheet(c *Cutting) {
	if c.unsaved || c.Sheet != nil && sheetRecords.Check(s.host.Storage(), c.id, c.revision) == nil {
		return
	}
	record, err := sheetRecords.Load(s.host.Storage(), c.id)
	switch {
	case errors.Is(err, storage.ErrMissing):
		c.Sheet, c.revision = nil, 0
		return
	case errors.Is(err, storage.ErrBlocked):
		return
	case err == nil:
		if c.Sheet, err = record.Data.Sheet(); err != nil {
			err = fmt.Errorf("%w: %w", storage.ErrDamaged, err)
		}
	}
	if c.revision = record.Revision; err != nil {
		c.Sheet, c.revision = nil, unreadable
		s.reportUnreadable(words.TicksNotOpened, sheetRecords.Key(c.id), err)
	}
}

// unreadable is the revision of a record that must be left as it is.
const unreadable = -1

// Sheet returns what the crew cuts a material from: the plan that they began with, or else the material's
// current plan. It is nil if there is neither.
func (s *State) Sheet(m *form.Material) *crew.Sheet {
	if sheet := s.Cutting(m).Sheet; sheet != nil {
		return sheet
	}
	return s.freshSheet(m)
}

func (s *State) freshSheet(m *form.Material) *crew.Sheet {
	if !s.Current(m) {
		return nil
	}
	solution := s.Planning(m).Solution
	if solution.sheet == nil {
		solution.sheet = crew.Begin(solution.Reading.Job, solution.Outcome.Plan, solution.Report)
	}
	return solution.sheet
}

// Superseded reports whether a material's plan is no longer the one that the crew began with.
func (s *State) Superseded(m *form.Material) bool {
	begun := s.Cutting(m).Sheet
	if begun == nil {
		return false
	}
	fresh := s.freshSheet(m)
	return fresh != nil && fresh.Origin != begun.Origin
}

// AtTheSaw reports whether the open job is for a crew: a link without prices, or one that is being cut.
func (s *State) AtTheSaw() bool {
	for _, m := range s.Draft().Materials {
		if sheet := s.Cutting(m).Sheet; sheet != nil && sheet.Next(0) >= 0 {
			return true
		}
	}
	return s.doc.linked && !s.hasPrices()
}

// begin returns the work on a material, starting it if need be. It is nil if the sheet is no longer the one that
// the crew has before them, so that what they do cannot apply to another plan.
func (s *State) begin(m *form.Material, shown *crew.Sheet) *Cutting {
	c := s.Cutting(m)
	if c.id != "" && c.revision != unreadable {
		s.readSheet(c)
	}
	if c.Replanning || !shown.SamePlan(s.Sheet(m)) {
		return nil
	}
	if c.Sheet != nil {
		return c
	}
	if c.revision == unreadable || !strings.HasPrefix(c.id, shown.Origin) {
		c = &Cutting{id: shown.Origin + "-" + s.host.NewID()}
		s.cuttings[c.id], s.doc.sheets[m.ID] = c, c.id
	}
	c.Sheet = s.freshSheet(m)
	s.Settle()
	if p := s.Planning(m); p.Searching() && !p.fromLink { // a better plan would come too late
		result := p.Solution.result
		result.Ending = solver.Cancelled
		p.halt()
		s.adopt(p, result, false)
	}
	s.Keep()
	return c
}

// Tick marks bars of a batch on the sheet as cut, or as not cut if bars is negative.
func (s *State) Tick(m *form.Material, shown *crew.Sheet, batch int, bars int64) {
	if c := s.begin(m, shown); c != nil {
		s.Toast = Toast{} // its Undo would lose this tick
		s.setSheet(c, c.Sheet.Tick(batch, bars))
	}
}

// setSheet saves at once: a tablet at the saw may be switched off at any moment.
func (s *State) setSheet(c *Cutting, sheet *crew.Sheet) {
	c.Sheet, c.Failure, c.unsaved = sheet, nil, true
	s.Save()
}

// changeSheet is a setSheet that says what it did, and offers to undo it.
func (s *State) changeSheet(c *Cutting, sheet *crew.Sheet, done message.Message) {
	before := c.Sheet
	s.setSheet(c, sheet)
	s.Say(done, func() {
		s.Toast = Toast{}
		s.setSheet(c, before)
	})
}

// ClearTicks forgets what was cut of a material, so that its current plan is the one to cut.
func (s *State) ClearTicks(m *form.Material) {
	if c := s.Cutting(m); c.Sheet != nil && !c.Replanning {
		s.changeSheet(c, nil, words.TicksCleared)
	}
}

// Replan has the solver plan what is still uncut after a loss. If that fails, the sheet stays as it is.
func (s *State) Replan(m *form.Material, shown *crew.Sheet, loss crew.Loss) {
	c := s.begin(m, shown)
	if c == nil {
		return
	}
	s.setSheet(c, c.Sheet)
	from := c.Sheet
	replan, err := from.Replan(loss)
	if c.Failure = err; err != nil {
		return
	}
	c.Replanning = true
	s.solveUnwatched(worker.Problem{Problem: replan.Problem}, func(result solver.Result, err error) {
		c.Replanning = false
		var sheet *crew.Sheet
		if err == nil {
			sheet, err = replan.Sheet(result.Plan.Batches)
		}
		if s.readSheet(c); err == nil && c.Sheet != from {
			err = words.TickedMeanwhile
		}
		if c.Failure = err; err == nil {
			s.changeSheet(c, sheet, words.RestReplanned)
		}
	})
}

// writeSheet saves a sheet. Only ticks that could not be saved at the time can meet another tab's, and then both stay.
func (s *State) writeSheet(c *Cutting) error {
	storage := s.host.Storage()
	if c.Sheet == nil {
		c.revision = 0
		return storage.Remove(sheetRecords.Key(c.id))
	}
	stored, err := c.Sheet.Store()
	if err != nil {
		return err
	}
	if c.revision, err = sheetRecords.Save(storage, c.id, c.revision, stored, s.host.Now()); !isTaken(err) {
		return err
	}
	taken := c.id
	delete(s.cuttings, taken)
	c.id, c.revision = c.Sheet.Origin+"-"+s.host.NewID(), 0
	s.cuttings[c.id] = c
	for material, id := range s.doc.sheets {
		if id == taken {
			s.doc.sheets[material] = c.id
			s.Keep()
		}
	}
	return s.writeSheet(c)
}

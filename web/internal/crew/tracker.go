package crew

import (
	"strings"
	"time"

	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/internal/worker"
	"offcut/solver"
	"offcut/web/internal/editor"
	"offcut/web/internal/form"
	"offcut/web/internal/notice"
	"offcut/web/internal/planner"
	"offcut/web/internal/storage"
)

// Host is what a Tracker needs of the browser.
type Host interface {
	Now() time.Time
	NewID() string
	Storage() storage.Backend
}

// Tracker follows the crew's work on the open job, and keeps their sheets in storage.
type Tracker struct {
	host    Host
	editor  *editor.Editor
	planner *planner.Planner
	notices *notice.Board
	save    func()

	ids   SheetIDs           // of the open job
	fresh map[int]freshSheet // likewise, by material ID
	works map[string]*Work   // of every job that this tab has shown, by the id of the sheet's record
}

// freshSheet is the sheet of a plan with nothing cut. It is kept because it is asked for at every drawing.
type freshSheet struct {
	solution *planner.Solution
	sheet    *Sheet
}

// Work is a crew's work on one material.
type Work struct {
	Sheet      *Sheet // nil until the first tick
	Replanning bool
	Failure    error // of the last re-plan

	id       string
	revision int64
	unsaved  bool
}

// NewTracker returns a tracker. After each change to a sheet it calls save, which must call WriteUnsaved and then
// write the job, since the job's record names its sheets.
func NewTracker(host Host, ed *editor.Editor, pl *planner.Planner, notices *notice.Board, save func()) *Tracker {
	t := &Tracker{host: host, editor: ed, planner: pl, notices: notices, save: save, works: map[string]*Work{}}
	t.Open(SheetIDs{})
	return t
}

// Open turns to the sheets of another job. The tracker adds to ids as the crew begins on each material.
func (t *Tracker) Open(ids SheetIDs) { t.ids, t.fresh = ids, map[int]freshSheet{} }

// Work returns the crew's work on a material.
func (t *Tracker) Work(m *form.Material) *Work {
	id := t.ids[m.ID]
	if id == "" {
		return &Work{}
	}
	if t.works[id] == nil {
		t.works[id] = &Work{id: id}
		t.read(t.works[id])
	}
	return t.works[id]
}

// Sheet returns what the crew cuts a material from: the plan that they began with, or else the material's
// current plan. It is nil if there is neither.
func (t *Tracker) Sheet(m *form.Material) *Sheet {
	if sheet := t.Work(m).Sheet; sheet != nil {
		return sheet
	}
	return t.currentSheet(m)
}

// currentSheet returns a material's current plan as a sheet, or nil.
func (t *Tracker) currentSheet(m *form.Material) *Sheet {
	if !t.planner.Current(m) {
		return nil
	}
	solution := t.planner.Planning(m).Solution
	if t.fresh[m.ID].solution != solution {
		t.fresh[m.ID] = freshSheet{solution, Begin(solution.Reading.Job, solution.Outcome.Plan, solution.Report)}
	}
	return t.fresh[m.ID].sheet
}

// Superseded reports whether a material's plan is no longer the one that the crew began with.
func (t *Tracker) Superseded(m *form.Material) bool {
	begun := t.Work(m).Sheet
	if begun == nil {
		return false
	}
	current := t.currentSheet(m)
	return current != nil && current.Origin != begun.Origin
}

// AtTheSaw reports whether the open job is for a crew: a link without prices, or one that is being cut.
func (t *Tracker) AtTheSaw() bool {
	d := t.editor.Draft()
	for _, m := range d.Materials {
		sheet := t.Work(m).Sheet
		if sheet != nil && sheet.Next(0) >= 0 {
			return true
		}
	}
	return t.editor.Document().Linked && !d.Priced()
}

// begin returns the work on a material, starting it if need be. It is nil if the sheet is no longer the one that
// the crew has before them, so that what they do cannot apply to another plan.
func (t *Tracker) begin(m *form.Material, shown *Sheet) *Work {
	work := t.Work(m)
	if work.id != "" && work.revision != unreadable {
		t.read(work) // another tab may have ticked or re-planned since
	}
	if work.Replanning || !shown.SamePlan(t.Sheet(m)) {
		return nil
	}
	if work.Sheet != nil {
		return work
	}
	// The id that the job has, as from a link, serves only if it is for this plan and its record may be written.
	if work.revision == unreadable || !strings.HasPrefix(work.id, shown.Origin) {
		work = &Work{id: t.newID(shown)}
		t.works[work.id], t.ids[m.ID] = work, work.id
	}
	work.Sheet = t.currentSheet(m)
	t.planner.Freeze(m) // a better plan would come too late
	t.editor.Keep()
	return work
}

// Tick marks bars of a batch on the sheet as cut, or as not cut if bars is negative.
func (t *Tracker) Tick(m *form.Material, shown *Sheet, batch int, bars int64) {
	work := t.begin(m, shown)
	if work == nil {
		return
	}
	t.notices.ClearToast() // its Undo would lose this tick
	t.setSheet(work, work.Sheet.Tick(batch, bars))
}

// setSheet saves at once: a tablet at the saw may be switched off at any moment.
func (t *Tracker) setSheet(work *Work, sheet *Sheet) {
	work.Sheet, work.Failure, work.unsaved = sheet, nil, true
	t.save()
}

// changeSheet is a setSheet that says what it did, and offers to undo it.
func (t *Tracker) changeSheet(work *Work, sheet *Sheet, done message.Message) {
	before := work.Sheet
	t.setSheet(work, sheet)
	t.notices.Say(done, func() {
		t.notices.ClearToast()
		t.setSheet(work, before)
	})
}

// ClearTicks forgets what was cut of a material, so that its current plan is the one to cut.
func (t *Tracker) ClearTicks(m *form.Material) {
	work := t.Work(m)
	if work.Sheet != nil && !work.Replanning {
		t.changeSheet(work, nil, words.TicksCleared)
	}
}

// Replan has the solver plan what is still uncut after a loss. If that fails, the sheet stays as it is.
func (t *Tracker) Replan(m *form.Material, shown *Sheet, loss Loss) {
	work := t.begin(m, shown)
	if work == nil {
		return
	}
	from := work.Sheet
	t.setSheet(work, from) // the work may have only just begun
	replan, err := from.Replan(loss)
	if err != nil {
		work.Failure = err
		return
	}
	work.Replanning = true
	t.planner.Solve(worker.Problem{Problem: replan.Problem}, func(result solver.Result, err error) {
		work.Replanning = false
		var sheet *Sheet
		if err == nil {
			sheet, err = replan.Sheet(result.Plan.Batches)
		}
		t.read(work) // the new plan knows nothing of a bar that another tab has ticked meanwhile
		if err == nil && work.Sheet != from {
			err = words.TickedMeanwhile
		}
		work.Failure = err
		if err == nil {
			t.changeSheet(work, sheet, words.RestReplanned)
		}
	})
}

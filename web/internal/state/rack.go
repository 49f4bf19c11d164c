package state

import (
	"errors"
	"fmt"
	"hash/fnv"
	"maps"
	"slices"
	"strings"

	"offcut/internal/rack"
	"offcut/internal/report"
	"offcut/job"
	"offcut/web/internal/draft"
	"offcut/web/internal/words"
)

// Rack returns the offcut rack. One that cannot be read is empty, and the error says why.
func (s *State) Rack() (rack.Rack, error) { return rackRecord.read(s.host.Storage(), &s.offcuts) }

func (s *State) changeRack(change func(rack.Rack) (rack.Rack, error)) error {
	return rackRecord.change(s.host.Storage(), &s.offcuts, s.host.Now(), change)
}

// withRack returns a material with the rack's offcuts of its name, in place of any that it was offered before.
func (s *State) withRack(d draft.Draft, m *draft.Material) *draft.Material {
	r, _ := s.Rack()
	named := job.Job{Sizes: job.SizeSystem(d.Cells[draft.Sizes]), Materials: []job.Material{{Name: m.Cells[draft.Name]}}}
	offered := d.Notation.Material(r.Offer(named).Materials[0]).Rows(job.StockTable)
	if len(offered) > 0 && twinHasRack(d, m) {
		offered = nil
	}
	var own, held []*draft.Row
	for _, row := range m.Rows(job.StockTable) {
		if fromRack(row) {
			held = append(held, row)
		} else {
			own = append(own, row)
		}
	}
	if slices.EqualFunc(held, offered, func(a, b *draft.Row) bool { return maps.Equal(a.Cells, b.Cells) }) {
		return m
	}
	return m.WithRows(job.StockTable, slices.Concat(own, offered))
}

func fromRack(row *draft.Row) bool { return row.Cells[draft.Rack] != "" }

// twinHasRack reports whether another material of the same name has the rack's offcuts, which cannot serve two.
func twinHasRack(d draft.Draft, m *draft.Material) bool {
	name := nameKey(d, m.Cells[draft.Name])
	return slices.ContainsFunc(d.Materials, func(other *draft.Material) bool {
		return other.ID != m.ID && slices.ContainsFunc(other.Rows(job.StockTable), fromRack) && nameKey(d, other.Cells[draft.Name]) == name
	})
}

// RackChanged reports whether the rack's offcuts of a material differ from those that the job was offered. A
// job keeps those until it is told otherwise, because its sheets may already be with the crew.
func (s *State) RackChanged(m *draft.Material) bool {
	settled := s.doc.origin != Own || s.Planning(m).fromLink || s.Cutting(m).Sheet != nil || s.IsCut()
	return !settled && s.withRack(s.Draft(), m) != m
}

// UseRack plans the job with the rack as it is now.
func (s *State) UseRack() {
	for _, m := range s.Draft().Materials {
		if s.RackChanged(m) {
			s.EditMaterial(s.withRack(s.Draft(), m), "rack")
		}
	}
}

// SetOffcuts corrects how many offcuts of one kind the rack holds, and offers the result to the open job.
func (s *State) SetOffcuts(item rack.Item) error {
	err := s.changeRack(func(r rack.Rack) (rack.Rack, error) { return r.Set(item, s.terms().Sizes) })
	if err == nil {
		s.UseRack()
	}
	return err
}

// cutID names the job in the rack, by its record and then by its plans. A link opens as a new record each time,
// so only the plans tell that it has been cut.
func (s *State) cutID() (record, plans string) {
	text := []byte(s.Draft().Cells[draft.Name])
	for _, m := range s.Draft().Materials {
		if solution := s.Planning(m).Solution; solution != nil {
			text = fmt.Append(text, solution.Report.Name)
			for _, batch := range solution.Report.Batches {
				text = fmt.Append(text, batch.Count, int64(batch.Length), int64(batch.Leftover), ";")
			}
		}
	}
	hash := fnv.New64a()
	hash.Write(text)
	return s.doc.id + " ", fmt.Sprintf("%016x", hash.Sum64())
}

func (s *State) hasLinkedPlan() bool {
	return slices.ContainsFunc(s.Draft().Materials, func(m *draft.Material) bool { return s.Planning(m).fromLink })
}

// CutEntry returns what the open job did to the rack, if it is marked as cut.
func (s *State) CutEntry() (rack.Entry, bool) {
	r, _ := s.Rack()
	i := slices.IndexFunc(r.Jobs, func(e rack.Entry) bool { return strings.HasPrefix(e.ID, s.doc.id+" ") })
	if i < 0 && len(r.Jobs) > 0 && s.hasLinkedPlan() {
		_, plans := s.cutID()
		i = slices.IndexFunc(r.Jobs, func(e rack.Entry) bool { return strings.HasSuffix(e.ID, plans) })
	}
	if i < 0 {
		return rack.Entry{}, false
	}
	return r.Jobs[i], true
}

// IsCut reports whether the open job is marked as cut.
func (s *State) IsCut() bool {
	_, cut := s.CutEntry()
	return cut
}

// cut returns the rack as the open job leaves it. A material with no rule for offcuts keeps those from keepFrom.
func (s *State) cut(r rack.Rack, keepFrom job.Length) (rack.Rack, error) {
	if s.IsCut() {
		return r, rack.ErrAlreadyCut
	}
	j, complete := s.Draft().Job()
	if !complete || slices.ContainsFunc(s.Draft().Materials, func(m *draft.Material) bool { return !m.Empty() && !s.Current(m) }) {
		return r, errors.New(words.NoWholePlan)
	}
	var plans []report.Material
	for i, m := range s.Draft().Materials {
		if sheet := s.Sheet(m); sheet != nil { // the crew goes on with the plan that it began, whatever is edited later
			plan := report.Material{Index: i, Name: s.MaterialName(m)}
			plan.Reused, plan.Offcuts = sheet.Offcuts(keepFrom)
			plans, j.Materials[i].Stock = append(plans, plan), sheet.Job.Materials[0].Stock
		}
	}
	record, hash := s.cutID()
	after, err := r.Cut(record+hash, j, plans)
	if errors.Is(err, rack.ErrMissing) && s.hasLinkedPlan() { // they were in the sender's rack
		for i := range plans {
			plans[i].Reused = nil
		}
		return r.Cut(record+hash, j, plans)
	}
	return after, err
}

// PreviewCut returns what MarkCut would take out of the rack and put in, and changes nothing.
func (s *State) PreviewCut(keepFrom job.Length) (rack.Entry, error) {
	r, err := s.Rack()
	if err == nil {
		r, err = s.cut(r, keepFrom)
	}
	if err != nil {
		return rack.Entry{}, err
	}
	return r.Jobs[len(r.Jobs)-1], nil
}

// MarkCut takes the offcuts that the job used out of the rack, and puts in those that it leaves.
func (s *State) MarkCut(keepFrom job.Length) error {
	s.Keep()
	s.Save() // which may give the job another id
	for _, m := range s.Draft().Materials {
		s.Stop(m) // the plan that was cut must stay
	}
	if err := s.changeRack(func(r rack.Rack) (rack.Rack, error) { return s.cut(r, keepFrom) }); err != nil {
		return err
	}
	s.Say(words.MarkedCut, s.UndoCut)
	return nil
}

// UndoCut leaves the rack as if the open job had not been cut.
func (s *State) UndoCut() {
	const topic = "rack"
	entry, _ := s.CutEntry()
	err := s.changeRack(func(r rack.Rack) (rack.Rack, error) { return r.Undo(entry.ID, s.Draft().Notation.Unit) })
	if s.Dismiss(topic); err == nil {
		s.Say(words.CutUndone, nil)
		return
	}
	lines := []string{words.KeptFault(err)}
	if errors.Is(err, rack.ErrMissing) {
		lines = append(lines, words.UndoLaterJob)
	}
	s.Notify(Notice{Topic: topic, Grave: true, Title: words.CutNotUndone, Lines: lines})
}

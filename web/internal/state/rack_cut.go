package state

import (
	"errors"
	"fmt"
	"hash/fnv"
	"slices"
	"strings"
	"sync"

	"offcut/internal/estimate/rack"
	"offcut/internal/estimate/report"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/job"
	"offcut/web/internal/form"
	"offcut/web/internal/storage"
)

// linkMark stands in a rack entry's ID, between the job's record and its plans, if the plans came in a link.
const linkMark = "link "

// cutID names the job in the rack, by its record and then by its plans. A link opens as a new record each time,
// so only the plans tell that it has been cut, or that it and the job that it was made from are one piece of work.
func (s *State) cutID() string {
	if s.hasLinkedPlan() {
		return s.doc.id + " " + linkMark + s.plansHash()
	}
	return s.doc.id + " " + s.plansHash()
}

func (s *State) plansHash() string {
	text := []byte(s.Draft().Cells[form.Name])
	for _, m := range s.Draft().Materials {
		if solution := s.Planning(m).Solution; solution != nil {
			text = fmt.Append(text, solution.Report.Name.String())
			for _, batch := range solution.Report.Batches {
				text = fmt.Append(text, batch.Count, int64(batch.Length), int64(batch.Leftover), ";")
			}
		}
	}
	hash := fnv.New64a()
	hash.Write(text)
	return fmt.Sprintf("%016x", hash.Sum64())
}

func (s *State) hasLinkedPlan() bool {
	return slices.ContainsFunc(s.Draft().Materials, func(m *form.Material) bool { return s.Planning(m).fromLink })
}

// CutEntry returns what the open job did to the rack, if it is marked as cut.
func (s *State) CutEntry() (rack.Entry, bool) {
	r, _ := s.Rack()
	i := slices.IndexFunc(r.Jobs, func(e rack.Entry) bool { return strings.HasPrefix(e.ID, s.doc.id+" ") })
	if i < 0 {
		name, linked, hash := s.Draft().Cells[form.Name], s.hasLinkedPlan(), sync.OnceValue(s.plansHash)
		i = slices.IndexFunc(r.Jobs, func(e rack.Entry) bool {
			return e.Name == name && (linked || strings.Contains(e.ID, linkMark)) && strings.HasSuffix(e.ID, hash())
		})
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
	if !complete || slices.ContainsFunc(s.Draft().Materials, func(m *form.Material) bool { return !m.Empty() && !s.Current(m) }) {
		return r, words.NoWholePlan
	}
	var plans []report.Material
	for i, m := range s.Draft().Materials {
		if sheet := s.Sheet(m); sheet != nil { // the crew goes on with the plan that it began, whatever is edited later
			plan := report.Material{Index: i, Name: message.Verbatim(s.MaterialName(m))}
			plan.Reused, plan.Offcuts = sheet.Offcuts(keepFrom)
			plans, j.Materials[i].Stock = append(plans, plan), sheet.Job.Materials[0].Stock
		}
	}
	after, err := r.Cut(s.cutID(), j, plans)
	if errors.Is(err, rack.ErrMissing) && s.hasLinkedPlan() { // they were in the sender's rack
		for i := range plans {
			plans[i].Reused = nil
		}
		return r.Cut(s.cutID(), j, plans)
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
	lines := []message.Message{storage.ExplainList(err)}
	if errors.Is(err, rack.ErrMissing) {
		lines = append(lines, words.UndoLaterJob)
	}
	s.Notify(Notice{Topic: topic, Grave: true, Title: words.CutNotUndone, Lines: lines})
}

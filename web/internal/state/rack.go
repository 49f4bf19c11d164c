package state

import (
	"maps"
	"slices"

	"offcut/internal/estimate/rack"
	"offcut/job"
	"offcut/web/internal/form"
)

// Rack returns the offcut rack. One that cannot be read is empty, and the error says why.
func (s *State) Rack() (rack.Rack, error) { return rackRecord.read(s.host.Storage(), &s.offcuts) }

func (s *State) changeRack(change func(rack.Rack) (rack.Rack, error)) error {
	return rackRecord.change(s.host.Storage(), &s.offcuts, s.host.Now(), change)
}

// withRack returns a material with the rack's offcuts of its name, in place of any that it was offered before.
func (s *State) withRack(d form.Draft, m *form.Material) *form.Material {
	r, _ := s.Rack()
	named := job.Job{Sizes: job.SizeSystem(d.Cells[form.Sizes]), Materials: []job.Material{{Name: m.Cells[form.Name]}}}
	offered := d.Notation.Material(r.Offer(named).Materials[0]).Rows(job.StockTable)
	if len(offered) > 0 && twinHasRack(d, m) {
		offered = nil
	}
	if slices.EqualFunc(rowsWhere(m, (*form.Row).FromRack), offered, func(a, b *form.Row) bool { return maps.Equal(a.Cells, b.Cells) }) {
		return m
	}
	own := slices.DeleteFunc(slices.Clone(m.Rows(job.StockTable)), (*form.Row).FromRack)
	return m.WithRows(job.StockTable, slices.Concat(own, offered))
}

// twinHasRack reports whether another material of the same name has the rack's offcuts, which cannot serve two.
func twinHasRack(d form.Draft, m *form.Material) bool {
	name := nameKey(d, m.Cells[form.Name])
	return slices.ContainsFunc(d.Materials, func(other *form.Material) bool {
		return other.ID != m.ID && slices.ContainsFunc(other.Rows(job.StockTable), (*form.Row).FromRack) && nameKey(d, other.Cells[form.Name]) == name
	})
}

// RackChanged reports whether the rack's offcuts of a material differ from those that the job was offered. A
// job keeps those until it is told otherwise, because its sheets may already be with the crew.
func (s *State) RackChanged(m *form.Material) bool {
	settled := s.doc.origin != Own || s.Planning(m).fromLink || s.Cutting(m).Sheet != nil
	return !settled && s.withRack(s.Draft(), m) != m && !s.IsCut()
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

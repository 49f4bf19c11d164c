package state

import (
	"slices"
	"strings"

	"offcut/internal/estimate/supply"
	"offcut/internal/importer/reading"
	"offcut/internal/trade/catalogue"
	"offcut/job"
	"offcut/web/internal/form"
)

// Intake says where one material of a file would go.
type Intake struct {
	Into  []string    // the names of the job's materials that take it; none for stock that suits no material
	Stock []job.Stock // what its pieces would be cut from
	Kerf  job.Length
}

// foresee works out the Intakes, by trying the import with one row of each material.
func (v *Preview) foresee() {
	s, sample := v.state, v.Reading.Job
	v.Saw, v.Intakes = readSaw(v.Saw.Bars, v.Saw.Kerf, sample, s.Draft().Notation.Comma), nil
	if v.Options.List != reading.Pieces {
		for _, list := range sample.Materials {
			var intake Intake
			for _, m := range s.takers(list) {
				intake.Into = append(intake.Into, s.MaterialName(m))
			}
			v.Intakes = append(v.Intakes, intake)
		}
		return
	}
	sample.Materials = slices.Clone(sample.Materials)
	for i, m := range sample.Materials {
		sample.Materials[i].Pieces = m.Pieces[:min(len(m.Pieces), 1)]
	}
	d, ids := s.withSchedule(sample, v.Saw, false)
	for _, id := range ids {
		m := d.Read(d.Materials[d.Index(id)].WithRows(job.PiecesTable, nil)).Material()
		v.Intakes = append(v.Intakes, Intake{Into: []string{m.Name}, Stock: m.Stock, Kerf: m.Kerf})
	}
}

// HasPieces reports whether the job has rows that a schedule could join or replace. The example's do not count.
func (s *State) HasPieces() bool {
	return s.doc.origin != Example && slices.ContainsFunc(s.Draft().Materials, func(m *form.Material) bool { return !m.Empty() })
}

// withSchedule returns the draft with a schedule's pieces, and the ID of the material that took each of its materials.
// A material of the same name keeps its stock, saw and prices. A new one is like the selected one.
func (s *State) withSchedule(from job.Job, saw Saw, replace bool) (form.Draft, []int) {
	d, modelID := s.Draft(), s.Material().ID
	if s.doc.origin == Example {
		d = s.draftOf(job.Job{Unit: d.Notation.Unit, Materials: []job.Material{blankMaterial(d.Notation.Unit)}})
		modelID = d.Materials[0].ID
	}
	if replace || !s.HasPieces() {
		d = startFrom(d, from)
	}
	model, named := d.Materials[d.Index(modelID)], byName(d)
	spare := model.Empty() && model.Cells[form.Name] == ""
	usual := model.Empty() && hasBlankStock(d, model)
	ids := make([]int, len(from.Materials))
	for i, incoming := range from.Materials {
		m := named[nameKey(d, incoming.Name)]
		if m == nil && len(from.Materials) == 1 && (spare || incoming.Name == reading.Unnamed) {
			m = model
		} else if m == nil {
			d = d.Add(likeMaterial(model))
			m = d.Materials[len(d.Materials)-1]
		}
		if usual && len(incoming.Stock) == 0 && hasBlankStock(d, m) {
			incoming.Stock = unpriced(supplier{s.listBeforeJob(), d}.complete(job.Material{Name: incoming.Name})).Stock
		}
		m = saw.fit(withPieces(m, d.Notation.Material(incoming), replace), d.Notation)
		d, ids[i] = d.WithMaterial(m), m.ID
		named[nameKey(d, incoming.Name)] = m
	}
	d.Materials = slices.DeleteFunc(slices.Clone(d.Materials), func(m *form.Material) bool {
		return (replace || spare && m == model) && !slices.Contains(ids, m.ID)
	})
	return d, ids
}

// withPieces gives a material another's pieces. If it had none, it also takes the stock and the rules that come with them.
func withPieces(m, incoming *form.Material, replace bool) *form.Material {
	pieces := incoming.Rows(job.PiecesTable)
	if !m.Empty() {
		if !replace {
			pieces = slices.Concat(m.Rows(job.PiecesTable), pieces)
		}
		return m.WithRows(job.PiecesTable, pieces)
	}
	if stock := incoming.Rows(job.StockTable); len(stock) > 0 {
		m = m.WithRows(job.StockTable, stock)
	}
	for field, text := range incoming.Cells {
		if field != form.Name || m.Cells[field] == "" {
			m = m.With(field, text)
		}
	}
	return m.WithRows(job.PiecesTable, pieces)
}

// startFrom gives a job that is about to be filled the schedule's name, unit and size system.
func startFrom(d form.Draft, from job.Job) form.Draft {
	if d.Cells[form.Name] == "" {
		d = d.With(form.Name, from.Name)
	}
	if from.Sizes != "" {
		d = d.With(form.Sizes, string(from.Sizes))
	}
	return inUnit(d, from.Unit)
}

// inUnit converts a draft. A material that is still as it began gets the usual bar of the new unit.
func inUnit(d form.Draft, unit job.Unit) form.Draft {
	if unit == d.Notation.Unit {
		return d
	}
	to := form.Notation{Unit: unit, Comma: d.Notation.Comma}
	converted := d.Convert(to)
	for i, m := range d.Materials {
		if m.Empty() && hasBlankStock(d, m) { // 12 m is no length of bar for a schedule in feet
			converted.Materials[i] = converted.Materials[i].WithRows(job.StockTable, to.Material(blankMaterial(to.Unit)).Rows(job.StockTable))
		}
	}
	return converted
}

func hasBlankStock(d form.Draft, m *form.Material) bool {
	return slices.Equal(d.Read(m).Material().Stock, blankMaterial(d.Notation.Unit).Stock)
}

// nameKey is the same for all spellings of a size.
func nameKey(d form.Draft, name string) string {
	return strings.ToLower(catalogue.Canonical(name, catalogue.System(d.Cells[form.Sizes])))
}

func byName(d form.Draft) map[string]*form.Material {
	named := map[string]*form.Material{}
	for _, m := range slices.Backward(d.Materials) {
		named[nameKey(d, m.Cells[form.Name])] = m
	}
	return named
}

// takers returns the materials that one size of a stock list is for. Stock without a size goes to all if it is
// unlimited, and otherwise to the selected one, since a counted bar cannot serve two.
func (s *State) takers(list job.Material) []*form.Material {
	d := s.Draft()
	switch supply.ReachOf(list) {
	case supply.SameSize:
		key := nameKey(d, list.Name)
		return slices.DeleteFunc(slices.Clone(d.Materials), func(m *form.Material) bool { return nameKey(d, m.Cells[form.Name]) != key })
	case supply.OneMaterial:
		return []*form.Material{s.Material()}
	default:
		return d.Materials
	}
}

// withStock returns the draft with a list of stock. To replace is to take the place of the kinds of stock that
// the list has for a material: new bars, offcuts or both.
func (s *State) withStock(list job.Job, replace bool) form.Draft {
	d, incoming := s.Draft(), map[int][]job.Stock{}
	for _, size := range list.Materials {
		for _, m := range s.takers(size) {
			incoming[m.ID] = append(incoming[m.ID], size.Stock...)
		}
	}
	for id, stock := range incoming {
		m := d.Materials[d.Index(id)]
		kept := rowsWhere(m, func(row *form.Row) bool {
			return !slices.ContainsFunc(stock, func(added job.Stock) bool {
				return added.Offcut == row.IsOffcut() && (replace || repeats(added, row, d.Notation))
			})
		})
		rows := d.Notation.Material(job.Material{Stock: stock}).Rows(job.StockTable)
		d = d.WithMaterial(m.WithRows(job.StockTable, append(kept, rows...)))
	}
	return d
}

// repeats reports whether a list's stock and a row are the same unlimited bar, which needs only the newer price.
func repeats(stock job.Stock, row *form.Row, n form.Notation) bool {
	return !stock.Offcut && stock.Quantity == nil && row.Cells[form.Quantity] == "" && hasLength(row, stock.Length, n)
}

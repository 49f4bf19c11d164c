package state

import (
	"cmp"
	"slices"
	"strings"

	"offcut/internal/estimate/supply"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/internal/trade/catalogue"
	"offcut/job"
	"offcut/web/internal/form"
)

// blankMaterial has the commonest length of bar, so that the first piece typed gets a plan.
func blankMaterial(unit job.Unit) job.Material {
	length := supply.CustomFor(unit).UsualBar
	return job.Material{Stock: []job.Stock{{Length: length}}}
}

// likeMaterial returns a material without pieces, with the rules and the lengths of new bar of another. What
// belongs to one size stays behind: its name, mass, offcuts, prices and numbers of bars.
func likeMaterial(model *form.Material) *form.Material {
	var stock []*form.Row
	for _, row := range model.Rows(job.StockTable) {
		if !row.IsOffcut() && !row.Blank() {
			stock = append(stock, new(form.Row).With(form.Length, row.Cells[form.Length]))
		}
	}
	return model.With(form.Name, "").With(form.MassPerMetre, "").With(form.RatePrice, "").
		WithRows(job.PiecesTable, nil).WithRows(job.ExtrasTable, nil).WithRows(job.StockTable, stock)
}

// AddMaterial adds a material like the selected one, and selects it.
func (s *State) AddMaterial() {
	d := s.Draft().Add(likeMaterial(s.Material()))
	s.Edit(d, "")
	s.Select(d.Materials[len(d.Materials)-1].ID)
}

// RemoveMaterial removes the selected material. The last one leaves a blank one behind.
func (s *State) RemoveMaterial() {
	m := s.Material()
	d := s.Draft().Without(m.ID)
	if len(d.Materials) == 0 {
		d = d.Add(d.Notation.Material(blankMaterial(d.Notation.Unit)))
	}
	s.Change(d, words.RemovedNamed(message.Verbatim(s.MaterialName(m))))
}

// MaterialName returns a material's name, or its number if it has none.
func (s *State) MaterialName(m *form.Material) string {
	return cmp.Or(strings.TrimSpace(m.Cells[form.Name]), s.printer().Text(words.MaterialByNumber(s.Draft().Index(m.ID)+1)))
}

// SetUnit writes the job in another unit. Its lengths stay as long as they are.
func (s *State) SetUnit(unit job.Unit) {
	s.Change(inUnit(s.Draft(), unit), words.UnitConverted(string(unit)))
}

// RemoveRow takes a row out of a table of the selected material.
func (s *State) RemoveRow(table job.Table, row int) {
	s.Change(s.Draft().WithMaterial(s.Material().WithoutRow(table, row)), words.RowRemoved)
}

// AddStock adds a blank row of new bars or offcuts to the selected material, and returns its index.
func (s *State) AddStock(offcut bool) int {
	m, row := s.Material(), &form.Row{}
	if offcut {
		row = row.With(form.Offcut, form.Yes)
	}
	rows := append(slices.Clone(m.Rows(job.StockTable)), row)
	s.EditMaterial(m.WithRows(job.StockTable, rows), "")
	return len(rows) - 1
}

// Size returns the catalogue's entry for a material's name.
func (s *State) Size(m *form.Material) (catalogue.Size, bool) {
	return catalogue.Lookup(m.Cells[form.Name], catalogue.System(s.Draft().Cells[form.Sizes]))
}

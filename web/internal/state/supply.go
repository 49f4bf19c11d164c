package state

import (
	"fmt"
	"maps"
	"slices"

	"offcut/internal/estimate/pricelist"
	"offcut/internal/estimate/supply"
	"offcut/job"
	"offcut/web/internal/form"
)

// furnishJob gives a job that is being started what the price list and the rack have for it.
func (s *State) furnishJob(j job.Job) job.Job {
	s.Save() // so that the list has the last prices typed
	list, _ := s.PriceList()
	offcuts, _ := s.Rack()
	return offcuts.Offer(list.Apply(j))
}

// furnish completes an edit: a material that is new, or has a new name, gets its prices and offcuts. A name
// that is being typed also brings its lengths of bar.
func (s *State) furnish(d form.Draft, typed bool) form.Draft {
	before, example := s.Draft(), s.doc.origin == Example
	if example && len(d.Lines) == 0 {
		// The example's terms give way to the user's own, unless this edit is to them.
		if terms := s.listBeforeJob().Terms; len(d.Quote) == 0 || terms != nil && maps.Equal(d.Quote, before.Quote) {
			d, s.doc.lesson.ownTerms = d.WithQuote(terms), true
		}
	}
	for _, m := range d.Materials {
		i := before.Index(m.ID)
		renamed := i >= 0 && before.Materials[i].Cells[form.Name] != m.Cells[form.Name]
		if i >= 0 && !renamed && !example || !soundStock(d, m) {
			continue
		}
		shop, has := supplier{s.listBeforeJob(), d}, supplyOf(d, m)
		if renamed && typed {
			has = shop.typedPart(has, before.Materials[i].Cells[form.Name])
		}
		if renamed || !has.Priced() {
			m = withSupply(d, m, shop.complete(has))
		}
		if !s.IsCut() {
			m = s.withRack(d, m)
		}
		d = d.WithMaterial(m)
	}
	return d
}

// soundStock reports whether every row of stock can be read, and so written again without loss.
func soundStock(d form.Draft, m *form.Material) bool {
	typed := 0
	for _, row := range m.Rows(job.StockTable) {
		if !row.Blank() {
			typed++
		}
	}
	return typed == len(d.Read(m).Material().Stock)
}

// supplyOf returns the part of a material that a price list speaks of: its name, mass, rate and new bars.
func supplyOf(d form.Draft, m *form.Material) job.Material {
	read := d.Read(m).Material()
	bars := slices.DeleteFunc(slices.Clone(read.Stock), func(s job.Stock) bool { return s.Offcut })
	return job.Material{Name: read.Name, MassPerMetre: read.MassPerMetre, Rate: read.Rate, Stock: bars}
}

// sameSupply compares two results of supplyOf, apart from their names.
func sameSupply(a, b job.Material) bool {
	text := func(m job.Material) string {
		line := fmt.Sprint(m.MassPerMetre, m.Rate)
		for _, bar := range m.Stock {
			if line += fmt.Sprint(";", int64(bar.Length), bar.Price); bar.Quantity != nil {
				line += fmt.Sprint("×", *bar.Quantity)
			}
		}
		return line
	}
	return text(a) == text(b)
}

// withSupply returns a material with another mass, rate and new bars. Its offcuts stay.
func withSupply(d form.Draft, m *form.Material, supply job.Material) *form.Material {
	if sameSupply(supplyOf(d, m), supply) {
		return m
	}
	written := d.Notation.Material(supply)
	for _, field := range []form.Field{form.MassPerMetre, form.RatePrice, form.RatePer} {
		m = m.With(field, written.Cells[field])
	}
	return m.WithRows(job.StockTable, slices.Concat(written.Rows(job.StockTable), rowsWhere(m, (*form.Row).IsOffcut)))
}

// unpriced returns a supply without its prices.
func unpriced(m job.Material) job.Material {
	m.Rate, m.Stock = nil, slices.Clone(m.Stock)
	for i := range m.Stock {
		m.Stock[i].Price = nil
	}
	return m
}

// supplier fills in the materials of a draft from a price list and the catalogue.
type supplier struct {
	list  pricelist.List
	draft form.Draft
}

// complete fills in what a supply leaves open.
func (s supplier) complete(m job.Material) job.Material {
	terms, _ := s.draft.ReadQuote() // only its currency matters
	j := job.Job{Unit: s.draft.Notation.Unit, Sizes: job.SizeSystem(s.draft.Cells[form.Sizes]), Quote: terms, Materials: []job.Material{m}}
	j, _ = supply.Assume(s.list.Apply(j)) // the commonest length, where the list has none
	return j.Materials[0]
}

// typedPart takes out of a supply what came with its former name, so that H20 never keeps the price of H16.
func (s supplier) typedPart(has job.Material, formerName string) job.Material {
	for _, typed := range []job.Material{{}, {Stock: unpriced(has).Stock}} {
		if typed.Name = formerName; sameSupply(s.complete(typed), has) {
			typed.Name = has.Name
			return typed
		}
	}
	return has
}

// UsualLengths returns the lengths that the price list or the catalogue has for a material, and its stock lacks.
func (s *State) UsualLengths(m *form.Material) []job.Length {
	list, _ := s.PriceList()
	entry, _ := list.Find(m.Cells[form.Name], s.terms().Sizes)
	size, _ := s.Size(m)
	var lengths []job.Length
	for _, bar := range entry.Bars {
		lengths = append(lengths, bar.Length)
	}
	for _, length := range size.Stock {
		lengths = append(lengths, job.Length(length))
	}
	slices.Sort(lengths)
	bars := supplyOf(s.Draft(), m).Stock
	return slices.DeleteFunc(slices.Compact(lengths), func(length job.Length) bool {
		return slices.ContainsFunc(bars, func(bar job.Stock) bool { return bar.Length == length })
	})
}

// AddBars adds a length of new bar to the selected material, at its listed price if the other bars have their
// own. It returns the new row, and whether that still needs a price.
func (s *State) AddBars(length job.Length) (row int, needsPrice bool) {
	d, m := s.Draft(), s.Material()
	has, bar := supplyOf(d, m), job.Stock{Length: length}
	if has.Priced() && has.Rate == nil {
		bar = supplier{s.listBeforeJob(), d}.complete(job.Material{Name: has.Name, Stock: []job.Stock{bar}}).Stock[0]
		needsPrice = bar.Price == nil
	}
	rows := m.Rows(job.StockTable)
	added := d.Notation.Material(job.Material{Stock: []job.Stock{bar}}).Rows(job.StockTable)
	s.EditMaterial(m.WithRows(job.StockTable, slices.Concat(rows, added)), "")
	return len(rows), needsPrice
}

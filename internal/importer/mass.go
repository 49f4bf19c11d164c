package importer

import (
	"cmp"
	"slices"

	"offcut/internal/importer/reading"
	"offcut/internal/message/words"
	"offcut/internal/trade/catalogue"
)

// checkMasses asks about the quantity when most rows weigh far more than their pieces, as they do when a factor
// of it was missed. They may weigh less, since many lists give the mass of one bar.
func (r *reader) checkMasses(t *table) {
	mass := t.column(reading.Mass)
	if mass == nil || mass.given || t.has(reading.SizeQuantity) || r.options.List != reading.Pieces ||
		slices.ContainsFunc(t.all(reading.Quantity, reading.Each, reading.Members), func(c *column) bool { return c.given }) {
		return
	}
	unit := mass.meaning.Kilograms
	if unit == 0 && (isImperial(t.unit) || r.out.System == catalogue.US) {
		unit = 0.4536
	}
	var own, stated []float64
	for _, e := range t.entries[:min(len(t.entries), 200)] {
		size, _ := catalogue.Lookup(e.size, r.out.System)
		own = append(own, size.MassPerMetre.InexactFloat64()*metres(e.length)*float64(e.quantity))
		kilograms := roughlyIn(t.cell(e.row, mass), mass.style) * cmp.Or(unit, 1)
		if kilograms < 1.1*size.MassPerMetre.InexactFloat64() {
			kilograms = own[len(own)-1] // may be the mass of a metre
		}
		stated = append(stated, kilograms)
	}
	if share(own, stated, func(x, y float64) bool { return y > 1.8*x }) < 0.5 {
		return
	}
	choices := append(eachAs(reading.Members, filter(t.spare(), (*column).whole)),
		reading.Choice{Label: words.ChooseQuantitiesRight, Value: reading.Assign(mass.index, reading.Ignored)})
	t.doubtRoles(words.AskMassTooHigh(mass.name()), choices...)
	r.put(*t.doubt)
}

// checkOneSize asks about rows that give no size, if their masses show that they are of several.
func (r *reader) checkOneSize(t *table) {
	const leastMass, spread = 5, 1.25 // smaller masses are rounded too coarsely
	mass := t.column(reading.Mass)
	if mass == nil || mass.given || slices.ContainsFunc(t.entries, func(e entry) bool { return e.size != "" }) {
		return
	}
	var ofRow, ofBar []float64 // the mass of a metre, as the column is of the whole row or of one bar
	for _, e := range t.entries {
		if stated := roughlyIn(t.cell(e.row, mass), mass.style); stated >= leastMass && e.length > 0 {
			ofRow, ofBar = append(ofRow, stated/metres(e.length)/float64(e.quantity)), append(ofBar, stated/metres(e.length))
		}
	}
	varies := func(values []float64) bool { return len(values) > 1 && slices.Max(values) > spread*slices.Min(values) }
	if varies(ofRow) && varies(ofBar) && varies(mass.present()) {
		t.doubtRoles(words.AskMassShowsSizes(mass.name()),
			reading.Choice{Label: words.ChooseOneMaterial, Value: reading.Assign(mass.index, reading.Ignored)})
		r.put(*t.doubt)
	}
}

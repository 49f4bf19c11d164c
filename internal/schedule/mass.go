package schedule

import (
	"cmp"
	"fmt"
	"slices"

	"offcut/internal/catalogue"
	"offcut/internal/schedule/reading"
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
		reading.Choice{Label: "The quantities are right", Value: reading.Assign(mass.index, reading.Ignored)})
	t.doubtRoles(fmt.Sprintf("%s is far above the mass of the rows' pieces", mass), choices...)
	r.put(*t.doubt)
}

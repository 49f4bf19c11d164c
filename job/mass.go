package job

import (
	"github.com/shopspring/decimal"

	"offcut/internal/trade/catalogue"
)

// MassPerMetre is the mass in kg of a metre of a material: its own figure, or else the catalogue's for its name.
func (j Job) MassPerMetre(material int) (mass decimal.Decimal, known bool) {
	m := &j.Materials[material]
	if m.MassPerMetre != nil {
		return *m.MassPerMetre, true
	}
	size, known := catalogue.Lookup(m.Name, catalogue.System(j.Sizes))
	return size.MassPerMetre, known
}

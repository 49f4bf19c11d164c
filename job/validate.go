package job

import (
	"fmt"
	"slices"

	"github.com/shopspring/decimal"

	"offcut/solver"
)

// Limits on a job, beside those of the solver. docs/formats.md lists them all.
const (
	maxMaterials = 10_000
	maxCount     = 1_000_000_000_000
	maxDigits    = 15 // of an amount, before its point
	maxDecimals  = 24
)

// Validate returns every fault of the job as Errors, or nil. Every material of a valid job has a Problem.
func (j Job) Validate() error {
	c := checker{place: Error{Material: -1}}
	if j.Unit.Length() == 0 {
		c.fail("unit", "%q is not a unit: use %s", j.Unit, oneOf(units))
	}
	c.sizes(j.Sizes)
	c.quote(j.Quote)
	switch n := len(j.Materials); {
	case n == 0:
		c.fail("materials", "the job needs at least one material")
	case n > maxMaterials:
		c.fail("materials", "there are %d, and the limit is %d", n, maxMaterials)
		return c.faults
	}
	for i := range j.Materials {
		_, faults := j.scale(i)
		c.faults = append(c.faults, faults...)
	}
	return c.faults.orNil()
}

// checker gathers faults, each at the place that it has reached.
type checker struct {
	unit   Unit
	place  Error
	faults Errors
}

func (c *checker) at(table Table, row int) { c.place.Table, c.place.Row = table, row }

func (c *checker) fail(field, format string, args ...any) {
	fault := c.place
	fault.Field, fault.Message = field, fmt.Sprintf(format, args...)
	c.faults = append(c.faults, fault)
}

func (c *checker) length(field string, l Length) {
	if l < 0 {
		c.fail(field, "must not be negative")
	} else if l > maxLength {
		c.fail(field, "is over the limit of 1,000 km")
	}
}

func (c *checker) positiveLength(field string, l Length) {
	if l <= 0 {
		c.fail(field, "must be more than 0")
		return
	}
	c.length(field, l)
}

func (c *checker) count(field string, n int64) {
	if n < 0 {
		c.fail(field, "must not be negative")
	} else if n > maxCount {
		c.fail(field, "is over the limit of 10^12")
	}
}

// amount checks a price or a mass. It looks at the exponent before any arithmetic, which 1e999999999 would stall.
func (c *checker) amount(field string, d decimal.Decimal) {
	switch {
	case d.IsNegative():
		c.fail(field, "must not be negative")
	case d.Exponent() < -maxDecimals:
		c.fail(field, "has more than %d decimals", maxDecimals)
	case d.NumDigits()+int(d.Exponent()) > maxDigits:
		c.fail(field, "must be under 10^%d", maxDigits)
	}
}

func (c *checker) material(m *Material) {
	c.rules(m)
	if m.Machine != nil {
		c.machine(m.Machine)
	}
	if len(m.Stock) == 0 && len(m.Pieces) > 0 {
		c.fail("stock", "add a length of bar to cut the pieces from")
	}
	c.stock(m)
	for row, piece := range m.Pieces {
		c.at(PiecesTable, row)
		c.piece(piece, m.Machine)
	}
	for row, extra := range m.Extras {
		c.at(ExtrasTable, row)
		c.cutLength(extra.Length, m.Machine)
		c.count("quantity", extra.Quantity)
	}
	c.at("", 0)
}

func (c *checker) rules(m *Material) {
	c.length("kerf", m.Kerf)
	c.length("trimStart", m.TrimStart)
	c.length("trimEnd", m.TrimEnd)
	c.length("minOffcut", m.MinOffcut)
	c.length("minUsed", m.MinUsed)
	c.count("maxPieces", m.MaxPieces)
	if m.Prefer > solver.PreferNone {
		c.fail("prefer", "must be %s", oneOf(preferenceNames))
	}
	if m.MassPerMetre != nil {
		c.amount("massPerMetre", *m.MassPerMetre)
		if m.MassPerMetre.IsZero() {
			c.fail("massPerMetre", "must be more than 0")
		}
	}
	c.rate("rate", m.Rate)
}

func (c *checker) rate(field string, r *Rate) {
	if r == nil {
		return
	}
	c.amount(field+".price", r.Price)
	if !slices.Contains(rateUnits, r.Per) {
		c.fail(field+".per", "%q is not the unit of a rate: use %s", r.Per, oneOf(rateUnits))
	}
}

func (c *checker) machine(m *Machine) {
	for i, width := range m.Rollers {
		c.positiveLength("machine.rollers", width)
		if i > 0 && width <= m.Rollers[i-1] {
			c.fail("machine.rollers", "must ascend, but %s follows %s", width.Format(c.unit), m.Rollers[i-1].Format(c.unit))
		}
	}
	for _, width := range m.Mounted {
		c.positiveLength("machine.mounted", width)
	}
	c.amount("machine.rollerCost", m.RollerCost)
	c.amount("machine.knifeInCost", m.KnifeInCost)
	c.amount("machine.knifeOutCost", m.KnifeOutCost)
	c.length("machine.minPiece", m.MinPiece)
	c.length("machine.maxPiece", m.MaxPiece)
	c.length("machine.step", m.Step)
	if m.MaxPiece > 0 && m.MaxPiece < m.MinPiece {
		c.fail("machine.maxPiece", "is less than the narrowest piece, %s", m.MinPiece.Format(c.unit))
	}
}

func (c *checker) stock(m *Material) {
	needsPrice := m.Rate == nil && m.Priced()
	for row, stock := range m.Stock {
		c.at(StockTable, row)
		c.positiveLength("length", stock.Length)
		if stock.Quantity != nil {
			c.count("quantity", *stock.Quantity)
		}
		if stock.Price != nil {
			c.amount("price", *stock.Price)
		} else if needsPrice && !stock.Offcut {
			c.fail("price", "other new bars have a price: give this one too, or give a rate")
		}
	}
}

func (c *checker) piece(piece Piece, machine *Machine) {
	c.cutLength(piece.Length, machine)
	c.count("quantity", piece.Quantity)
	c.count("priority", piece.Priority)
	c.count("stackSize", piece.StackSize)
	if piece.Lap < 0 || piece.Lap > 0 && piece.Lap >= piece.Length {
		c.fail("lap", "must be from 0 to less than the piece's length")
	}
	if piece.Shape != nil {
		for _, dimension := range piece.Shape.Dimensions {
			c.length("shape.dimensions", dimension.Length)
		}
	}
}

// cutLength checks the length of a piece or an extra, and that the machine, if any, can cut it.
func (c *checker) cutLength(l Length, m *Machine) {
	c.positiveLength("length", l)
	switch {
	case m == nil || l <= 0:
	case l < m.MinPiece:
		c.fail("length", "%s is under the machine's narrowest piece, %s", l.Format(c.unit), m.MinPiece.Format(c.unit))
	case m.MaxPiece > 0 && l > m.MaxPiece:
		c.fail("length", "%s is over the machine's widest piece, %s", l.Format(c.unit), m.MaxPiece.Format(c.unit))
	case m.Step > 0 && l%m.Step != 0:
		c.fail("length", "%s is not a multiple of the machine's step, %s", l.Format(c.unit), m.Step.Format(c.unit))
	}
}

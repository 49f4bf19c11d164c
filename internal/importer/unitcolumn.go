package importer

import (
	"math"
	"strings"

	"offcut/internal/importer/reading"
	"offcut/internal/importer/title"
	"offcut/internal/message/words"
	"offcut/internal/trade/notation"
	"offcut/job"
)

// findLengthParts finds the inches beside a column of feet, and a column of units beside the lengths.
func (t *table) findLengthParts() {
	for i, c := range t.columns[:len(t.columns)-1] {
		next := t.columns[i+1]
		if next.given || c.role != reading.Length && (c.role != "" || c.meaning.Unit != job.Feet) {
			continue
		}
		if c.meaning.Unit == job.Feet && next.meaning.Unit == job.Inches && next.median() < 12 && next.role != reading.Dimension {
			c.role, c.rank, next.role = reading.Length, max(c.rank, plain), reading.Inches
		} else if next.role == "" && next.numbers == 0 && t.countCells(next, namesUnit) > 0 {
			next.role = reading.LengthUnit
		}
	}
}

func namesUnit(cell string) bool {
	_, ok := notation.UnitNamed(strings.ToLower(cell))
	return ok
}

// checkCountsPieces refuses a quantity with "t" or "m" beside it, as in a bill of quantities.
func (rr *rowReader) checkCountsPieces(row int, quantity *column) error {
	for _, c := range rr.t.columns {
		beside := c.index == quantity.index+1 || c.index == quantity.index-1
		if !beside || c.given || c.role != "" && c.role != reading.Ignored || c.numbers > 0 || c.meaning.Has(^(title.Each | title.Of | title.Filler)) {
			continue
		}
		cell := rr.t.cell(row, c)
		if m := title.Read(cell); m.Only(title.Mass|title.Total) && m.Known == 1 && (m.Kilograms > 0 && c.title != "" || isUnitOfRuns(m.Unit)) {
			return cellError{quantity, words.RowQuantityInOtherUnit(cell)}
		}
	}
	return nil
}

func isUnitOfRuns(unit job.Unit) bool { return unit == job.Metres || unit == job.Feet }

// findUnitColumn finds a column of units that stands away from the lengths. It is the quantities' unit instead, if
// those are all whole multiples of the lengths.
func (t *table) findUnitColumn() {
	length, quantity := t.column(reading.Length), t.column(reading.Quantity)
	if length == nil || length.meaning.Unit != "" || length.withUnit > 0 || t.has(reading.LengthUnit) ||
		quantity != nil && length.varies() && share(quantity.values, length.values, isMultiple) == 1 {
		return
	}
	for _, c := range filter(t.columns, func(c *column) bool { return !c.given && c.filled > 0 && c.numbers == 0 }) {
		if c.meaning.Only(title.Each|title.Count) && c.meaning.Speaks() && t.countCells(c, namesUnit) == c.filled {
			c.role = reading.LengthUnit
			return
		}
	}
}

func isMultiple(x, y float64) bool { return math.Mod(x, y) == 0 }

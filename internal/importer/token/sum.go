package token

import (
	"github.com/shopspring/decimal"

	"offcut/internal/trade/notation"
	"offcut/job"
)

// evaluate works out a sum such as "2*(250+450)+190" exactly. One unit may stand after any of its numbers, and the
// result may follow an equals sign, if it agrees.
func evaluate(cell string, style notation.Style) (notation.Measure, bool) {
	const longest = 120 // also bounds how deeply brackets nest
	if len(cell) > longest {
		return notation.Measure{}, false
	}
	c := calculator{scanner: scanner{text: Plain(cell)}, style: style}
	c.atoms = splitAtoms(c.text)
	c.take("=")
	value := c.sum()
	if c.take("=") && !c.sum().Equal(value) {
		c.failed = true
	}
	return notation.Measure{Value: value, Unit: c.found}, !c.failed && c.next == len(c.atoms) && !value.IsNegative()
}

type calculator struct {
	scanner
	style  notation.Style
	next   int
	found  job.Unit
	failed bool
}

func (c *calculator) take(sign string) bool {
	if !c.is(c.next, sign) {
		return false
	}
	c.next++
	return true
}

func (c *calculator) sum() decimal.Decimal {
	value := c.product()
	for {
		switch {
		case c.take("+"):
			value = value.Add(c.product())
		case c.take("-"):
			value = value.Sub(c.product())
		default:
			return value
		}
	}
}

func (c *calculator) product() decimal.Decimal {
	value := c.factor()
	for c.take("x") {
		value = value.Mul(c.factor())
	}
	return value
}

func (c *calculator) factor() decimal.Decimal {
	if c.take("(") {
		value := c.sum()
		c.failed = !c.take(")") || c.failed
		return value
	}
	if !c.isDigits(c.next) {
		c.failed = true
		return decimal.Zero
	}
	value, err := notation.Decimal(c.atoms[c.next].folded, c.style)
	c.next++
	if unit := c.unit(c.next); unit != "" {
		c.failed = c.failed || c.found != "" && c.found != unit
		c.found = unit
		c.next++
	}
	c.failed = c.failed || err != nil
	return value
}

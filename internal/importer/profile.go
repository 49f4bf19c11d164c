package importer

import (
	"math"
	"slices"
	"strings"

	"offcut/internal/importer/reading"
	"offcut/internal/trade/notation"
)

// profile counts what a sample of a column's cells hold.
type profile struct {
	values     []float64 // one for each row of the sample; NaN where there is no number
	filled     int
	numbers    int
	wholes     int // numbers that could be quantities
	withUnit   int
	dashes     int // like 12-06
	sizes      int
	plainSizes int
}

// sampleRows picks rows of values from all over the table.
func (t *table) sampleRows() []int {
	const sampled = 120
	var rows []int
	for row := t.body; row < t.end; row++ {
		if slices.ContainsFunc(t.cells(row), startsNumber) {
			rows = append(rows, row)
		}
	}
	var sample []int
	for i := 0; i < len(rows); i += 1 + len(rows)/sampled {
		if totalLabel(t.cells(rows[i])) != certain {
			sample = append(sample, rows[i])
		}
	}
	return sample
}

// countCells counts the cells of a column's sample that pass a test.
func (t *table) countCells(c *column, passes func(cell string) bool) int {
	return len(filter(t.sample, func(row int) bool { return passes(t.cell(row, c)) }))
}

func (t *table) profileColumns() {
	t.sample = t.sampleRows()
	for _, c := range t.columns {
		c.profile, c.style = profile{}, t.styleOf(c)
		for _, row := range t.sample {
			c.add(t.cell(row, c), c.style)
		}
	}
}

func (p *profile) add(cell string, style notation.Style) {
	value := roughlyIn(cell, style)
	p.values = append(p.values, value)
	if isBlank(cell) || isDitto(cell) {
		return
	}
	p.filled++
	if isSize(cell) {
		p.sizes++
	}
	if isPlainSize(cell) {
		p.plainSizes++
	}
	if math.IsNaN(value) {
		return
	}
	p.numbers++
	if notation.MarkFeet(cell) != cell {
		p.dashes++
	}
	if _, err := notation.Quantity(cell, notation.Point); err == nil && value == math.Trunc(value) {
		p.wholes++
	} else if measure, err := notation.ReadMeasure(cell, notation.Point); err == nil && measure.Unit != "" {
		p.withUnit++
	}
}

// styleOf returns the decimal mark that the column's numbers prove, if they prove just one.
func (t *table) styleOf(c *column) notation.Style {
	proved := notation.Either
	for row := t.body; row < t.end; row++ {
		cell := t.cell(row, c)
		if !strings.ContainsAny(cell, ".,") || !startsNumber(cell) {
			continue
		}
		if style := notation.StyleOf(cell); proved == notation.Either {
			proved = style
		} else if style != notation.Either && style != proved {
			return notation.Either
		}
	}
	return proved
}

// provedStyle returns the decimal mark on which the table's columns of measures agree.
func (t *table) provedStyle() notation.Style {
	proved := notation.Either
	for _, c := range t.all(reading.Length, reading.TotalLength, reading.Mass, reading.Dimension, reading.Price,
		reading.SizeTotal, reading.Quantity, reading.Each) {
		if proved == notation.Either {
			proved = c.style
		} else if c.style != notation.Either && c.style != proved {
			return notation.Either
		}
	}
	return proved
}

func (p *profile) mostly(n int) bool { return n > 0 && n*10 >= p.filled*7 }

func (p *profile) numeric() bool { return p.mostly(p.numbers) }

func (p *profile) whole() bool { return p.mostly(p.wholes) }

func (p *profile) present() []float64 { return filter(p.values, func(v float64) bool { return v > 0 }) }

func (p *profile) median() float64 { return median(p.present()) }

func median(values []float64) float64 {
	if len(values) == 0 {
		return 0
	}
	return slices.Sorted(slices.Values(values))[len(values)/2]
}

// ascends reports whether the numbers rise from row to row, as the numbers of rows and marks do.
func (p *profile) ascends() bool {
	values := p.present()
	for i := 1; i < len(values); i++ {
		if values[i] <= values[i-1] {
			return false
		}
	}
	return len(values) > 1 && p.whole()
}

// counts reports whether the numbers go 1, 2, 3, perhaps starting again.
func (p *profile) counts() bool {
	values, steps := p.present(), 0
	for i := 1; i < len(values); i++ {
		if values[i] == values[i-1]+1 {
			steps++
		} else if values[i] != 1 {
			return len(values) > 8 && p.ascends()
		}
	}
	return steps*2 >= len(values) && steps > 0
}

package importer

import (
	"math"
	"slices"

	"offcut/internal/importer/reading"
	"offcut/internal/importer/title"
	"offcut/internal/message"
	"offcut/internal/message/words"
)

const (
	most = 0.75 // the share of rows that makes a sum the table's rule

	// Totals are often rounded, or made from lengths before these were rounded up to 25 mm.
	totalTolerance = 0.025
	maxCompared    = 16 // columns; bounds the search for a sum
)

// scales are the ratios between the units of a length and of its total.
var scales = []float64{1, 1000, 100, 12, 0.001, 1.0 / 12, 304.8, 1000 / 25.4, 1 / 0.3048, 10}

// agreement is the share of the rows with both numbers on which a is b times the scale.
func agreement(a, b []float64, scale float64) float64 {
	return share(a, b, func(x, y float64) bool { return math.Abs(x-y*scale) <= totalTolerance*x })
}

func share(a, b []float64, holds func(x, y float64) bool) float64 {
	rows, good := 0, 0
	for i := range a {
		if a[i] > 0 && b[i] > 0 {
			rows++
			if holds(a[i], b[i]) {
				good++
			}
		}
	}
	return float64(good) / float64(max(rows, 1))
}

func agreesInSomeUnit(a, b []float64) bool {
	return slices.ContainsFunc(scales, func(scale float64) bool { return agreement(a, b, scale) >= most })
}

func product(columns ...*column) []float64 {
	products := slices.Clone(columns[0].values)
	for _, c := range columns[1:] {
		for i, value := range c.values {
			products[i] *= value
		}
	}
	return products
}

func (c *column) varies() bool {
	return slices.ContainsFunc(c.values, func(v float64) bool { return v > 1 })
}

func (t *table) infer(text message.Message) {
	t.inferred = append(t.inferred, text)
}

// doubtRoles records the first question about the table's columns.
func (t *table) doubtRoles(text message.Message, choices ...reading.Choice) {
	if t.doubt == nil {
		t.doubt = &reading.Question{Note: reading.Note{Place: t.place(t.header), Text: text}, Topic: reading.Columns, Choices: choices, Key: t.key}
	}
}

func eachAs(role reading.Role, columns []*column) []reading.Choice {
	var choices []reading.Choice
	for _, c := range columns {
		choices = append(choices, reading.Choice{Label: words.ChooseColumnRole(role.Label(), c.name()), Value: reading.Assign(c.index, role)})
	}
	return choices
}

// spare returns the columns of numbers that have no role yet.
func (t *table) spare() []*column {
	columns := filter(t.free(), func(c *column) bool { return c.numeric() })
	return columns[:min(len(columns), maxCompared)]
}

// findProduct finds members x bars each = total among the columns that count.
func (t *table) findProduct() {
	counts := filter(append(t.all(reading.Members, reading.Each, reading.Quantity), t.spare()...), func(c *column) bool {
		return c.whole() && !c.given && (c.role != "" || c.meaning.Has(title.Total|title.Number))
	})
	counts = counts[:min(len(counts), maxCompared)]
	for _, total := range counts {
		for i, a := range counts {
			for _, b := range counts[i+1:] {
				if a == total || b == total || !a.varies() || !b.varies() || total.role == reading.Members ||
					share(product(a, b), total.values, func(x, y float64) bool { return x == y }) < most {
					continue
				}
				if a.role == reading.Each || b.role == reading.Members {
					a, b = b, a
				}
				a.role, b.role, total.role, total.rank = reading.Members, reading.Each, reading.Quantity, strong+1
				return
			}
		}
	}
}

// countings lists the ways to get a row's quantity, the one that the titles suggest first.
func (t *table) countings() [][]*column {
	quantities, members := t.all(reading.Quantity), t.all(reading.Members)
	slices.SortStableFunc(quantities, func(a, b *column) int { return int(b.rank - a.rank) })
	var ways [][]*column
	if each := t.column(reading.Each); each != nil {
		ways = append(ways, append(slices.Clone(members), each))
	}
	for i, c := range quantities {
		if i == 0 && c.filled > 0 {
			ways = slices.Insert(ways, 0, []*column{c})
		} else {
			ways = append(ways, []*column{c})
		}
		if len(members) > 0 {
			ways = append(ways, append(slices.Clone(members), c))
		}
	}
	return ways[:min(len(ways), maxCompared)]
}

// totalsOfRows returns the values of each column that may hold a row's total length.
func (t *table) totalsOfRows() [][]float64 {
	var totals [][]float64
	for _, c := range t.columns {
		if c.role == reading.TotalLength || c.role == "" && c.numeric() && c.meaning.Has(title.Total) {
			totals = append(totals, c.values)
		}
	}
	if bySize := t.all(reading.SizeTotal); len(bySize) > 0 && !bySize[0].meaning.Has(title.Mass) {
		totals = append(totals, sum(bySize))
	}
	return totals[:min(len(totals), maxCompared)]
}

// addsUp reports whether the product of the columns is the row's total length.
func (t *table) addsUp(length *column, counting []*column) bool {
	products := product(append([]*column{length}, counting...)...)
	return slices.ContainsFunc(t.totalsOfRows(), func(totals []float64) bool { return agreesInSomeUnit(products, totals) })
}

// settleLength chooses among the columns that are titled as lengths.
func (t *table) settleLength() {
	lengths := t.all(reading.Length)
	lengths = lengths[:min(len(lengths), maxCompared)]
	slices.SortStableFunc(lengths, func(a, b *column) int { return int(b.rank - a.rank) })
	lengths = t.withoutTotals(lengths)
	proved := filter(lengths, func(c *column) bool {
		return slices.ContainsFunc(t.countings(), func(counting []*column) bool { return t.addsUp(c, counting) })
	})
	if len(proved) > 0 && lengths[0].rank <= strong {
		lengths = proved
	}
	best := lengths[0]
	t.keep(best, reading.Length)
	rivals := filter(lengths, func(c *column) bool {
		return c == best || c.rank == best.rank && c.numeric() && !agreesInSomeUnit(best.values, c.values)
	})
	switch {
	case best.given:
	case len(rivals) > 1:
		t.doubtRoles(words.AskWhichLength, eachAs(reading.Length, rivals)...)
	case best.rank == weak && best.filled > 0 && len(proved) == 0:
		t.doubtRoles(words.AskWeakLength(best.name()), eachAs(reading.Length, append(rivals, t.all(reading.TotalLength)...))...)
	case best.rank <= strong && len(proved) == 0:
		t.doubtTotalOfOneBar(best)
	}
}

// withoutTotals finds a column titled "Length" that is another one times the quantity.
func (t *table) withoutTotals(lengths []*column) []*column {
	countings := t.countings()
	kept := filter(lengths, func(total *column) bool {
		for _, c := range lengths {
			for _, counting := range countings {
				if c != total && !agreesInSomeUnit(c.values, total.values) && c.index < total.index &&
					agreesInSomeUnit(product(append([]*column{c}, counting...)...), total.values) {
					total.role = reading.TotalLength
					return false
				}
			}
		}
		return true
	})
	return kept
}

// doubtTotalOfOneBar asks about a "Total length" that is one bar's length with its hooks.
func (t *table) doubtTotalOfOneBar(length *column) {
	for _, total := range t.all(reading.TotalLength) {
		if t.counted() && share(length.values, total.values, func(x, y float64) bool { return x <= y && y < 1.9*x }) >= most &&
			!slices.Equal(length.present(), total.present()) {
			t.doubtRoles(words.AskTotalOfOneBar(total.name()),
				eachAs(reading.Length, []*column{total, length})...)
		}
	}
}

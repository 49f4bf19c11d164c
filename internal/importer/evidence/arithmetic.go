package evidence

import (
	"math"
	"slices"

	"offcut/internal/importer/layout"
)

const (
	most = 0.75 // the share of rows that makes a sum the table's rule

	// Tolerance allows for totals that are rounded, or made from lengths before these were rounded up to 25 mm.
	Tolerance = 0.025
)

// scales are the ratios between the units of a length and of its total.
var scales = []float64{1, 1000, 100, 12, 0.001, 1.0 / 12, 304.8, 1000 / 25.4, 1 / 0.3048, 10}

// share is the part of the rows with both numbers on which a test holds.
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

// agreement is the share of the rows on which a is b times the scale.
func agreement(a, b []float64, scale float64) float64 {
	return share(a, b, func(x, y float64) bool { return math.Abs(x-y*scale) <= Tolerance*x })
}

// bestAgreement is the agreement under the best of some scales.
func bestAgreement(a, b, scales []float64) float64 {
	best := 0.0
	for _, scale := range scales {
		best = max(best, agreement(a, b, scale))
	}
	return best
}

// SameInSomeUnit reports whether two lists of lengths are mostly the same, though perhaps in different units.
func SameInSomeUnit(a, b []float64) bool { return bestAgreement(a, b, scales) >= most }

func equal(x, y float64) bool { return x == y }

func isMultiple(x, y float64) bool { return math.Mod(x, y) == 0 }

func product(first []float64, others ...[]float64) []float64 {
	products := slices.Clone(first)
	for _, values := range others {
		for i, value := range values {
			products[i] *= value
		}
	}
	return products
}

// sum adds up columns row by row, where a blank is nothing.
func sum(columns []*layout.Column) []float64 {
	sums := make([]float64, len(columns[0].Values))
	for _, column := range columns {
		for i, value := range column.Values {
			if !math.IsNaN(value) {
				sums[i] += value
			}
		}
	}
	return sums
}

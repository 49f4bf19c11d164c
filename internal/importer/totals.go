package importer

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"offcut/internal/importer/reading"
	"offcut/internal/importer/title"
	"offcut/internal/message/words"
	"offcut/job"
)

// certainty says how surely a row's words make it a total.
type certainty int

const (
	unlikely certainty = iota
	possible           // "Total for beam B1", but also "Total station base"
	certain            // "Grand total", "Weight per metre"
)

func totalLabel(cells []string) certainty {
	const figures = title.Total | title.Mass | title.Length | title.Count | title.Size | title.Each | title.Bar | title.Bars |
		title.Number | title.Other | title.Price | title.Member
	found := unlikely
	for _, cell := range cells {
		if cell == "" || isCode(cell) || isNumber(cell) {
			continue
		}
		switch m := title.Read(cell); {
		case m.Has(title.Total) && m.Only(figures) && m.Unit == "" || m.Has(title.Total) && m.Only(figures) && m.Known > 1:
			return certain
		case m.Has(title.Total|title.Summary) || m.Has(title.Mass) && m.Known > m.Unknown && m.Known > 1:
			found = possible
		}
	}
	return found
}

// isCode knows a mark or a size such as H12 at a glance, which spares most cells the reading of their words.
func isCode(cell string) bool {
	return 'A' <= cell[0] && cell[0] <= 'Z' && isWholeNumber(cell[1:])
}

// runningSums holds the sums since the last total, and since the top of the table.
type runningSums struct{ group, table sums }

type sums struct {
	rows                     int
	pieces, lengths, overall float64
}

func (s *runningSums) add(e entry) {
	length := e.written.Value.InexactFloat64()
	for _, sum := range []*sums{&s.group, &s.table} {
		sum.rows++
		sum.pieces += float64(e.quantity)
		sum.lengths += length
		sum.overall += length * float64(e.quantity)
	}
}

func (s sums) hasLength(length float64) bool {
	near := func(sum float64) bool { return math.Abs(sum-length) <= 1e-4*length }
	return near(s.lengths) || near(s.overall) || near(s.overall/1000)
}

// isTotal knows a row of totals by its label or, without one, by its sums.
func (rr *rowReader) isTotal(row int) bool {
	t := rr.t
	counting := cmp.Or(t.column(reading.Quantity), t.column(reading.Each))
	length, quantity := rr.figure(row, rr.length), rr.figure(row, counting)
	label, sized := totalLabel(t.cells(row)), isSize(rr.sizeOf(row))
	whole := length > 0 && (quantity > 0 || counting == nil)
	labelled := !isBlank(t.cell(row, t.column(reading.Mark))) || !isBlank(t.cell(row, t.column(reading.ShapeCode)))
	summed := slices.ContainsFunc([]sums{rr.sums.group, rr.sums.table}, func(s sums) bool {
		if whole {
			return s.rows > 1 && s.hasLength(length) && (counting == nil || s.pieces == quantity)
		}
		return s.rows > 0 && (s.pieces == quantity && !(length > 0) || s.rows > 1 && s.hasLength(length) && !(quantity > 0))
	})
	switch {
	case label == certain:
		return !whole || !sized || summed || totalLabel([]string{t.cell(row, t.column(reading.Mark)), t.cells(row)[0]}) == certain
	case label == possible && numbersIn(t.cells(row)) > 0:
		return summed || !whole && !(sized && length > 0) || !sized && t.has(reading.Size)
	case whole:
		return summed && !labelled && rr.sizeOf(row) == "" && (counting != nil || t.has(reading.Mark, reading.Size))
	case length > 0:
		return summed && !labelled && rr.sizeOf(row) == ""
	case !labelled && rr.sizeOf(row) == "" && t.has(reading.Mark, reading.Size) && isBlank(t.cell(row, rr.length)):
		return numbersIn(t.cells(row)) == len(filled(t.cells(row))) && rr.sums.table.rows > 0 && rr.sumsOnly(row)
	}
	return summed && isBlank(t.cell(row, rr.length)) && !t.hasDimensions(row) && rr.mayBeFooter(row)
}

// mayBeFooter tells the footer of a group, such as "12 mm: 2", from a piece whose length is missing.
func (rr *rowReader) mayBeFooter(row int) bool {
	mark := rr.t.cell(row, rr.t.column(reading.Mark))
	if strings.Contains(mark+rr.sizeOf(row), ":") {
		return true
	}
	return rr.sizeOf(row) == "" && rr.sums.table.rows > 1 && (mark == "" || rr.t.has(reading.Size) && strings.Contains(mark, " "))
}

// sumsOnly reports whether a row's numbers all stand in columns that are summed.
func (rr *rowReader) sumsOnly(row int) bool {
	return !rr.t.hasDimensions(row) && isBlank(rr.t.cell(row, rr.t.column(reading.Members)))
}

func (t *table) hasDimensions(row int) bool {
	return slices.ContainsFunc(t.all(reading.Dimension), func(c *column) bool { return roughly(t.cell(row, c)) > 0 })
}

func (rr *rowReader) figure(row int, c *column) float64 {
	if c == nil {
		return math.NaN()
	}
	return roughlyIn(rr.t.cell(row, c), c.style)
}

// statedTotal is a row of totals. Its figures are NaN where it has none.
type statedTotal struct {
	row               int
	pieces, kilograms float64
}

func (rr *rowReader) noteTotal(row int) {
	t := rr.t
	total := statedTotal{row, rr.figure(row, t.column(reading.Quantity)), math.NaN()}
	if mass := t.column(reading.Mass); mass != nil {
		cell := t.cell(row, mass)
		kilograms := cmp.Or(title.Read(cell).Kilograms, mass.meaning.Kilograms, 1)
		total.kilograms = roughlyIn(strings.TrimRight(strings.ToLower(cell), "kglbst "), mass.style) * kilograms
	}
	t.stated = append(t.stated, total)
	rr.sums.group = sums{}
	if t.has(reading.Size) {
		rr.size = "" // what follows a total is a new group, or an allowance that is no piece
	}
}

// totalLength reads a row's cell in the column of total lengths, in metres. Without a unit of its own, it takes
// the one that brings it nearest to what is expected.
func (r *reader) totalLength(t *table, row int, expected float64) float64 {
	c := t.column(reading.TotalLength)
	if c == nil {
		return 0
	}
	measure, err := r.readMeasure(t.cell(row, c), c)
	if err != nil {
		return 0
	}
	value := measure.Value.InexactFloat64()
	if unit := cmp.Or(measure.Unit, c.meaning.Unit); unit != "" {
		return value * metres(unit.Length())
	}
	off := func(u job.Unit) float64 { return math.Abs(math.Log(value * metres(u.Length()) / expected)) }
	units := []job.Unit{t.unit, job.Metres}
	if isImperial(t.unit) {
		units = []job.Unit{t.unit, job.Feet}
	}
	return value * metres(slices.MinFunc(units, func(a, b job.Unit) int { return cmp.Compare(off(a), off(b)) }).Length())
}

func metres(length job.Length) float64 { return float64(length) / float64(job.Metre) }

// checkRowTotals warns of rows whose total length is not their length times their quantity.
func (r *reader) checkRowTotals(t *table) {
	if t.has(reading.SizeQuantity) {
		return
	}
	var unequal []int
	for _, e := range t.entries {
		expected := metres(e.length) * float64(e.quantity)
		if stated := r.totalLength(t, e.row, expected); stated > 0 && expected > 0 && differs(stated, expected) {
			unequal = append(unequal, e.row)
		}
	}
	r.warnRows(t, unequal, words.RowsTotalLengthDiffers)
}

// differs allows for a total that is rounded to a tenth of a metre.
func differs(stated, expected float64) bool {
	return math.Abs(stated-expected) > max(0.051, 0.002*expected)
}

// compareTotals puts the file's own totals beside the job's.
func (r *reader) compareTotals() {
	var pieces, length, kilograms float64
	for _, tables := range r.usedBySheet() {
		var counts, lengths, masses []float64
		var expected, ofRows float64
		for _, t := range tables {
			for _, e := range t.entries {
				expected += metres(e.length) * float64(e.quantity)
				if !t.has(reading.SizeQuantity) {
					ofRows += r.totalLength(t, e.row, metres(e.length)*float64(e.quantity))
				}
			}
			for _, total := range t.stated {
				counts, masses = append(counts, total.pieces), append(masses, total.kilograms)
				lengths = append(lengths, r.totalLength(t, total.row, expected))
			}
		}
		pieces, kilograms = pieces+grandTotal(counts), kilograms+grandTotal(masses)
		length += cmp.Or(grandTotal(lengths), ofRows)
	}
	r.state(pieces, length, kilograms)
}

func (r *reader) state(pieces, length, kilograms float64) {
	stated, own := &r.out.Stated, r.out.Totals
	if pieces > 0 && pieces < maxQuantity {
		stated.Pieces = int64(pieces)
	}
	if length > 0 && !math.IsInf(length, 0) {
		stated.Metres = decimal.NewFromFloat(length).Round(3)
	}
	if kilograms > 0 {
		stated.Kilograms = decimal.NewFromFloat(kilograms).Round(1)
	}
	mass := own.Kilograms.InexactFloat64()
	r.out.Disagreement = reading.Disagreement{
		Pieces:    stated.Pieces > 0 && stated.Pieces != own.Pieces,
		Metres:    length > 0 && differs(length, own.Metres.InexactFloat64()),
		Kilograms: mass > 0 && kilograms > 0 && math.Abs(kilograms-mass) > totalTolerance*mass+0.1,
	}
	if r.out.Disagreement.Pieces {
		r.warn(reading.Place{}, words.StatedPiecesDiffer(stated.Pieces, own.Pieces))
	}
	if r.out.Disagreement.Metres {
		r.warn(reading.Place{}, words.StatedMetresDiffer(figure(stated.Metres), figure(own.Metres.Round(3))))
	}
	if r.out.Disagreement.Kilograms {
		r.warn(reading.Place{}, words.StatedMassDiffers(figure(stated.Kilograms), figure(own.Kilograms)))
	}
}

func (r *reader) usedBySheet() [][]*table {
	sheets := make([][]*table, len(r.sheets))
	for _, t := range r.used() {
		sheets[t.grid] = append(sheets[t.grid], t)
	}
	return sheets
}

// grandTotal adds up totals, but lets one that sums those before it take their place.
func grandTotal(totals []float64) float64 {
	sum, sinceGrand := 0.0, 0.0
	totals = filter(totals, func(v float64) bool { return v > 0 })
	for i, total := range totals {
		near := func(v float64) bool { return math.Abs(total-v) <= 0.002*total }
		switch {
		case i == len(totals)-1 && (near(sum) || i > 1 && total > sum):
			return total
		case i > 1 && near(sinceGrand):
			sinceGrand = 0
		default:
			sum, sinceGrand = sum+total, sinceGrand+total
		}
	}
	return sum
}

func isImperial(unit job.Unit) bool { return unit == job.Inches || unit == job.Feet }

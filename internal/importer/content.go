package importer

import (
	"math"
	"slices"

	"offcut/internal/importer/reading"
	"offcut/internal/importer/title"
	"offcut/internal/message/words"
)

// bareTable makes a table of a sheet in which no header is known. It is nil if the sheet has no numbers.
func (r *reader) bareTable(grid int) *table {
	sheet := &r.sheets[grid]
	body := slices.IndexFunc(sheet.Rows, func(row []string) bool { return numbersIn(row) > 0 })
	if body < 0 {
		return nil
	}
	t := &table{sheet: sheet, grid: grid, header: body, body: body, end: len(sheet.Rows), columns: []*column{{}}}
	above := body - 1
	for above >= 0 && len(filled(sheet.Rows[above])) == 0 {
		above--
	}
	if above >= 0 && len(filled(sheet.Rows[above])) >= max(2, numbersIn(sheet.Rows[body])) {
		t.header, t.columns = above, joinTitles(sheet.Rows[above:above+1])
	}
	t.widen()
	t.key = headerKey(t.columns)
	return t
}

// inferFromCells finds the length, and if need be the quantity, where no title names the length.
func (t *table) inferFromCells(list reading.List) {
	if t.has(reading.ShapeCode) && t.has(reading.Dimension) && !t.has(reading.TotalLength) {
		t.settleQuantityOfShapes()
		return
	}
	if t.totalIsLength() {
		t.settleQuantity(list)
		return
	}
	numbers, proved := t.spare(), false
	if !t.counted() {
		numbers, proved = t.withoutExtras(numbers)
	} else if sums := t.lengthsThatAddUp(numbers); len(sums) == 1 {
		numbers, proved = sums, true
	}
	length := t.likeliestLength(numbers)
	if length == nil {
		t.doubtRoles(words.AskUntitledLength,
			t.lengthChoices(append(numbers, t.all(reading.TotalLength)...))...)
		return
	}
	length.role, length.rank = reading.Length, plain
	if len(numbers) == 2 && !t.counted() {
		numbers[1-slices.Index(numbers, length)].role = reading.Quantity
		t.column(reading.Quantity).rank = plain
	}
	named := length.meaning.Unit != "" && length.meaning.Only(title.Bar|title.Width) || length.meaning.Only(title.Width) && length.meaning.Has(title.Width)
	if t.headed() && length.title != "" && !proved && !named && !length.mostly(length.withUnit) {
		t.doubtRoles(words.AskLikelyLength(length.name()), t.lengthChoices(numbers)...)
	}
	t.infer(words.InferredLength(length.name()))
	if quantity := t.column(reading.Quantity); quantity != nil && !quantity.given && !quantity.meaning.Speaks() {
		t.infer(words.InferredUntitledQuantity(quantity.name()))
	}
	t.settleQuantity(list)
}

func (t *table) settleQuantityOfShapes() {
	if ways := t.countings(); len(ways) > 0 {
		t.doubtCounting(ways)
	} else {
		t.doubtRoles(words.AskUntitledQuantity, eachAs(reading.Quantity, t.spare())...)
	}
}

// totalIsLength knows a "Total length" that is the total of one bar's legs, or is multiplied by the quantity.
func (t *table) totalIsLength() bool {
	totals, legs := t.all(reading.TotalLength), t.all(reading.Dimension)
	if len(totals) == 0 {
		return false
	}
	first := totals[0]
	first.role = reading.Length
	ofLegs := len(legs) > 0 && slices.ContainsFunc([]float64{1, 1000, 100, 12}, func(scale float64) bool {
		return share(sum(legs), first.values, func(x, y float64) bool { return y*scale > 0.8*x && y*scale < 1.2*x }) >= most
	})
	if !ofLegs && !slices.ContainsFunc(t.countings(), func(way []*column) bool { return t.addsUp(first, way) }) {
		first.role = reading.TotalLength
		return false
	}
	t.infer(words.InferredLengthOfOneBar(first.name()))
	return true
}

func (t *table) lengthsThatAddUp(numbers []*column) []*column {
	return filter(numbers, func(c *column) bool {
		return slices.ContainsFunc(t.countings(), func(way []*column) bool { return t.addsUp(c, way) })
	})
}

// withoutExtras finds the total, the row numbers and the sizes among columns of numbers, and returns the others.
// It reports whether a total proves that these are the length and the quantity.
func (t *table) withoutExtras(numbers []*column) (rest []*column, proved bool) {
	pair := t.findTotal(numbers)
	if rest = t.spare(); len(rest) > 2 && !slices.Contains(pair, rest[0]) && (rest[0].counts() || rest[0].ascends() && !rest[0].sizeLike() && rest[0].filled > 2) {
		rest[0].role, rest[0].rank = reading.Mark, weak
	}
	sizes := filter(t.spare(), func(c *column) bool { return c.sizeLike() && !slices.Contains(pair, c) })
	if len(t.spare()) > 2 && len(sizes) == 1 && !t.has(reading.Size) {
		sizes[0].role = reading.Size
		t.infer(words.InferredSize(sizes[0].name()))
	}
	if rest = t.spare(); pair != nil && len(rest) == 2 {
		return pair, true
	}
	return rest, false
}

func (t *table) findTotal(numbers []*column) (pair []*column) {
	for k, total := range numbers {
		for j, b := range numbers[:k] {
			for _, a := range numbers[:j] {
				if total.filled > 1 && a.varies() && b.varies() && agreesInSomeUnit(product(a, b), total.values) {
					total.role = reading.TotalLength
					return []*column{a, b}
				}
			}
		}
	}
	return nil
}

// likeliestLength returns the one column that looks far more like lengths than the others, or nil.
func (t *table) likeliestLength(numbers []*column) *column {
	if len(numbers) == 1 {
		return numbers[0]
	}
	if len(numbers) != 2 || t.counted() {
		return nil
	}
	for i, c := range numbers {
		if other := numbers[1-i]; other.wholes == other.numbers && (c.wholes < c.numbers || dwarfs(c, other)) {
			if other.counts() && other.filled > 3 && other.index < c.index {
				return nil // may number the rows
			}
			return c
		}
	}
	return nil
}

// dwarfs reports whether a column of whole numbers is millimetres beside quantities. Hundreds of pieces of 6 m look
// the same, unless the large numbers are round.
func dwarfs(long, few *column) bool {
	round := !slices.ContainsFunc(long.present(), func(v float64) bool { return math.Mod(v, 5) != 0 })
	return long.median() >= 200 && long.median() >= 5*few.median() &&
		(round || long.median() >= 1000 || slices.ContainsFunc(few.values, func(v float64) bool { return v > 18 }))
}

func (t *table) lengthChoices(numbers []*column) []reading.Choice {
	choices := eachAs(reading.Length, numbers)
	if len(numbers) == 2 && (!t.counted() || slices.Contains(numbers, t.column(reading.Quantity))) {
		for i := range choices {
			other := numbers[1-i]
			choices[i].Label = words.ChooseLengthAndQuantity(numbers[i].name(), other.name())
			choices[i].Value += "," + reading.Assign(other.index, reading.Quantity)
		}
	}
	return choices
}

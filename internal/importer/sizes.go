package importer

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strings"

	"offcut/internal/importer/reading"
	"offcut/internal/importer/title"
	"offcut/internal/message/words"
	"offcut/internal/trade/catalogue"
)

// findSizeColumns finds the layout with a column for each size. Those columns hold either the quantities, or each
// row's total length or mass.
func (t *table) findSizeColumns() {
	headed := filter(t.columns, func(c *column) bool {
		return c.size != "" && !c.given && c.role != reading.Length && (c.filled == 0 || c.numeric() || c.numbers == 0 && c.sizes == 0)
	})
	lengths := filter(t.all(reading.Length), func(c *column) bool { return c.size != "" && !c.given })
	if len(lengths) > 1 {
		headed = append(headed, lengths...)
	}
	if len(headed) == 0 || len(headed) == 1 && (!isPlainSize(headed[0].size) || headed[0].role == reading.Quantity) {
		return
	}
	measures := slices.ContainsFunc(headed, func(c *column) bool {
		return c.role == reading.Length || c.role == reading.TotalLength || c.meaning.Has(title.Mass) || c.wholes < c.numbers
	})
	for _, c := range headed {
		c.role = reading.SizeTotal
	}
	quantity := t.column(reading.Quantity)
	if measures || quantity != nil && (quantity.given || agreement(quantity.values, sum(headed), 1) < most) || t.has(reading.Each) {
		return
	}
	t.keep(nil, reading.Quantity)
	for _, c := range headed {
		c.role = reading.SizeQuantity
	}
}

func sum(columns []*column) []float64 {
	sums := make([]float64, len(columns[0].values))
	for _, c := range columns {
		for i, value := range c.values {
			if !math.IsNaN(value) {
				sums[i] += value
			}
		}
	}
	return sums
}

// findSize settles the columns that name the material.
func (t *table) findSize() {
	if sizes := t.all(reading.Size); len(sizes) > 0 && !sizes[0].given {
		t.keep(slices.MaxFunc(sizes, func(a, b *column) int { return cmp.Compare(a.sizes, b.sizes) }), reading.Size)
		t.keepOtherSizes(sizes)
	}
	t.findCalls()
	if !t.has(reading.Size, reading.SizeQuantity) {
		t.findUnnamedSize()
	}
	t.preferTypedSize()
	size := t.column(reading.Size)
	for _, c := range t.free() {
		switch {
		case c.filled == 0:
		case c.meaning.Has(title.Width) && t.has(reading.Length) && (size == nil || !size.mostly(size.sizes) && !size.given):
			c.role = reading.Size
		case c.meaning.Has(title.Kind|title.Bar) && size != nil && !t.has(reading.Grade) && t.holdsGrades(c, size):
			c.role = reading.Grade
		}
	}
}

// keepOtherSizes gives the role back to columns that say more of a material outside the catalogue, as "Profile" and "Size" do.
func (t *table) keepOtherSizes(sizes []*column) {
	if best := t.column(reading.Size); !best.mostly(best.sizes) {
		for _, c := range sizes {
			c.role = reading.Size
		}
	}
}

func (t *table) findUnnamedSize() {
	lettered := len(t.all(reading.Dimension)) > 1
	for _, test := range []func(*column) bool{
		func(c *column) bool {
			return c.role == "" && c.mostly(c.plainSizes) && (c.withUnit == 0 || c.median() <= 50)
		},
		func(c *column) bool {
			return c.role == reading.Dimension && !lettered && c.meaning.Letter == "D" && c.mostly(c.sizes)
		},
		func(c *column) bool {
			return (c.role == reading.Grade || c.role == reading.ShapeCode) && c.mostly(c.plainSizes)
		},
		func(c *column) bool {
			return c.role == "" && c.meaning.Has(title.Kind) && c.filled > 0 && !t.holdsBends(c)
		},
		func(c *column) bool {
			return c.role == "" && c.meaning.Only(title.Bar|title.Number) && c.meaning.Has(title.Bar) && (c.sizeLike() || t.holdsBarNumbers(c))
		},
		func(c *column) bool {
			return c.role == "" && !c.meaning.Has(^title.Filler) && t.has(reading.Length) && t.counted() && c.sizeLike()
		},
		func(c *column) bool {
			return c.role == "" && !t.headed() && c.mostly(t.countCells(c, crossSection.MatchString))
		},
	} {
		if i := slices.IndexFunc(t.columns, func(c *column) bool { return !c.given && test(c) }); i >= 0 {
			t.columns[i].role = reading.Size
			t.infer(words.InferredSize(t.columns[i].name()))
			return
		}
	}
	t.findDescribedSize()
}

// crossSection is a size such as 100x50 or SHS80x80x4.
var crossSection = regexp.MustCompile(`^\pL{0,3} ?\d[\d.]* ?[xX×] ?\d`)

// findDescribedSize finds the sizes in a column of descriptions such as "H12 top bars".
func (t *table) findDescribedSize() {
	if t.has(reading.SizeTotal) {
		return
	}
	texts := filter(t.free(), func(c *column) bool { return c.filled > 0 && c.numbers == 0 })
	for _, c := range texts {
		if c.mostly(t.countCells(c, func(cell string) bool { return sizeIn(cell) != "" })) {
			c.role, c.prose = reading.Size, true
			t.infer(words.InferredSizesInText(c.name()))
			return
		}
	}
	if size, _ := t.sizeAbove(); len(texts) > 0 && size == "" && t.headed() {
		t.infer(words.InferredNoSize(texts[0].name()))
	}
}

// preferTypedSize takes H12 under "Type" over 12 under "Diameter", since it keeps grades apart.
func (t *table) preferTypedSize() {
	size := t.column(reading.Size)
	if size == nil || size.given || !size.numeric() {
		return
	}
	for _, c := range filter(t.free(), func(c *column) bool {
		return c.meaning.Has(title.Kind) && c.plainSizes == size.filled && c.numbers == 0
	}) {
		if !slices.ContainsFunc(t.sample, func(row int) bool {
			diameter := strings.TrimRight(t.cell(row, size), " mM")
			return !strings.HasSuffix(t.cell(row, c), diameter)
		}) {
			t.keep(c, reading.Size)
			return
		}
	}
}

func (c *column) sizeLike() bool { return c.filled > 0 && c.sizes == c.filled && !c.counts() }

// holdsBends knows a "Type" that is the shape, by its straight bars.
func (t *table) holdsBends(c *column) bool {
	return t.countCells(c, func(cell string) bool {
		return slices.Contains([]string{"str", "straight", "bent", "recta", "recto", "droit", "gerade"}, strings.ToLower(strings.Trim(cell, ".")))
	}) > 0
}

// holdsBarNumbers knows American sizes beside lengths in feet or inches. Marks would rise from row to row.
func (t *table) holdsBarNumbers(c *column) bool {
	length, numbers := t.column(reading.Length), c.present()
	if length == nil || len(numbers) == 0 || c.wholes < c.filled || slices.Min(numbers) < 3 || slices.Max(numbers) > 11 || c.counts() {
		return false
	}
	return isImperial(length.meaning.Unit) || length.dashed() ||
		t.countCells(length, func(cell string) bool { return strings.ContainsAny(cell, `'"’”′″`) }) > 0
}

// holdsGrades tells a "Type" of steel from a type of bend.
func (t *table) holdsGrades(c, size *column) bool {
	if strings.Contains(title.Fold(c.title), "mat") {
		return true
	}
	grades := t.countCells(c, func(grade string) bool {
		return grade != "" && !isNumber(grade) && (inCatalogue(grade+"12") || inCatalogue("12 "+grade))
	})
	return c.mostly(grades) || grades > 0 && c.meaning.Only(title.Bar) || !size.mostly(size.sizes) && c.numbers == 0 && c.meaning.Has(title.Kind)
}

// sizeSource is where a size was found. The values are the cases of words.SizeTakenFrom.
type sizeSource string

const (
	fromColumn    sizeSource = ""
	fromHeader    sizeSource = "header"
	fromHeading   sizeSource = "heading"
	fromSheetName sizeSource = "sheet"
	fromTextAbove sizeSource = "above"
)

// sizeAbove finds the size of a table that has no column for it: in its titles, above it, or in its sheet's name.
func (t *table) sizeAbove() (string, sizeSource) {
	for _, c := range t.all(reading.Length, reading.Quantity) {
		if isPlainSize(c.size) {
			return c.size, fromHeader
		}
	}
	for row := t.header - 1; row >= t.top; row-- {
		if size := sizeIn(strings.Join(t.cells(row), " ")); size != "" && numbersIn(t.cells(row)) < 2 {
			return size, fromTextAbove
		}
	}
	if name := strings.TrimSpace(t.sheet.Name); isSize(name) {
		return name, fromSheetName
	}
	return sizeIn(t.sheet.Name), fromSheetName
}

// settleSystem decides what the sizes' names mean.
func (r *reader) settleSystem() {
	if r.out.System = r.options.System; r.out.System != "" {
		return
	}
	var names []string
	seen := map[string]bool{"": true}
	imperial := false
	for _, t := range r.used() {
		if c := t.column(reading.Length); c != nil {
			imperial = imperial || isImperial(c.meaning.Unit)
		}
		for _, e := range t.entries {
			imperial = imperial || isImperial(e.written.Unit)
			if !seen[e.size] {
				seen[e.size], names = true, append(names, e.size)
			}
		}
	}
	r.out.System = catalogue.Guess(names)
	if r.out.System == catalogue.Metric && len(names) > 0 {
		r.out.System = systemOfNumbers(names, imperial || isImperial(r.options.Unit()))
	}
	if r.out.System != catalogue.Metric && slices.ContainsFunc(names, isWholeNumber) {
		r.warn(reading.Place{}, words.BareSizesReadAs(r.out.System.Label()))
	}
}

// systemOfNumbers knows the bare numbers that are not millimetres: 4 and 5 beside feet, and 15 among 10 and 20.
func systemOfNumbers(names []string, imperial bool) catalogue.System {
	within := func(list string) bool {
		return !slices.ContainsFunc(names, func(name string) bool { return !slices.Contains(strings.Fields(list), name) })
	}
	switch {
	case imperial && within("3 4 5 6 7 8 9 10 11 14 18") && !within("6 8 10 14 18"):
		return catalogue.US
	case within("10 15 20 25 30 35 45 55") && slices.Contains(names, "15"):
		return catalogue.Canada
	}
	return catalogue.Metric
}

func isWholeNumber(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

// oddDiameter is a size such as the Brazilian 12,5, which the catalogue lacks.
var oddDiameter = regexp.MustCompile(`(?i)^ø? ?(\d\d?)[.,]([1-9])0* ?(?:mm)?$`)

// materialName spells a size and a grade as the catalogue does.
func materialName(size, grade string, system catalogue.System) string {
	grade = strings.ToUpper(grade)
	if size == "" {
		return cmp.Or(grade, reading.Unnamed)
	}
	name := catalogue.Canonical(size, system)
	if parts := oddDiameter.FindStringSubmatch(name); parts != nil {
		name = "Ø" + parts[1] + "." + parts[2]
	}
	if diameter, plain := strings.CutPrefix(name, "Ø"); plain && grade != "" && !hasDigit(grade) && inCatalogue(grade+diameter) {
		return catalogue.Canonical(grade+diameter, system)
	}
	if strings.Contains(strings.ToUpper(name), grade) && hasDigit(grade) {
		return name
	}
	return catalogue.Canonical(name+" "+grade, system)
}

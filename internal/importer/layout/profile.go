package layout

import (
	"math"
	"slices"
	"strings"

	"offcut/internal/importer/lexicon"
	"offcut/internal/importer/token"
	"offcut/internal/trade/notation"
	"offcut/job"
)

// Profile counts what a sample of a column's cells hold.
type Profile struct {
	Values   []float64 // one for each row of the sample; NaN where there is no number
	Filled   int
	Distinct int

	Numbers  int
	Wholes   int // numbers that could be quantities
	WithUnit int
	Dashes   int // like 12-06

	Sizes      int // that may be a size in the catalogue, as 12 may
	PlainSizes int // that can be nothing else
	Calls      int
	Counting   int // calls with a number of bars
	NamedBars  int // prose that names a bar's size
	Sections   int // a section with its family, or among other words
	Chains     int // like 50x50x3
	Families   int // a word such as "angle"
	Grades     int // a grade, or a word such as "stainless"
	Products   int // a code that is not like a mark
	SizeCodes  int // like Q12
	Lengths    int // prose that names a length, which is then among the Values
	NotBars    int
}

// Survey samples the table's rows, and profiles each column by them.
func (t *Table) Survey() {
	t.Sample, t.SizedByHeadings = t.sampleRows(), t.hasSizeHeading()
	for _, c := range t.Columns {
		c.Profile, c.Style = Profile{}, t.provedStyle(c)
	}
	for _, c := range t.Columns {
		seen := map[string]bool{}
		for _, row := range t.Sample {
			cell := t.Cell(row, c)
			if c.add(cell, t.likelyStyle(c, cell)) && !seen[cell] {
				seen[cell] = true
				c.Distinct++
			}
		}
	}
}

// likelyStyle settles a cell such as "27,940" well enough to weigh it: by its column, its unit, or the other columns.
func (t *Table) likelyStyle(c *Column, cell string) notation.Style {
	if c.Style != notation.Either || token.IsWhole(cell) {
		return c.Style
	}
	cell = token.Plain(cell)
	switch unit := c.Meaning.Unit; {
	case unit == job.Metres:
		return token.DecimalIn(cell)
	case unit == job.Millimetres:
		return token.ThousandsIn(cell)
	case !token.IsWhole(cell[max(len(cell)-1, 0):]):
		return token.LikelyStyle(cell)
	}
	for _, other := range t.Columns {
		if other.Style != notation.Either {
			return other.Style
		}
	}
	return notation.Either
}

func (t *Table) hasSizeHeading() bool {
	const searched = 60 // rows on either side of the first
	for row := max(t.Top, t.Body-searched); row < min(t.End, t.Body+searched); row++ {
		if t.NamesMaterialAlone(row) {
			return true
		}
	}
	return token.IsSize(t.Sheet.Name) || token.MaterialIn(token.Scan(t.Sheet.Name)).Bare
}

// NamesMaterialAlone knows a heading such as "90x45" or "12 mm", in whichever column it stands.
func (t *Table) NamesMaterialAlone(row int) bool {
	filled := 0
	for _, cell := range t.Cells(row) {
		if cell != "" {
			filled++
		}
	}
	if filled != 1 {
		return false
	}
	found := token.MaterialIn(token.Scan(t.Line(row)))
	return found.Size != "" && !found.OfMember
}

// sampleRows picks rows of values from all over the table.
func (t *Table) sampleRows() []int {
	const sampled = 120
	var rows []int
	for row := t.Body; row < t.End; row++ {
		cells := t.Cells(row)
		if !t.Repeated[row] && slices.ContainsFunc(cells[min(t.Shared, len(cells)):], token.StartsNumber) {
			rows = append(rows, row)
		}
	}
	var sample []int
	for i := 0; i < len(rows); i += 1 + len(rows)/sampled {
		if TotalLabel(t.Cells(rows[i])) != Certain && (len(t.Columns) == 1 || !t.NamesMaterialAlone(rows[i])) {
			sample = append(sample, rows[i])
		}
	}
	return sample
}

// add counts a cell, and reports whether it holds anything.
func (p *Profile) add(cell string, style notation.Style) bool {
	value := token.RoughlyIn(cell, style)
	p.Values = append(p.Values, value)
	if token.IsBlank(cell) || token.IsDitto(cell) {
		return false
	}
	p.Filled++
	p.Sizes += one(token.IsSize(cell))
	p.PlainSizes += one(token.IsPlainSize(cell))
	if math.IsNaN(value) {
		p.addText(cell)
		return true
	}
	p.Numbers++
	p.Dashes += one(notation.MarkFeet(cell) != cell)
	if _, err := token.ReadCount(cell, notation.Point); err == nil && value == math.Trunc(value) {
		p.Wholes++
	} else if measure, err := token.ReadLength(cell, notation.Point); err == nil && measure.Unit != "" {
		p.WithUnit++
	}
	return true
}

func (p *Profile) addText(cell string) {
	tokens := token.Scan(cell)
	material := token.MaterialIn(tokens)
	if material.OfMember {
		material = token.Material{}
	}
	call, isCall := token.ReadCall(cell)
	p.Calls += one(isCall)
	p.Counting += one(call.Count > 0)
	p.NamedBars += one(material.Size != "" && !material.Section)
	p.Sections += one(material.Section && !material.Bare)
	p.Chains += one(material.Bare)
	p.Families += one(slices.ContainsFunc(tokens, func(t token.Token) bool { return t.Kind == token.Word && t.Term.Family != "" }))
	p.Grades += one(token.CountOf(tokens, token.Grade) > 0 || token.Signals(tokens, lexicon.Stuff))
	p.Products += one(slices.ContainsFunc(tokens, func(t token.Token) bool { return t.Kind == token.Code && !token.IsMark(t.Text) }))
	p.SizeCodes += one(slices.ContainsFunc(tokens, token.IsSizeCode))
	p.NotBars += one(token.Signals(tokens, lexicon.NotBar))
	if length := token.LengthIn(tokens); length != "" {
		p.Lengths++
		p.Values[len(p.Values)-1] = token.Roughly(length)
	}
}

func one(holds bool) int {
	if holds {
		return 1
	}
	return 0
}

// provedStyle returns the decimal mark that the column's numbers prove, if they prove just one.
func (t *Table) provedStyle(c *Column) notation.Style {
	const enough = 500 // cells that agree
	proved, agreed := notation.Either, 0
	for row := t.Body; row < t.End && agreed < enough; row++ {
		cell := t.Cell(row, c)
		if !strings.ContainsAny(cell, ".,٫٬．，") || !token.StartsNumber(cell) {
			continue
		}
		switch style := notation.StyleOf(cell); {
		case style == notation.Either:
		case proved == notation.Either || style == proved:
			proved = style
			agreed++
		default:
			return notation.Either
		}
	}
	return proved
}

// CountCells counts the cells of a column's sample that pass a test.
func (t *Table) CountCells(c *Column, passes func(cell string) bool) int {
	n := 0
	for _, row := range t.Sample {
		n += one(passes(t.Cell(row, c)))
	}
	return n
}

// Splits reports whether rows that agree in one column differ in another, anywhere in the table.
func (t *Table) Splits(by, other *Column) bool {
	first := map[string]string{}
	for row := t.Body; row < t.End; row++ {
		key, value := t.Cell(row, by), t.Cell(row, other)
		if token.IsBlank(key) || t.Repeated[row] || !slices.ContainsFunc(t.Cells(row), token.StartsNumber) {
			continue
		}
		if earlier, seen := first[key]; !seen {
			first[key] = value
		} else if !strings.EqualFold(earlier, value) {
			return true
		}
	}
	return false
}

// Mostly reports whether n is most of the filled cells.
func (p *Profile) Mostly(n int) bool { return n > 0 && n*10 >= p.Filled*7 }

// Numeric reports whether most cells are numbers.
func (p *Profile) Numeric() bool { return p.Mostly(p.Numbers) }

// Whole reports whether most cells could be quantities.
func (p *Profile) Whole() bool { return p.Mostly(p.Wholes) }

// Text reports whether the column is filled, mostly with something other than numbers.
func (p *Profile) Text() bool { return p.Filled > 0 && p.Numbers*2 < p.Filled }

// Dashed reports whether most of the column is written like 12-06.
func (p *Profile) Dashed() bool { return p.Mostly(p.Dashes) }

// Present returns the numbers above zero.
func (p *Profile) Present() []float64 { return Filter(p.Values, func(v float64) bool { return v > 0 }) }

// Median is that of the numbers above zero, or zero.
func (p *Profile) Median() float64 { return Median(p.Present()) }

// Multiplies reports whether any number would change a product.
func (p *Profile) Multiplies() bool {
	return slices.ContainsFunc(p.Values, func(v float64) bool { return v > 1 })
}

// SizeLike reports whether every cell may be a size.
func (p *Profile) SizeLike() bool { return p.Filled > 0 && p.Sizes == p.Filled && !p.Counts() }

// Ascends reports whether the numbers rise from row to row, as the numbers of rows and marks do.
func (p *Profile) Ascends() bool {
	values := p.Present()
	for i := 1; i < len(values); i++ {
		if values[i] <= values[i-1] {
			return false
		}
	}
	return len(values) > 1 && p.Whole()
}

// Counts reports whether the numbers go 1, 2, 3, perhaps starting again.
func (p *Profile) Counts() bool {
	const fewestWithGaps = 9
	values, steps := p.Present(), 0
	for i := 1; i < len(values); i++ {
		if values[i] == values[i-1]+1 {
			steps++
		} else if values[i] != 1 {
			return len(values) >= fewestWithGaps && p.Ascends()
		}
	}
	return steps*2 >= len(values) && steps > 0
}

// Median returns the middle value, or zero.
func Median(values []float64) float64 {
	if len(values) == 0 {
		return 0
	}
	return slices.Sorted(slices.Values(values))[len(values)/2]
}

package importer

import (
	"cmp"
	"slices"
	"strings"

	"offcut/internal/importer/reading"
	"offcut/internal/importer/title"
	"offcut/internal/message/words"
	"offcut/internal/trade/notation"
	"offcut/job"
)

// settleStyles decides, for each column that has numbers like 1.200, whether their mark is decimal.
func (r *reader) settleStyles(t *table) {
	given := map[string]notation.Style{"point": notation.Point, "comma": notation.Comma}[r.options.Answer(reading.Decimal)]
	proved := t.provedStyle()
	for _, c := range t.columns {
		c.style = cmp.Or(given, c.style)
		row := t.firstDoubtful(c)
		if c.style != notation.Either || row < 0 {
			continue
		}
		cell := t.cell(row, c)
		switch c.role {
		case reading.Length, reading.Dimension, reading.TotalLength:
			c.style = r.lengthStyle(t, c, row, proved)
		case reading.Quantity, reading.PartQuantity, reading.Each, reading.Members, reading.SizeQuantity:
			c.style = cmp.Or(proved, r.countStyle(t, row, c))
		default:
			c.style = cmp.Or(proved, decimalIn(cell))
		}
	}
}

func (t *table) firstDoubtful(c *column) int {
	for row := t.body; row < t.end; row++ {
		if cell := t.cell(row, c); strings.ContainsAny(cell, ".,") && notation.Doubtful(cell) {
			return row
		}
	}
	return -1
}

// decimalIn is the style under which the mark in a cell is decimal.
func decimalIn(cell string) notation.Style {
	if strings.Contains(cell, ",") {
		return notation.Comma
	}
	return notation.Point
}

func thousandsIn(cell string) notation.Style {
	return notation.Point + notation.Comma - decimalIn(cell)
}

// lengthStyle goes by the unit: 1.200 is a likely length in metres with a decimal mark, and in millimetres without.
func (r *reader) lengthStyle(t *table, c *column, row int, proved notation.Style) notation.Style {
	cell := t.cell(row, c)
	written, _ := notation.ReadMeasure(cell, notation.Point)
	unit := cmp.Or(written.Unit, c.meaning.Unit, r.options.Unit(), t.unitInNote())
	if c.role != reading.Length && unit != job.Millimetres && proved != notation.Either {
		return proved
	}
	var plain []float64
	for _, row := range t.sample {
		if cell := t.cell(row, c); !notation.Doubtful(cell) && roughly(cell) > 0 {
			plain = append(plain, roughly(cell))
		}
	}
	style := decimalIn(cell)
	if unit == job.Millimetres || unit == job.Centimetres && proved != style || unit == "" && (median(plain) >= 100 || proved == thousandsIn(cell)) ||
		unit == "" && len(plain) == 0 && proved == notation.Either && style == notation.Comma && t.language() == title.English {
		style = thousandsIn(cell)
	}
	const longestLikely = 30_000 // mm; "150.000" is sooner 150 mm to three decimals
	if c.role == reading.Length && style != proved && style == thousandsIn(cell) &&
		(proved != notation.Either || roughlyIn(cell, style) > longestLikely || r.format == workbook && style == notation.Comma && len(plain) > 0 && median(plain) < 100) {
		r.askDecimal(t, row, c)
	} else if c.role == reading.Length && proved == notation.Either && style == notation.Comma && strings.Contains(cell, ".") {
		r.warn(t.placeOf(row, c), words.PointPartsThousands(cell))
	}
	return style
}

// countStyle reads 1,200 as a count. In English, or in a workbook, 1.200 is as likely a count that was not rounded.
func (r *reader) countStyle(t *table, row int, c *column) notation.Style {
	cell := t.cell(row, c)
	switch {
	case r.format == workbook:
		return notation.Point
	case (t.language() == title.English) == strings.Contains(cell, "."), strings.HasSuffix(cell, "000") && t.language() != title.English:
		r.askDecimal(t, row, c)
	}
	return thousandsIn(cell)
}

func (r *reader) askDecimal(t *table, row int, c *column) {
	cell := t.cell(row, c)
	r.ask(t.placeOf(row, c), reading.Decimal, words.AskDecimalMark(cell),
		reading.Choice{Label: words.ChooseNumber(figure(roughlyIn(cell, notation.Point))), Value: "point"},
		reading.Choice{Label: words.ChooseNumber(figure(roughlyIn(cell, notation.Comma))), Value: "comma"})
}

// readMeasure reads a length in its column's style. "12-6" is feet and inches only where nothing says otherwise.
func (r *reader) readMeasure(text string, c *column) (notation.Measure, error) {
	if unit := cmp.Or(c.meaning.Unit, r.options.Unit()); unit == job.Feet || unit == "" && c.dashed() {
		text = notation.MarkFeet(text)
	}
	return notation.ReadMeasure(text, cmp.Or(c.style, notation.Point))
}

// dashed reports whether most of the column is written like 12-06.
func (c *column) dashed() bool { return c.mostly(c.dashes) }

func (t *table) language() title.Language {
	if len(t.columns) == 0 {
		return title.English
	}
	return slices.MaxFunc(t.columns, func(a, b *column) int { return cmp.Compare(a.meaning.Language, b.meaning.Language) }).meaning.Language
}

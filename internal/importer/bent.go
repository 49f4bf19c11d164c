package importer

import (
	"cmp"
	"slices"
	"strings"

	"offcut/internal/importer/layout"
	"offcut/internal/importer/reading"
	"offcut/internal/importer/tally"
	"offcut/internal/importer/token"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/internal/trade/catalogue"
	"offcut/internal/trade/notation"
	"offcut/internal/trade/shape"
	"offcut/job"
)

// measureShapes keeps each row's shape, and computes by BS 8666 the lengths that are not stated.
func (r *reader) measureShapes(t *tally.List) {
	// Without shape codes, only dimensions that begin at A are a bar's. "B" and "D" alone are a member's.
	fromA := slices.ContainsFunc(t.All(reading.Dimension), func(c *layout.Column) bool { return c.Given || c.Meaning.Letter == "A" })
	if !t.Has(reading.ShapeCode) && !fromA {
		return
	}
	unit := dimensionUnit(t)
	for i := range t.Entries {
		t.Entries[i].Shape = shapeOf(t, t.Entries[i].Row, unit)
	}
	edition, foreign := r.edition(t), r.otherCodes(t)
	var computed []int
	for i := range t.Entries {
		e := &t.Entries[i]
		if !e.Written.Value.IsZero() {
			continue
		}
		length, err := r.cutLength(*e, edition)
		if err = cmp.Or(foreign, err); err != nil {
			r.BadRow(t.PlaceOf(e.Row, t.Column(reading.Length)), words.ShapeGivesNoLength(message.Of(err)))
			continue
		}
		if older, err := r.cutLength(*e, shape.Edition2005); edition == "" && err == nil && older != length {
			r.Ask(t.Place(e.Row), reading.Edition, words.AskShapeEdition(e.Shape.Code),
				reading.Choice{Label: words.ChooseEdition("2020", message.Figure(length.Format(job.Millimetres))), Value: "2020"},
				reading.Choice{Label: words.ChooseEdition("2005", message.Figure(older.Format(job.Millimetres))), Value: "2005"})
		}
		e.Length, computed = length, append(computed, e.Row)
	}
	r.NoteRows(t.Table, computed, words.RowsLengthComputed)
}

func (r *reader) cutLength(e tally.Entry, edition shape.Edition) (job.Length, error) {
	if e.Shape == nil || e.Shape.Code == "" {
		return 0, words.ShapeCodeAbsent
	}
	size, _ := catalogue.Lookup(e.Size, r.Out.System)
	return shape.CutLength(*e.Shape, job.Length(size.Diameter), edition)
}

// dimensionUnit is the unit of the dimensions that state none. It can differ from that of the lengths.
func dimensionUnit(t *tally.List) job.Unit {
	var longest float64
	for _, c := range t.All(reading.Dimension) {
		if c.Meaning.Unit != "" {
			return c.Meaning.Unit
		}
		longest = max(longest, c.Median())
	}
	length := t.Column(reading.Length)
	switch {
	case length == nil || length.Median() == 0:
		if longest < 20 && !tally.IsImperial(t.Unit) {
			return job.Metres
		}
	case t.Unit == job.Metres && longest > 150*length.Median():
		return job.Millimetres
	case t.Unit == job.Metres && longest > 10*length.Median():
		return job.Centimetres
	}
	return t.Unit
}

func shapeOf(t *tally.List, row int, unit job.Unit) *job.Shape {
	code := shape.Code(t.Cell(row, t.Column(reading.ShapeCode)))
	if token.IsBlank(code) {
		code = ""
	}
	s := &job.Shape{Code: code}
	for i, c := range t.All(reading.Dimension) {
		name, bare := cmp.Or(c.Meaning.Letter, reading.ColumnName(i)), cmp.Or(c.Meaning.Unit, unit)
		if shape.CountsTurns(code, name) && !t.IsExport() {
			bare = job.Millimetres // see shape.Turn
		}
		if cell := t.Cell(row, c); !token.IsBlank(cell) {
			if bare == job.Feet || c.Dashed() {
				cell = notation.MarkFeet(cell)
			}
			measure, _ := token.ReadLength(strings.Trim(cell, "()"), cmp.Or(c.Style, notation.Point))
			if length, _ := measure.Length(bare); length > 0 {
				s.Dimensions = append(s.Dimensions, job.Dimension{Name: name, Length: length})
			}
		}
	}
	if code == "" && len(s.Dimensions) == 0 {
		return nil
	}
	return s
}

func titleBlock(t *tally.List) string {
	var text strings.Builder
	for _, row := range t.Sheet.Rows[:min(t.Body, 30)] {
		text.WriteString(strings.ToUpper(strings.ReplaceAll(strings.Join(row, ""), " ", "")))
	}
	return text.String()
}

func (r *reader) edition(t *tally.List) shape.Edition {
	if answer := r.Options.Answer(reading.Edition); answer != "" {
		return shape.Edition(answer)
	}
	for _, edition := range []shape.Edition{shape.Edition2005, shape.Edition2020} {
		if text := titleBlock(t); strings.Contains(text, "8666:"+string(edition)) || strings.Contains(text, "8666-"+string(edition)) {
			return edition
		}
	}
	return ""
}

// otherCodes returns the reason, if there is one, to think that the shape codes are not those of BS 8666.
func (r *reader) otherCodes(t *tally.List) error {
	if r.Options.Answer(reading.Edition) != "" {
		return nil
	}
	if text := titleBlock(t); strings.Contains(text, "BS4466") || strings.Contains(text, "8666:2000") || tally.IsImperial(t.Unit) {
		return words.ShapeCodesSeemForeign
	}
	checked, wrong := 0, 0
	for _, e := range t.Entries[:min(len(t.Entries), 200)] {
		if length, err := r.cutLength(e, ""); err == nil && e.Length > 0 && len(e.Shape.Dimensions) > 1 {
			checked++
			if max(length-e.Length, e.Length-length) > max(e.Length/20, 100*job.Millimetre) {
				wrong++
			}
		}
	}
	if wrong*2 > checked {
		return words.ShapeCodesProvedForeign
	}
	return nil
}

package importer

import (
	"cmp"
	"strings"

	"offcut/internal/importer/reading"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/internal/trade/catalogue"
	"offcut/internal/trade/shape"
	"offcut/job"
)

// measureShapes keeps each row's shape, and computes by BS 8666 the lengths that are not stated.
func (r *reader) measureShapes(t *table) {
	if !t.has(reading.ShapeCode) {
		return
	}
	unit := t.dimensionUnit()
	for i := range t.entries {
		t.entries[i].shape = r.shapeOf(t, t.entries[i].row, unit)
	}
	edition, foreign := r.edition(t), r.otherCodes(t)
	var computed []int
	for i := range t.entries {
		e := &t.entries[i]
		if !e.written.Value.IsZero() {
			continue
		}
		length, err := r.cutLength(*e, edition)
		if err = cmp.Or(foreign, err); err != nil {
			r.badRow(t.placeOf(e.row, t.column(reading.Length)), words.ShapeGivesNoLength(message.Of(err)))
			continue
		}
		if older, err := r.cutLength(*e, shape.Edition2005); edition == "" && err == nil && older != length {
			r.ask(t.place(e.row), reading.Edition, words.AskShapeEdition(e.shape.Code),
				reading.Choice{Label: words.ChooseEdition("2020", message.Figure(length.Format(job.Millimetres))), Value: "2020"},
				reading.Choice{Label: words.ChooseEdition("2005", message.Figure(older.Format(job.Millimetres))), Value: "2005"})
		}
		e.length, computed = length, append(computed, e.row)
	}
	r.warnRows(t, computed, words.RowsLengthComputed)
}

func (r *reader) cutLength(e entry, edition shape.Edition) (job.Length, error) {
	if e.shape == nil {
		return 0, words.ShapeCodeAbsent
	}
	size, _ := catalogue.Lookup(e.size, r.out.System)
	return shape.CutLength(*e.shape, job.Length(size.Diameter), edition)
}

// dimensionUnit is the unit of the dimensions that state none. It can differ from that of the lengths.
func (t *table) dimensionUnit() job.Unit {
	var longest float64
	for _, c := range t.all(reading.Dimension) {
		if c.meaning.Unit != "" {
			return c.meaning.Unit
		}
		longest = max(longest, c.median())
	}
	length := t.column(reading.Length)
	switch {
	case length == nil || length.median() == 0:
		if longest < 20 && !isImperial(t.unit) {
			return job.Metres
		}
	case t.unit == job.Metres && longest > 150*length.median():
		return job.Millimetres
	case t.unit == job.Metres && longest > 10*length.median():
		return job.Centimetres
	}
	return t.unit
}

func (r *reader) shapeOf(t *table, row int, unit job.Unit) *job.Shape {
	code := shape.Code(t.cell(row, t.column(reading.ShapeCode)))
	if isBlank(code) {
		return nil
	}
	s := &job.Shape{Code: code}
	for i, c := range t.all(reading.Dimension) {
		name, bare := cmp.Or(c.meaning.Letter, reading.ColumnName(i)), cmp.Or(c.meaning.Unit, unit)
		if shape.CountsTurns(code, name) && !t.isExport() {
			bare = job.Millimetres // see shape.Turn
		}
		if cell := t.cell(row, c); !isBlank(cell) {
			measure, _ := r.readMeasure(strings.Trim(cell, "()"), c)
			if length, _ := measure.Length(bare); length > 0 {
				s.Dimensions = append(s.Dimensions, job.Dimension{Name: name, Length: length})
			}
		}
	}
	return s
}

func (t *table) titleBlock() string {
	var text strings.Builder
	for _, row := range t.sheet.Rows[:min(t.body, 30)] {
		text.WriteString(strings.ToUpper(strings.ReplaceAll(strings.Join(row, ""), " ", "")))
	}
	return text.String()
}

func (r *reader) edition(t *table) shape.Edition {
	if answer := r.options.Answer(reading.Edition); answer != "" {
		return shape.Edition(answer)
	}
	for _, edition := range []shape.Edition{shape.Edition2005, shape.Edition2020} {
		if text := t.titleBlock(); strings.Contains(text, "8666:"+string(edition)) || strings.Contains(text, "8666-"+string(edition)) {
			return edition
		}
	}
	return ""
}

// otherCodes returns the reason, if there is one, to think that the shape codes are not those of BS 8666.
func (r *reader) otherCodes(t *table) error {
	if r.options.Answer(reading.Edition) != "" {
		return nil
	}
	if text := t.titleBlock(); strings.Contains(text, "BS4466") || strings.Contains(text, "8666:2000") || isImperial(t.unit) {
		return words.ShapeCodesSeemForeign
	}
	checked, wrong := 0, 0
	for _, e := range t.entries[:min(len(t.entries), 200)] {
		if length, err := r.cutLength(e, ""); err == nil && e.length > 0 && len(e.shape.Dimensions) > 1 {
			if checked++; max(length-e.length, e.length-length) > max(e.length/20, 100*job.Millimetre) {
				wrong++
			}
		}
	}
	if wrong*2 > checked {
		return words.ShapeCodesProvedForeign
	}
	return nil
}

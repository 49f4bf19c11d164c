package scribe

import (
	"fmt"
	"slices"

	"offcut/job"
)

// role is what a column holds, where the rows that are not pieces need to know.
type role int

const (
	labelRole role = iota
	markRole
	sizeRole
	gradeRole
	lengthRole
	countRole
	remarkRole
	derivedRole // a figure that follows from the others
)

type column struct {
	role        role
	title, unit string
	cell        func(b bar) string
	total       func(bars []bar) string // nil for a column that is not added up
}

func (c column) heading() string { return join(c.title, c.unit) }

func hasRole(columns []column, r role) bool {
	return slices.ContainsFunc(columns, func(c column) bool { return c.role == r })
}

func (w *writer) titleUnit(word string) string { return fmt.Sprintf(w.notation.titleStyle, word) }

func (w *writer) markColumn() column {
	return column{role: markRole, title: w.say("mark"), cell: func(b bar) string { return b.mark }}
}

func (w *writer) memberColumn() column {
	return column{title: w.say("member"), cell: func(b bar) string { return b.member }}
}

func (w *writer) sizeTitle() string {
	if w.family == rebar {
		return w.say("size")
	}
	return w.say("section")
}

func (w *writer) sizeColumn() column {
	return column{role: sizeRole, title: w.sizeTitle(), cell: func(b bar) string { return w.name(b.material) }}
}

// materialColumns names the material in each row, unless that is done outside the rows.
func (w *writer) materialColumns() []column {
	switch {
	case w.sizePlace == inDescription:
		return []column{w.descriptionColumn()}
	case !w.hasSizeTitle():
		return nil
	}
	size := w.sizeColumn()
	if w.materials[0].grade == "" || !w.maybe(65, "column: grade") {
		return []column{size}
	}
	size.cell = func(b bar) string { return w.size(b.material) }
	grade := column{role: gradeRole, title: w.say("grade"), cell: func(b bar) string { return w.materials[b.material].grade }}
	return []column{size, grade}
}

func (w *writer) descriptionColumn() column {
	kind := key("part")
	if w.family == rebar {
		kind = "concrete-member"
	}
	style := oneOf(w.dice, "{size}", "{part} {size}", "{part} - {size}", "{size} ({part})")
	return column{role: sizeRole, title: w.say("description"), cell: func(b bar) string {
		return fill(style, "{size}", w.name(b.material), "{part}", w.say(kind))
	}}
}

func (w *writer) lengthColumn() column {
	c := column{role: lengthRole, title: w.say("length"), cell: func(b bar) string { return w.lengthCell(b.length) }}
	if w.notation.unitPlace == inTitle {
		c.unit = w.titleUnit(w.notation.unitWord)
	}
	return c
}

func (w *writer) countColumn() column {
	return column{role: countRole, title: w.say("count"), total: w.totalCount, cell: func(b bar) string {
		if b.countText != "" {
			return b.countText
		}
		return w.countCell(b.count())
	}}
}

func (w *writer) totalCount(bars []bar) string {
	sum := 0
	for _, b := range bars {
		sum += b.count()
	}
	return w.notation.whole(sum)
}

func (w *writer) countColumns() []column {
	if !w.byMember {
		return []column{w.countColumn()}
	}
	columns := []column{
		{role: derivedRole, title: w.say("members"), cell: func(b bar) string { return w.notation.whole(b.members) }},
		{role: countRole, title: w.say("each"), cell: func(b bar) string { return w.countCell(b.each) }},
	}
	if w.maybe(55, "count: members x each, and their total") {
		columns = append(columns, w.summed(w.say("total-count"), "", 0, func(b bar) float64 { return float64(b.count()) }))
	}
	return columns
}

// summed is a column of figures that follow from each row, and that a row of totals adds up.
func (w *writer) summed(title, unit string, decimals int, value func(bar) float64) column {
	total := func(bars []bar) string {
		sum := 0.0
		for _, b := range bars {
			sum += value(b)
		}
		return w.notation.rounded(sum, decimals)
	}
	return column{derivedRole, title, unit, func(b bar) string { return total([]bar{b}) }, total}
}

func (w *writer) totalLengthColumn() column {
	title := w.say("total-length")
	switch {
	case w.imperial:
		return w.summed(title, w.titleUnit(w.say("ft")), 2, func(b bar) float64 { return b.metres() / 0.3048 })
	case w.notation.unit == millimetres && w.chance(25):
		unit := ""
		if w.notation.unitPlace != nowhere {
			unit = w.titleUnit(w.notation.unitWord)
		}
		return w.summed(title, unit, 0, func(b bar) float64 { return b.metres() * 1000 })
	}
	return w.summed(title, w.titleUnit(w.say("m")), oneOf(w.dice, 2, 2, 3), bar.metres)
}

func (w *writer) massColumn() column {
	if w.imperial {
		return w.summed(w.say("mass"), w.titleUnit(w.say("lb")), 1, func(b bar) float64 { return w.kilograms(b) / 0.45359237 })
	}
	return w.summed(w.say("mass"), w.titleUnit(w.say("kg")), w.between(1, 2), w.kilograms)
}

// shapeColumns gives the BS 8666 code and the legs of a straight bar, an L or a U.
func (w *writer) shapeColumns() []column {
	bends := func(b bar) int { return b.serial % 3 }
	columns := []column{{title: w.say("shape"), cell: func(b bar) string { return []string{"00", "11", "21"}[bends(b)] }}}
	unit := w.lengthColumn().unit
	for leg, title := range []string{"A", "B", "C"} {
		columns = append(columns, column{role: derivedRole, title: title, unit: unit, cell: func(b bar) string {
			legs := w.legs(b, bends(b))
			if leg >= len(legs) {
				return ""
			}
			return w.notation.length(legs[leg])
		}})
	}
	return columns
}

// legs are measured outside, so together they are longer than the cut by about two diameters for each bend.
func (w *writer) legs(b bar, bends int) []job.Length {
	const end = 250 * millimetre
	gain := job.Length(w.materials[b.material].diameter*2*bends/10*10) * millimetre
	middle := b.length + gain - job.Length(bends)*end
	return [][]job.Length{{middle}, {end, middle}, {end, middle, end}}[bends]
}

// sizeMatrix has a column for each size, which holds a row's count or, beside the count, its total length.
func (w *writer) sizeMatrix() (columns []column, spanningTitle string) {
	figure := w.countColumn()
	if w.byMember || w.chance(35) {
		w.use("layout: total lengths under the sizes")
		figure = w.totalLengthColumn()
	}
	empty := oneOf(w.dice, "", "", "-")
	for m := range w.materials {
		columns = append(columns, column{
			role:  figure.role,
			title: w.name(m),
			cell: func(b bar) string {
				if b.material != m {
					return empty
				}
				return figure.cell(b)
			},
			total: func(bars []bar) string {
				return figure.total(slices.DeleteFunc(slices.Clone(bars), func(b bar) bool { return b.material != m }))
			},
		})
	}
	return columns, figure.heading()
}

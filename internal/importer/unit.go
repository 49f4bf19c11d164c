package importer

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strings"

	"offcut/internal/importer/reading"
	"offcut/internal/importer/title"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/internal/trade/catalogue"
	"offcut/job"
)

var allUnits = []job.Unit{job.Millimetres, job.Centimetres, job.Metres, job.Inches, job.Feet}

// settleUnits decides the unit of bare lengths. Tables under one header share it, so a sheet of short links is
// judged with the long bars beside it.
func (r *reader) settleUnits() {
	type kind struct {
		key   string
		noted job.Unit
	}
	groups := map[kind][]*table{}
	var order []kind
	for _, t := range r.used() {
		if t.unit != "" {
			continue
		}
		k := kind{t.key, t.unitInNote()}
		if groups[k] == nil {
			order = append(order, k)
		}
		groups[k] = append(groups[k], t)
	}
	for _, k := range order {
		first := groups[k][0]
		r.settleUnit(first, bareLengths(groups[k]))
		for _, t := range groups[k] {
			t.unit, t.unitReason, t.unitOpen = first.unit, first.unitReason, first.unitOpen
		}
	}
}

func bareLengths(tables []*table) []float64 {
	var values []float64
	for _, t := range tables {
		for _, e := range t.entries {
			if e.written.Unit == "" && e.written.Value.IsPositive() {
				values = append(values, e.written.Value.InexactFloat64())
			}
		}
	}
	slices.Sort(values)
	return values
}

func (r *reader) settleUnit(t *table, values []float64) {
	stated, inHeader := t.statedUnit()
	given := r.options.Unit()
	t.unitOpen = len(values) > 0 && (stated == "" || !possibleIn(stated, values))
	switch {
	case stated != "" && !t.unitOpen:
		t.unit, t.unitReason = stated, words.UnitStated(inHeader)
		if given != "" && given != stated && len(values) > 0 {
			r.warn(t.place(-1), words.UnitOverruled(string(stated), string(given), t.unitReason))
		}
	case given != "":
		t.unit, t.unitReason = given, words.UnitChosen
	case len(values) == 0:
		t.unit, t.unitReason = t.unitOfCells(), words.UnitInCells
	case stated != "":
		t.unit, t.unitReason = stated, words.UnitStated(inHeader)
		r.askUnit(t, words.AskStatedUnit(inHeader, string(stated), span(values)), append(likelyUnits(values), stated))
	default:
		r.inferUnit(t, values)
	}
}

func (t *table) statedUnit() (unit job.Unit, inHeader bool) {
	if c := t.column(reading.Length); c != nil && c.meaning.Unit != "" {
		return c.meaning.Unit, true
	}
	return t.unitInNote(), false
}

// unitInNote finds a note such as "All dimensions in mm" over the table, or at the foot of its sheet.
func (t *table) unitInNote() job.Unit {
	const footRows = 12
	var foot [][]string
	if t.end == len(t.sheet.Rows) {
		foot = filter(t.sheet.Rows[max(t.body, t.end-footRows):], func(row []string) bool { return len(filled(row)) == 1 })
	}
	for _, row := range slices.Backward(slices.Concat(foot, t.sheet.Rows[t.top:t.header])) {
		cells := filled(row)
		if unit := unitNoted(strings.Join(cells, " ")); unit != "" {
			return unit
		}
		for _, cell := range filter(cells, speaksOfAll) {
			if unit := unitNoted(cell); unit != "" {
				return unit
			}
		}
	}
	return ""
}

func unitNoted(text string) job.Unit {
	text = listNumber.ReplaceAllString(text, "")
	if hasDigit(text) || strings.ContainsAny(text, `'"`) {
		return ""
	}
	if m := title.Read(text); !m.Has(title.Mass|title.Total|title.Size|title.Price|title.Decoy) && m.Unknown <= 1 && m.Known > 1 {
		return m.Unit
	}
	return ""
}

var listNumber = regexp.MustCompile(`^\d\d?[.)] `)

// unitOfCells is the unit in which to show lengths that each have their own.
func (t *table) unitOfCells() job.Unit {
	var unit job.Unit
	for _, e := range t.entries {
		own := e.written.Unit
		if e.inFeet {
			own = job.Feet
		}
		unit = commonUnit(unit, own)
	}
	return cmp.Or(unit, job.Millimetres)
}

func commonUnit(a, b job.Unit) job.Unit {
	switch {
	case a == "" || b == "" || a == b:
		return cmp.Or(a, b)
	case isImperial(a) && isImperial(b):
		return job.Feet
	}
	return job.Millimetres
}

// possibleIn is lenient, since it doubts what the file says: it only rules out bars of 3 mm or 3 km.
func possibleIn(unit job.Unit, sorted []float64) bool {
	size := metres(unit.Length())
	return sorted[len(sorted)-1]*size >= 0.02 && sorted[len(sorted)/2]*size <= 100
}

// likelyUnits returns the units in which the lengths are those of ordinary bars.
func likelyUnits(sorted []float64) []job.Unit {
	middle, long := sorted[len(sorted)/2], sorted[(len(sorted)-1)*9/10]
	return filter(allUnits, func(unit job.Unit) bool {
		size := metres(unit.Length())
		return middle*size >= 0.15 && sorted[len(sorted)-1]*size >= 0.35 && middle*size <= 18.5 && (long*size <= 18.5 || middle*size <= 12 && long*size <= 40)
	})
}

func span(sorted []float64) message.Message {
	if least, longest := sorted[0], sorted[len(sorted)-1]; least < longest {
		return words.UnitLengthsRun(figure(least), figure(longest))
	}
	return words.UnitEveryLength(figure(sorted[0]))
}

func (r *reader) inferUnit(t *table, values []float64) {
	units, reason := likelyUnits(values), span(values)
	if unit := t.unitByTotals(); unit != "" {
		units, reason = []job.Unit{unit}, words.UnitByTotals
	} else if unit := r.unitByMass(t); unit != "" {
		units, reason = []job.Unit{unit}, words.UnitByMasses
	}
	for _, clue := range r.unitClues(t, values) {
		if kept := filter(units, clue.allows); clue.holds && len(kept) > 0 && len(kept) < len(units) {
			units, reason = kept, words.UnitTwoReasons(reason, clue.reason)
		}
	}
	if len(units) != 1 {
		t.unit, t.unitReason = append(units, job.Millimetres)[0], words.UnitUntilChosen
		r.askUnit(t, words.AskUnstatedUnit(span(values)), units)
		return
	}
	t.unit, t.unitReason = units[0], reason
	r.warn(t.place(-1), words.UnitInferred(string(t.unit), reason))
}

// unitClue narrows the units, where it holds.
type unitClue struct {
	holds  bool
	allows func(job.Unit) bool
	reason message.Message
}

func (r *reader) unitClues(t *table, values []float64) []unitClue {
	metric := func(u job.Unit) bool { return !isImperial(u) }
	not := func(unit job.Unit) func(job.Unit) bool { return func(u job.Unit) bool { return u != unit } }
	anyValue := func(test func(float64) bool) bool { return slices.ContainsFunc(values, test) }
	language, longest := t.language(), values[len(values)-1]
	american := r.out.System == catalogue.US
	bars := slices.ContainsFunc(t.entries, func(e entry) bool { return inCatalogue(e.size) })
	cells := t.unitOfCells()
	marked := slices.ContainsFunc(t.entries, func(e entry) bool { return e.written.Unit != "" })
	length := t.column(reading.Length)
	return []unitClue{
		{marked && isImperial(cells), isImperial, words.UnitOthersImperial},
		{marked && !isImperial(cells), metric, words.UnitOthersMetric},
		{length != nil && slices.ContainsFunc(t.entries, func(e entry) bool { return strings.ContainsAny(t.cell(e.row, length), "/½¼¾") }), isImperial, words.UnitFractions},
		{language != title.English, metric, words.UnitMetricLanguage},
		{bars && (r.out.System == catalogue.Metric || r.out.System == catalogue.Japan), metric, words.UnitMetricSizes},
		{longest <= 13 && anyValue(func(v float64) bool { return math.Mod(v*4, 1) != 0 && !isTwelfths(v) }), not(job.Feet), words.UnitDecimalsNotFeet},
		{american && language == title.English && longest > 13, isImperial, words.UnitAmericanSizes},
		{longest > 500 && !american, not(job.Inches), words.UnitTooLongForInches},
		{language != title.Continental && longest > 500, not(job.Centimetres), words.UnitCentimetresRare},
		{longest <= 13, func(u job.Unit) bool { return u == job.Metres || u == job.Feet }, words.UnitNoneLong},
		{bars && language == title.Continental && median(values) < 400, not(job.Millimetres), words.UnitTooShortForMillimetres},
	}
}

// isTwelfths knows feet with the inches as decimals, such as 6.33 and 4.167.
func isTwelfths(feet float64) bool { return math.Abs(feet*12-math.Round(feet*12)) < 0.05 }

// unitByTotals finds the unit in which length times quantity gives totals that have a unit.
func (t *table) unitByTotals() job.Unit {
	total := t.column(reading.TotalLength)
	if total == nil || total.meaning.Unit == "" {
		return ""
	}
	return t.unitThatFits(func(e entry, metresLong float64) (got, want float64) {
		return metresLong * float64(e.quantity), roughlyIn(t.cell(e.row, total), total.style) * metres(total.meaning.Unit.Length())
	})
}

func (r *reader) unitByMass(t *table) job.Unit {
	mass := t.column(reading.Mass)
	if mass == nil || mass.meaning.Kilograms == 0 {
		return ""
	}
	return t.unitThatFits(func(e entry, metresLong float64) (got, want float64) {
		size, _ := catalogue.Lookup(e.size, r.out.System)
		return metresLong * float64(e.quantity) * size.MassPerMetre.InexactFloat64(), roughlyIn(t.cell(e.row, mass), mass.style) * mass.meaning.Kilograms
	})
}

func (t *table) unitThatFits(figures func(e entry, metresLong float64) (got, want float64)) job.Unit {
	sample := t.entries[:min(len(t.entries), 50)]
	for _, unit := range allUnits {
		var got, want []float64
		for _, e := range sample {
			a, b := figures(e, e.written.Value.InexactFloat64()*metres(cmp.Or(e.written.Unit, unit).Length()))
			got, want = append(got, a), append(want, b)
		}
		if len(sample) > 1 && agreement(got, want, 1) >= most {
			return unit
		}
	}
	return ""
}

func (r *reader) askUnit(t *table, text message.Message, units []job.Unit) {
	if len(units) == 0 {
		units = allUnits
	}
	var choices []reading.Choice
	for _, unit := range units {
		choices = append(choices, reading.Choice{Label: words.ChooseUnit(string(unit)), Value: string(unit)})
	}
	r.ask(t.place(-1), reading.Unit, text, choices...)
}

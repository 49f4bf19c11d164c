package importer

import (
	"cmp"
	"slices"
	"strings"

	"offcut/internal/importer/evidence"
	"offcut/internal/importer/layout"
	"offcut/internal/importer/reading"
	"offcut/internal/importer/resolve"
	"offcut/internal/importer/tally"
	"offcut/internal/importer/token"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/internal/trade/catalogue"
	"offcut/job"
)

// settleUnits decides the unit of bare lengths. Lists under one header share it, so a sheet of short links is
// judged with the long bars beside it.
func (r *reader) settleUnits() {
	type kind struct {
		key   string
		noted job.Unit
	}
	groups := map[kind][]*tally.List{}
	var order []kind
	for _, list := range r.Lists {
		if list.Unit != "" {
			continue
		}
		k := kind{list.Key, list.UnitInNote()}
		if groups[k] == nil {
			order = append(order, k)
		}
		groups[k] = append(groups[k], list)
	}
	for _, k := range order {
		first := groups[k][0]
		r.settleUnit(first, bareLengths(groups[k]))
		for _, list := range groups[k] {
			list.Unit, list.UnitReason, list.UnitOpen = first.Unit, first.UnitReason, first.UnitOpen
		}
	}
}

// bareLengths returns the lengths that have no unit, in rising order. A file that gives its saw gives its stock in
// the same unit, which helps to tell it.
func bareLengths(lists []*tally.List) []float64 {
	var values []float64
	add := func(entries []tally.Entry) {
		for i := range entries {
			if written := entries[i].Written; written.Unit == "" && written.Value.IsPositive() {
				values = append(values, tally.Roughly(written.Value))
			}
		}
	}
	for _, list := range lists {
		add(list.Entries)
		if list.SharesStock {
			add(list.Stock)
		}
	}
	slices.Sort(values)
	return values
}

func (r *reader) settleUnit(list *tally.List, values []float64) {
	stated, inHeader := statedUnit(list)
	given, lengths := r.Options.Unit(), evidence.Lengths{Values: values}
	list.UnitOpen = len(values) > 0 && (stated == "" || !lengths.Possible(stated))
	switch {
	case stated != "" && !list.UnitOpen:
		list.Unit, list.UnitReason = stated, words.UnitStated(inHeader)
		if given != "" && given != stated && len(values) > 0 {
			r.Note(list.Place(-1), words.UnitOverruled(string(stated), string(given), list.UnitReason))
		}
	case given != "":
		list.Unit, list.UnitReason = given, words.UnitChosen
	case len(values) == 0:
		list.Unit, list.UnitReason = cmp.Or(unitOfCells(list), job.Millimetres), words.UnitInCells
	case stated != "":
		list.Unit, list.UnitReason = stated, words.UnitStated(inHeader)
		r.askUnit(list, words.AskStatedUnit(inHeader, string(stated), resolve.Span(values)), append(layout.Filter(evidence.Units, lengths.Likely), stated))
	default:
		r.inferUnit(list, values)
	}
}

func statedUnit(list *tally.List) (unit job.Unit, inHeader bool) {
	for _, c := range list.All(reading.Length, reading.SizeLength, reading.LengthQuantity) {
		if c.Meaning.Unit != "" && (c.Role == reading.Length || c.Size == "" || !strings.HasSuffix(c.Title, c.Size)) {
			return c.Meaning.Unit, true
		}
	}
	return cmp.Or(list.Noted, list.UnitInNote()), false
}

// unitOfCells is the unit in which to show lengths that each have their own, or "" if none has.
func unitOfCells(list *tally.List) (unit job.Unit) {
	for i := range list.Entries {
		own := list.Entries[i].Written.Unit
		if list.Entries[i].InFeet {
			own = job.Feet
		}
		unit = commonUnit(unit, own)
	}
	return unit
}

func commonUnit(a, b job.Unit) job.Unit {
	switch {
	case a == "" || b == "" || a == b:
		return cmp.Or(a, b)
	case tally.IsImperial(a) && tally.IsImperial(b):
		return job.Feet
	}
	return job.Millimetres
}

func (r *reader) inferUnit(list *tally.List, values []float64) {
	sample, length := list.Entries[:min(len(list.Entries), 200)], list.Column(reading.Length)
	others := unitOfCells(list)
	for _, e := range list.Stock {
		others = cmp.Or(others, e.Written.Unit)
	}
	units, why := resolve.Unit(evidence.Lengths{
		Values: values, Others: others, Custom: list.Custom(), System: r.Out.System,
		Fractions: slices.ContainsFunc(sample, func(e tally.Entry) bool { return strings.ContainsAny(list.Cell(e.Row, length), "/½¼¾⅛⅜⅝⅞") }),
		Bars:      slices.ContainsFunc(sample, func(e tally.Entry) bool { return token.InCatalogue(e.Size) || token.IsMetricSection(e.Size) }),
		ByTotals:  unitByTotals(list, sample), ByMasses: r.unitByMasses(list, sample),
	})
	if len(units) != 1 {
		list.Unit, list.UnitReason = units[0], words.UnitUntilChosen
		r.askUnit(list, words.AskUnstatedUnit(resolve.Span(values)), units)
		return
	}
	list.Unit, list.UnitReason = units[0], why
	r.Note(list.Place(-1), words.UnitInferred(string(list.Unit), why))
}

// unitByTotals finds the unit in which length times quantity gives totals that have a unit.
func unitByTotals(list *tally.List, sample []tally.Entry) job.Unit {
	total := list.Column(reading.TotalLength)
	if total == nil || total.Meaning.Unit == "" {
		return ""
	}
	return unitThatFits(list, sample, total, tally.Metres(total.Meaning.Unit.Length()), func(tally.Entry) float64 { return 1 })
}

func (r *reader) unitByMasses(list *tally.List, sample []tally.Entry) job.Unit {
	mass := list.Column(reading.Mass)
	if mass == nil || mass.Meaning.Kilograms == 0 {
		return ""
	}
	return unitThatFits(list, sample, mass, mass.Meaning.Kilograms, r.massPerMetre)
}

func (r *reader) massPerMetre(e tally.Entry) float64 {
	size, _ := catalogue.Lookup(e.Size, r.Out.System)
	return size.MassPerMetre.InexactFloat64()
}

// unitThatFits compares a column, times its scale, with each row's metres times what a metre gives.
func unitThatFits(list *tally.List, sample []tally.Entry, c *layout.Column, scale float64, perMetre func(tally.Entry) float64) job.Unit {
	stated, each := make([]float64, len(sample)), make([]float64, len(sample))
	for i, e := range sample {
		stated[i] = token.RoughlyIn(list.Cell(e.Row, c), c.Style) * scale
		each[i] = tally.Roughly(e.Written.Value) * float64(e.Quantity) * perMetre(e)
	}
	return evidence.UnitThatFits(stated, func(unit job.Unit) []float64 {
		given := make([]float64, len(sample))
		for i, e := range sample {
			given[i] = each[i] * tally.Metres(cmp.Or(e.Written.Unit, unit).Length())
		}
		return given
	})
}

func (r *reader) askUnit(list *tally.List, text message.Message, units []job.Unit) {
	var choices []reading.Choice
	for _, unit := range units {
		choices = append(choices, reading.Choice{Label: words.ChooseUnit(string(unit)), Value: string(unit)})
	}
	r.Ask(list.Place(-1), reading.Unit, text, choices...)
}

package main

import (
	"cmp"

	"offcut/internal/estimate/supply"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/internal/trade/notation"
	"offcut/job"
)

// readSaw reads --stock and --kerf. Their bare numbers are in the schedule's unit, which the user may not have in
// mind. So a 6 km bar or a 3 m kerf is refused, and a length that is only odd is used, with a warning.
func (f scheduleFlags) readSaw(c *console, name message.Message, schedule job.Job) (supply.Saw, error) {
	var saw supply.Saw
	unit := cmp.Or(job.Unit(f.Unit), schedule.Unit)
	for _, text := range f.Stock {
		bar, err := readTyped(text, unit)
		if err != nil {
			return saw, err
		}
		switch bar.AsBar(schedule) {
		case supply.Impossible:
			return saw, words.InputImpossibleLength("--stock", text, string(unit))
		case supply.Unlikely:
			c.doubt(name, words.InputUnlikelyBar(text, string(unit), supply.Figure(bar.Length, supply.CustomFor(unit).BarUnit)))
		case supply.NoDoubt:
		}
		saw.Bars = append(saw.Bars, bar.Length)
	}
	if f.Kerf == "" {
		return saw, nil
	}
	kerf, err := readTyped(f.Kerf, unit)
	switch {
	case err != nil:
		return saw, err
	case kerf.AsKerf() == supply.Impossible:
		return saw, words.InputImpossibleLength("--kerf", f.Kerf, string(unit))
	case !supply.SawHas(kerf.Length):
		c.doubt(name, kerfOfNoSaw(kerf))
	}
	saw.Kerf = &kerf.Length
	return saw, nil
}

func readTyped(text string, unit job.Unit) (supply.Typed, error) {
	length, err := notation.Length(text, unit, notation.Either)
	return supply.Typed{Text: text, Unit: unit, Length: length}, err
}

// kerfOfNoSaw says what a kerf came to, and for a bare number what to type.
func kerfOfNoSaw(kerf supply.Typed) message.Message {
	cameTo := supply.Figure(kerf.Length, supply.CustomFor(kerf.Unit).KerfUnit)
	if !kerf.Bare() {
		return words.InputKerfOfNoSaw(kerf.Text, cameTo)
	}
	example := "3mm"
	if meant, ok := kerf.MeantKerfUnit(); ok {
		example = kerf.Text + string(meant)
	}
	return words.InputBareKerfOfNoSaw(kerf.Text, string(kerf.Unit), cameTo, example)
}

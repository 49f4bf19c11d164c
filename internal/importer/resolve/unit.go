package resolve

import (
	"slices"

	"offcut/internal/importer/evidence"
	"offcut/internal/importer/layout"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/job"
)

// Unit returns the units with most reason to be that of some bare lengths, and why. Several make a question.
func Unit(lengths evidence.Lengths) (units []job.Unit, why message.Message) {
	reasons := evidence.UnitReasons(lengths)
	weigh := func(unit job.Unit) (weight int) {
		for _, reason := range reasons {
			if reason.For(unit) {
				weight += reason.Weight
			}
		}
		return weight
	}
	best := weigh(slices.MaxFunc(evidence.Units, func(a, b job.Unit) int { return weigh(a) - weigh(b) }))
	units = layout.Filter(evidence.Units, func(unit job.Unit) bool { return weigh(unit) == best })

	proved := lengths.ByTotals != "" || lengths.ByMasses != ""
	if proved {
		return units, reasons[0].Why
	}
	left := layout.Filter(evidence.Units, lengths.Likely)
	if len(left) == 0 { // no unit makes them ordinary bars, so the lesser reasons count for nothing
		return evidence.Units, Span(lengths.Values)
	}
	// Of the other reasons, only those that ruled a unit out are worth telling.
	why = Span(lengths.Values)
	for _, reason := range reasons {
		if kept := layout.Filter(left, reason.For); len(kept) > 0 && len(kept) < len(left) {
			left, why = kept, words.UnitTwoReasons(why, reason.Why)
		}
	}
	return units, why
}

// Span describes lengths that are in rising order.
func Span(sorted []float64) message.Message {
	least, longest := sorted[0], sorted[len(sorted)-1]
	if least < longest {
		return words.UnitLengthsRun(layout.Figure(least), layout.Figure(longest))
	}
	return words.UnitEveryLength(layout.Figure(least))
}

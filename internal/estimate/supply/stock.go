// Package supply gives an imported schedule what it lacks: bars to cut from, and a kerf. The page and the command
// line both go by it.
package supply

import (
	"cmp"
	"slices"

	"offcut/internal/estimate/report"
	"offcut/internal/importer/reading"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/internal/trade/catalogue"
	"offcut/job"
)

// Assume returns the job with a usual length of bar for each material that has no stock but offcuts, and a
// note for each length that says which materials got it.
func Assume(j job.Job) (job.Job, []message.Message) {
	j.Materials = slices.Clone(j.Materials)
	var lengths []job.Length // in the order of their first use, which the map does not keep
	names := map[job.Length][]string{}
	for i, m := range j.Materials {
		if HasBars(m.Stock) {
			continue
		}
		length := usualBarOf(m.Name, j)
		j.Materials[i].Stock = append([]job.Stock{{Length: length}}, m.Stock...)
		if names[length] == nil {
			lengths = append(lengths, length)
		}
		names[length] = append(names[length], m.Name)
	}
	var notes []message.Message
	for _, length := range lengths {
		notes = append(notes, words.SupplyAssumed(asSold(length, j.Unit), message.Names(names[length])))
	}
	return j, notes
}

// HasBars reports whether any of the stock is new bars.
func HasBars(stock []job.Stock) bool {
	return slices.ContainsFunc(stock, func(s job.Stock) bool { return !s.Offcut })
}

// asSold writes a bar's length in the unit that it is sold in. A job in feet or inches shows a metric bar in those,
// so it gets both.
func asSold(length job.Length, unit job.Unit) message.Figure {
	if length%job.Foot == 0 {
		return Figure(length, job.Feet)
	}
	metres := Figure(length, job.Metres)
	if imperial(unit) {
		return message.Figure(report.Style{Unit: unit}.BarLength(length)) + " (" + metres + ")"
	}
	return metres
}

func usualBarOf(material string, j job.Job) job.Length {
	size, known := catalogue.Lookup(material, catalogue.System(j.Sizes))
	if known && len(size.Stock) > 0 {
		usual := job.Length(size.Stock[0])
		// Where #5 is cut in metres, it is sold in metres too, and not in the catalogue's feet.
		if imperial(j.Unit) || usual%job.Foot != 0 {
			return usual
		}
	}
	return CustomFor(j.Unit).UsualBar
}

// Reach says which of a job's materials the stock of one size in a list is for.
type Reach int

// The reaches.
const (
	SameSize      Reach = iota // it names its size
	OneMaterial                // it has no size and is limited in number, and a counted bar cannot serve two
	EveryMaterial              // it has no size and is unlimited
)

// ReachOf takes one material of a stock list.
func ReachOf(listed job.Material) Reach {
	limited := func(s job.Stock) bool { return s.Quantity != nil || s.Offcut }
	switch {
	case listed.Name != reading.Unnamed:
		return SameSize
	case slices.ContainsFunc(listed.Stock, limited):
		return OneMaterial
	}
	return EveryMaterial
}

// AddList returns a job with a list of stock added to its materials, and notes on the stock that suits none.
func AddList(j, list job.Job) (job.Job, []message.Message) {
	j.Materials = slices.Clone(j.Materials)
	system := catalogue.System(cmp.Or(j.Sizes, list.Sizes))
	var notes []message.Message
	for _, listed := range list.Materials {
		add := func(i int) { j.Materials[i].Stock = slices.Concat(j.Materials[i].Stock, listed.Stock) }
		// Pieces without a size have the same name as stock without one, so they are the first to get it.
		namesake := slices.IndexFunc(j.Materials, func(m job.Material) bool { return catalogue.Same(m.Name, listed.Name, system) })
		reach := ReachOf(listed)
		switch {
		case namesake >= 0:
			add(namesake)
		case reach == SameSize:
			notes = append(notes, words.SupplyHasNoMaterial(listed.Name))
		case reach == OneMaterial && len(j.Materials) > 1:
			notes = append(notes, words.SupplyHasNoSize)
		default:
			for i := range j.Materials {
				add(i)
			}
		}
	}
	return j, notes
}

package reading

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"offcut/internal/trade/catalogue"
	"offcut/job"
)

// Unnamed is the name of the material of rows that give no size.
const Unnamed = "Bars"

// Supply returns the job with a usual length of bar for each material that has no stock, and a note that says which.
func Supply(j job.Job) (job.Job, []Note) {
	j.Materials = slices.Clone(j.Materials)
	var lengths []job.Length
	names := map[job.Length][]string{}
	for i := range j.Materials {
		if m := &j.Materials[i]; len(m.Stock) == 0 {
			length := usualStock(m.Name, j)
			if m.Stock = []job.Stock{{Length: length}}; names[length] == nil {
				lengths = append(lengths, length)
			}
			names[length] = append(names[length], m.Name)
		}
	}
	var notes []Note
	for _, length := range lengths {
		text := length.Format(job.Metres) + " m"
		if length%job.Foot == 0 {
			text = fmt.Sprintf("%d ft", length/job.Foot)
		}
		notes = append(notes, Note{Text: fmt.Sprintf("no stock is given, so bars of %s are assumed for %s", text, strings.Join(names[length], ", "))})
	}
	return j, notes
}

func usualStock(name string, j job.Job) job.Length {
	imperial := j.Unit == job.Inches || j.Unit == job.Feet
	if size, ok := catalogue.Lookup(name, catalogue.System(j.Sizes)); ok && len(size.Stock) > 0 {
		// Where #5 is cut in metres, it is sold in metres too.
		if usual := job.Length(size.Stock[0]); imperial || usual%job.Foot != 0 {
			return usual
		}
	}
	if imperial {
		return 40 * job.Foot
	}
	return 12 * job.Metre
}

// AddStock returns a job with a list of stock added to its materials, and notes on the rows that suit none.
// Stock without a size goes to every material if it is unlimited, since a counted bar cannot serve two.
func AddStock(to, list job.Job) (job.Job, []Note) {
	to.Materials = slices.Clone(to.Materials)
	var notes []Note
	for _, m := range list.Materials {
		switch i := find(to, m.Name, list); {
		case i >= 0:
			to.Materials[i].Stock = slices.Concat(to.Materials[i].Stock, m.Stock)
		case m.Name != Unnamed:
			notes = append(notes, Note{Text: "the stock of " + m.Name + " was left out, as the job has no such material"})
		case Counted(m.Stock) && len(to.Materials) > 1:
			notes = append(notes, Note{Text: "the stock without a size was left out, as the job has several materials"})
		default:
			for i := range to.Materials {
				to.Materials[i].Stock = slices.Concat(to.Materials[i].Stock, m.Stock)
			}
		}
	}
	return to, notes
}

// Counted reports whether any of the stock is limited in number.
func Counted(stock []job.Stock) bool {
	return slices.ContainsFunc(stock, func(s job.Stock) bool { return s.Quantity != nil || s.Offcut })
}

func find(in job.Job, name string, from job.Job) int {
	system := catalogue.System(cmp.Or(in.Sizes, from.Sizes))
	return slices.IndexFunc(in.Materials, func(m job.Material) bool { return catalogue.Same(m.Name, name, system) })
}

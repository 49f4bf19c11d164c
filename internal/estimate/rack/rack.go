// Package rack keeps the offcuts of finished jobs for later ones. A Rack is a value: each change returns a new
// one, and a change that fails returns the old one whole.
package rack

import (
	"cmp"
	"slices"
	"strings"

	"offcut/internal/estimate/report"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/internal/trade/catalogue"
	"offcut/job"
)

// maxOffered leaves a material room for its own stock rows within the solver's limit.
const maxOffered = 1000

// The errors of Cut and Undo. ErrMissing is wrapped in one that names the offcuts.
var (
	ErrAlreadyCut error = words.RackFaultAlreadyCut
	ErrNotCut     error = words.RackFaultNotCut
	ErrMissing    error = words.RackFaultMissing
)

// Rack is the offcuts at hand, and what each cut job did to them.
type Rack struct {
	Items []Item // by material, then longest first
	Jobs  []Entry
}

// Item is a number of like offcuts.
type Item struct {
	Material string // its canonical name
	Length   job.Length
	Quantity int64
}

// Entry records that a job was cut, so that it can be undone and is not applied twice.
type Entry struct {
	ID           string // whatever the caller knows the job by
	Name         string
	Taken, Added []Item
}

func (r Rack) entry(id string) int {
	return slices.IndexFunc(r.Jobs, func(e Entry) bool { return e.ID == id })
}

// Offer returns the job with the rack's offcuts in its stock, at no cost, in place of any that it was offered
// before. The solver then uses them where they lower the cost. Of several materials with one name only the first
// gets them, since each is planned alone and an offcut cannot serve two.
func (r Rack) Offer(j job.Job) job.Job {
	j.Materials = slices.Clone(j.Materials)
	served := map[string]bool{}
	for i := range j.Materials {
		m, name, offered := &j.Materials[i], strings.ToLower(nameIn(j, i)), 0
		m.Stock = slices.DeleteFunc(slices.Clone(m.Stock), func(s job.Stock) bool { return s.Rack })
		for _, item := range r.Items {
			if offered < maxOffered && !served[name] && strings.EqualFold(item.Material, name) {
				m.Stock = append(m.Stock, job.Stock{Length: item.Length, Quantity: &item.Quantity, Offcut: true, Rack: true})
				offered++
			}
		}
		served[name] = true
	}
	return j
}

// Cut marks a job as cut: it takes out the rack's offcuts that the plans use, and puts in those that they leave.
// It fails with ErrMissing if another job has taken them meanwhile; offer the rack again and plan anew.
func (r Rack) Cut(id string, j job.Job, plans []report.Material) (Rack, error) {
	if r.entry(id) >= 0 {
		return r, ErrAlreadyCut
	}
	entry := Entry{ID: id, Name: j.Name}
	for _, m := range plans {
		name := nameIn(j, m.Index)
		if name == "" && len(m.Offcuts) > 0 {
			return r, words.RackFaultUnnamedMaterial(m.Name)
		}
		for _, line := range m.Reused {
			if j.Materials[m.Index].Stock[line.Row].Rack {
				entry.Taken = append(entry.Taken, Item{name, line.Length, line.Count})
			}
		}
		for _, offcut := range m.Offcuts {
			entry.Added = append(entry.Added, Item{name, offcut.Length, offcut.Count})
		}
	}
	items, err := exchange(r.Items, entry.Taken, entry.Added, j.Unit)
	if err != nil {
		return r, err
	}
	return Rack{items, append(slices.Clone(r.Jobs), entry)}, nil
}

// Undo takes back a Cut. It fails with ErrMissing if the job's offcuts have been used; undo the later job first.
// The unit is for that message.
func (r Rack) Undo(id string, unit job.Unit) (Rack, error) {
	i := r.entry(id)
	if i < 0 {
		return r, ErrNotCut
	}
	items, err := exchange(r.Items, r.Jobs[i].Added, r.Jobs[i].Taken, unit)
	if err != nil {
		return r, err
	}
	return Rack{items, slices.Delete(slices.Clone(r.Jobs), i, i+1)}, nil
}

// Set corrects by hand how many offcuts of one material and length there are. Zero removes them.
func (r Rack) Set(item Item, system job.SizeSystem) (Rack, error) {
	item.Material = catalogue.Canonical(item.Material, catalogue.System(system))
	if err := item.check(); err != nil {
		return r, err
	}
	items := slices.DeleteFunc(slices.Clone(r.Items), func(other Item) bool { return compare(item, other) == 0 })
	r.Items = merged(append(items, item))
	return r, nil
}

func (item Item) check() error {
	const maxQuantity = 1_000_000_000_000
	switch {
	case item.Material == "":
		return words.RackFaultNoMaterial
	case item.Length <= 0:
		return words.RackFaultNoLength(item.Material)
	case item.Quantity < 0 || item.Quantity > maxQuantity:
		return words.RackFaultQuantity(item.Material)
	}
	return nil
}

func exchange(items, out, in []Item, unit job.Unit) ([]Item, error) {
	items = slices.Clone(items)
	for _, wanted := range merged(slices.Clone(out)) {
		i, found := slices.BinarySearchFunc(items, wanted, compare)
		if !found || items[i].Quantity < wanted.Quantity {
			style := report.StyleOf(job.Job{Unit: unit})
			pieces := style.Pieces(wanted.Quantity, style.RoundDown(wanted.Length), wanted.Material)
			return nil, message.Wrap(words.RackFaultMissingThese(pieces), ErrMissing)
		}
		items[i].Quantity -= wanted.Quantity
	}
	return merged(append(items, in...)), nil
}

// merged sorts items in place, and returns them with like ones added up and empty ones left out.
func merged(items []Item) []Item {
	slices.SortStableFunc(items, compare)
	var list []Item
	for _, item := range items {
		last := len(list) - 1
		if last >= 0 && compare(list[last], item) == 0 {
			list[last].Quantity += item.Quantity
		} else if item.Quantity > 0 {
			list = append(list, item)
		}
	}
	return list
}

func compare(a, b Item) int {
	return cmp.Or(cmp.Compare(strings.ToLower(a.Material), strings.ToLower(b.Material)), cmp.Compare(b.Length, a.Length))
}

func nameIn(j job.Job, material int) string {
	return catalogue.Canonical(j.Materials[material].Name, catalogue.System(j.Sizes))
}

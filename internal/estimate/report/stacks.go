package report

// Stretch is a part of the cutting order, with the most stacks that are open after any of its bars.
type Stretch struct {
	FirstBar, LastBar int64
	OpenStacks        int
}

// Stacks gives the open stacks along the cutting order, in at most so many stretches of whole batches.
// Neighbours with as many stacks are one stretch.
func (m Material) Stacks(most int) []Stretch {
	var stretches []Stretch
	size := (len(m.Batches) + most - 1) / most
	for from := 0; from < len(m.Batches); from += size {
		stretch := Stretch{FirstBar: m.Batches[from].FirstBar}
		for _, b := range m.Batches[from:min(from+size, len(m.Batches))] {
			stretch.LastBar, stretch.OpenStacks = b.FirstBar+b.Count-1, max(stretch.OpenStacks, b.OpenStacks)
		}
		last := len(stretches) - 1
		if last >= 0 && stretches[last].OpenStacks == stretch.OpenStacks {
			stretches[last].LastBar = stretch.LastBar
		} else {
			stretches = append(stretches, stretch)
		}
	}
	return stretches
}

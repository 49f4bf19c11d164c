package scribe

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"offcut/job"
)

// Job is what must be cut, without marks, stock or the order of rows.
type Job []Material

// Material is the pieces that may share a bar.
type Material struct {
	Name   string               // only for people
	Pieces map[job.Length]int64 // how many of each length
}

func (w *writer) job() Job {
	var j Job
	for _, m := range w.materials {
		j = append(j, Material{join(m.spellings[0], m.grade), map[job.Length]int64{}})
	}
	for _, b := range w.bars {
		j[b.material].Pieces[b.length] += int64(b.count() * b.unwritten)
	}
	return j
}

// JobOf returns what must be cut for an imported job. A material that has only stock is left out.
func JobOf(imported job.Job) Job {
	var j Job
	for _, m := range imported.Materials {
		pieces := map[job.Length]int64{}
		for _, p := range m.Pieces {
			pieces[p.Length] += p.Quantity
		}
		if len(pieces) > 0 {
			j = append(j, Material{m.Name, pieces})
		}
	}
	return j
}

// Same reports whether the same pieces fall into the same materials, whatever those are called.
func (j Job) Same(other Job) bool {
	if len(j) != len(other) {
		return false
	}
	unmatched := slices.Clone(other)
	for _, m := range j {
		index := slices.IndexFunc(unmatched, func(o Material) bool { return maps.Equal(m.Pieces, o.Pieces) })
		if index < 0 {
			return false
		}
		unmatched = slices.Delete(unmatched, index, index+1)
	}
	return true
}

// String has a line for each material, with its lengths in mm.
func (j Job) String() string {
	var text strings.Builder
	for _, m := range j {
		fmt.Fprintf(&text, "  %q:", m.Name)
		for _, length := range slices.Sorted(maps.Keys(m.Pieces)) {
			fmt.Fprintf(&text, " %dx%s", m.Pieces[length], length.In(job.Millimetres))
		}
		text.WriteByte('\n')
	}
	return text.String()
}

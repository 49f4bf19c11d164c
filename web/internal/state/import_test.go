package state

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"offcut/internal/schedule/reading"
	"offcut/job"
	"offcut/web/internal/draft"
)

func schedule(unit job.Unit, sizes ...string) reading.Reading {
	read := reading.Reading{Job: job.Job{Unit: unit}}
	for _, size := range sizes {
		read.Job.Materials = append(read.Job.Materials, job.Material{Name: size, Pieces: []job.Piece{{Length: 4 * job.Metre, Quantity: 3}}})
	}
	return read
}

// outline gives each material's name, rows of pieces, first bar and kerf.
func outline(t *tab) (lines [][4]string) {
	for _, m := range t.Draft().Materials {
		rows := t.Style().Number(int64(len(m.Rows(job.PiecesTable))))
		lines = append(lines, [4]string{m.Cells[draft.Name], rows, m.Row(job.StockTable, 0).Cells[draft.Length], m.Cells[draft.Kerf]})
	}
	return lines
}

func TestASchedule(t *testing.T) {
	setUp := func(tab *tab) {
		tab.NewJob()
		tab.EditMaterial(tab.Material().With(draft.Kerf, "3"), "")
		tab.Paste(job.StockTable, 0, []draft.Field{draft.Length}, "10000")
	}
	for name, c := range map[string]struct {
		before func(*tab)
		read   reading.Reading
		want   [][4]string
	}{
		"replaces the example":      {func(*tab) {}, schedule(job.Metres, "H20"), [][4]string{{"H20", "1", "12", ""}}},
		"in feet gets bars in feet": {(*tab).NewJob, schedule(job.Feet, "Rod", "Flat"), [][4]string{{"Rod", "1", "40'", ""}, {"Flat", "1", "40'", ""}}},
		"takes the stock and saw set up for it": {
			setUp, schedule(job.Millimetres, "H12", "H16"), [][4]string{{"H12", "1", "10000", "3"}, {"H16", "1", "10000", "3"}},
		},
		"adds to the material of its name": {
			func(tab *tab) { tab.Keep() }, schedule(job.Metres, "h 25", "H32"),
			[][4]string{{"H16", "6", "12000", "3"}, {"H25", "5", "12000", "3"}, {"H10", "3", "12000", "3"}, {"H32", "1", "12000", "3"}},
		},
	} {
		t.Run(name, func(t *testing.T) {
			tab := open(newMemory(), "")
			c.before(tab)
			before := outline(tab)
			tab.ApplySchedule(c.read)
			if diff := cmp.Diff(c.want, outline(tab)); diff != "" {
				t.Error(diff)
			}
			tab.Toast.Undo()
			if diff := cmp.Diff(before, outline(tab)); diff != "" {
				t.Error("after undo:", diff)
			}
		})
	}
}

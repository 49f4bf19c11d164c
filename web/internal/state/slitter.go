package state

import (
	"strconv"

	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/job"
	"offcut/solver"
	"offcut/web/internal/form"
)

// UseSlitter says whether the selected material is cut on a slitter. Its settings stay typed either way.
// A new slitter has the usual costs, and its plans are chosen by them.
func (s *State) UseSlitter(slit bool) {
	m := s.Material()
	usual := s.Draft().Notation.Material(job.Material{Machine: new(job.Machine{}.WithUsualCosts()), Prefer: solver.PreferMachine})
	for field, text := range usual.Cells {
		if slit && (m.Cells[field] == "" || field == form.Prefer) {
			m = m.With(field, text)
		} else if !slit && m.Cells[field] == text {
			m = m.With(field, "")
		}
	}
	s.EditMaterial(m, "")
}

// OpenSlitterExample shows the example of a slitter.
func (s *State) OpenSlitterExample() {
	s.show(s.newDocument(s.draftOf(slitterExample(s.printer())), Example))
}

// slitterExample is examples/slitter.json, the worked example of Varela and others, 2009.
func slitterExample(printer message.Printer) job.Job {
	const mm = job.Millimetre
	film := job.Material{
		Name: printer.Text(words.SlitterMaterial), Stock: []job.Stock{{Length: 5700 * mm}}, MinUsed: 5500 * mm, MaxPieces: 10, Prefer: solver.PreferMachine,
		Extras: []job.Extra{{Length: 1500 * mm, Quantity: 10}, {Length: 550 * mm, Quantity: 10}, {Length: 1150 * mm, Quantity: 10}},
		Machine: new(job.Machine{
			Rollers: []job.Length{645 * mm, 1045 * mm, 1345 * mm, 1695 * mm}, MinPiece: 250 * mm, MaxPiece: 1500 * mm, Step: 5 * mm,
		}.WithUsualCosts()),
	}
	for i, order := range []struct{ width, rolls, priority int64 }{
		{600, 20, 1}, {600, 10, 2}, {850, 15, 1}, {850, 13, 1}, {950, 15, 1}, {1350, 14, 1}, {550, 20, 1}, {900, 18, 1}, {900, 15, 2},
	} {
		film.Pieces = append(film.Pieces, job.Piece{
			Mark: strconv.Itoa(20001 + i), Length: job.Length(order.width) * mm, Quantity: order.rolls, Priority: order.priority, StackSize: 4,
		})
	}
	return job.Job{Name: printer.Text(words.SlitterName), Unit: job.Millimetres, Materials: []job.Material{film}}
}

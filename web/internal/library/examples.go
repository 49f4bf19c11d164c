package library

import (
	"strconv"

	"github.com/shopspring/decimal"

	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/job"
	"offcut/solver"
)

// beamsExample is the job that a first visit shows: the main bars, top steel and links of a floor's beams.
func beamsExample(printer message.Printer) job.Job {
	piece := func(mark string, millimetres job.Length, quantity int64) job.Piece {
		return job.Piece{Mark: mark, Length: millimetres * job.Millimetre, Quantity: quantity}
	}
	material := func(name string, perTonne int64, pieces ...job.Piece) job.Material {
		return job.Material{
			Name: name, Pieces: pieces, Stock: []job.Stock{{Length: 12 * job.Metre}},
			Kerf: 3 * job.Millimetre, MinOffcut: job.Metre,
			Rate: &job.Rate{Price: decimal.NewFromInt(perTonne), Per: job.PerTonne},
		}
	}
	terms := &job.Quote{Customer: printer.Text(words.ExampleBuyer), Currency: "GBP", Markup: decimal.NewFromInt(12)}
	return job.Job{Name: printer.Text(words.ExampleName), Unit: job.Millimetres, Quote: terms, Materials: []job.Material{
		material("H16", 840,
			piece("201", 5150, 36), piece("202", 4400, 48), piece("203", 3650, 40),
			piece("204", 3100, 32), piece("205", 2350, 24), piece("206", 1600, 18)),
		material("H25", 820,
			piece("301", 7150, 16), piece("302", 4750, 24), piece("303", 3900, 20), piece("304", 3300, 12)),
		material("H10", 870,
			piece("101", 1750, 180), piece("102", 1450, 220), piece("103", 1150, 96)),
	}}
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

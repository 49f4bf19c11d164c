package state

import (
	"math/rand/v2"
	"testing"

	"offcut/internal/export/output"
	"offcut/internal/message"
	"offcut/job"
	"offcut/web/internal/crew"
)

// oddMaterial is valid, but rich in rows of nothing, pieces that fit no bar and rules that leave no room.
func oddMaterial(random *rand.Rand) job.Material {
	metres := func(most int) job.Length { return job.Length(random.IntN(most+1)) * job.Metre }
	m := job.Material{
		Name: "H16", Kerf: metres(1), TrimStart: metres(1), MinOffcut: metres(2), MinUsed: 3 * metres(1), Surplus: random.IntN(3) == 0,
	}
	for range 1 + random.IntN(3) {
		quantity := []*int64{nil, new(int64(0)), new(int64(2))}[random.IntN(3)]
		m.Stock = append(m.Stock, job.Stock{Length: job.Metre + metres(11), Quantity: quantity, Offcut: random.IntN(3) == 0})
	}
	for range random.IntN(4) {
		m.Pieces = append(m.Pieces, job.Piece{Length: job.Metre + metres(5), Quantity: random.Int64N(4)})
	}
	for range random.IntN(2) {
		m.Extras = append(m.Extras, job.Extra{Length: job.Metre + metres(2), Quantity: random.Int64N(2)})
	}
	return m
}

func TestOddJobsGoFromThePlanToTheRack(t *testing.T) {
	for seed := range uint64(60) {
		random := rand.New(rand.NewPCG(seed, 0))
		page := open(newMemory(), "")
		page.Start(job.Job{Unit: job.Millimetres, Materials: []job.Material{oddMaterial(random)}}, message.Message{})
		page.run().Tradeoff(page.Material())
		if failure := page.run().planning().Failure; failure != nil {
			t.Fatalf("seed %d: %v", seed, failure)
		}
		exported := false
		page.Export(output.CSV, nil, output.A4, func(string, string, []byte) { exported = true })
		if page.run(); !exported {
			t.Fatalf("seed %d: no cutting list: %v", seed, page.Notices)
		}
		atSaw := open(newMemory(), fragmentOf(t, page, nil)).run()
		for sheet := atSaw.sheet(); sheet != nil && sheet.Next(0) >= 0; sheet = atSaw.run().sheet() {
			if sheet.Replans < 2 && random.IntN(2) == 0 {
				batch := sheet.Next(0)
				good := random.Int64N(sheet.Report.Batches[batch].Pieces())
				atSaw.Replan(atSaw.Material(), sheet, crew.Loss{Batch: batch, Bars: 1, Good: good, OnSiteOnly: random.IntN(2) == 0})
			} else {
				atSaw.tick()
			}
			if failure := atSaw.run().Cutting(atSaw.Material()).Failure; failure != nil || atSaw.Unsaved() {
				t.Fatalf("seed %d: %v, %v", seed, failure, atSaw.Notices)
			}
		}
		atSaw.markCut(t)
		if again := open(atSaw.storage, "").run(); len(again.Notices) > 0 || !again.IsCut() {
			t.Fatalf("seed %d: after a reload the job is not cut, or has the notices %v", seed, again.Notices)
		}
	}
}

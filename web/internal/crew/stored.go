package crew

import (
	"encoding/json"
	"slices"

	"offcut/internal/message/words"
	"offcut/job"
	"offcut/solver"
)

// Stored is a sheet as the browser keeps it. Its JSON is a stored format.
type Stored struct {
	Job     json.RawMessage `json:"job"` // a job file
	Batches Batches         `json:"batches"`
	Origin  string          `json:"origin"`
	Replans int             `json:"replans,omitempty"`
	Earlier int64           `json:"earlier,omitempty"`
	OnSite  []int64         `json:"onSite,omitempty"`
	Drawn   []int64         `json:"drawn,omitempty"`

	Aside map[job.Length]int64 `json:"aside,omitempty"` // by nanometres
}

// Batches is a plan as the browser keeps it, in a sheet or in a job's record. Its JSON is a stored format.
type Batches []storedBatch

type storedBatch struct {
	Stock int         `json:"stock"`
	Count int64       `json:"count"`
	Done  int64       `json:"done,omitempty"` // only in a sheet
	Cuts  []storedCut `json:"cuts"`
}

type storedCut struct {
	Row   int   `json:"row"`
	Extra bool  `json:"extra,omitempty"`
	Count int64 `json:"count"`
}

// StoreBatches returns batches as they are to be kept, with nothing cut.
func StoreBatches(batches []solver.Batch) Batches {
	stored := make(Batches, len(batches))
	for i, batch := range batches {
		stored[i] = storedBatch{Stock: batch.Stock, Count: batch.Count}
		for _, cut := range batch.Cuts {
			stored[i].Cuts = append(stored[i].Cuts, storedCut(cut))
		}
	}
	return stored
}

// Unverified returns the batches that were kept.
func (stored Batches) Unverified() []solver.Batch {
	batches := make([]solver.Batch, len(stored))
	for i, batch := range stored {
		batches[i] = solver.Batch{Stock: batch.Stock, Count: batch.Count}
		for _, cut := range batch.Cuts {
			batches[i].Cuts = append(batches[i].Cuts, solver.Cut(cut))
		}
	}
	return batches
}

// Store returns the sheet as it is to be kept.
func (s *Sheet) Store() (Stored, error) {
	file, err := job.Encode(s.Job)
	stored := Stored{
		Job: file, Batches: StoreBatches(s.plan.SolverBatches()), Origin: s.Origin,
		Replans: s.Replans, Earlier: s.Earlier, OnSite: s.onSite, Drawn: s.drawn, Aside: s.aside,
	}
	for i, done := range s.Done {
		stored.Batches[i].Done = done
	}
	return stored, err
}

// Sheet returns the sheet that was kept, once its plan has been verified.
func (s Stored) Sheet() (*Sheet, error) {
	j, err := job.Decode(s.Job)
	if err != nil {
		return nil, err
	}
	if len(j.Materials) != 1 || !s.fits(j.Materials[0].Stock) {
		return nil, words.SheetNotOfOneMaterial
	}
	done := make([]int64, len(s.Batches))
	for i, batch := range s.Batches {
		done[i] = batch.Done
		if batch.Done < 0 || batch.Done > batch.Count {
			return nil, words.SheetHasStrayTicks
		}
	}
	sheet, err := verified(j, s.Batches.Unverified())
	if err != nil {
		return nil, err
	}
	sheet.Done, sheet.Origin, sheet.Replans, sheet.Earlier = done, s.Origin, s.Replans, s.Earlier
	sheet.onSite, sheet.drawn, sheet.aside = s.OnSite, s.Drawn, s.Aside
	return sheet, nil
}

// fits reports whether the counts by stock row are for these rows. A re-plan only ever adds offcuts to them.
func (s Stored) fits(stock []job.Stock) bool {
	if s.Replans == 0 {
		return s.OnSite == nil
	}
	return len(s.OnSite) == len(stock) && len(s.Drawn) <= len(stock) &&
		!slices.ContainsFunc(stock[len(s.Drawn):], func(row job.Stock) bool { return !row.Offcut })
}

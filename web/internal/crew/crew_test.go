package crew

import (
	"encoding/json"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/shopspring/decimal"

	"offcut/internal/estimate/report"
	"offcut/job"
	"offcut/solver"
)

const metre = job.Metre

func solve(t *testing.T, problem solver.Problem) []solver.Batch {
	t.Helper()
	result, err := solver.Solve(t.Context(), problem, solver.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return result.Plan.Batches
}

func planned(t *testing.T, m job.Material) *Sheet {
	t.Helper()
	j := job.Job{Unit: job.Millimetres, Materials: []job.Material{m}}
	problem, err := j.Problem(0)
	if err != nil {
		t.Fatal(err)
	}
	sheet, err := verified(j, solve(t, problem))
	if err != nil {
		t.Fatal(err)
	}
	return sheet
}

// replanned also takes the new sheet through storage.
func replanned(t *testing.T, from *Sheet, loss Loss) *Sheet {
	t.Helper()
	replan, err := from.Replan(loss)
	if err != nil {
		t.Fatal(err)
	}
	sheet, err := replan.Sheet(solve(t, replan.Problem))
	if err != nil {
		t.Fatal(err)
	}
	stored, err := sheet.Store()
	if err == nil {
		sheet, err = stored.Sheet()
	}
	if err != nil {
		t.Fatal(err)
	}
	return sheet
}

// pairs is four bars of 12 m, each cut into 7 m and 3 m with 2 m to keep.
func pairs(stock ...job.Stock) job.Material {
	return job.Material{
		Stock: append([]job.Stock{{Length: 12 * metre}}, stock...), MinOffcut: metre,
		Pieces: []job.Piece{{Mark: "A", Length: 7 * metre, Quantity: 4}, {Mark: "B", Length: 3 * metre, Quantity: 4}},
	}
}

func TestALossIsMadeGoodWithTheLeastToFetch(t *testing.T) {
	oneBar := []Bars{{12 * metre, 1}}
	for name, c := range map[string]struct {
		loss  Loss
		fetch []Bars
		uncut int64
	}{
		"a missing bar":                        {Loss{Bars: 1}, oneBar, 0},
		"more missing than there are":          {Loss{Bars: 9}, []Bars{{12 * metre, 3}}, 0},
		"no more to be had":                    {Loss{Bars: 1, OnSiteOnly: true}, nil, 2},
		"a good piece, and room for the other": {Loss{Bars: 1, Good: 1, Usable: 3 * metre}, nil, 0},
		"a good piece alone":                   {Loss{Bars: 1, Good: 1}, oneBar, 0},
	} {
		sheet := replanned(t, planned(t, pairs()).Tick(0, 1), c.loss)
		if cut, _ := sheet.Progress(); !slices.Equal(sheet.ToFetch(), c.fetch) || sheet.Report.PiecesUncut != c.uncut || cut != 1 {
			t.Errorf("%s: fetch %v, %d pieces uncut, %d bars cut", name, sheet.ToFetch(), sheet.Report.PiecesUncut, cut)
		}
	}
}

func TestKeptLeftoversSaveABar(t *testing.T) {
	m := pairs()
	m.Pieces[1].Length = 2 * metre
	j := job.Job{Unit: job.Millimetres, Materials: []job.Material{m}}
	sheet, err := verified(j, []solver.Batch{{Count: 4, Cuts: []solver.Cut{{Row: 0, Count: 1}}}, {Count: 1, Cuts: []solver.Cut{{Row: 1, Count: 4}}}})
	if err != nil {
		t.Fatal(err)
	}
	sheet = replanned(t, sheet.Tick(0, 4), Loss{Batch: 1, Bars: 1})
	if r := sheet.Report; sheet.ToFetch() != nil || r.OffcutsUsed != 2 || r.PiecesUncut > 0 {
		t.Errorf("fetch %v, with %d offcuts used and %d pieces uncut", sheet.ToFetch(), r.OffcutsUsed, r.PiecesUncut)
	}
}

func TestPricesChooseTheBarToFetch(t *testing.T) {
	m := pairs(job.Stock{Length: 10 * metre, Price: new(decimal.NewFromInt(30))})
	m.Stock[0].Price = new(decimal.NewFromInt(20))
	sheet := planned(t, m)
	if fetch := replanned(t, sheet, Loss{Bars: 1}).ToFetch(); !slices.Equal(fetch, []Bars{{12 * metre, 1}}) {
		t.Errorf("with prices, fetch %v", fetch)
	}
	sheet.Job.Materials[0].Stock = pairs(job.Stock{Length: 10 * metre}).Stock
	if fetch := replanned(t, sheet, Loss{Bars: 1}).ToFetch(); !slices.Equal(fetch, []Bars{{10 * metre, 1}}) {
		t.Errorf("without prices, fetch %v", fetch)
	}
}

func randomMaterial(random *rand.Rand) job.Material {
	length := func(least, most int) job.Length {
		return job.Length(least+random.IntN(most-least)) * 100 * job.Millimetre
	}
	m := job.Material{
		Kerf: length(0, 2), TrimStart: length(0, 2), MinOffcut: length(0, 15), Surplus: random.IntN(4) == 0, Prefer: solver.PreferNone,
		Stock:  []job.Stock{{Length: 12 * metre, Quantity: new(int64(1 + random.IntN(12)))}, {Length: length(40, 90), Offcut: true}},
		Extras: []job.Extra{{Length: length(5, 10), Quantity: 2}},
	}
	for row := range 1 + random.IntN(4) {
		m.Pieces = append(m.Pieces, job.Piece{Mark: fmt.Sprint(row), Length: length(10, 70), Quantity: int64(1 + random.IntN(6))})
	}
	return m
}

func cutBars(batch report.Batch, bars int64, yard map[job.Length]int64, made map[string]int64) {
	yard[batch.Length] -= bars
	for _, run := range batch.Runs {
		made[report.Style{}.Label(run)] += run.Count * bars
	}
	if batch.Keep {
		yard[batch.Leftover] += bars
	}
}

// A yard kept apart from the sheet must never run short, and each mark must be made, or listed as uncut, exactly.
func TestReplansCutEachPieceOnceFromBarsThatExist(t *testing.T) {
	for seed := range uint64(150) {
		random := rand.New(rand.NewPCG(seed, 8))
		m := randomMaterial(random)
		yard, made := map[job.Length]int64{12 * metre: *m.Stock[0].Quantity, m.Stock[1].Length: 1}, map[string]int64{}
		sheet := planned(t, m)
		for round := range 4 {
			for i, batch := range sheet.Report.Batches {
				bars := batch.Count
				if round < 3 {
					bars = random.Int64N(bars)
				}
				sheet = sheet.Tick(i, bars)
				cutBars(batch, bars, yard, made)
			}
			next := sheet.Next(0)
			if next < 0 {
				break
			}
			batch := sheet.Report.Batches[next]
			loss := Loss{Batch: next, Bars: 1, Good: random.Int64N(batch.Pieces()), OnSiteOnly: random.IntN(3) == 0}
			for _, piece := range slices.Collect(batch.Marks())[:loss.Good] {
				made[report.Style{}.Label(piece)]++
			}
			yard[batch.Length]--
			sheet = replanned(t, sheet, loss)
		}
		wantOffcuts(t, seed, sheet, m, yard)
		for _, uncut := range sheet.Report.Uncut {
			made[uncut.Mark] += uncut.Quantity
		}
		for _, piece := range m.Pieces {
			if got := made[piece.Mark]; got < piece.Quantity || got > piece.Quantity && !m.Surplus {
				t.Errorf("seed %d: %d of mark %s, for %d ordered", seed, got, piece.Mark, piece.Quantity)
			}
		}
		if slices.Min(slices.Collect(maps.Values(yard))) < 0 || made["store"] > 2 {
			t.Errorf("seed %d: the yard is left with %v, and %d extras are made", seed, yard, made["store"])
		}
	}
}

// wantOffcuts checks that the job's offcut, less what the sheet used and with what it left, is what the yard holds.
func wantOffcuts(t *testing.T, seed uint64, sheet *Sheet, m job.Material, yard map[job.Length]int64) {
	t.Helper()
	rack := map[job.Length]int64{12 * metre: yard[12*metre], m.Stock[1].Length: 1}
	used, left := sheet.Offcuts(12 * metre)
	for _, line := range used {
		rack[line.Length] -= line.Count
	}
	for _, offcut := range left {
		rack[offcut.Length] += offcut.Count
	}
	for length, count := range yard {
		if rack[length] != count && length > m.TrimStart {
			t.Errorf("seed %d: the rack would hold %v, and the yard holds %v", seed, rack, yard)
		}
	}
}

func TestAStoredSheetIsVerified(t *testing.T) {
	for name, spoil := range map[string]func(*Stored){
		"too many ticks":   func(s *Stored) { s.Batches[0].Done = 5 },
		"an overfull bar":  func(s *Stored) { s.Batches[0].Cuts[0].Count = 2 },
		"other stock rows": func(s *Stored) { s.OnSite = []int64{1, 2} },
		"no job":           func(s *Stored) { s.Job = json.RawMessage("{}") },
	} {
		stored, err := planned(t, pairs()).Store()
		if err != nil {
			t.Fatal(err)
		}
		spoil(&stored)
		if _, err := stored.Sheet(); err == nil {
			t.Errorf("a sheet with %s opens", name)
		}
	}
}

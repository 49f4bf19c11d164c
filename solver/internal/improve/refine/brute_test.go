package refine_test

import (
	"flag"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"offcut/solver"
)

var jobs = flag.Int("jobs", 12, "small jobs to compare with brute force, for each preference")

// TestAgainstBruteForce prints, with -v, how often each criterion is the best possible.
func TestAgainstBruteForce(t *testing.T) {
	for name, prefer := range map[string]solver.Preference{"patterns": solver.PreferPatterns, "offcuts": solver.PreferOffcuts} {
		t.Run(name, func(t *testing.T) {
			random := rand.New(rand.NewPCG(1, uint64(prefer)))
			var first, all, ordered, fewestStacks int
			for range *jobs {
				p := smallJob(random, prefer)
				plan, b := solve(t, p, solver.Options{}).Plan, newBrute(p)
				got, want := rankOf(p, plan), b.best(0, b.start)
				if slices.Compare(got[:], want[:]) < 0 || !slices.Equal(got[:firstPreferred], want[:firstPreferred]) {
					t.Fatalf("%+v ranks %v, and brute force %v", p, got, want)
				}
				first += count(got[firstPreferred] == want[firstPreferred])
				ordered += count(plan.OpenStacks == leastStacks(p, plan.Batches, 0))
				if got != want {
					t.Logf("%+v ranks %v, and brute force %v", p, got, want)
					continue
				}
				all++
				fewestStacks += count(plan.OpenStacks == b.leastStacks(plan.SurplusLength, 0, b.start, nil))
			}
			t.Logf("of %d jobs: first criterion %d, all criteria %d, open stacks for the batches %d, and over all tied plans %d",
				*jobs, first, all, ordered, fewestStacks)
			if ordered < *jobs || min(all, fewestStacks) < *jobs*9/10 {
				t.Error("too few plans are the best possible")
			}
		})
	}
}

func count(yes bool) int {
	if yes {
		return 1
	}
	return 0
}

// smallJob has 3 to 5 different lengths, and each further rule with some chance. Only its last stock row is limited.
func smallJob(random *rand.Rand, prefer solver.Preference) solver.Problem {
	sometimes := func(value int) int { return count(random.IntN(3) == 0) * value }
	p := solver.Problem{
		Prefer:    prefer,
		Stock:     []solver.Stock{{Length: 100, Cost: 100}},
		Kerf:      solver.Length(sometimes(1)),
		MinOffcut: solver.Length(10 + random.IntN(20)),
		MaxPieces: int64(sometimes(3)),
		MinUsed:   solver.Length(sometimes(random.IntN(60))),
		Surplus:   random.IntN(3) == 0,
	}
	lengths := random.Perm(48)
	for _, length := range lengths[:3+random.IntN(3)] {
		p.Pieces = append(p.Pieces, solver.Piece{Length: solver.Length(13 + length), Quantity: 1 + random.Int64N(6)})
	}
	if random.IntN(4) == 0 {
		p.Extras = []solver.Extra{{Length: solver.Length(13 + lengths[5]), Quantity: 2}}
	}
	if random.IntN(2) == 0 {
		length := 50 + 10*random.IntN(10)
		p.Stock = append(p.Stock, solver.Stock{Length: solver.Length(length), Cost: solver.Cost(length - sometimes(length)), Quantity: 2})
	}
	return p
}

// rank is the uncut length, cost, length of stock and the criteria of the preference. Each adds up over the runs.
type rank [6]int64

const firstPreferred = 3

func rankOf(p solver.Problem, plan solver.Plan) rank {
	scrap := int64(plan.Scrap + plan.SurplusLength + p.Kerf*solver.Length(plan.SurplusPieces))
	r := rank{int64(plan.UncutLength), int64(plan.Cost), int64(plan.StockLength), int64(plan.Patterns), scrap}
	if p.Prefer == solver.PreferOffcuts {
		r[3], r[4], r[5] = scrap, plan.Offcuts, int64(plan.Patterns)
	}
	return r
}

func (r rank) plus(other rank) rank {
	for i := range r {
		r[i] += other[i]
	}
	return r
}

// brute tries every number of bars for every pattern.
type brute struct {
	solver.Problem
	patterns []solver.Batch // of one bar
	ranks    []rank         // of one bar, without its pattern and its surplus
	start    wanted
	known    []map[wanted]rank
}

// wanted is what is left of each row of pieces, of the extra and of the limited stock.
type wanted [7]int8

const extraPlace, stockPlace = 5, 6

func newBrute(p solver.Problem) *brute {
	b := &brute{Problem: p}
	var rows []solver.Cut
	for row, piece := range p.Pieces {
		rows, b.start[row] = append(rows, solver.Cut{Row: row}), int8(piece.Quantity)
	}
	for _, extra := range p.Extras {
		rows, b.start[extraPlace] = append(rows, solver.Cut{Extra: true}), int8(extra.Quantity)
	}
	for row, stock := range p.Stock {
		b.start[stockPlace] = int8(stock.Quantity)
		b.listPatterns(solver.Batch{Stock: row, Count: 1}, rows)
	}
	return b
}

func (b *brute) listPatterns(bar solver.Batch, rows []solver.Cut) {
	loose := b.Problem
	loose.MinUsed = 0
	for i, cut := range rows {
		for cut.Count = 1; ; cut.Count++ {
			fuller := bar
			fuller.Cuts = append(slices.Clone(bar.Cuts), cut)
			if _, err := solver.Verify(loose, []solver.Batch{fuller}); err != nil {
				break
			}
			if plan, err := solver.Verify(b.Problem, []solver.Batch{fuller}); err == nil {
				plan.UncutLength, plan.Patterns, plan.SurplusLength, plan.SurplusPieces = 0, 0, 0, 0
				b.patterns, b.ranks = append(b.patterns, fuller), append(b.ranks, rankOf(b.Problem, plan))
				b.known = append(b.known, map[wanted]rank{})
			}
			b.listPatterns(fuller, rows[i+1:])
		}
	}
}

// runs visits each run of a pattern that the rules allow and whose last bar is of some use, the empty run first.
func (b *brute) runs(pattern int, left wanted, visit func(bars int64, left wanted, run rank)) {
	visit(0, left, rank{})
	run, bar := rankOf(b.Problem, solver.Plan{Patterns: 1}), b.patterns[pattern]
	for bars := int64(1); ; bars++ {
		before := left
		for _, cut := range bar.Cuts {
			place := cut.Row + extraPlace*count(cut.Extra)
			over := max(0, cut.Count-int64(left[place]))
			left[place] -= int8(cut.Count - over)
			if over > 0 && (cut.Extra || !b.Surplus) {
				return
			}
			run = run.plus(rankOf(b.Problem, solver.Plan{SurplusPieces: over, SurplusLength: solver.Length(over) * b.Pieces[cut.Row].Length}))
		}
		useless := left == before
		left[stockPlace] -= int8(bar.Stock)
		if useless || left[stockPlace] < 0 {
			return
		}
		run = run.plus(b.ranks[pattern])
		visit(bars, left, run)
	}
}

// best is the least rank that the patterns from one on can reach.
func (b *brute) best(pattern int, left wanted) (best rank) {
	if pattern == len(b.patterns) {
		for row, piece := range b.Pieces {
			best[0] += int64(left[row]) * int64(piece.Length)
		}
		return best
	}
	best, known := b.known[pattern][left]
	if known {
		return best
	}
	b.runs(pattern, left, func(bars int64, left wanted, run rank) {
		if r := run.plus(b.best(pattern+1, left)); bars == 0 || slices.Compare(r[:], best[:]) < 0 {
			best = r
		}
	})
	b.known[pattern][left] = best
	return best
}

// leastStacks is the fewest open stacks in any order of any best plan that has no more than some surplus.
func (b *brute) leastStacks(surplus solver.Length, pattern int, left wanted, batches []solver.Batch) int {
	least := math.MaxInt
	if pattern == len(b.patterns) {
		if plan, _ := solver.Verify(b.Problem, batches); plan.SurplusLength > surplus {
			return least
		}
		return leastStacks(b.Problem, batches, 0)
	}
	b.runs(pattern, left, func(bars int64, after wanted, run rank) {
		if run.plus(b.best(pattern+1, after)) != b.best(pattern, left) {
			return
		}
		more, batch := slices.Clone(batches), b.patterns[pattern]
		batch.Count = bars
		if bars > 0 {
			more = append(more, batch)
		}
		least = min(least, b.leastStacks(surplus, pattern+1, after, more))
	})
	return least
}

// leastStacks tries every order of the batches after those that are fixed.
func leastStacks(p solver.Problem, batches []solver.Batch, fixed int) int {
	if fixed == len(batches) {
		plan, _ := solver.Verify(p, batches)
		return plan.OpenStacks
	}
	least := math.MaxInt
	for i := fixed; i < len(batches); i++ {
		batches[fixed], batches[i] = batches[i], batches[fixed]
		least = min(least, leastStacks(p, batches, fixed+1))
		batches[fixed], batches[i] = batches[i], batches[fixed]
	}
	return least
}

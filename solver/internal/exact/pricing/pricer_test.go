package pricing

import (
	"math/rand/v2"
	"slices"
	"testing"

	"offcut/solver/internal/instance"
	"offcut/solver/internal/model"
)

type freeMeter struct{}

func (freeMeter) Spend(int64) bool { return true }

func randomInstance(r *rand.Rand) *instance.Instance {
	unit := []int{1, 40, 100_000}[r.IntN(3)]
	p := &model.Problem{Kerf: model.Length(r.IntN(2 * unit)), MaxPieces: r.Int64N(6), MinUsed: model.Length(r.IntN(2) * r.IntN(80*unit))}
	for range 2 {
		p.Stock = append(p.Stock, model.Stock{Length: model.Length(60*unit + r.IntN(40*unit))})
	}
	for range 1 + r.IntN(7) {
		p.Pieces = append(p.Pieces, model.Piece{Length: model.Length(5*unit + r.IntN(45*unit)), Quantity: 1 + r.Int64N(5)})
	}
	return instance.New(p)
}

func allPatterns(in *instance.Instance, bar, item int, cuts []instance.Cut) (patterns []instance.Pattern) {
	if size, _, _ := in.Load(cuts); size > in.Bars[bar].Capacity {
		return nil
	}
	if item == len(in.Items) {
		if pattern := (instance.Pattern{Bar: bar, Cuts: slices.Clone(cuts)}); len(cuts) > 0 && in.Allows(pattern) {
			return []instance.Pattern{pattern}
		}
		return nil
	}
	patterns = allPatterns(in, bar, item+1, cuts)
	for count := range in.Items[item].Demand {
		patterns = append(patterns, allPatterns(in, bar, item+1, append(cuts, instance.Cut{Item: item, Count: count + 1}))...)
	}
	return patterns
}

// randomQuestion bans the best patterns, since only those put the search to the test.
func randomQuestion(r *rand.Rand, in *instance.Instance, patterns []instance.Pattern) *Question {
	q := &Question{Most: in.Demands()}
	for range in.Items {
		value := r.Int64N(100) - 20
		if in.Problem.MinUsed == 0 {
			value = max(0, value)
		}
		q.Values = append(q.Values, value<<30)
	}
	for range r.IntN(3) {
		q.Penalties = append(q.Penalties, Penalty{r.Perm(len(in.Items))[:1+r.IntN(len(in.Items))], r.Int64N(40) << 30})
	}
	slices.SortFunc(patterns, func(a, b instance.Pattern) int { return int(q.Value(b.Cuts) - q.Value(a.Cuts)) })
	for _, pattern := range patterns[:min(len(patterns), r.IntN(4))] {
		q.Bans = append(q.Bans, Ban{pattern, r.IntN(2) == 0})
	}
	return q
}

func TestBestEqualsEnumeration(t *testing.T) {
	for seed := range uint64(1500) {
		r := rand.New(rand.NewPCG(seed, 0))
		in := randomInstance(r)
		bar := r.IntN(len(in.Bars))
		patterns := allPatterns(in, bar, 0, nil)
		q := randomQuestion(r, in, patterns)
		patterns = slices.DeleteFunc(patterns, func(pattern instance.Pattern) bool {
			return slices.ContainsFunc(q.Bans, func(ban Ban) bool { return ban.Covers(pattern) })
		})
		var want int64
		if len(patterns) > 0 {
			want = max(0, q.Value(patterns[0].Cuts))
		}
		checkAllowed := func(cuts []instance.Cut) {
			if !slices.ContainsFunc(patterns, func(pattern instance.Pattern) bool { return slices.Equal(pattern.Cuts, cuts) }) {
				t.Fatalf("seed %d: %v is not allowed", seed, cuts)
			}
		}
		p := New(in, freeMeter{})
		p.Prepare(q)
		if _, ceiling := p.Best(bar, 0, 3); ceiling < want {
			t.Fatalf("seed %d: a short search gave the ceiling %d, under the best value %d", seed, ceiling, want)
		}
		cuts, ceiling := p.Best(bar, 0, 1<<30)
		if q.Value(cuts) != want || ceiling != want {
			t.Fatalf("seed %d: got %v worth %d with the ceiling %d, want %d", seed, cuts, q.Value(cuts), ceiling, want)
		}
		if cuts != nil {
			checkAllowed(cuts)
		}
		p.Diverse(bar, 0, checkAllowed)
	}
}

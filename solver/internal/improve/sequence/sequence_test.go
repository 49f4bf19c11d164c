package sequence_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"offcut/solver/internal/improve/sequence"
	"offcut/solver/internal/instance"
	"offcut/solver/internal/model"
	"offcut/solver/internal/verify"
)

type unlimited struct{}

func (unlimited) Spend(int64) bool { return true }

func verified(t *testing.T, p *model.Problem, batches []model.Batch) model.Plan {
	t.Helper()
	plan, err := verify.Plan(p, batches)
	if err != nil {
		t.Fatal(err)
	}
	return plan
}

// arranged arranges runs that are given as their bars, and then their pieces of each length, longest first.
func arranged(t *testing.T, p *model.Problem, runs ...[]int64) model.Plan {
	t.Helper()
	var layout instance.Layout
	for _, counts := range runs {
		run := instance.Run{Count: counts[0]}
		for item, count := range counts[1:] {
			if count > 0 {
				run.Cuts = append(run.Cuts, instance.Cut{Item: item, Count: count})
			}
		}
		layout = append(layout, run)
	}
	p.Stock = []model.Stock{{Length: 10_000}}
	return verified(t, p, sequence.Arrange(instance.New(p), layout.Merged(), rand.New(rand.NewPCG(1, 0)), unlimited{}, 1e8))
}

func marks(quantities ...int64) (pieces []model.Piece) {
	for _, quantity := range quantities {
		pieces = append(pieces, model.Piece{Length: 10, Quantity: quantity})
	}
	return pieces
}

func TestMarksOfEqualLength(t *testing.T) {
	for name, c := range map[string]struct {
		problem model.Problem
		runs    [][]int64
		batches int
	}{
		"a mark to a run":           {model.Problem{Pieces: marks(7, 30, 8)}, [][]int64{{10, 3}, {7, 1}, {4, 2}}, 3},
		"side by side":              {model.Problem{Pieces: marks(48, 96)}, [][]int64{{48, 3}}, 1},
		"ending with a run":         {model.Problem{Pieces: marks(6, 9, 4, 21)}, [][]int64{{5, 2}, {10, 3}}, 4},
		"surplus carries a mark on": {model.Problem{Pieces: marks(23, 23), Surplus: true}, [][]int64{{8, 3}, {12, 2}}, 2},
	} {
		if plan := arranged(t, &c.problem, c.runs...); len(plan.Batches) != c.batches || len(plan.Uncut) > 0 {
			t.Errorf("%s: %+v", name, plan)
		}
	}
}

func TestUrgentMarkIsNotTheOneLeftShort(t *testing.T) {
	p := model.Problem{Pieces: marks(5, 5)}
	p.Pieces[1].Priority = 2
	if plan := arranged(t, &p, []int64{7, 1}); len(plan.Uncut) != 1 || plan.Uncut[0].Piece != 0 || plan.Batches[0].Cuts[0].Row != 1 {
		t.Errorf("%+v", plan)
	}
}

// A chain of runs, each sharing one length with the next, needs no more than two stacks however it is shuffled.
func TestLongChain(t *testing.T) {
	const links = 300
	p := model.Problem{}
	items, runs := rand.New(rand.NewPCG(1, 0)).Perm(links+1), make([][]int64, links)
	for i := range runs {
		runs[i] = make([]int64, links+2)
		runs[i][0], runs[i][1+items[i]], runs[i][1+items[i+1]] = 2, 1, 1
	}
	wantAll(&p, runs)
	if plan := arranged(t, &p, runs...); plan.OpenStacks != 2 {
		t.Errorf("%d open stacks", plan.OpenStacks)
	}
}

// wantAll orders just what the runs make, with at least one piece of each length.
func wantAll(p *model.Problem, runs [][]int64) {
	for item := range len(runs[0]) - 1 {
		piece := model.Piece{Length: model.Length(1000 - item)}
		for _, run := range runs {
			piece.Quantity += run[0] * run[1+item]
		}
		p.Pieces = append(p.Pieces, piece)
	}
}

func TestFewBatchesAreOrderedExactly(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 0))
	for job := range 90 {
		p, runs := model.Problem{}, make([][]int64, 6)
		for i := range runs {
			runs[i] = []int64{1 + random.Int64N(5), 0, 0, 0, 0, 0, 0}
			runs[i][1+i]++
			runs[i][1+random.IntN(6)] += random.Int64N(3)
			runs[i][1+random.IntN(6)]++
		}
		wantAll(&p, runs)
		for i := range p.Pieces {
			p.Pieces[i].StackSize, p.Pieces[i].Priority = random.Int64N(4), random.Int64N(int64(1+job%3*3))
		}
		if job%3 == 2 {
			p.Prefer, p.Machine = model.PreferMachine, &model.Machine{Rollers: []model.Length{997, 1000}, RollerCost: 1, KnifeInCost: 3, KnifeOutCost: 2}
		}
		plan := arranged(t, &p, runs...)
		got := rank(&p, plan)
		permute(plan.Batches, 0, func() {
			if other := rank(&p, verified(t, &p, plan.Batches)); slices.Compare(other, got) < 0 {
				t.Fatalf("job %d: an order ranks %v, and that chosen %v", job, other, got)
			}
		})
	}
}

func rank(p *model.Problem, plan model.Plan) []int64 {
	if sequence.ByTime(p) {
		return []int64{int64(plan.SetupCost), plan.WeightedTime, int64(plan.OpenStacks)}
	}
	return []int64{int64(plan.OpenStacks), plan.WeightedTime}
}

func permute(batches []model.Batch, fixed int, visit func()) {
	if fixed == len(batches) {
		visit()
	}
	for i := fixed; i < len(batches); i++ {
		batches[fixed], batches[i] = batches[i], batches[fixed]
		permute(batches, fixed+1, visit)
		batches[fixed], batches[i] = batches[i], batches[fixed]
	}
}

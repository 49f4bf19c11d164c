package moga

import (
	"math"
	"testing"

	"offcut/solver/internal/instance"
	"offcut/solver/internal/papers/methodtest"
)

func TestFrequencyKeepsToTheLimitOnOverproduction(t *testing.T) {
	b := breeder{s: methodtest.Start(methodtest.Problem(100, [2]int64{41, 1}, [2]int64{29, 1})), overproduction: 150}
	pattern := instance.Pattern{Cuts: []instance.Cut{{Item: 0, Count: 1}, {Item: 1, Count: 2}}}
	for demand, want := range map[int64]int64{10: 5, 11: 2} { // three pieces of 41 too many pass, and four do not
		if got := b.frequency(pattern, []int64{2, demand}); got != want {
			t.Errorf("for %d short pieces the frequency is %d, want %d", demand, got, want)
		}
	}
}

func TestFitnessFollowsRankAndCrowding(t *testing.T) {
	s, pop := methodtest.Start(methodtest.Problem(1, [2]int64{1, 1})), population{radius: 0.1, exponent: 1}
	for _, at := range []point{{12, 6}, {10, 5}, {10, 5}, {14, 2}} {
		pop.members = append(pop.members, individual{point: at})
	}
	pop.assignFitness(s)
	// Rank 1 shares 4 + 3 + 2, and the lone point gets as much as the twins together.
	for i, want := range []individual{{point: point{14, 2}, rank: 1, fitness: 4.5}, {point: point{10, 5}, rank: 1, fitness: 2.25},
		{point: point{10, 5}, rank: 1, fitness: 2.25}, {point: point{12, 6}, rank: 3, fitness: 1}} {
		if got := pop.members[i]; got.point != want.point || got.rank != want.rank || math.Abs(got.fitness-want.fitness) > 1e-9 {
			t.Errorf("member %d is %+v, want %+v", i, got, want)
		}
	}
	pop.admit(s, individual{point: point{20, 9}})
	if len(pop.members) != 4 || pop.members[3].point != (point{12, 6}) {
		t.Errorf("a child worse than all was admitted: %+v", pop.members)
	}
	pop.admit(s, individual{point: point{11, 4}})
	if len(pop.members) != 4 || pop.members[3].rank != 1 {
		t.Errorf("a good child did not replace the worst: %+v", pop.members)
	}
}

package patternga

import (
	"math"
	"slices"
	"testing"

	"offcut/solver/internal/papers/methodtest"
)

func example(limit int) *genetics {
	s := methodtest.Start(methodtest.Problem(120, [2]int64{19, 200}, [2]int64{22, 150}, [2]int64{27, 100}, [2]int64{31, 200}))
	return newGenetics(s, searchSpace(s, limit))
}

func TestTheExampleHasThePapersPatterns(t *testing.T) {
	if got := len(example(1000).patterns); got != 38 {
		t.Errorf("%d patterns, want 38", got)
	}
}

func TestValidatedGenesMeetTheDemandWithNoBarToSpare(t *testing.T) {
	for _, g := range []*genetics{example(1000), example(10)} {
		meets := func(genes []gene) bool {
			lacking := g.s.Instance.Demands()
			for _, gene := range genes {
				for _, cut := range g.patterns[gene.pattern].Cuts {
					lacking[cut.Item] -= cut.Count * gene.count
				}
			}
			return slices.Max(lacking) <= 0
		}
		for range 100 {
			genes := g.validate(g.mutate(g.randomGenes())).genes
			if !meets(genes) {
				t.Fatalf("%v falls short", genes)
			}
			for k := range genes {
				fewer := slices.Clone(genes)
				fewer[k].count--
				if meets(fewer) {
					t.Fatalf("%v has a bar to spare", genes)
				}
			}
		}
	}
}

func TestCrossovers(t *testing.T) {
	g := example(1000)
	for kind, want := range map[int]int64{uniformOrder: 20, halfUniformOrder: 15} {
		g.crossover = kind
		if got := g.cross([]gene{{3, 10}}, []gene{{3, 20}}); !slices.Equal(got, []gene{{3, want}}) {
			t.Errorf("crossover %d gave %v, want a count of %d", kind, got, want)
		}
	}
}

func TestMutationIsSmall(t *testing.T) {
	g := example(1000)
	g.mutatedGenes = 1
	seen := map[int64]bool{}
	for range 5000 {
		seen[countOf(g.mutate([]gene{{0, 2}}), 0)] = true
	}
	if len(seen) != 6 || !seen[0] || !seen[5] { // 0.005 of 650 pieces is 3
		t.Errorf("a gene of 2 became %v, want 0 to 5", seen)
	}
}

func TestCostFunctions(t *testing.T) {
	g := &genetics{s: methodtest.Start(methodtest.Problem(10, [2]int64{1, 1})), wasteful: []bool{false, true}, size: 50}
	for i, want := range []float64{1.0 / 6, 1.5 / 7, 2.0 / 8} { // six bars for five bars' length, half with waste
		g.costFunction = i + 1
		if got := g.cost([]gene{{0, 3}, {1, 3}}); math.Abs(got-want) > 1e-12 {
			t.Errorf("cost function %d is %v, want %v", i+1, got, want)
		}
	}
}

func TestCombinations(t *testing.T) {
	for combination, want := range map[int][3]int{
		crossoverOnly: {7, 0, 0}, mutationOnly: {0, 0, 4}, separate: {7, 0, 3}, crossoverThenMutation: {6, 4, 0},
	} {
		if crossed, both, mutated := mix(combination, 7, 4, 10); [3]int{crossed, both, mutated} != want {
			t.Errorf("combination %d makes %d, %d and %d, want %v", combination, crossed, both, mutated, want)
		}
	}
}

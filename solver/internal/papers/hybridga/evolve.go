package hybridga

import (
	"cmp"
	"math"
	"slices"

	"offcut/solver/internal/papers/method"
	"offcut/solver/internal/search"
)

// individual has a variable number of genes: items for a pattern, and patterns for a plan.
// The paper's null genes are those past the end.
type individual struct {
	genes []int
	cost  float64
}

// species is what the two genetic algorithms differ in. Each method overwrites its first argument.
type species interface {
	create(child *individual)
	recombine(child, a, b *individual)
}

// evolve returns the last generation, best first. A generation is the clones of the elite, children of
// random parents, and new individuals, which are the paper's mutation. It stops early once it has spent
// the given work, so that a large job reaches the later phases.
func evolve(s *search.Search, kind species, size, generations int, work int64) []individual {
	elite := min(size, method.Int(s, eliteSize))
	children := int(math.Round(method.Float(s, recombination) * float64(size-elite)))
	end := s.Spent() + work
	now, next := make([]individual, size), make([]individual, size)
	for i := range now {
		kind.create(&now[i])
		if s.Stopped() {
			return now[:i+1]
		}
	}
	for generation := 0; ; generation++ {
		slices.SortFunc(now, func(a, b individual) int { return cmp.Compare(a.cost, b.cost) })
		s.Spend(workPerRanked * int64(size))
		if s.Stopped() || generation == generations || s.Spent() >= end {
			return now
		}
		// The paper clones the best individuals as they come. We pass over copies, so that the elite cannot fill up with
		// one individual. If too few differ, children take the places left.
		best := distinct(s, now, elite)
		for i := range next {
			switch {
			case s.Stopped():
				return now
			case i < len(best):
				next[i] = individual{append(next[i].genes[:0], best[i].genes...), best[i].cost}
			case i < elite+children:
				kind.recombine(&next[i], &now[s.Rand.IntN(size)], &now[s.Rand.IntN(size)])
			default:
				kind.create(&next[i])
			}
		}
		now, next = next, now
	}
}

// mix appends to child the gene of one parent or the other for each place, and the genes not taken to sibling.
func mix(s *search.Search, child, sibling, a, b []int) ([]int, []int) {
	var coins uint64
	for at := range max(len(a), len(b)) {
		// One random number serves for 64 tosses.
		coins >>= 1
		if at%64 == 0 {
			coins = s.Rand.Uint64()
		}
		first, second := a, b
		if coins&1 == 1 {
			first, second = b, a
		}
		if at < len(first) {
			child = append(child, first[at])
		}
		if at < len(second) {
			sibling = append(sibling, second[at])
		}
	}
	s.Spend(workPerMix + workPerMixedGene*int64(max(len(a), len(b))))
	return child, sibling
}

// distinct returns the first count individuals that have genes, and differ in more than their order.
func distinct(s *search.Search, population []individual, count int) []individual {
	var kept []individual
	var sorted [][]int
	for _, one := range population {
		if len(kept) == count {
			break
		}
		genes := slices.Clone(one.genes)
		slices.Sort(genes)
		s.Spend(workPerDistinct + workPerDistinctGene*int64(len(genes)))
		if len(genes) > 0 && !slices.ContainsFunc(sorted, func(other []int) bool { return slices.Equal(genes, other) }) {
			kept, sorted = append(kept, one), append(sorted, genes)
		}
	}
	return kept
}

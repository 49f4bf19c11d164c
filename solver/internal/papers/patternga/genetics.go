package patternga

import (
	"slices"

	"offcut/solver/internal/instance"
	"offcut/solver/internal/papers/method"
	"offcut/solver/internal/search"
)

// gene is how often one pattern is cut. A chromosome has one for every pattern, but stores only those
// that are not zero, by rising pattern.
type gene struct {
	pattern int
	count   int64
}

type chromosome struct {
	genes   []gene
	fitness float64
}

// genetics holds the search space and the operators on it. An operator may change the genes that it is given.
type genetics struct {
	s        *search.Search
	patterns []instance.Pattern
	holding  [][]int // by item, the patterns that have it
	wasteful []bool  // by pattern
	size     int64   // of all the pieces
	step     int64   // greatest change by mutation

	costFunction, crossover, mutatedGenes int

	over    []int64 // scratch: by item, pieces made less pieces ordered
	order   []int   // scratch for shuffled
	fittest float64
}

func newGenetics(s *search.Search, patterns []instance.Pattern) *genetics {
	in, all := s.Instance, method.NewResidual(s.Instance)
	g := &genetics{
		s: s, patterns: patterns, holding: make([][]int, len(in.Items)), over: make([]int64, len(in.Items)),
		size: all.Size, fittest: -1,
		// A step of more bars than the whole job needs would only be reduced again.
		step:         max(1, min(int64(method.Float(s, mutationSize)*float64(all.Pieces)), all.Size/in.Bars[0].Capacity)),
		costFunction: method.Int(s, costFunction), crossover: method.Int(s, crossoverKind), mutatedGenes: method.Int(s, mutatedGenes),
	}
	for j, pattern := range patterns {
		if !s.Spend(workPerIndexedCut * int64(len(pattern.Cuts))) {
			break
		}
		for _, cut := range pattern.Cuts {
			g.holding[cut.Item] = append(g.holding[cut.Item], j)
		}
		size, _, _ := in.Load(pattern.Cuts)
		g.wasteful = append(g.wasteful, size < in.Bars[0].Capacity)
	}
	return g
}

func find(genes []gene, pattern int) (int, bool) {
	return slices.BinarySearchFunc(genes, pattern, func(g gene, pattern int) int { return g.pattern - pattern })
}

func countOf(genes []gene, pattern int) int64 {
	if at, found := find(genes, pattern); found {
		return genes[at].count
	}
	return 0
}

// set may store a zero, which validate removes.
func (g *genetics) set(genes []gene, pattern int, count int64) []gene {
	g.s.Spend(workPerSet + int64(len(genes)))
	at, found := find(genes, pattern)
	if found {
		genes[at].count = count
		return genes
	}
	return slices.Insert(genes, at, gene{pattern, count})
}

// randomGenes gives random counts to as many random patterns as there are items.
func (g *genetics) randomGenes() []gene {
	in := g.s.Instance
	// On average the counts then add up to about the bars that the job needs.
	most := 1 + 2*g.size/in.Bars[0].Capacity/int64(len(in.Items))
	var genes []gene
	for k := 0; k < len(in.Items) && !g.s.Stopped(); k++ {
		genes = g.set(genes, g.s.Rand.IntN(len(g.patterns)), 1+g.s.Rand.Int64N(most))
	}
	return genes
}

// cross gives the first parent one gene of the second, or in the half crossover the mean of their two.
func (g *genetics) cross(first, second []gene) []gene {
	// Nearly all genes are zero in both parents, and crossing at one of those would only copy the first.
	var pattern int
	at := g.s.Rand.IntN(len(first) + len(second))
	if at < len(first) {
		pattern = first[at].pattern
	} else {
		pattern = second[at-len(first)].pattern
	}
	count := countOf(second, pattern)
	if g.crossover == halfUniformOrder {
		count = (count + countOf(first, pattern)) / 2
	}
	return g.set(first, pattern, count)
}

// mutate adds a small random amount, which may be negative, to some random genes.
func (g *genetics) mutate(genes []gene) []gene {
	for range g.mutatedGenes {
		pattern := g.s.Rand.IntN(len(g.patterns))
		genes = g.set(genes, pattern, max(0, countOf(genes, pattern)+g.s.Rand.Int64N(2*g.step+1)-g.step))
	}
	return genes
}

// validate makes genes meet the demand with no bar to spare, rates them, and offers them if they are the fittest yet.
func (g *genetics) validate(genes []gene) chromosome {
	for i, item := range g.s.Instance.Items {
		g.over[i] = -item.Demand
	}
	for _, gene := range genes {
		g.account(gene.pattern, gene.count)
	}
	genes = g.reduce(g.add(genes))
	if !g.s.Spend(workPerValidation + workPerValidatedItem*int64(len(g.over))) {
		return chromosome{}
	}
	c := chromosome{genes, 1 - g.cost(genes)}
	if c.fitness > g.fittest {
		g.fittest = c.fitness
		layout := make(instance.Layout, len(genes))
		for k, gene := range genes {
			layout[k] = instance.Run{Pattern: g.patterns[gene.pattern], Count: gene.count}
		}
		g.s.Offer(method.MakeValid(g.s.Instance, layout))
	}
	return c
}

// account adds to over what some bars of a pattern make. The number may be negative.
func (g *genetics) account(pattern int, bars int64) {
	cuts := g.patterns[pattern].Cuts
	for _, cut := range cuts {
		g.over[cut.Item] += cut.Count * bars
	}
	g.s.Spend(workPerAccount + workPerAccountedCut*int64(len(cuts)))
}

// add is the adder: for each item that falls short, it cuts a random pattern with that item often enough.
func (g *genetics) add(genes []gene) []gene {
	for _, i := range g.shuffled(len(g.over)) {
		if g.over[i] >= 0 || g.s.Stopped() {
			continue
		}
		pattern := g.holding[i][g.s.Rand.IntN(len(g.holding[i]))]
		cuts := g.patterns[pattern].Cuts
		each := cuts[slices.IndexFunc(cuts, func(cut instance.Cut) bool { return cut.Item == i })].Count
		bars := instance.DivideUp(-g.over[i], each)
		g.account(pattern, bars)
		genes = g.set(genes, pattern, countOf(genes, pattern)+bars)
	}
	return genes
}

// reduce is the reducer: it takes from each gene, in random order, all the bars that the demand can do without.
func (g *genetics) reduce(genes []gene) []gene {
	for _, k := range g.shuffled(len(genes)) {
		spare := genes[k].count
		for _, cut := range g.patterns[genes[k].pattern].Cuts {
			spare = min(spare, g.over[cut.Item]/cut.Count)
			if spare <= 0 {
				break
			}
		}
		if spare > 0 {
			g.account(genes[k].pattern, -spare)
			genes[k].count -= spare
		}
	}
	return slices.DeleteFunc(genes, func(g gene) bool { return g.count == 0 })
}

// shuffled is a random permutation, which the next call overwrites.
func (g *genetics) shuffled(n int) []int {
	g.order = g.order[:0]
	for i := range n {
		j := g.s.Rand.IntN(i + 1)
		g.order = append(g.order, i)
		g.order[i], g.order[j] = g.order[j], i
	}
	g.s.Spend(workPerShuffled * int64(n))
	return g.order
}

// cost is from 0 to 1. Waste is all that is bought and not ordered, counted in bars.
func (g *genetics) cost(genes []gene) float64 {
	var bars, wasteful float64
	for _, gene := range genes {
		bars += float64(gene.count)
		if g.wasteful[gene.pattern] {
			wasteful += float64(gene.count)
		}
	}
	waste := bars - float64(g.size)/float64(g.s.Instance.Bars[0].Capacity)
	weight := []float64{0, 1, bars / 3}[g.costFunction-1] // of the share of bars with waste
	return (waste + float64(weight*wasteful/bars)) / (bars + weight)
}

package master

import (
	"cmp"
	"slices"
)

const (
	oddSetPatience = 20 // solves for which an odd set is kept while it does not bind
	leastViolation = 0.05
)

var MaxOddSets = 100
var OddSetsPerRound = 20

// oddSet is a subset-row cut: the bars can hold no more pairs of pieces from these items than the demand has.
// It holds at every node, with that node's demand.
type oddSet struct {
	items    []int // ascending
	lastUsed int
}

func (m *Master) mostPairs(k int) int64 {
	var pieces int64
	for _, i := range m.oddSets[k].items {
		pieces += m.node.Allowed[i]
	}
	return pieces / 2
}

// Tighten adds odd sets of up to three items that the fractional plan breaks, and reports whether there were any.
// The node must be relaxed again after it.
func (m *Master) Tighten() bool {
	if m.in.Problem.MinUsed > 0 {
		return false
	}
	binding := 0
	for k := range m.oddSets {
		if m.solves-m.oddSets[k].lastUsed < oddSetPatience {
			binding++
		}
	}
	if binding >= MaxOddSets {
		return false
	}
	broken := m.brokenSets()
	slices.SortStableFunc(broken, func(a, b brokenSet) int { return cmp.Compare(b.excess, a.excess) })
	var added []oddSet
	appearances := make([]int, len(m.in.Items))
	for _, set := range broken {
		if len(added) == OddSetsPerRound {
			break
		}
		if !slices.ContainsFunc(set.items, func(i int) bool { return appearances[i] >= 2 }) {
			added = append(added, oddSet{set.items, m.solves})
			for _, i := range set.items {
				appearances[i]++
			}
		}
	}
	if len(added) > 0 {
		m.rebuild(added)
	}
	return len(added) > 0
}

type brokenSet struct {
	items  []int
	excess float64
}

// brokenSets counts parities. For a set with odd demand D, of which the plan makes M pieces in bars of which
// O hold an odd number, the pairs exceed their limit by (1 + M - D - O) / 2.
func (m *Master) brokenSets() []brokenSet {
	items := len(m.in.Items)
	uses := m.Uses(nil)
	oddIn := make([][]int32, items) // the uses that hold an odd number of the item
	odd, over := make([]float64, items), make([]float64, items)
	for u, use := range uses {
		for _, cut := range use.Cuts {
			over[cut.Item] += float64(use.Bars * float64(cut.Count))
			if cut.Count%2 == 1 {
				oddIn[cut.Item] = append(oddIn[cut.Item], int32(u))
				odd[cut.Item] += use.Bars
			}
		}
	}
	for i, allowed := range m.node.Allowed {
		over[i] -= float64(allowed)
	}
	var broken []brokenSet
	// relief[k] is by how much adding item k lowers O beyond adding odd[k].
	relief, inSet := make([]float64, items), make([]bool, len(uses))
	toggle := func(i int) {
		for _, u := range oddIn[i] {
			change := 2 * uses[u].Bars
			if inSet[u] = !inSet[u]; !inSet[u] {
				change = -change
			}
			for _, cut := range uses[u].Cuts {
				if cut.Count%2 == 1 {
					relief[cut.Item] += change
				}
			}
		}
		m.meter.Spend(int64(40 * len(oddIn[i])))
	}
	var grow func(set []int, demand int64, balance float64)
	grow = func(set []int, demand int64, balance float64) {
		if demand%2 == 1 && (1+balance)/2 > leastViolation {
			broken = append(broken, brokenSet{slices.Clone(set), (1 + balance) / 2})
		}
		if len(set) == 3 || !m.meter.Spend(int64(5*items)) {
			return
		}
		last := set[len(set)-1]
		toggle(last)
		for k := last + 1; k < items; k++ {
			if relief[k] > Negligible {
				grow(append(set, k), demand+m.node.Allowed[k], balance+over[k]-odd[k]+relief[k])
			}
		}
		toggle(last)
	}
	for i := range items {
		if m.node.Allowed[i] > 0 {
			grow(append(make([]int, 0, 3), i), m.node.Allowed[i], over[i]-odd[i])
		}
	}
	return broken
}

package master

import (
	"cmp"
	"slices"
)

const (
	maxOddSets      = 100
	oddSetsPerRound = 20
	setsPerItem     = 2  // in one round, so that the new sets bite in different places
	oddSetPatience  = 20 // solves for which a set is kept while it does not bind
)

// oddSet is a zero-half cut: the bars can hold no more pairs of pieces from these items than the demand has.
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

func (m *Master) inUse(set oddSet) bool { return m.solves-set.lastUsed < oddSetPatience }

// Tighten adds odd sets that the fractional plan breaks, and reports whether there were any.
// The node must be relaxed again after it.
func (m *Master) Tighten() bool {
	// With MinUsed a plan may need pieces beyond the order, so the demand limits no pairs.
	if m.in.Problem.MinUsed > 0 {
		return false
	}
	room := maxOddSets
	for _, set := range m.oddSets {
		if m.inUse(set) {
			room--
		}
	}
	broken := findBrokenSets(m.Uses(nil), m.node.Allowed, m.meter)
	slices.SortStableFunc(broken, func(a, b brokenSet) int { return cmp.Compare(b.strength, a.strength) })
	var added []oddSet
	appearances := make([]int, len(m.in.Items))
	for _, set := range broken {
		if len(added) >= min(room, oddSetsPerRound) {
			break
		}
		if !slices.ContainsFunc(set.items, func(i int) bool { return appearances[i] == setsPerItem }) {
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

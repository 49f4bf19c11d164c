package master

import (
	"cmp"
	"iter"
	"math/bits"
	"slices"

	"offcut/solver/internal/exact/lp"
)

const (
	maxSetSize  = 25 // larger sets slow the pricing more than they raise the bound
	leastExcess = 0.05
)

// brokenSet is a set of items of which the fractional plan cuts more pairs than the demand has.
type brokenSet struct {
	items    []int
	strength float64 // the excess for each item
}

// parityRow is a set of items, with the uses that hold an odd number of their pieces.
type parityRow struct {
	items, oddUses bitset
	oddDemand      bool
	pivoted        bool
}

// findBrokenSets looks for sets by Gaussian elimination modulo 2. Say a set has the odd demand D, and the plan
// makes M of its pieces in bars of which O hold an odd number. Its pairs then pass their limit by
// (1 + M - D - O) / 2, so the elimination cancels the odd entries of the most used patterns first.
func findBrokenSets(uses []Use, demand []int64, meter lp.Meter) []brokenSet {
	slices.SortStableFunc(uses, func(a, b Use) int { return cmp.Compare(b.Bars, a.Bars) })
	rows, overmade := make([]parityRow, len(demand)), make([]float64, len(demand))
	for i := range rows {
		rows[i] = parityRow{items: newBitset(len(rows)), oddUses: newBitset(len(uses)), oddDemand: demand[i]%2 == 1}
		rows[i].items.add(i)
		overmade[i] = -float64(demand[i])
	}
	for u, use := range uses {
		for _, cut := range use.Cuts {
			if overmade[cut.Item] += float64(use.Bars * float64(cut.Count)); cut.Count%2 == 1 {
				rows[cut.Item].oddUses.add(u)
			}
		}
	}
	var broken []brokenSet
	for row := range eliminate(rows, len(uses), meter) {
		if !row.oddDemand || row.items.size() > maxSetSize {
			continue
		}
		twiceExcess := 1.0
		for i := range row.items.all {
			twiceExcess += overmade[i]
		}
		for u := range row.oddUses.all {
			twiceExcess -= uses[u].Bars
		}
		if meter.Spend(1000); twiceExcess > 2*leastExcess {
			broken = append(broken, brokenSet{slices.Collect(row.items.all), twiceExcess / float64(row.items.size())})
		}
	}
	return broken
}

// eliminate yields each row at the start, and again whenever it changes.
func eliminate(rows []parityRow, uses int, meter lp.Meter) iter.Seq[*parityRow] {
	return func(yield func(*parityRow) bool) {
		for i := range rows {
			if !yield(&rows[i]) {
				return
			}
		}
		for u := 0; u < uses && meter.Spend(int64(20*len(rows))); u++ {
			pivot := smallestOddIn(rows, u)
			for i := 0; pivot != nil && i < len(rows); i++ {
				row := &rows[i]
				if row == pivot || !row.oddUses.has(u) {
					continue
				}
				row.items.toggle(pivot.items)
				row.oddUses.toggle(pivot.oddUses)
				row.oddDemand = row.oddDemand != pivot.oddDemand
				if meter.Spend(int64(15 * len(row.items))); !yield(row) {
					return
				}
			}
		}
	}
}

// smallestOddIn takes the pivot for a use, or nil if no row is left that is odd in it.
func smallestOddIn(rows []parityRow, use int) (pivot *parityRow) {
	for i := range rows {
		if row := &rows[i]; !row.pivoted && row.oddUses.has(use) && (pivot == nil || row.items.size() < pivot.items.size()) {
			pivot = row
		}
	}
	if pivot != nil {
		pivot.pivoted = true
	}
	return pivot
}

type bitset []uint64

func newBitset(size int) bitset { return make(bitset, (size+63)/64) }

func (s bitset) add(n int)      { s[n/64] |= 1 << (n % 64) }
func (s bitset) has(n int) bool { return s[n/64]>>(n%64)&1 == 1 }

func (s bitset) toggle(other bitset) {
	for w := range s {
		s[w] ^= other[w]
	}
}

func (s bitset) size() (size int) {
	for _, word := range s {
		size += bits.OnesCount64(word)
	}
	return size
}

func (s bitset) all(yield func(int) bool) {
	for w, word := range s {
		for ; word != 0; word &= word - 1 {
			if !yield(64*w + bits.TrailingZeros64(word)) {
				return
			}
		}
	}
}

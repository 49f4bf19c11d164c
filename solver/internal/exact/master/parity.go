package master

import (
	"cmp"
	"iter"
	"math/bits"
	"slices"

	"offcut/solver/internal/exact/lp"
)

const (
	maxSetSize  = 25   // larger sets slow the pricing more than they raise the bound
	leastExcess = 0.05 // in pairs; a set that is broken by less is not worth a row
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
	pivoted        bool // it has cleared a use from the other rows, and may not do so again
}

// findBrokenSets looks for odd sets that the fractional plan breaks. No proof depends on it; see oddSet.
//
// Say a set has the odd demand D, and pattern p has aₚ of its pieces and is cut xₚ times. The plan makes M = Σ aₚxₚ of
// those pieces, and O = Σ xₚ over odd aₚ is the number of bars that hold an odd number of them. Each such bar has one
// piece without a partner, so the plan has (M - O)/2 pairs. The limit is (D - 1)/2, and the excess over it is
//
//	(1 + (M - D) - O) / 2.
//
// M - D is near zero, as the plan makes about what is ordered. So the aim is a set with an odd demand and a small O.
// Write each item as a row of bits: for each pattern in use, whether it holds an odd number of the item. A set's row is
// the sum of its items' rows modulo 2. Gaussian elimination makes such sums, and clears the most used patterns first,
// since they would add most to O. Every row that it passes through is a candidate.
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
			overmade[cut.Item] += float64(use.Bars * float64(cut.Count))
			if cut.Count%2 == 1 {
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
		meter.Spend(workPerSetWeighed)
		if twiceExcess > 2*leastExcess {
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
		for u := 0; u < uses && meter.Spend(int64(workPerParityRow*len(rows))); u++ {
			pivot := smallestOddIn(rows, u)
			for i := 0; pivot != nil && i < len(rows); i++ {
				row := &rows[i]
				if row == pivot || !row.oddUses.has(u) {
					continue
				}
				row.items.toggle(pivot.items)
				row.oddUses.toggle(pivot.oddUses)
				row.oddDemand = row.oddDemand != pivot.oddDemand
				meter.Spend(int64(workPerParityWord * len(row.items)))
				if !yield(row) {
					return
				}
			}
		}
	}
}

// smallestOddIn takes the pivot for a use, or nil if no row is left that is odd in it.
// The row with the fewest items keeps the sets small.
func smallestOddIn(rows []parityRow, use int) (pivot *parityRow) {
	for i := range rows {
		row := &rows[i]
		if !row.pivoted && row.oddUses.has(use) && (pivot == nil || row.items.size() < pivot.items.size()) {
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

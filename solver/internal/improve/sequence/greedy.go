package sequence

import (
	"math"
	"slices"

	"offcut/solver/internal/instance"
)

const (
	maxGreedyRows = 1000 // started rows that a choice looks at, the newest first
	maxGreedyCuts = 64   // of a block that count, since the work grows with their square
)

// greedy finishes one row after another, by cutting all the blocks that hold it.
type greedy struct {
	*line
	holders [][]*block // by row
	ordered []*block
	done    []bool // by the index of a block
	started []bool // by row
	active  []int  // rows started and not finished
	starts  []int  // by row: cuts of rows not started, in its blocks
	left    []int  // by row: its blocks not yet cut
}

// orderGreedily needs blocks whose indexes run from zero.
func (l *line) orderGreedily() {
	n := len(l.rows)
	g := greedy{line: l, holders: make([][]*block, n), done: make([]bool, len(l.blocks))}
	g.started, g.starts, g.left = make([]bool, n), make([]int, n), make([]int, n)
	bars, rows := make([]int64, n), make([]int, n)
	for _, b := range l.blocks {
		for _, cut := range b.cuts {
			g.holders[cut.Row] = append(g.holders[cut.Row], b)
			g.left[cut.Row]++
			bars[cut.Row] += b.bars
		}
		g.addStarts(b, len(b.cuts))
	}
	for row := range rows {
		rows[row] = row
	}
	// Where time ranks first, rows go by priority for each bar that they need. Otherwise a row that opens few other
	// stacks goes first.
	slices.SortStableFunc(rows, func(x, y int) int {
		if l.byTime {
			return instance.CompareProducts(l.rows[y].Priority, max(1, bars[x]), l.rows[x].Priority, max(1, bars[y]))
		}
		return g.starts[x] - g.starts[y]
	})
	for _, row := range rows {
		// Finishing a row starts others. All of those are finished before the next row of the list.
		for ; row >= 0; row = g.cheapestRow() {
			g.finish(row)
		}
	}
	l.blocks = g.ordered
}

func (g *greedy) finish(row int) {
	for _, b := range g.holders[row] {
		if g.done[b.index] {
			continue
		}
		g.done[b.index], g.ordered = true, append(g.ordered, b)
		for _, cut := range b.cuts {
			g.left[cut.Row]--
			if !g.started[cut.Row] && !g.byTime {
				g.begin(cut.Row)
			}
		}
	}
}

func (g *greedy) begin(row int) {
	g.started[row], g.active = true, append(g.active, row)
	for _, b := range g.holders[row] {
		g.addStarts(b, -1)
	}
}

func (g *greedy) addStarts(b *block, starts int) {
	counted := b.cuts[:min(len(b.cuts), maxGreedyCuts)]
	for _, cut := range counted {
		g.starts[cut.Row] += starts
	}
	g.spend(int64(len(counted)) * workPerStart)
}

// cheapestRow is the started row that can be finished by starting the fewest others, or -1.
func (g *greedy) cheapestRow() int {
	from := max(0, len(g.active)-maxGreedyRows)
	best, fewest, kept := -1, math.MaxInt, g.active[:from]
	for _, row := range g.active[from:] {
		if g.left[row] == 0 {
			continue
		}
		kept = append(kept, row)
		if g.starts[row] <= fewest {
			best, fewest = row, g.starts[row]
		}
	}
	g.spend(int64(len(g.active)-from) * workPerActiveRow)
	g.active = kept
	// The newest rows were all finished, and have been dropped. Older ones may not be.
	if best < 0 && from > 0 {
		return g.cheapestRow()
	}
	return best
}

package sequence

import (
	"math"
	"slices"

	"offcut/solver/internal/cutting"
)

// maxGreedyLooks caps the cuts looked at for all the choices of a greedy order together.
const maxGreedyLooks = 1 << 21

// greedy finishes one row after another, by cutting all the blocks that hold it.
type greedy struct {
	*line
	holders [][]*block // by row, those not yet cut
	ordered []*block
	done    []bool // by the index of a block
	started []bool // by row
	active  []int  // rows started and not finished, oldest first
	seen    []int  // by row, the last look that counted it
	look    int
}

// orderGreedily needs blocks whose indexes run from zero.
func (l *line) orderGreedily() {
	g := greedy{line: l, holders: make([][]*block, len(l.rows)), done: make([]bool, len(l.blocks))}
	g.started, g.seen = make([]bool, len(l.rows)), make([]int, len(l.rows))
	bars, rows := make([]int64, len(l.rows)), make([]int, len(l.rows))
	for _, b := range l.blocks {
		for _, cut := range b.cuts {
			g.holders[cut.Row] = append(g.holders[cut.Row], b)
			bars[cut.Row] += b.bars
		}
	}
	for row := range rows {
		rows[row] = row
	}
	slices.SortStableFunc(rows, func(x, y int) int {
		if l.byTime {
			return cutting.CompareProducts(l.rows[y].Priority, max(1, bars[x]), l.rows[x].Priority, max(1, bars[y]))
		}
		return len(g.holders[x]) - len(g.holders[y])
	})
	for _, row := range rows {
		g.finish(row)
		for !l.byTime && len(g.active) > 0 {
			g.finish(g.cheapestRow())
		}
	}
	l.blocks = g.ordered
	l.settle()
}

func (g *greedy) finish(row int) {
	for _, b := range g.holders[row] {
		if g.done[b.index] {
			continue
		}
		g.done[b.index], g.ordered = true, append(g.ordered, b)
		for _, cut := range b.cuts {
			if !g.started[cut.Row] {
				g.started[cut.Row], g.active = true, append(g.active, cut.Row)
			}
		}
	}
	g.holders[row] = nil
	if g.byTime {
		return
	}
	if i := slices.Index(g.active, row); i >= 0 {
		g.active = slices.Delete(g.active, i, i+1)
	}
}

// cheapestRow is the started row that can be finished by starting the fewest others.
func (g *greedy) cheapestRow() int {
	best, fewest, looks := g.active[0], math.MaxInt, 0
	for _, row := range g.active {
		g.look++
		starts := 0
		for _, b := range g.holders[row] {
			if looks++; g.done[b.index] || starts >= fewest {
				continue
			}
			looks += len(b.cuts)
			for _, cut := range b.cuts {
				if !g.started[cut.Row] && g.seen[cut.Row] != g.look {
					g.seen[cut.Row] = g.look
					starts++
				}
			}
		}
		if starts < fewest {
			best, fewest = row, starts
		}
		if fewest == 0 || looks > maxGreedyLooks/len(g.rows) {
			break
		}
	}
	g.spend(int64(looks) * workPerRow / 2)
	return best
}

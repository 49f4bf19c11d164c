package pricing

import (
	"math"

	"offcut/solver/internal/instance"
)

const (
	firstWidth = 256     // cells to a row before any sharpening
	maxCells   = 4 << 20 // 32 MB
	// impossible marks room that cannot be filled to MinUsed. Adding any pattern's value leaves it negative.
	impossible = math.MinInt64 / 4

	workPerRow = 100 // for starting one level's row, in the units of search.Budget
)

// workForCells is the cost of passes over so many cells: three quarters of a unit each, as the loop is unrolled.
func workForCells(cells int) int { return cells * 3 / 4 }

// table holds, for each level and each room, the most that the levels from there on can add.
// With a limit on pieces, a level has one layer for each number of pieces left.
type table struct {
	cells    []int64
	capacity int64 // of the longest bar
	shift    uint  // a cell stands for 1<<shift units of size
	minShift uint  // the finest grid that fits in maxCells
	width    int
	layers   int

	buildWork, searchWork int64 // of this round; the grid is sharpened until they balance
}

// chooseGrid sets the layers, the finest grid that fits in memory, and the coarse one to start from.
func (t *table) chooseGrid(in *instance.Instance) {
	t.capacity = in.MostCapacity()
	rows := int64(len(in.Items) + 2)
	// MaxPieces gets its layers only if they fit at the first width. Otherwise the search alone keeps that rule.
	t.layers = 1
	if in.MaxPieces < maxCells/(rows*min(t.capacity+1, firstWidth)) {
		t.layers = int(in.MaxPieces) + 1
	}
	for (t.capacity>>t.minShift+1)*rows*int64(t.layers) > maxCells {
		t.minShift++
	}
	for t.shift = t.minShift; t.capacity>>t.shift > firstWidth; {
		t.shift++
	}
}

// Sharpen makes the grid finer from the next question on, and reports whether it could.
func (p *Pricer) Sharpen() bool {
	if p.shift == p.minShift {
		return false
	}
	p.shift, p.searchWork = p.shift-1, 0
	// A grid just short of the true one costs half as much and bounds far worse.
	if p.shift == 1 {
		p.shift = p.minShift
	}
	return true
}

// bound is the most that levels k and later can add in room with that many pieces. It is the lesser of two
// bounds: the table, and the whole room at the best value for its size, which is often tighter on a coarse grid.
func (p *Pricer) bound(k int, room, pieces int64) int64 {
	s := &p.levels[k]
	cell := s.row + int(room>>(p.shift&63))
	if p.layers > 1 {
		cell += int(pieces) * p.width
	}
	return min(p.cells[cell], room*s.density)
}

// build fills the table from the last level to the first. It fails if the meter stops it.
func (p *Pricer) build() bool {
	p.width = int(p.capacity>>p.shift) + 1
	block := p.width * p.layers
	size := (len(p.levels) + 1) * block
	if cap(p.cells) < size {
		p.cells = make([]int64, (len(p.in.Items)+2)*block)
	}
	// The first block is scratch, and the second is the row after the last level.
	last := len(p.levels) - 1
	p.levels[last].row = block
	marksImpossible := p.fillLastRow(p.cells[block : 2*block])
	next := 2 * block
	p.buildWork = 0
	for k := last - 1; k >= 0; k-- {
		s, after := &p.levels[k], p.levels[k+1].row
		// A worthless piece improves no cell, unless it can turn an impossible room into a possible one.
		if s.value <= 0 && !marksImpossible {
			s.row = after
			continue
		}
		s.row, next = next, next+block
		passes := p.addLevel(s, p.cells[s.row:next], p.cells[after:after+block])
		work := int64(workPerRow + workForCells(passes*block))
		p.buildWork += work
		if !p.meter.Spend(work) {
			return false
		}
	}
	return true
}

// fillLastRow marks the room that may be left unused, and reports whether any may not.
func (p *Pricer) fillLastRow(row []int64) bool {
	clear(row)
	problem := p.in.Problem
	// A coarse grid understates what is used, so marking it could rule out a pattern that does reach MinUsed.
	if problem.MinUsed == 0 || p.shift > 0 {
		return false
	}
	// Pieces that reach MinUsed bring at least one kerf. So they leave at most capacity - leastSize of any bar.
	leastSize := instance.DivideUp(int64(problem.MinUsed+problem.Kerf), int64(p.in.Unit))
	for cell := range row {
		if int64(cell%p.width) > p.capacity-leastSize {
			row[cell] = impossible
		}
	}
	return true
}

// addLevel makes a level's row from the row after it, and returns the number of passes that took.
func (p *Pricer) addLevel(s *level, row, after []int64) int {
	size := int(s.size >> p.shift)
	if p.layers > 1 {
		p.addLayeredLevel(s, size, row, after)
		return 1
	}
	// When only the capacity limits the count, one pass that reads its own results tries every count.
	if size > 0 && s.most > 1 && s.most == p.capacity/s.size {
		keepBetter(row, after, row, size, s.value)
		return 1
	}
	// Lots of 1, 2, 4 and so on make up every count. The passes swing between two rows and end on the level's.
	passes := 0
	for lots := s.most; lots > 0; lots /= 2 {
		passes++
	}
	target, other := row, p.cells[:p.width]
	if passes%2 == 0 {
		target, other = other, target
	}
	for lot, left := int64(1), s.most; left > 0; lot *= 2 {
		lot = min(lot, left)
		keepBetter(target, after, after, int(lot*s.size>>p.shift), lot*s.value)
		after, target, other, left = target, other, target, left-lot
	}
	return passes
}

// addLayeredLevel ignores a limit above one on the level's own count.
func (p *Pricer) addLayeredLevel(s *level, size int, row, after []int64) {
	rest := row
	if s.most == 1 {
		rest = after
	}
	copy(row[:p.width], after)
	for start := p.width; start < len(row); start += p.width {
		end := start + p.width
		keepBetter(row[start:end], after[start:end], rest[start-p.width:start], size, s.value)
	}
}

// keepBetter sets row[c] to the greater of without[c] and rest[c-size]+value, by rising c, so rest may be row itself.
// It is the solver's hottest loop, unrolled because a back edge is dear in Go's WebAssembly.
func keepBetter(row, without, rest []int64, size int, value int64) {
	copy(row[:size], without)
	row, without = row[size:], without[size:]
	c := 0
	for ; c+8 <= len(row); c += 8 {
		r, w, t := (*[8]int64)(row[c:]), (*[8]int64)(without[c:c+8]), (*[8]int64)(rest[c:c+8])
		r[0] = max(w[0], t[0]+value)
		r[1] = max(w[1], t[1]+value)
		r[2] = max(w[2], t[2]+value)
		r[3] = max(w[3], t[3]+value)
		r[4] = max(w[4], t[4]+value)
		r[5] = max(w[5], t[5]+value)
		r[6] = max(w[6], t[6]+value)
		r[7] = max(w[7], t[7]+value)
	}
	for ; c < len(row); c++ {
		row[c] = max(without[c], rest[c]+value)
	}
}

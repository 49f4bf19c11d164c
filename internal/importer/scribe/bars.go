package scribe

import (
	"fmt"
	"slices"

	"offcut/job"
)

// bar is one row of the schedule.
type bar struct {
	material      int
	length        job.Length
	members, each int
	mark          string
	member        string
	phase         int
	serial        int
	remark        string
	countText     string // what a trap has in place of the count
	unwritten     int    // the members that a trap leaves to a heading or a remark; otherwise 1
}

// count is the number of pieces that the row itself shows.
func (b bar) count() int { return b.members * b.each }

func (w *writer) inventBars() {
	if w.layout == lengthColumns {
		w.inventMatrix()
		return
	}
	if w.trap == noTrap && (w.layout == list || w.layout == sizeColumns) {
		w.byMember = w.maybe(25, "count: members x each")
	}
	rows := w.rowCount()
	for i := range rows {
		// The first rows take one material each, so that none is left without pieces.
		index := i
		if i >= len(w.materials) {
			index = w.IntN(len(w.materials))
		}
		w.bars = append(w.bars, bar{material: index, length: w.inventLength(), members: 1, each: w.inventCount(), unwritten: 1})
	}
	shuffle(w.dice, w.bars)
	if w.groupedBySize() {
		slices.SortStableFunc(w.bars, func(a, b bar) int { return a.material - b.material })
	}
	w.labelBars()
}

func (w *writer) rowCount() int {
	least, most := 2, oneOf(w.dice, 6, 12, 12, 20, 40)
	switch w.layout {
	case typedMessage, transposed:
		most = min(most, 12)
	case madeUpList:
		least = 5 // enough for the arithmetic to be no accident
	}
	return w.between(max(least, len(w.materials)), most)
}

// inventLength stays above 600 mm, so that a length is never mistaken for a count or a spacing.
func (w *writer) inventLength() job.Length {
	if len(w.bars) > 0 && w.chance(8) {
		return oneOf(w.dice, w.bars...).length
	}
	longest := oneOf(w.dice, 3000, 6000, 6000, 11800)
	if w.family != rebar && w.family != sections {
		longest = min(longest, 5900)
	}
	length := job.Length(w.between(750, longest)) * millimetre
	return length - length%w.notation.step
}

func (w *writer) inventCount() int {
	switch {
	case w.family != rebar || w.byMember:
		return oneOf(w.dice, 1, 2, 2, 4, 4, 6, 8, w.between(1, 30))
	case w.chance(15):
		return 2 * w.between(25, 120)
	}
	return w.between(2, 48)
}

// labelBars gives each row a mark, and each run of rows a member and a phase.
func (w *writer) labelBars() {
	markStyle := oneOf(w.dice, "%d", "%02d", "A%d", "P%d", "1%02d", "K-%d")
	if w.layout == noHeader || w.layout == madeUpList {
		markStyle = oneOf(w.dice, "A%d", "P%d") // without a title, a bare number might be anything
	}
	var member string
	members, runs := 1, 0
	for i := range w.bars {
		if i == 0 || w.chance(25) {
			runs++
			member = w.memberName(runs)
			if w.byMember {
				members = oneOf(w.dice, 1, 2, 2, 3, 4, 6, 8, 12)
			}
		}
		b := &w.bars[i]
		b.mark, b.serial = fmt.Sprintf(markStyle, i+1), i+1
		b.member, b.members, b.phase = member, members, 1+runs/3
	}
}

// memberName uses only letters that begin no bar size.
func (w *writer) memberName(number int) string {
	kind := key("part")
	if w.family == rebar {
		kind = "concrete-member"
	}
	return fmt.Sprintf("%s %s%d", w.say(kind), oneOf(w.dice, "F", "G", "S", "V"), number)
}

// inventMatrix cuts all the materials to the same few lengths.
func (w *writer) inventMatrix() {
	var lengths []job.Length
	for wanted := w.between(3, 7); len(lengths) < wanted; {
		length := w.inventLength()
		if !slices.Contains(lengths, length) {
			lengths = append(lengths, length)
		}
	}
	for m := range w.materials {
		for i, length := range lengths {
			// The diagonals make sure that no row and no column is empty.
			if i%len(w.materials) == m || m%len(lengths) == i || w.chance(55) {
				w.bars = append(w.bars, bar{material: m, length: length, members: 1, each: w.inventCount(), unwritten: 1})
			}
		}
	}
}

func (w *writer) longest() job.Length {
	var longest job.Length
	for _, b := range w.bars {
		longest = max(longest, b.length)
	}
	return longest
}

func (w *writer) barsOf(material int) []bar {
	return slices.DeleteFunc(slices.Clone(w.bars), func(b bar) bool { return b.material != material })
}

func (b bar) metres() float64 { return float64(b.length) / float64(metre) * float64(b.count()) }

func (w *writer) kilograms(b bar) float64 { return b.metres() * w.materials[b.material].kgPerMetre }

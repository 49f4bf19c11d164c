package scribe

import "math"

// trap is a quantity that is not where quantities usually are. To pass over it is to cut another job.
type trap string

const (
	noTrap         trap = ""
	countInHeading trap = "members counted in a heading"
	countInRemark  trap = "members counted in a remark"
	tonnes         trap = "a quantity in tonnes"
	spacing        trap = "a spacing in place of a count"
)

func (w *writer) setTrap() {
	if w.trap == noTrap {
		return
	}
	w.use("trap: " + string(w.trap))
	b := &w.bars[w.IntN(len(w.bars))]
	switch w.trap {
	case countInHeading:
		member, members := b.member, w.between(2, 12)
		heading := fill(w.sayNumber("counted-heading", members), "{member}", member)
		for i := range w.bars {
			if w.bars[i].member == member {
				w.bars[i].member, w.bars[i].unwritten = heading, members
			}
		}
	case countInRemark:
		b.unwritten = w.between(2, 12)
		b.remark = w.sayNumber("counted-remark", b.unwritten)
	case tonnes:
		mass := w.between(2, 4)
		b.countText, b.each = w.sayNumber("tonnes", mass), 1
		b.each = int(math.Round(float64(mass) * 1000 / w.kilograms(*b)))
	case spacing:
		gap := oneOf(w.dice, 100, 150, 200, 250)
		if w.imperial {
			gap /= 25
		}
		// No span is given, so the count cannot be known. It is a prime that no misreading of the row will hit.
		b.countText, b.each = w.sayNumber("spacing", gap), 53
	}
}

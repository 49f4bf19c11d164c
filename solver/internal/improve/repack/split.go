package repack

import (
	"cmp"
	"slices"

	"offcut/solver/internal/instance"
)

// orderBySize puts long pieces first, as they fail soonest. The first pieces decide where groups are
// split, so the order is shaken.
func (p *Packer) orderBySize() {
	shake := [...]int64{1, 64, 256, 2048}[p.rand.IntN(4)]
	for i := range p.needs {
		n := &p.needs[i]
		if n.rank = n.size * (256 + p.rand.Int64N(shake)); n.Least == 0 {
			n.rank = p.rand.Int64N(256)
		}
	}
	slices.SortFunc(p.needs, func(a, b need) int { return cmp.Or(cmp.Compare(b.rank, a.rank), a.index-b.index) })
	smallest := int64(instance.Unlimited)
	for i := len(p.needs) - 1; i >= 0; i-- {
		smallest = min(smallest, p.needs[i].size)
		p.needs[i].smallest = smallest
	}
	p.spend(int64(len(p.needs)) * 4 * workPerWant)
}

// place places the needs from i on. Groups are split only where a need calls for it, so that the numbers
// of bars come from the quantities.
func (p *Packer) place(i int, slack int64) {
	if i == len(p.needs) {
		p.finish()
		return
	}
	if !p.spend(workPerStep + int64(len(p.lanes))*workPerGroup) {
		return
	}
	n := &p.needs[i]
	at := placing{need: n, next: i + 1, slack: slack, excess: n.excess(slack)}
	scrap := p.task.Scrap
	for k := len(p.lanes) - 1; k >= 0; k-- {
		l := &p.lanes[k]
		at.reach[k] = at.reach[k+1]
		if l.room < n.smallest || l.pieces == 0 {
			slack -= l.room * l.Count
			if scrap -= p.loss(l, l.room); slack < 0 || scrap < 0 {
				return
			}
		} else if l.room >= n.size {
			at.reach[k] += min(l.room/n.size, l.pieces) * l.Count
		}
	}
	if at.reach[0] >= n.Least {
		p.spread(&at, 0, n.Least)
	}
}

// placing is one need being spread over the lanes.
type placing struct {
	*need
	next          int
	slack, excess int64
	reach         [MaxGroups + 1]int64 // pieces that fit the lanes from each one on
}

// spread gives the lanes from k on their pieces, of which rest are lacking.
func (p *Packer) spread(at *placing, k int, rest int64) {
	if rest <= 0 && (!at.Useful || k == len(p.lanes)) {
		p.place(at.next, at.slack+rest*at.size)
		return
	}
	if k == len(p.lanes) {
		p.split(at, rest)
		return
	}
	l := &p.lanes[k]
	least, most := int64(0), at.most(l, rest, at.excess)
	if lacking := rest - at.reach[k+1]; lacking > 0 && p.task.Splits == 0 {
		least = instance.DivideUp(lacking, l.Count)
	}
	count := most
	if least < most {
		count -= p.rand.Int64N(most - least + 1)
	}
	for tries := most - least; tries >= 0 && p.spend(workPerStep); tries-- {
		p.take(at.need, k, count)
		p.spread(at, k+1, rest-count*l.Count)
		p.take(at.need, k, -count)
		if count--; count < least {
			count = most
		}
	}
}

func (p *Packer) take(n *need, k int, count int64) {
	p.lanes[k].room -= count * n.size
	p.lanes[k].pieces -= count
	p.taken[n.index*MaxGroups+k] += count
}

// split puts the rest of a need on some of the bars of one lane, which become a lane of their own.
func (p *Packer) split(at *placing, rest int64) {
	if p.task.Splits == 0 {
		return
	}
	p.task.Splits--
	for k := range p.lanes {
		l := &p.lanes[k]
		if l.Count == 1 || l.room < at.size {
			continue
		}
		for count := min(l.room/at.size, l.pieces, rest); count > 0 && p.spend(workPerStep); count-- {
			bars := instance.DivideUp(rest, count)
			if bars >= l.Count {
				break
			}
			if over := bars*count - rest; over <= at.excess {
				p.branchOff(at, k, bars, count, at.slack-over*at.size)
			}
		}
	}
	p.task.Splits++
}

func (p *Packer) branchOff(at *placing, k int, bars, count, slack int64) {
	last := len(p.lanes)
	p.lanes = append(p.lanes, p.lanes[k])
	p.lanes[k].Count -= bars
	p.lanes[last].Count = bars
	for row := 0; row < len(p.taken); row += MaxGroups {
		p.taken[row+last] = p.taken[row+k]
	}
	p.spend(int64(len(p.needs)) * workPerGroup / 2)
	p.take(at.need, last, count)
	p.place(at.next, slack)
	p.lanes[k].Count += bars
	p.lanes = p.lanes[:last]
}

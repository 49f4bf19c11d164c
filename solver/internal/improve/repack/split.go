package repack

import (
	"cmp"
	"slices"

	"offcut/solver/internal/instance"
)

// orderBySize puts long pieces first, as they fail soonest. The first pieces decide where groups are
// split, so each size is first multiplied by a random factor.
func (p *Packer) orderBySize() {
	// In 256ths: the factor is 1, or up to 1.25, 2 or 9.
	jitter := [...]int64{1, 64, 256, 2048}[p.rand.IntN(4)]
	for i := range p.needs {
		n := &p.needs[i]
		n.rank = n.size * (256 + p.rand.Int64N(jitter))
		if n.Least == 0 {
			// A length that is only allowed, not wanted, comes after all that are.
			n.rank = p.rand.Int64N(256)
		}
	}
	slices.SortFunc(p.needs, func(a, b need) int { return cmp.Or(cmp.Compare(b.rank, a.rank), a.index-b.index) })
	smallest := int64(instance.Unlimited)
	for i := len(p.needs) - 1; i >= 0; i-- {
		smallest = min(smallest, p.needs[i].size)
		p.needs[i].smallest = smallest
	}
	p.spend(int64(len(p.needs)) * workPerSorted)
}

// place places the needs from i on. Groups are split only where a need calls for it, so that the numbers
// of bars come from the quantities.
func (p *Packer) place(i int, slack int64) {
	if i == len(p.needs) {
		p.finish()
		return
	}
	if !p.spend(workPerStep + int64(len(p.bins))*workPerGroup) {
		return
	}
	n := &p.needs[i]
	at := placing{need: n, next: i + 1, slack: slack, excess: n.excess(slack)}
	scrap := p.task.Scrap
	for k := len(p.bins) - 1; k >= 0; k-- {
		b := &p.bins[k]
		at.reach[k] = at.reach[k+1]
		if b.room < n.smallest || b.pieces == 0 {
			// No piece that is still to come fits here, so this room is lost for certain.
			slack -= b.room * b.Count
			scrap -= p.loss(b, b.room)
			if slack < 0 || scrap < 0 {
				return
			}
		} else if b.room >= n.size {
			at.reach[k] += min(b.room/n.size, b.pieces) * b.Count
		}
	}
	if at.reach[0] >= n.Least {
		p.spread(&at, 0, n.Least)
	}
}

// placing is one need being spread over the bins.
type placing struct {
	*need
	next          int
	slack, excess int64
	reach         [MaxGroups + 1]int64 // pieces that fit the bins from each one on
}

// spread gives the bins from k on their pieces, of which rest are lacking.
func (p *Packer) spread(at *placing, k int, rest int64) {
	if rest <= 0 && (!at.Useful || k == len(p.bins)) {
		// rest is zero, or negative by the pieces cut beyond the need, which use up slack.
		p.place(at.next, at.slack+rest*at.size)
		return
	}
	if k == len(p.bins) {
		p.split(at, rest)
		return
	}
	b := &p.bins[k]
	least, most := int64(0), at.most(b, rest, at.excess)
	// With no split left, this bin must take what the later ones cannot hold.
	lacking := rest - at.reach[k+1]
	if lacking > 0 && p.task.Splits == 0 {
		least = instance.DivideUp(lacking, b.Count)
	}
	// Every count is tried, from a random one round, so that a search that is cut short is not always the same.
	count := most
	if least < most {
		count -= p.rand.Int64N(most - least + 1)
	}
	for tries := most - least; tries >= 0 && p.spend(workPerStep); tries-- {
		p.take(at.need, k, count)
		p.spread(at, k+1, rest-count*b.Count)
		p.take(at.need, k, -count)
		count--
		if count < least {
			count = most
		}
	}
}

func (p *Packer) take(n *need, k int, count int64) {
	p.bins[k].room -= count * n.size
	p.bins[k].pieces -= count
	p.taken[n.index*MaxGroups+k] += count
}

// split puts the rest of a need on some of the bars of one bin, which become a bin of their own.
func (p *Packer) split(at *placing, rest int64) {
	if p.task.Splits == 0 {
		return
	}
	p.task.Splits--
	for k := range p.bins {
		b := &p.bins[k]
		if b.Count == 1 || b.room < at.size {
			continue
		}
		for count := min(b.room/at.size, b.pieces, rest); count > 0 && p.spend(workPerStep); count-- {
			// Fewer pieces on a bar need more bars, so once the whole bin is needed no smaller count can split it.
			bars := instance.DivideUp(rest, count)
			if bars >= b.Count {
				break
			}
			over := bars*count - rest
			if over <= at.excess {
				p.branchOff(at, k, bars, count, at.slack-over*at.size)
			}
		}
	}
	p.task.Splits++
}

// branchOff makes a new bin of some bars of bin k, puts count pieces on each, searches on, and joins the two again.
func (p *Packer) branchOff(at *placing, k int, bars, count, slack int64) {
	last := len(p.bins)
	p.bins = append(p.bins, p.bins[k])
	p.bins[k].Count -= bars
	p.bins[last].Count = bars
	for row := 0; row < len(p.taken); row += MaxGroups {
		p.taken[row+last] = p.taken[row+k]
	}
	p.spend(int64(len(p.needs)) * workPerCopied)
	p.take(at.need, last, count)
	p.place(at.next, slack)
	p.bins[k].Count += bars
	p.bins = p.bins[:last]
}

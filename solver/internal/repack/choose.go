package repack

import "offcut/solver/internal/cutting"

// When no group may be split, each need has its own list of ways to be cut, whatever the others do.
// The lists show at once that most groupings are hopeless, and bound what each lane will yet receive.

const (
	maxChoices   = 24  // kept for one need, as a random sample
	maxListSteps = 400 // to list the choices of one need
)

// choice is one way to cut all the pieces of a need.
type choice struct {
	counts [MaxGroups]int64 // from one bar, by lane
	over   int64            // total size of the pieces beyond Least
}

// loads bound the size that one bar of each lane will yet receive.
type loads struct {
	least, mean, most [MaxGroups]int64
	over              int64 // at least
}

// listing is one need while its choices are listed.
type listing struct {
	*need
	choice
	excess      int64
	seen, steps int
	leastOver   int64
}

// listChoices reports whether every need has a list. If one can have none, the search is done.
func (p *Packer) listChoices(slack int64) bool {
	p.choices = p.choices[:0]
	for i := range p.needs {
		n := &p.needs[i]
		n.first = len(p.choices)
		at := listing{need: n, excess: n.excess(slack), leastOver: slack}
		p.list(&at, 0, n.Least)
		n.end = len(p.choices)
		if !p.spend(int64(at.steps)*workPerStep) || at.seen == 0 {
			p.done = p.done || at.steps < maxListSteps
			return false
		}
		slack -= at.leastOver
	}
	return true
}

func (p *Packer) list(at *listing, k int, rest int64) {
	at.steps++
	if rest <= 0 && (!at.Useful || k == len(p.lanes)) {
		p.keep(at, -rest*at.size)
		return
	}
	l := &p.lanes[k]
	least, most := int64(0), at.most(l, rest, at.excess)
	if k == len(p.lanes)-1 && rest > 0 {
		if most*l.Count < rest {
			return
		}
		least = cutting.DivideUp(rest, l.Count)
	}
	for count := most; count >= least && at.steps < maxListSteps; count-- {
		at.counts[k] = count
		p.list(at, k+1, rest-count*l.Count)
	}
	at.counts[k] = 0
}

func (p *Packer) keep(at *listing, over int64) {
	at.over, at.leastOver = over, min(at.leastOver, over)
	if at.seen++; at.seen <= maxChoices {
		p.choices = append(p.choices, at.choice)
	} else if slot := p.rand.IntN(at.seen); slot < maxChoices {
		p.choices[at.first+slot] = at.choice
	}
}

// orderByChoices puts the forced needs first and then the long pieces, and adds up what lies ahead of each.
func (p *Packer) orderByChoices() {
	for i := range p.needs {
		n := &p.needs[i]
		if n.rank = n.size * (256 + p.rand.Int64N(64)); n.end-n.first == 1 {
			n.rank = cutting.Unlimited
		}
	}
	p.sortNeeds()
	p.ahead = append(p.ahead[:0], make([]loads, len(p.needs)+1)...)
	for i := len(p.needs) - 1; i >= 0; i-- {
		n, sum := &p.needs[i], &p.ahead[i]
		*sum = p.ahead[i+1]
		choices := p.choices[n.first:n.end]
		over := choices[0].over
		for c := range choices {
			over = min(over, choices[c].over)
		}
		sum.over += over
		for k := range p.lanes {
			least, most, total := choices[0].counts[k], int64(0), int64(0)
			for c := range choices {
				count := choices[c].counts[k]
				least, most, total = min(least, count), max(most, count), total+count
			}
			sum.least[k] += least * n.size
			sum.most[k] += most * n.size
			sum.mean[k] += total * n.size / int64(len(choices))
		}
	}
	p.spend(int64(len(p.choices)*len(p.lanes)) * workPerGroup / 2)
}

// choose picks choices for the needs from i on, first those that leave the lanes room for their likely loads.
func (p *Packer) choose(i int, slack int64) {
	if i == len(p.needs) {
		p.finish()
		return
	}
	n := &p.needs[i]
	var open [maxChoices]struct {
		choice *choice
		strain float64
	}
	count := 0
	p.spend(workPerStep + int64((n.end-n.first)*len(p.lanes))*workPerGroup)
	for c := n.first; c < n.end; c++ {
		strain, fits := p.strain(n, &p.choices[c], &p.ahead[i+1], slack)
		if !fits {
			continue
		}
		at := count
		for ; at > 0 && open[at-1].strain > strain; at-- {
			open[at] = open[at-1]
		}
		open[at].choice, open[at].strain = &p.choices[c], strain
		count++
	}
	for c := 0; c < count && p.spend(int64(len(p.lanes))*2*workPerGroup); c++ {
		picked := open[c].choice
		for k := range p.lanes {
			p.take(n, k, picked.counts[k])
		}
		if !p.wasteful(&p.ahead[i+1]) {
			p.choose(i+1, slack-picked.over)
		}
		for k := range p.lanes {
			p.take(n, k, -picked.counts[k])
		}
	}
}

// strain is how far a choice would leave the lanes from the loads that they are likely to receive.
func (p *Packer) strain(n *need, c *choice, ahead *loads, slack int64) (strain float64, fits bool) {
	slack -= c.over + ahead.over
	strain = float64(c.over)
	for k := range p.lanes {
		l := &p.lanes[k]
		room := l.room - c.counts[k]*n.size
		if room < ahead.least[k] || c.counts[k] > l.pieces {
			return 0, false
		}
		slack -= max(0, room-ahead.most[k]) * l.Count
		// The conversion keeps a processor from fusing the two operations, and so from rounding otherwise.
		strain += float64(float64(max(0, ahead.mean[k]-room)) * float64(l.Count))
	}
	return strain, slack >= 0
}

// wasteful reports whether the lanes are sure to pass the limit on scrap, or to miss MinUsed.
func (p *Packer) wasteful(ahead *loads) bool {
	scrap := p.task.Scrap
	if scrap == AnyScrap && p.in.Problem.MinUsed == 0 {
		return false
	}
	for k := range p.lanes {
		l := &p.lanes[k]
		if scrap -= p.loss(l, max(0, l.room-ahead.most[k])); scrap < 0 {
			return true
		}
	}
	return false
}

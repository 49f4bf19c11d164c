package repack

import (
	"slices"

	"offcut/solver/internal/instance"
)

const (
	branches      = 2     // runs tried in each place
	maxLastRuns   = 3     // left to the packer
	workPerFinish = 8_000 // the most for those
)

// Peeler finds one pattern that can be cut from as many bars as possible and takes that run off the task,
// then the next, and leaves the last few to a Packer.
// It suits bars that must be filled tightly, which a Packer comes upon only by luck, and any number of groups.
type Peeler struct {
	packer *Packer
	filler

	task        *Task
	visit       func(instance.Layout) bool
	done        bool
	slackFactor float64 // a run may waste this many times its share of the slack
	last        int     // runs left to the packer
	wants       []Want  // still to cut
	groups      []Group // still to fill
	peeled      instance.Layout
	cuts        []instance.Cut // of the runs peeled
	rest        Task
	whole       func(instance.Layout) bool // shows the visitor the runs peeled together with the packer's
}

// NewPeeler returns a peeler that finishes with the packer.
func NewPeeler(packer *Packer) *Peeler {
	p := &Peeler{packer: packer, filler: filler{in: packer.in, rand: packer.rand}}
	p.whole = func(rest instance.Layout) bool {
		p.done = !p.visit(append(p.peeled, rest...))
		return !p.done
	}
	return p
}

// Search is like Packer.Search, but tries only a few of the possible layouts. No two groups may have one bar.
func (p *Peeler) Search(task *Task, visit func(instance.Layout) bool) {
	p.task, p.visit, p.done = task, visit, false
	p.wants, p.groups = append(p.wants[:0], task.Wants...), append(p.groups[:0], task.Groups...)
	p.slackFactor, p.last = 1+float64(3*p.rand.Float64()*p.rand.Float64()), 1+p.rand.IntN(maxLastRuns)
	slack := slackOf(p.in, task)
	if slack >= 0 {
		p.descend(len(task.Groups)+task.Splits, slack)
	}
}

// descend cuts what is left in at most so many runs.
func (p *Peeler) descend(runs int, slack int64) {
	var total int64
	// Draw one of the groups that have bars left, with a chance in proportion to its bars.
	group, groups := 0, 0
	for k, g := range p.groups {
		total += g.Count
		if g.Count > 0 {
			groups++
			if p.rand.Int64N(total) < g.Count {
				group = k
			}
		}
	}
	if groups > runs {
		return
	}
	if runs <= p.last || total <= 1 {
		p.finish(runs)
		return
	}
	g := &p.groups[group]
	// Some run of the group is as long as their mean, so one much shorter is a poor start.
	shortest := max(1, g.Count/int64(runs-groups+1)*3/4)
	for bars, tried := g.Count, 0; bars >= shortest && tried < branches && !p.done; bars = p.fewerBars(bars) {
		// A run that took all the slack would leave the later ones none.
		allowed := min(slack, int64(min(1, p.slackFactor*float64(bars)/float64(total))*float64(slack)))
		start := len(p.cuts)
		var work int64
		p.cuts, work = p.fill(p.cuts, p.wants, g.Bar, bars, allowed)
		p.task.Work -= work
		if len(p.cuts) > start {
			p.peel(g, bars, p.cuts[start:], func(waste int64) { p.descend(runs-1, slack-waste) })
			p.cuts, tried = p.cuts[:start], tried+1
		}
		p.done = p.done || p.task.Work <= 0
	}
}

// fewerBars is the next number of bars to try: a little less, and where it can be, one that finishes a want.
func (p *Peeler) fewerBars(bars int64) int64 {
	limit := bars - 1 - p.rand.Int64N(1+bars/32)
	next := limit - limit/8
	if next == limit {
		return next
	}
	for _, w := range p.wants {
		if w.Least >= next {
			// With this many pieces on each bar, the want is finished exactly, or with a surplus that is allowed.
			each := instance.DivideUp(w.Least, limit)
			if w.Least%each == 0 || w.Most > w.Least {
				next = max(next, instance.DivideUp(w.Least, each))
			}
		}
	}
	p.task.Work -= int64(len(p.wants)) * workPerGroup
	return next
}

// peel takes a run out of what is left for the time of a call, which is given the slack that the run takes.
func (p *Peeler) peel(g *Group, bars int64, cuts []instance.Cut, then func(waste int64)) {
	waste := p.in.Bars[g.Bar].Capacity*bars - p.move(cuts, bars)
	g.Count -= bars
	p.peeled = append(p.peeled, instance.Run{Pattern: instance.Pattern{Bar: g.Bar, Cuts: cuts}, Count: bars})
	then(waste)
	p.peeled = p.peeled[:len(p.peeled)-1]
	g.Count += bars
	p.move(cuts, -bars)
}

// move counts the cuts of some bars as made, and returns the size of those that were lacking.
// A want's Least falls below zero when it is passed.
func (p *Peeler) move(cuts []instance.Cut, bars int64) (lacking int64) {
	i := 0
	for _, cut := range cuts {
		for p.wants[i].Item != cut.Item {
			i++
		}
		w := &p.wants[i]
		lacking += min(max(0, w.Least), cut.Count*bars) * p.in.Items[w.Item].Size
		w.Least, w.Most = w.Least-cut.Count*bars, w.Most-cut.Count*bars
	}
	p.task.Work -= workPerStep + int64(len(p.wants))*workPerCopied
	return lacking
}

// finish hands what is left to the packer, to be cut in at most so many runs.
func (p *Peeler) finish(runs int) {
	rest := &p.rest
	rest.Groups = slices.DeleteFunc(append(rest.Groups[:0], p.groups...), func(g Group) bool { return g.Count == 0 })
	rest.Wants = rest.Wants[:0]
	for _, w := range p.wants {
		w.Least = max(0, w.Least)
		if w.Least > 0 || w.Useful && w.Most > 0 {
			rest.Wants = append(rest.Wants, w)
		}
	}
	rest.Splits, rest.Scrap, rest.Work = min(runs, MaxGroups)-len(rest.Groups), p.task.Scrap, workPerFinish
	p.packer.Search(rest, p.whole)
	p.task.Work -= workPerFinish - rest.Work + int64(len(p.wants))*workPerGroup
}

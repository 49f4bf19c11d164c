// Package repack cuts a few lengths from a few groups of bars, where all the bars of a group are cut alike.
// Each group becomes one run, so the number of groups limits the number of patterns.
//
// There are two searches. A Packer takes one length at a time, and chooses how many pieces of it each bar of each
// group gets. A Peeler takes one run at a time. Both work on counts, so their effort depends on neither
// quantities nor capacities.
//
// Both prune by slack: the capacity of all the bars less the size of all the pieces wanted. Room that can no longer
// be filled, and pieces cut beyond what is wanted, use slack up, and a branch that has used more than all is dead.
package repack

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"offcut/solver/internal/instance"
	"offcut/solver/internal/model"
)

// MaxGroups is the most groups in a search, those made by splits included.
const MaxGroups = 8

// AnyScrap is the Task.Scrap that rules nothing out.
const AnyScrap = model.MaxTotal

// The work of each step, in the units of search.Budget. The weights decide how far a search gets, so changing
// one changes plans.
const (
	workPerStep  = 45 // choosing how many pieces one group takes
	workPerGroup = 12 // looking at one group
	workPerWant  = 60 // preparing one length

	workPerSetUp  = workPerWant / 2  // starting a search, for each want and each group
	workPerSorted = 4 * workPerWant  // drawing a rank for one length, and sorting by it
	workPerOffer  = 2 * workPerGroup // working out what one want can put on a bar
	workPerCopied = workPerGroup / 2 // copying or stepping over one want
	workPerRun    = 4 * workPerGroup // making a run of a group, beyond its cuts
)

// Want is the number of pieces to cut of one item.
type Want struct {
	Item        int
	Least, Most int64
	Useful      bool // whether pieces beyond Least are worth trying, rather than just allowed
}

// Group is a number of bars to cut alike. A search may leave a group empty.
type Group struct {
	Bar   int
	Count int64
}

// Task is one search.
type Task struct {
	Wants  []Want // by rising Item
	Groups []Group
	Splits int          // how often a group may be split in two
	Scrap  model.Length // layouts with more scrap may be skipped; the visitor may lower it
	Work   int64        // the search ends when this is spent; the visitor may charge its own work to it
}

// Packer runs tasks, and keeps its buffers between them.
type Packer struct {
	in   *instance.Instance
	rand *rand.Rand

	task  *Task
	visit func(instance.Layout) bool
	done  bool
	bins  []bin
	needs []need  // in the order of the search
	taken []int64 // pieces from one bar, by want and then by bin

	layout instance.Layout
	cuts   []instance.Cut
}

// bin is a group while it is filled. Its bars are cut alike, so one of them stands for all.
type bin struct {
	Group
	room, pieces int64 // left on each bar
}

// need is a want while it is placed.
type need struct {
	Want
	index    int // in Task.Wants
	size     int64
	rank     int64 // the greatest is placed first
	smallest int64 // size among this need and those after it
}

// New returns a packer for an instance.
func New(in *instance.Instance, random *rand.Rand) *Packer {
	return &Packer{in: in, rand: random, bins: make([]bin, 0, MaxGroups)}
}

// Search calls visit with layouts that cut what is wanted and keep the problem's rules, until it returns false,
// the work is spent or none is left. A layout is valid only during its visit. The order is random.
func (p *Packer) Search(task *Task, visit func(instance.Layout) bool) {
	p.task, p.visit, p.done = task, visit, false
	slack := slackOf(p.in, task)
	p.prepare()
	if slack >= 0 {
		p.orderBySize()
		p.place(0, slack)
	}
}

// slackOf is the capacity that the pieces wanted leave unused.
func slackOf(in *instance.Instance, task *Task) (slack int64) {
	for _, g := range task.Groups {
		slack += in.Bars[g.Bar].Capacity * g.Count
	}
	for _, w := range task.Wants {
		slack -= in.Items[w.Item].Size * w.Least
	}
	return slack
}

func (p *Packer) prepare() {
	p.bins, p.needs = p.bins[:0], p.needs[:0]
	for _, group := range p.task.Groups {
		capacity := p.in.Bars[group.Bar].Capacity
		p.bins = append(p.bins, bin{group, capacity, p.in.MaxPieces})
	}
	slices.SortStableFunc(p.bins, func(a, b bin) int { return cmp.Compare(b.Count, a.Count) })
	p.needs = slices.Grow(p.needs, len(p.task.Wants))[:len(p.task.Wants)]
	for i, want := range p.task.Wants {
		n := &p.needs[i]
		n.Want, n.index, n.size = want, i, p.in.Items[want.Item].Size
	}
	p.taken = slices.Grow(p.taken[:0], len(p.needs)*MaxGroups)[:len(p.needs)*MaxGroups]
	clear(p.taken)
	p.spend(int64(len(p.needs)+len(p.bins)) * workPerSetUp)
}

func (p *Packer) spend(work int64) bool {
	p.task.Work -= work
	if p.task.Work <= 0 {
		p.done = true
	}
	return !p.done
}

// excess is the most pieces beyond Least that the want and the slack allow.
func (n *need) excess(slack int64) int64 {
	if n.Most == n.Least {
		return 0
	}
	return min(n.Most-n.Least, slack/n.size)
}

// most is the most pieces that each bar of a bin can take, while rest are lacking.
func (n *need) most(b *bin, rest, excess int64) int64 {
	// Pieces that nobody wants are cut only to round the count up to the same number on every bar.
	if !n.Useful {
		excess = min(excess, b.Count-1)
	}
	if rest+excess < b.Count || b.room < n.size {
		return 0
	}
	return min(b.room/n.size, b.pieces, (rest+excess)/b.Count)
}

// finish shows the visitor the bins as they are filled.
func (p *Packer) finish() {
	p.layout, p.cuts = p.layout[:0], slices.Grow(p.cuts[:0], len(p.taken))
	p.spend(int64(len(p.bins)) * (workPerRun + int64(len(p.needs))*workPerGroup))
	for k := range p.bins {
		start := len(p.cuts)
		for i := range p.task.Wants {
			count := p.taken[i*MaxGroups+k]
			if count > 0 {
				p.cuts = append(p.cuts, instance.Cut{Item: p.task.Wants[i].Item, Count: count})
			}
		}
		if start == len(p.cuts) {
			continue
		}
		pattern := instance.Pattern{Bar: p.bins[k].Bar, Cuts: p.cuts[start:]}
		// The search has kept to every other rule. Whether a bar is full enough shows only now.
		if p.in.Problem.MinUsed > 0 && !p.in.Allows(pattern) {
			return
		}
		p.layout = append(p.layout, instance.Run{Pattern: pattern, Count: p.bins[k].Count})
	}
	if !p.visit(p.layout) {
		p.done = true
	}
}

// Leftover is what remains of a bar after pieces of a total size, and whether it is long enough to keep.
func Leftover(in *instance.Instance, bar int, size int64) (length model.Length, kept bool) {
	p := in.Problem
	length = max(0, in.Bars[bar].Length-p.TrimStart-p.TrimEnd-model.Length(size)*in.Unit)
	return length, p.MinOffcut > 0 && length >= p.MinOffcut
}

// loss is the scrap of a bin whose bars will each end with at least the room unused. It is more than
// any task allows if they cannot reach MinUsed.
func (p *Packer) loss(b *bin, unused int64) model.Length {
	capacity := p.in.Bars[b.Bar].Capacity
	// A bin with no pieces is not bought.
	if b.room == capacity {
		return 0
	}
	if model.Length(capacity-unused)*p.in.Unit < p.in.Problem.MinUsed {
		return AnyScrap + 1
	}
	// A leftover that is still long enough to keep may stay so.
	_, kept := Leftover(p.in, b.Bar, capacity-b.room)
	if kept {
		return 0
	}
	scrap, _ := Leftover(p.in, b.Bar, capacity-unused)
	return scrap * model.Length(b.Count)
}

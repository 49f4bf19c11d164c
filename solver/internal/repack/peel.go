package repack

import (
	"cmp"
	"math"
	"slices"

	"offcut/solver/internal/cutting"
)

var (
	peelTries    = 6   // numbers of bars that yield a pattern, of which the best is taken
	maxFillSteps = 200 // to fill one bar
	Noise        = 0.3
	Power        = 1
	Long         = 1.0
)

// Peeler takes off one long run after another, and leaves the last few bars to a Packer. It suits many short
// pieces, which can fill a bar exactly in more ways than a search by lengths would ever come upon.
type Peeler struct {
	*Packer
	rest   Task // what is still to cut, and from which bars
	slack  int64
	peeled cutting.Layout
	cuts   []cutting.Cut // of all the runs peeled

	offers []offer // for the bar in hand
	steps  int
	best   peeling
}

// offer is what one want can put on each bar of a run.
type offer struct {
	want       int
	size, most int64
	over       int64 // size cut beyond the want if it puts the most
	ahead      int64 // size that this offer and those after it can put
	count      int64
	desirable  float64
}

// peeling is a run that could be peeled.
type peeling struct {
	group  int
	bars   int64
	counts []int64 // by want
	gain   float64
}

// NewPeeler returns a peeler that finishes with the packer.
func NewPeeler(p *Packer) *Peeler { return &Peeler{Packer: p} }

// Search is like Packer.Search, but it makes one greedy attempt, and any number of groups may come of splits.
func (p *Peeler) Search(task *Task, visit func(cutting.Layout) bool) {
	p.rest = Task{append(p.rest.Wants[:0], task.Wants...), append(p.rest.Groups[:0], task.Groups...), 0, task.Scrap, task.Work}
	p.peeled, p.cuts, p.slack = p.peeled[:0], p.cuts[:0], 0
	for _, g := range task.Groups {
		p.slack += p.in.Bars[g.Bar].Capacity * g.Count
	}
	for _, w := range task.Wants {
		p.slack -= p.in.Items[w.Item].Size * w.Least
	}
	runs, last := len(task.Groups)+task.Splits, 1+p.rand.IntN(3)
	greed := 1 + float64(3*p.rand.Float64()*p.rand.Float64())
	for runs > last && p.slack >= 0 && p.rest.Work > 0 && p.findRun(greed) {
		p.peel()
		runs--
	}
	if runs = min(runs, MaxGroups/2); p.slack >= 0 && len(p.rest.Groups) <= runs {
		kept := max(0, p.rest.Work-maxFinishWork)
		p.rest.Splits, p.rest.Work = runs-len(p.rest.Groups), p.rest.Work-kept
		p.Packer.Search(&p.rest, func(layout cutting.Layout) bool { return visit(append(p.peeled, layout...)) })
		p.rest.Work += kept
	}
	task.Work = p.rest.Work
}

const maxFinishWork = 15_000

// findRun looks for the run that best simplifies what is left, and wastes at most greed times its share of the slack.
func (p *Peeler) findRun(greed float64) bool {
	p.best.bars, p.best.gain = 0, 0
	if len(p.rest.Groups) == 0 {
		return false
	}
	var total int64
	for _, g := range p.rest.Groups {
		total += g.Count
	}
	group := p.rand.IntN(len(p.rest.Groups))
	bars, capacity := p.rest.Groups[group].Count, p.in.Bars[p.rest.Groups[group].Bar].Capacity
	for found := 0; bars > 0 && found < peelTries && p.rest.Work > 0; bars = p.fewerBars(bars) {
		allowed := int64(min(1, greed*float64(bars)/float64(total)) * float64(p.slack))
		allowed = min(allowed, p.slack)
		if p.listOffers(bars, capacity, allowed) && p.fill(0, capacity, p.in.MaxPieces, bars, allowed) {
			p.compare(group, bars)
			found++
		}
	}
	return p.best.bars > 0
}

// fewerBars is the next number of bars to try: a little less, and where it can be, one that finishes a want.
func (p *Peeler) fewerBars(bars int64) int64 {
	limit := bars - 1 - p.rand.Int64N(1+bars/16)
	next := limit - limit/8
	if limit == 0 {
		return 0
	}
	for _, w := range p.rest.Wants {
		if w.Least >= next {
			if each := cutting.DivideUp(w.Least, limit); w.Least%each == 0 || w.Most > w.Least {
				next = max(next, cutting.DivideUp(w.Least, each))
			}
		}
	}
	p.rest.Work -= int64(len(p.rest.Wants)) * workPerGroup
	return next
}

// listOffers reports whether the wants could fill a run, and lists them with the most desirable first.
func (p *Peeler) listOffers(bars, capacity, allowed int64) bool {
	p.offers, p.steps = p.offers[:0], 0
	var total int64
	for i, w := range p.rest.Wants {
		o := offer{want: i, size: p.in.Items[w.Item].Size, most: w.Least / bars}
		if over := (o.most+1)*bars - w.Least; over < bars && over <= w.Most-w.Least && over*o.size <= allowed/2 {
			o.most, o.over = o.most+1, over*o.size
		}
		if fit := capacity / o.size; fit < o.most {
			o.most, o.over = fit, 0
		}
		if o.most > 0 {
			p.offers, total = append(p.offers, o), total+o.most*o.size
		}
	}
	p.rest.Work -= int64(len(p.rest.Wants)) * 2 * workPerGroup
	if total == 0 || capacity-total > allowed/bars {
		return false
	}
	for i := range p.offers {
		o := &p.offers[i]
		luck := 1 + float64(Noise*p.rand.Float64()) + Long*float64(o.size)/float64(capacity)
		o.desirable = luck * relief(p.rest.Wants[o.want].Least, o.most*bars) / float64(o.most)
	}
	slices.SortFunc(p.offers, func(a, b offer) int { return cmp.Or(cmp.Compare(b.desirable, a.desirable), a.want-b.want) })
	for i := range p.offers {
		p.offers[i].ahead, total = total, total-p.offers[i].most*p.offers[i].size
	}
	p.rest.Work -= int64(len(p.offers)) * 4 * workPerWant
	return true
}

// relief is how much simpler a quantity is once some pieces are cut. The last pieces count most.
func relief(quantity, cut int64) float64 {
	a, b := float64(quantity), float64(max(0, quantity-cut))
	for range Power {
		a, b = math.Sqrt(a), math.Sqrt(b)
	}
	return a - b
}

// fill reports whether the offers from i on can fill the room of each bar to within the waste allowed.
func (p *Peeler) fill(i int, room, pieces, bars, allowed int64) bool {
	spare := allowed / bars
	for ; i < len(p.offers) && pieces > 0; i++ {
		o := &p.offers[i]
		if p.rest.Work -= workPerGroup; room-o.ahead > spare || p.steps > maxFillSteps {
			return false
		}
		if o.size > room {
			continue
		}
		for o.count = min(o.most, room/o.size, pieces); o.count > 0 && p.steps <= maxFillSteps; o.count-- {
			left := allowed
			if o.count == o.most {
				left -= o.over
			}
			p.steps++
			p.rest.Work -= workPerStep
			if left >= 0 && p.fill(i+1, room-o.count*o.size, pieces-o.count, bars, left) {
				return true
			}
		}
		o.count = 0
	}
	return room <= spare
}

// compare keeps the bar just filled if it is the best so far.
func (p *Peeler) compare(group int, bars int64) {
	var gain float64
	for _, o := range p.offers {
		if o.count > 0 {
			gain += float64(float64(o.size) * relief(p.rest.Wants[o.want].Least, o.count*bars))
		}
	}
	if p.rest.Work -= int64(len(p.offers)) * workPerGroup; gain <= p.best.gain {
		return
	}
	counts := slices.Grow(p.best.counts[:0], len(p.rest.Wants))[:len(p.rest.Wants)]
	clear(counts)
	for _, o := range p.offers {
		counts[o.want] = o.count
	}
	p.best = peeling{group, bars, counts, gain}
}

// peel takes the best run out of what is still to cut.
func (p *Peeler) peel() {
	g, bars, start := &p.rest.Groups[p.best.group], p.best.bars, len(p.cuts)
	p.slack -= p.in.Bars[g.Bar].Capacity * bars
	for i, count := range p.best.counts {
		if w := &p.rest.Wants[i]; count > 0 {
			p.cuts = append(p.cuts, cutting.Cut{Item: w.Item, Count: count})
			p.slack += min(w.Least, count*bars) * p.in.Items[w.Item].Size
			w.Least, w.Most = max(0, w.Least-count*bars), w.Most-count*bars
		}
	}
	pattern := cutting.Pattern{Bar: g.Bar, Cuts: p.cuts[start:]}
	p.peeled = append(p.peeled, cutting.Run{Pattern: pattern, Count: bars})
	if !p.in.Allows(pattern) {
		p.slack = -1
	}
	if g.Count -= bars; g.Count == 0 {
		p.rest.Groups = slices.Delete(p.rest.Groups, p.best.group, p.best.group+1)
	}
	p.rest.Wants = slices.DeleteFunc(p.rest.Wants, func(w Want) bool { return w.Least == 0 && !w.Useful })
}

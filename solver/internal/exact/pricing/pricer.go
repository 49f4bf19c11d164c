// Package pricing finds the most valuable patterns for given values of the items, in exact integers.
//
// A depth-first search keeps every rule; a table of the best completions bounds it. The table may ignore
// rules and may round sizes down to a coarser grid, since either leaves it a bound. So one table serves all
// bars, and its size does not depend on the unit of length.
package pricing

import (
	"math"
	"slices"

	"offcut/solver/internal/exact/lp"
	"offcut/solver/internal/instance"
	"offcut/solver/internal/model"
)

// MaxValue limits what any bar's worth of one item may be worth, so that no sum overflows.
const MaxValue = 1 << 52

// Penalty takes Value off a pattern for every two pieces that it has among Items.
type Penalty struct {
	Items []int
	Value int64
}

// Ban rules out one pattern, and with Parts also every pattern that it contains.
type Ban struct {
	instance.Pattern
	Parts bool
}

// Covers reports whether the ban rules out a pattern.
func (b Ban) Covers(pattern instance.Pattern) bool {
	if b.Bar != pattern.Bar || len(pattern.Cuts) > len(b.Cuts) {
		return false
	}
	if !b.Parts {
		return slices.Equal(b.Cuts, pattern.Cuts)
	}
	own := b.Cuts
	for _, cut := range pattern.Cuts {
		for len(own) > 0 && own[0].Item < cut.Item {
			own = own[1:]
		}
		if len(own) == 0 || own[0].Item != cut.Item || own[0].Count < cut.Count {
			return false
		}
	}
	return true
}

// Question is what one round of pricing asks.
type Question struct {
	Values    []int64 // by item; negative only where the instance has a MinUsed
	Most      []int64 // pieces of each item in one pattern
	Penalties []Penalty
	Bans      []Ban
}

// Value is what cuts are worth, less their penalties.
func (q *Question) Value(cuts []instance.Cut) int64 {
	var value int64
	for _, cut := range cuts {
		value += q.Values[cut.Item] * cut.Count
	}
	for _, penalty := range q.Penalties {
		value -= Pairs(penalty.Items, cuts) * penalty.Value
	}
	return value
}

// Pairs is half the number of pieces among items in cuts, rounded down.
func Pairs(items []int, cuts []instance.Cut) int64 {
	var pieces int64
	for _, cut := range cuts {
		if slices.Contains(items, cut.Item) {
			pieces += cut.Count
		}
	}
	return pieces / 2
}

// stage is an item that the search may use. Stages of positive value come first, longest first.
type stage struct {
	item              int
	size, value, most int64
	length            model.Length
	density           int64   // most value for a unit of size from this stage on, rounded up
	row               int     // where its row starts in the table
	penalties         []int32 // those that it counts towards
	uses              int     // patterns of this round that hold it
}

// Pricer answers one Question at a time. It reuses its memory from one to the next.
type Pricer struct {
	in       *instance.Instance
	meter    lp.Meter
	question *Question
	stages   []stage // ends with an empty one
	valued   int     // stages of positive value
	table
	walk
}

// New returns a pricer for an instance.
func New(in *instance.Instance, meter lp.Meter) *Pricer {
	p := &Pricer{in: in, meter: meter, stages: make([]stage, 0, len(in.Items)+1)}
	p.plan(in)
	return p
}

// Ask prepares for a question, which must not change while it is being answered. It fails if the meter stops it.
func (p *Pricer) Ask(q *Question) bool {
	if p.searchWork > p.buildWork {
		p.Sharpen()
	}
	p.question, p.stages, p.searchWork = q, p.stages[:0], 0
	p.addStages(func(value int64) bool { return value > 0 })
	p.valued = len(p.stages)
	// A worthless piece can still lift a pattern to MinUsed or out of a ban.
	if p.in.Problem.MinUsed > 0 || len(q.Bans) > 0 {
		p.addStages(func(value int64) bool { return value <= 0 })
	}
	p.stages = append(p.stages, stage{size: math.MaxInt64})
	for k := p.valued - 1; k >= 0; k-- {
		s := &p.stages[k]
		s.density = max(p.stages[k+1].density, instance.DivideUp(s.value, s.size))
	}
	p.linkPenalties()
	return p.build()
}

func (p *Pricer) addStages(wanted func(value int64) bool) {
	for i, value := range p.question.Values {
		if item := &p.in.Items[i]; p.question.Most[i] > 0 && wanted(value) {
			most := min(p.question.Most[i], p.capacity/item.Size, p.in.MaxPieces)
			p.stages = append(p.stages, stage{item: i, size: item.Size, value: value, most: most, length: item.Length})
		}
	}
}

func (p *Pricer) linkPenalties() {
	p.counted = append(p.counted[:0], make([]int64, len(p.question.Penalties))...)
	if len(p.counted) == 0 {
		return
	}
	byItem := make([][]int32, len(p.in.Items))
	for n, penalty := range p.question.Penalties {
		for _, i := range penalty.Items {
			byItem[i] = append(byItem[i], int32(n))
		}
	}
	for k := range p.stages {
		p.stages[k].penalties = byItem[p.stages[k].item]
	}
}

// Ceiling is a value that no pattern of the bar exceeds. It costs nothing to ask.
func (p *Pricer) Ceiling(bar int) int64 {
	return max(0, p.bound(0, p.in.Bars[bar].Capacity, p.in.MaxPieces))
}

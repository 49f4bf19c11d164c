package pricing

import (
	"math"
	"slices"

	"offcut/solver/internal/instance"
	"offcut/solver/internal/model"
)

const (
	workPerStep   = 12
	stepsPerPause = 1 << 14

	spreadUses  = 4 // patterns of one round that may share an item
	spreadSteps = 3 // for each stage, in the search for one of them
)

// walk is the state of one depth-first search.
type walk struct {
	bar     int
	floor   int64          // a pattern must be worth more than this; it rises with each one found
	enough  int64          // the search ends at a pattern worth this much
	steps   int            // taken
	metered int            // of those, already counted as work
	pause   int            // the step at which to ask the meter again
	limit   int            // the step at which to give up
	maxUses int            // stages used this often are passed over
	path    []instance.Cut // by stage, not by item
	found   []instance.Cut // likewise; empty until a pattern passes the floor
	counted []int64        // pieces on the path, by penalty
	sorted  []instance.Cut // scratch
}

// Best looks for the bar's most valuable pattern worth more than floor, for at most so many steps.
// It returns nil cuts if it finds none, and in any case a ceiling that no pattern of the bar exceeds.
func (p *Pricer) Best(bar int, floor int64, steps int) (cuts []instance.Cut, ceiling int64) {
	ceiling = p.Ceiling(bar)
	if ceiling <= floor {
		return nil, ceiling
	}
	anyStage, room := len(p.stages)-1, p.in.Bars[bar].Capacity
	// A table on the true grid leads straight to the best pattern, unless a rule that it ignores is in the way.
	if p.shift == 0 {
		p.start(bar, ceiling-1, ceiling, 16*len(p.stages), math.MaxInt)
		if p.run(0, anyStage, room); len(p.found) > 0 {
			return p.take(), ceiling
		}
	}
	p.start(bar, floor, ceiling, steps, math.MaxInt)
	if p.run(0, anyStage, room) {
		ceiling = p.floor
	}
	p.searchWork += int64(p.steps) * workPerStep
	return p.take(), ceiling
}

// Spread finds good patterns worth more than floor that share few items, one for each longest item at most.
// The LP needs far fewer rounds with these than with the best patterns, which are all alike.
func (p *Pricer) Spread(bar int, floor int64, found func(cuts []instance.Cut)) {
	room := p.in.Bars[bar].Capacity
	for k := 0; k < p.valued && p.bound(k, room, p.in.MaxPieces) > floor; k++ {
		s := &p.stages[k]
		if s.size > room || s.uses >= spreadUses {
			continue
		}
		rest := k
		if s.most == 1 {
			rest++
		}
		ceiling := s.value + p.bound(rest, room-s.size, p.in.MaxPieces-1)
		if ceiling <= floor {
			continue
		}
		p.start(bar, floor, ceiling, spreadSteps*len(p.stages), spreadUses)
		if p.run(k, k+1, room); len(p.found) > 0 {
			found(p.take())
		}
	}
}

func (p *Pricer) start(bar int, floor, enough int64, limit, maxUses int) {
	p.bar, p.floor, p.enough, p.limit, p.maxUses, p.found = bar, floor, enough, limit, maxUses, p.found[:0]
	p.steps, p.metered, p.pause = 0, 0, min(limit, stepsPerPause)
}

// run searches the patterns whose first stage is from first up to end, and reports whether it left out
// none that could be better.
func (p *Pricer) run(first, end int, room int64) bool {
	complete := p.extend(first, end, room, 0, p.in.MaxPieces) || p.floor >= p.enough
	p.mayGoOn()
	return complete
}

// mayGoOn meters the steps taken.
func (p *Pricer) mayGoOn() bool {
	work := int64(p.steps-p.metered)*workPerStep + 100
	p.metered, p.pause = p.steps, min(p.limit, p.steps+stepsPerPause)
	return p.meter.Spend(work) && p.steps < p.limit
}

// extend tries each way to add one of the stages from first up to end to the path, and more after it.
// It reports whether the search goes on.
func (p *Pricer) extend(first, end int, room, value, pieces int64) bool {
	for k := p.firstFitting(first, room); k < end && value+p.bound(k, room, pieces) > p.floor; k++ {
		s := &p.stages[k]
		count := min(s.most, pieces)
		if s.size > room || s.uses >= p.maxUses {
			count = 0
		} else if count*s.size > room {
			count = room / s.size
		}
		for ; ; count-- {
			if p.steps++; p.steps >= p.pause && !p.mayGoOn() {
				return false
			}
			if count == 0 {
				break
			}
			left, worth := room-count*s.size, value+count*s.value
			if worth+p.bound(k+1, left, pieces-count) > p.floor && !p.descend(k, count, left, worth, pieces-count) {
				return false
			}
		}
	}
	return true
}

// firstFitting skips the valued stages that are too long for room.
func (p *Pricer) firstFitting(low int, room int64) int {
	for high := p.valued; low < high && p.stages[low].size > room; {
		if middle := (low + high) / 2; p.stages[middle].size > room {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low
}

func (p *Pricer) descend(k int, count, room, value, pieces int64) bool {
	penalties := p.stages[k].penalties
	for _, n := range penalties {
		value -= (p.counted[n]%2 + count) / 2 * p.question.Penalties[n].Value
		p.counted[n] += count
	}
	p.path = append(p.path, instance.Cut{Item: k, Count: count})
	p.steps += 4 + len(penalties)
	if value > p.floor && p.pathAllowed() {
		p.floor, p.found = value, append(p.found[:0], p.path...)
	}
	goOn := p.floor < p.enough && (pieces == 0 || p.extend(k+1, len(p.stages)-1, room, value, pieces))
	p.path = p.path[:len(p.path)-1]
	for _, n := range penalties {
		p.counted[n] -= count
	}
	return goOn
}

func (p *Pricer) pathAllowed() bool {
	if least := p.in.Problem.MinUsed; least > 0 {
		for _, step := range p.path {
			least -= p.stages[step.Item].length * model.Length(step.Count)
		}
		if p.steps += len(p.path) / 2; least > 0 {
			return false
		}
	}
	bans := p.question.Bans
	if len(bans) == 0 {
		return true
	}
	p.steps += len(bans) + 4
	p.sorted = p.byItem(p.sorted[:0], p.path)
	for n := range bans {
		if bans[n].Covers(instance.Pattern{Bar: p.bar, Cuts: p.sorted}) {
			return false
		}
	}
	return true
}

// byItem appends a path to cuts as a pattern's cuts.
func (p *Pricer) byItem(cuts, path []instance.Cut) []instance.Cut {
	for _, step := range path {
		cuts = append(cuts, instance.Cut{Item: p.stages[step.Item].item, Count: step.Count})
	}
	if path[len(path)-1].Item >= p.valued {
		slices.SortFunc(cuts, func(a, b instance.Cut) int { return a.Item - b.Item })
	}
	return cuts
}

// take returns the pattern found, if any, and counts its stages as used.
func (p *Pricer) take() []instance.Cut {
	if len(p.found) == 0 {
		return nil
	}
	for _, step := range p.found {
		p.stages[step.Item].uses++
	}
	return p.byItem(make([]instance.Cut, 0, len(p.found)), p.found)
}

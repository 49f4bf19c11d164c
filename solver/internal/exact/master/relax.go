package master

import (
	"cmp"
	"slices"

	"offcut/solver/internal/instance"
)

const (
	// Negligible is a value in the program that stands for zero. It is well above the slackening of the demands.
	Negligible = 1e-4

	firstStopgapPrice = 4    // in the program's units, where the heaviest bar costs 1
	lastStopgapPrice  = 1e6  // beyond this the tolerances lose their meaning
	leastGain         = 3e-9 // a pattern that gains less would not enter the basis

	firstSteps = 1 << 12 // of one search for a pattern
	lastSteps  = 1 << 20

	barsPerRound = 8 // pricing stops after this many bars, or a share of a large rack, have given a column
	spreadBars   = 2 // of which this many give more than one
)

// Aim says when Relax may stop early.
type Aim struct {
	Known  int64 // a bound on the node that is already proved
	Cutoff int64 // a bound this high ends the node
	Steps  int   // for the search for the cheapest purchase
	// Interim, if set, is called after each round with the bound so far, while there is a fractional plan to read.
	Interim func(bound int64)
}

// Relax solves the relaxation of a node, which must not change until the next call. It returns a proved bound
// on the node, and whether there is a fractional plan to read. There is none when the bound meets the cutoff,
// when the meter stopped the work, or when the simplex failed.
func (m *Master) Relax(node *Node, aim Aim) (bound int64, solved bool) {
	if !m.enter(node) {
		return aim.Cutoff, false
	}
	bound, stopgapPrice, steps := aim.Known, float64(firstStopgapPrice), firstSteps
	m.priceStopgaps(stopgapPrice)
	// Once the fractional plan is down to the bound, more rounds cannot raise that. The first round always runs,
	// since a dive that never prices spends its slack early.
	enough := -1.0
	for bound < aim.Cutoff {
		if m.crowded() {
			m.rebuild(nil)
			m.setBounds()
			m.priceStopgaps(stopgapPrice)
		}
		if !m.solveProgram() {
			return bound, false
		}
		feasible := !m.usesStopgap()
		if feasible && m.objective <= enough {
			return bound, true
		}
		if aim.Interim != nil {
			aim.Interim(bound)
		}
		added, complete := m.price(steps)
		if !m.meter.Spend(0) {
			return bound, false
		}
		if added > 0 {
			bound = max(bound, m.bound(aim.Cutoff, 0))
			enough = float64(bound)
			continue
		}
		bound = max(bound, m.bound(aim.Cutoff, aim.Steps))
		switch {
		case !complete && m.pricer.Sharpen():
		case !complete && steps < lastSteps:
			steps *= 4
		case !feasible && stopgapPrice < lastStopgapPrice:
			stopgapPrice *= 16
			m.priceStopgaps(stopgapPrice)
		default:
			return bound, bound < aim.Cutoff
		}
	}
	return bound, false
}

func (m *Master) solveProgram() bool {
	if !m.program.Solve() {
		return false
	}
	m.values = m.program.Values(m.values)
	m.objective = float64(m.spent)
	for b := range m.in.Bars {
		m.objective += float64(m.Bought(b) * float64(m.goal.BarWeight(&m.in.Bars[b])))
	}
	if m.goal.Minimise == Uncut {
		for i := range m.in.Items {
			m.objective += float64(m.values[m.uncutVariable(i)] * float64(m.in.Items[i].Length))
		}
	}
	m.noteUse()
	return true
}

func (m *Master) usesStopgap() bool {
	return slices.ContainsFunc(m.values[m.stopgapVariable(0):m.uncutVariable(0)], func(value float64) bool { return value > 1e-8 })
}

// price sets the prices and the yields from the duals, and adds the patterns found that would lower the
// program's cost. It reports how many, and whether every search ran to its end.
func (m *Master) price(steps int) (added int, complete bool) {
	m.setPrices(m.program.Duals())
	if !m.pricer.Ask(&m.question) {
		return 0, false
	}
	p, before := &m.prices, len(m.columns)
	// Searching for gains below this would cost much, and raise the bound by a thousandth of a unit at most.
	precision := min(leastGain, 1e-3/max(1, m.objective))
	m.barOrder = m.barOrder[:0]
	for b := range m.in.Bars {
		p.floors[b] += p.round(precision)
		if p.yields[b] = m.pricer.Ceiling(b); p.yields[b] > p.floors[b] && m.node.Most[b] > 0 {
			m.barOrder = append(m.barOrder, b)
		}
	}
	slices.SortStableFunc(m.barOrder, func(a, b int) int { return cmp.Compare(p.yields[b]-p.floors[b], p.yields[a]-p.floors[a]) })
	complete, fruitful := true, 0
	for _, b := range m.barOrder {
		best, yield := m.pricer.Best(b, p.floors[b], steps)
		p.yields[b], complete = yield, complete && yield <= max(p.floors[b], m.question.Value(best))
		if best == nil || !m.addIfGaining(instance.Pattern{Bar: b, Cuts: best}) {
			continue
		}
		if fruitful++; fruitful <= spreadBars {
			m.pricer.Spread(b, p.floors[b], func(cuts []instance.Cut) {
				if !slices.Equal(cuts, best) {
					m.addIfGaining(instance.Pattern{Bar: b, Cuts: cuts})
				}
			})
		}
		if fruitful == max(barsPerRound, len(m.in.Bars)/barsPerRound) {
			break
		}
	}
	return len(m.columns) - before, complete
}

func (m *Master) addIfGaining(pattern instance.Pattern) bool {
	m.writeEntries(pattern)
	gain, duals := -m.patternCost(pattern.Bar), m.program.Duals()
	for _, entry := range m.entries {
		gain += float64(entry.Value * duals[entry.Row])
	}
	if gain > leastGain {
		m.addWritten(pattern)
	}
	return gain > leastGain
}

// Use is a fractional number of bars cut to a pattern.
type Use struct {
	instance.Pattern
	Bars float64
}

// Uses appends the patterns of the fractional plan to into.
func (m *Master) Uses(into []Use) []Use {
	for k, bars := range m.values[m.firstColumn:] {
		if bars > Negligible {
			into = append(into, Use{m.columns[k].Pattern, bars})
		}
	}
	return into
}

// Bought is the number of bars of a kind that the fractional plan buys beyond the node's fixed ones.
func (m *Master) Bought(bar int) float64 { return m.values[m.boughtVariable(bar)] }

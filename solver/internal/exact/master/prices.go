package master

import (
	"math"

	"offcut/solver/internal/exact/pricing"
)

// leastLargestDual keeps the scale finite when every dual is zero.
const leastLargestDual = 1e-9

// prices are the duals of the program as integers, under the names that bound.go gives them. The values of the items,
// v, and the penalties of the odd sets, π, are in the pricer's question.
type prices struct {
	scale    float64 // integer units to one of the program's
	floors   []int64 // by bar: what a pattern must be worth to pay for its bar
	yields   []int64 // y, by bar: no pattern that the pricer may use is worth more
	perUncut int64   // λ: of a unit of uncut length, against the goal's limit
	perCost  int64   // μ: likewise of a unit of cost
	oddSets  []int   // the odd set of each of the question's penalties
}

// setPrices turns duals into integers. The proof does not need them to be accurate. It needs only the signs and the
// sizes that bound.go lists, and this makes sure of those whatever the duals are.
func (m *Master) setPrices(duals []float64) {
	q, p := &m.question, &m.prices
	// The integers are as large as they safely can be, so that rounding weakens the bound as little as possible.
	largest := m.largestDual(duals)
	p.scale = pricing.MaxValue / largest
	for i := range m.in.Items {
		q.Values[i], q.Most[i] = 0, m.node.Allowed[i]
		// A positive value prices the demand. A negative one prices the most allowed, where the row has that bound.
		value := duals[i]
		hasRow := value > 0 && m.node.Demand[i] > 0 || value < 0 && m.hasUpperBound(i)
		if hasRow && q.Most[i] > 0 {
			q.Values[i] = p.round(value)
		}
	}
	for b := range m.in.Bars {
		p.floors[b] = p.round(m.barPrice(duals, b))
	}
	// The rows of the limits and of the odd sets have upper bounds, so their duals are negative when they bind.
	p.perUncut, p.perCost = 0, 0
	if m.goal.Minimise != Uncut {
		p.perUncut = p.round(max(0, -duals[m.uncutRow()]) / m.uncutUnit)
	}
	if m.goal.Minimise == StockLength {
		p.perCost = p.round(max(0, -duals[m.costRow()]) / m.costUnit)
	}
	m.setPenalties(duals, largest)
	m.meter.Spend(int64(workPerDualRounded * m.rows()))
}

// largestDual is the amount that will be scaled to pricing.MaxValue: the largest of the limits' duals, the bars'
// prices, and what the longest bar would be worth if it were filled with one item.
func (m *Master) largestDual(duals []float64) float64 {
	capacity := m.in.MostCapacity()
	largest := max(leastLargestDual, -duals[m.uncutRow()], -duals[m.costRow()])
	for b := range m.in.Bars {
		largest = max(largest, m.barPrice(duals, b))
	}
	for i := range m.in.Items {
		fullBar := math.Abs(duals[i]) * float64(capacity) / float64(m.in.Items[i].Size)
		if fullBar > largest && m.node.Allowed[i] > 0 {
			largest = fullBar
		}
	}
	return largest
}

// setPenalties gives the question a penalty for each odd set that binds.
func (m *Master) setPenalties(duals []float64, largest float64) {
	q, p := &m.question, &m.prices
	capacity := m.in.MostCapacity()
	q.Penalties, p.oddSets = q.Penalties[:0], p.oddSets[:0]
	for k, set := range m.oddSets {
		// No pattern has more pairs than this, so the penalty takes no more than MaxValue from any.
		shortest := m.in.Items[set.items[len(set.items)-1]].Size
		mostPairs := float64(max(1, min(m.mostPairs(k), capacity/shortest)))
		penalty := p.round(min(-duals[m.oddSetRow(k)], largest/mostPairs))
		if penalty > 0 {
			q.Penalties = append(q.Penalties, pricing.Penalty{Items: set.items, Value: penalty})
			p.oddSets = append(p.oddSets, k)
		}
	}
}

// barPrice is what the program pays to cut one more bar of a kind.
func (m *Master) barPrice(duals []float64, bar int) float64 {
	return max(0, duals[m.barRow(bar)]+m.patternCost(bar))
}

// round scales a dual and rounds it towards zero, so it never changes its sign. One that is not a number, or that is
// far out of range, becomes zero, which is always a valid price.
func (p *prices) round(dual float64) int64 {
	scaled := dual * p.scale
	if math.Abs(scaled) >= 1 && math.Abs(scaled) <= 2*pricing.MaxValue {
		return int64(scaled)
	}
	return 0
}

package master

import (
	"math"

	"offcut/solver/internal/exact/costbound"
	"offcut/solver/internal/exact/pricing"
)

// prices are a set of duals as integers. The items' and odd sets' are in the question.
type prices struct {
	scale    float64 // integer units to one of the program's
	floors   []int64 // by bar: what a pattern must be worth to pay for its bar
	yields   []int64 // by bar: what no pattern is worth more than
	perUncut int64   // of a unit of uncut length, against the goal's limit
	perCost  int64   // likewise of a unit of cost
	oddSets  []int   // the odd set of each of the question's penalties
}

// setPrices rounds duals to integers as large as cannot overflow. Any integers give a true bound, as long as
// each has the sign that its row allows.
func (m *Master) setPrices(duals []float64) {
	q, p := &m.question, &m.prices
	capacity := m.in.MostCapacity()
	largest := max(1e-9, -duals[m.uncutRow()], -duals[m.costRow()])
	for b := range m.in.Bars {
		largest = max(largest, m.barPrice(duals, b))
	}
	for i := range m.in.Items {
		if worth := math.Abs(duals[i]) * float64(capacity) / float64(m.in.Items[i].Size); worth > largest && m.node.Allowed[i] > 0 {
			largest = worth
		}
	}
	p.scale = pricing.MaxValue / largest
	for i := range m.in.Items {
		q.Values[i], q.Most[i] = 0, m.node.Allowed[i]
		if value := duals[i]; q.Most[i] > 0 && (value > 0 && m.node.Demand[i] > 0 || value < 0 && m.hasCeiling(i)) {
			q.Values[i] = p.round(value)
		}
	}
	for b := range m.in.Bars {
		p.floors[b] = p.round(m.barPrice(duals, b))
	}
	p.perUncut, p.perCost = 0, 0
	if m.goal.Minimise != Uncut {
		p.perUncut = p.round(max(0, -duals[m.uncutRow()]) / m.longest)
	}
	if m.goal.Minimise == StockLength {
		p.perCost = p.round(max(0, -duals[m.costRow()]) / m.dearest)
	}
	q.Penalties, p.oddSets = q.Penalties[:0], p.oddSets[:0]
	for k, set := range m.oddSets {
		mostPairs := float64(max(1, min(m.mostPairs(k), capacity/m.in.Items[set.items[len(set.items)-1]].Size)))
		if value := p.round(min(-duals[m.oddSetRow(k)], largest/mostPairs)); -duals[m.oddSetRow(k)] > 0 && value > 0 {
			q.Penalties, p.oddSets = append(q.Penalties, pricing.Penalty{Items: set.items, Value: value}), append(p.oddSets, k)
		}
	}
	m.meter.Spend(int64(40 * m.rows()))
}

func (m *Master) barPrice(duals []float64, bar int) float64 {
	return max(0, duals[m.barRow(bar)]+m.patternCost(bar))
}

// round drops what is only noise in the simplex, and turns a dual that is not a number into zero.
func (p *prices) round(dual float64) int64 {
	if scaled := dual * p.scale; math.Abs(scaled) >= 1 && math.Abs(scaled) <= 2*pricing.MaxValue {
		return int64(scaled)
	}
	return 0
}

// bound is the least criterion of any plan under the node, capped at cutoff, given the prices and their yields.
// Every such plan keeps
//
//	Σ yield·n + Σ value·u  ≥  Σ value·demand − Σ penalty·pairs allowed − what capped patterns add,
//
// and still does with multiples of the goal's limits added. That leaves a knapsack over n and u.
func (m *Master) bound(cutoff int64, steps int) int64 {
	node, p := m.node, &m.prices
	need, spent := m.need(), m.spent
	m.offers = m.offers[:0]
	for b := range m.in.Bars {
		bar := &m.in.Bars[b]
		weight, yield := m.goal.BarWeight(bar), p.yields[b]-p.perCost*int64(bar.Cost)
		if weight > 0 && node.Least[b] > (cutoff-spent)/weight {
			return cutoff
		}
		need, spent = need.Plus(-yield, node.Least[b]), spent+weight*node.Least[b]
		m.offers = costbound.Add(m.offers, weight, yield, node.Most[b]-node.Least[b])
	}
	if m.goal.MostUncut > 0 {
		for i, value := range m.question.Values {
			item := &m.in.Items[i]
			m.offers = costbound.Add(m.offers, m.goal.uncutWeight(item), value-p.perUncut*int64(item.Length), m.mostUncut(i))
		}
	}
	if spent >= cutoff {
		return cutoff
	}
	rest, taken := costbound.Cheapest(m.offers, need, cutoff-spent, steps)
	m.meter.Spend(int64(60*taken + 150*len(m.offers) + 20*m.rows()))
	return spent + rest
}

func (m *Master) need() costbound.Wide {
	node, p := m.node, &m.prices
	var need costbound.Wide
	for i, value := range m.question.Values {
		if value > 0 {
			need = need.Plus(value, node.Demand[i])
		} else if value < 0 {
			need = need.Plus(value, node.Allowed[i])
		}
	}
	for n, penalty := range m.question.Penalties {
		need = need.Plus(-penalty.Value, m.mostPairs(p.oddSets[n]))
	}
	for _, limit := range node.caps {
		if copies := node.Copies(limit.Pattern); copies > 0 {
			need = need.Plus(-max(0, m.question.Value(limit.Cuts)-p.yields[limit.Bar]), copies)
		}
	}
	return need.Plus(-p.perUncut, int64(m.goal.MostUncut)).Plus(-p.perCost, max(0, m.costLeft))
}

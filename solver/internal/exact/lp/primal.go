package lp

import "math"

// primalSimplex takes a feasible basis to an optimal one, with Devex pricing.
func (p *Program) primalSimplex() bool {
	p.computeReducedCosts()
	j := p.steepestColumn()
	for range p.maxPivots() {
		if j < 0 {
			return true
		}
		v, direction := &p.variables[j], 1.0
		if v.status == AtUpper {
			direction = -1
		}
		p.loadColumn(j)
		position, step := p.blockingRow(direction)
		if span := v.upper - v.lower; span < Infinity && span <= step {
			addScaled(p.values, p.column, -direction*span)
			v.status = AtUpper - v.status
			j = p.steepestColumn()
			continue
		}
		if position < 0 {
			return false
		}
		if p.loadRow(position); p.drifted(j, position) {
			return false
		}
		leaveTo := AtLower
		if p.column[position]*direction < 0 {
			leaveTo = AtUpper
		}
		next := p.updatePrices(j, position)
		if !p.move(j, direction*step, position, leaveTo) {
			return false
		}
		j = next
	}
	return false
}

// gain is how fast the cost falls as a nonbasic variable leaves its bound.
func (v *variable) gain() float64 {
	if v.status == AtUpper {
		return v.reduced
	}
	return -v.reduced
}

func (p *Program) steepestColumn() int32 {
	best, bestScore := int32(-1), 0.0
	for _, j := range p.movable {
		v := &p.variables[j]
		if gain := v.gain(); gain > costTolerance && v.status != Basic && gain*gain > bestScore*v.weight {
			best, bestScore = j, gain*gain/v.weight
		}
	}
	p.meter.Spend(int64(5 * len(p.movable)))
	return best
}

// updatePrices carries the duals, reduced costs and weights over a pivot, and picks the next column on the way.
func (p *Program) updatePrices(entering int32, position int) int32 {
	in, pivot := &p.variables[entering], p.column[position]
	shift, spread := in.reduced/pivot, lesser(in.weight/(pivot*pivot), 1e12)
	addScaled(p.duals, p.row, shift)
	best, bestScore, row, variables := int32(-1), 0.0, p.row, p.variables
	for _, j := range p.movable {
		v := &variables[j]
		if v.status == Basic || j == entering {
			continue
		}
		e := (*[4]Entry)(v.entries)
		entry := dotOfFour(e, row)
		if len(v.entries) > 4 {
			entry += sparseDot(v.entries[4:], row)
		}
		v.reduced -= float64(shift * entry)
		if weight := entry * entry * spread; weight > v.weight {
			v.weight = weight
		}
		if gain := v.gain(); gain > costTolerance && gain*gain > bestScore*v.weight {
			best, bestScore = j, gain*gain/v.weight
		}
	}
	out := &variables[p.basis[position]]
	out.reduced, out.weight = -shift, greater(1, spread)
	return best
}

// blockingRow is Harris's ratio test: among the basic variables that reach a bound at about the same step,
// it takes the one with the largest pivot. The position is -1 if none does.
func (p *Program) blockingRow(direction float64) (position int, step float64) {
	furthest, room := Infinity, p.scratch
	p.candidates = p.candidates[:0]
	for i, j := range p.basis {
		fall, v := p.column[i]*direction, &p.variables[j]
		switch {
		case fall > pivotTolerance && v.lower > -Infinity:
			room[i] = p.values[i] - v.lower
		case fall < -pivotTolerance && v.upper < Infinity:
			room[i], fall = v.upper-p.values[i], -fall
		default:
			continue
		}
		if room[i] < 0 {
			room[i] = 0
		}
		if room[i] <= furthest*fall {
			p.candidates = append(p.candidates, int32(i))
			furthest = lesser(furthest, (room[i]+p.tolerance)/fall)
		}
	}
	position, step = -1, Infinity
	largest := 0.0
	for _, i := range p.candidates {
		if size := math.Abs(p.column[i]); size > largest && room[i] <= furthest*size {
			position, step, largest = int(i), room[i]/size, size
		}
	}
	return position, step
}

package lp

import "math"

// primalSimplex takes a primal feasible basis to an optimal one. The symbols are those of the package comment.
// Each round does this:
//
//  1. Choose a nonbasic variable q whose reduced cost has the wrong sign for its bound. If there is none, the basis
//     is optimal. Let σ be the direction in which q can move: 1 from its lower bound, -1 from its upper.
//  2. Moving q by σt changes z_B by -σtα, and the cost by σt·d_q, which is negative. Find the largest t at which
//     every basic variable is still within its bounds, and the position p of the one that stops it.
//  3. If q reaches its own other bound first, it goes there and the basis stays. If nothing stops it, the program
//     is unbounded.
//  4. Otherwise q takes position p. Its reduced cost must become zero, and those of the other basic variables stay
//     zero. Adding θρ to y, with θ = d_q/αₚ, does both, since ρ·Mⱼ is zero for those others. Every dⱼ then falls
//     by θ·ρ·Mⱼ, and that of the variable which leaves becomes -θ.
//
// The values stay within their bounds, and the cost never rises.
func (p *Program) primalSimplex() error {
	p.computeReducedCosts()
	j := p.steepestColumn()
	for range p.maxPivots() {
		if j < 0 {
			return nil
		}
		v, direction := &p.variables[j], 1.0
		if v.status == AtUpper {
			direction = -1
		}
		p.loadColumn(j)
		position, step := p.blockingRow(direction)
		span := v.upper - v.lower
		if span < Infinity && span <= step {
			addScaled(p.values, p.column, -direction*span)
			v.status = AtUpper - v.status // the other bound
			j = p.steepestColumn()
			continue
		}
		if position < 0 {
			return ErrUnbounded
		}
		p.loadRow(position)
		if p.drifted(j, position) {
			return ErrInaccurate
		}
		leaveTo := AtLower
		if p.column[position]*direction < 0 {
			leaveTo = AtUpper
		}
		// The prices go first, as they need the basis from before the pivot.
		next := p.updatePrices(j, position)
		if err := p.move(j, direction*step, position, leaveTo); err != nil {
			return err
		}
		j = next
	}
	return ErrCycling
}

// gain is how fast the cost falls as a nonbasic variable leaves its bound.
func (v *variable) gain() float64 {
	if v.status == AtUpper {
		return v.reduced
	}
	return -v.reduced
}

// steepestColumn chooses the variable to enter, or -1 if none gains. It takes the most gain for the distance that all
// the variables move together, which needs far fewer pivots than the most gain alone. The weights estimate the square
// of that distance, by the Devex rule: after a pivot, wⱼ = max(wⱼ, w_q·(ρ·Mⱼ/αₚ)²).
func (p *Program) steepestColumn() int32 {
	best, bestScore := int32(-1), 0.0
	for _, j := range p.movable {
		v := &p.variables[j]
		gain := v.gain()
		if gain > costTolerance && v.status != Basic && gain*gain > bestScore*v.weight {
			best, bestScore = j, gain*gain/v.weight
		}
	}
	p.meter.Spend(int64(workPerColumnScanned * len(p.movable)))
	return best
}

// updatePrices carries the duals, reduced costs and weights over a pivot, and picks the next column on the way.
func (p *Program) updatePrices(entering int32, position int) int32 {
	in, pivot := &p.variables[entering], p.column[position]
	shift, growth := in.reduced/pivot, lesser(in.weight/(pivot*pivot), maxDevexGrowth)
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
		weight := entry * entry * growth
		if weight > v.weight {
			v.weight = weight
		}
		gain := v.gain()
		if gain > costTolerance && gain*gain > bestScore*v.weight {
			best, bestScore = j, gain*gain/v.weight
		}
	}
	out := &variables[p.basis[position]]
	out.reduced, out.weight = -shift, greater(1, growth)
	return best
}

// blockingRow is Harris's ratio test: among the basic variables that reach a bound at about the same step,
// it takes the one with the largest pivot. The position is -1 if none does.
//
// The first pass finds the furthest step that passes no bound by more than the tolerance. The second chooses among
// the variables that reach their bound within that step. A large pivot keeps the inverse accurate.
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
		// An earlier step may have left it just past its bound, and the step must not go backwards.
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
		size := math.Abs(p.column[i])
		if size > largest && room[i] <= furthest*size {
			position, step, largest = int(i), room[i]/size, size
		}
	}
	return position, step
}

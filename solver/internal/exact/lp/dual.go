package lp

import "math"

// costNudge is the size of the changes in cost that keep the dual simplex from stalling on ties.
const costNudge = 1e-7

// dualSimplex makes the basis feasible while it keeps it nearly optimal. It works on nudged costs, under
// which the basis starts optimal; the primal simplex then returns to the true ones.
func (p *Program) dualSimplex() bool {
	weights := p.scratch[:p.rows]
	fill(weights, 1)
	if position, _ := p.worstRow(weights); position < 0 {
		return true
	}
	p.computeReducedCosts()
	p.nudgeCosts()
	p.staleDuals = true
	fill(weights, 1)
	for range p.maxPivots() {
		position, excess := p.worstRow(weights)
		if position < 0 {
			return true
		}
		p.loadRow(position)
		j := p.blockingColumn(math.Copysign(1, excess))
		if j < 0 {
			return false
		}
		if p.loadColumn(j); p.drifted(j, position) {
			return false
		}
		p.updateDualPrices(j, position, weights)
		leaveTo := AtLower
		if excess > 0 {
			leaveTo = AtUpper
		}
		if !p.move(j, excess/p.column[position], position, leaveTo) {
			return false
		}
	}
	return false
}

func (p *Program) nudgeCosts() {
	for _, j := range p.movable {
		v := &p.variables[j]
		spread := float64(uint32(j)*2654435761>>22) / 1024 // Knuth's hash, between 0 and 1
		if v.reduced = greater(0, -v.gain()) + float64(costNudge*(1+spread)); v.status == AtUpper {
			v.reduced = -v.reduced
		}
	}
}

// worstRow finds the basic variable furthest outside its bounds, and how far above (or, if negative, below).
func (p *Program) worstRow(weights []float64) (position int, excess float64) {
	position, worst := -1, 0.0
	for i, j := range p.basis {
		v, value := &p.variables[j], p.values[i]
		over := 0.0
		if value < v.lower-p.tolerance {
			over = value - v.lower
		} else if value > v.upper+p.tolerance {
			over = value - v.upper
		}
		if over*over > worst*weights[i] {
			position, excess, worst = i, over, over*over/weights[i]
		}
	}
	return position, excess
}

// blockingColumn is Harris's ratio test on the reduced costs. sign is 1 when the leaving variable must fall.
func (p *Program) blockingColumn(sign float64) int32 {
	furthest, row, variables := Infinity, p.row, p.variables
	p.candidates = p.candidates[:0]
	for _, j := range p.movable {
		v := &variables[j]
		if v.status == Basic {
			continue
		}
		v.pivotRow = dotOfFour((*[4]Entry)(v.entries), row)
		if len(v.entries) > 4 {
			v.pivotRow += sparseDot(v.entries[4:], row)
		}
		pull, loss := sign*v.pivotRow, v.reduced
		if v.status == AtUpper {
			pull, loss = -pull, -loss
		}
		if pull > pivotTolerance && loss <= furthest*pull {
			p.candidates = append(p.candidates, j)
			furthest = lesser(furthest, (greater(0, loss)+costTolerance)/pull)
		}
	}
	best, largest := int32(-1), 0.0
	for _, j := range p.candidates {
		v := &variables[j]
		if size := math.Abs(v.pivotRow); size > largest && -v.gain() <= furthest*size {
			best, largest = j, size
		}
	}
	return best
}

// updateDualPrices carries the reduced costs and the rows' Devex weights over a pivot.
func (p *Program) updateDualPrices(entering int32, position int, weights []float64) {
	in, pivot, shift := &p.variables[entering], p.column[position], 0.0
	if in.gain() < 0 {
		shift = in.reduced / pivot
	}
	for _, j := range p.movable {
		v := &p.variables[j]
		v.reduced -= float64(shift * v.pivotRow) // meaningless for a basic variable, and set when it leaves
	}
	p.variables[p.basis[position]].reduced = -shift
	spread := lesser(weights[position]/(pivot*pivot), 1e12)
	for i, entry := range p.column[:p.rows] {
		if weight := entry * entry * spread; weight > weights[i] {
			weights[i] = weight
		}
	}
	weights[position] = greater(1, spread)
}

package lp

import "math"

// costNudge is the size of the changes in cost that keep the dual simplex from stalling on ties.
const costNudge = 1e-7

// dualSimplex makes the basis primal feasible. The symbols are those of the package comment. It keeps every reduced
// cost on the side of zero that suits its variable's bound, and each round does this:
//
//  1. Choose a position p whose variable is outside its bounds, by an excess e that is negative below the lower one.
//     If there is none, the basis is feasible. That variable will leave, to the bound that it has passed.
//  2. Moving a nonbasic variable j by t changes it by -t·ρ·Mⱼ, so j would have to move by e/(ρ·Mⱼ). It is a
//     candidate if that takes it away from its own bound. With no candidate, the program is infeasible.
//  3. Letting q enter lowers every dⱼ by θ·ρ·Mⱼ, with θ = d_q/αₚ. That moves the candidates' reduced costs towards
//     zero, and the others' away from it. So the candidate with the least |dⱼ/(ρ·Mⱼ)| enters, and no sign changes.
//
// The basis at the start need not be dual feasible, as columns may have been added. So this works on nudged costs,
// under which it is. The primal simplex then returns to the true ones, and is usually only a few pivots away.
func (p *Program) dualSimplex() error {
	weights := p.scratch[:p.rows]
	fill(weights, 1)
	first, _ := p.worstRow(weights)
	if first < 0 {
		return nil
	}
	p.computeReducedCosts()
	p.nudgeCosts()
	// The rounds update only the reduced costs, so the duals must be found again afterwards.
	p.staleDuals = true
	// computeReducedCosts has used the memory of the weights.
	fill(weights, 1)
	for range p.maxPivots() {
		position, excess := p.worstRow(weights)
		if position < 0 {
			return nil
		}
		p.loadRow(position)
		j := p.blockingColumn(math.Copysign(1, excess))
		if j < 0 {
			return ErrInfeasible
		}
		p.loadColumn(j)
		if p.drifted(j, position) {
			return ErrInaccurate
		}
		p.updateDualPrices(j, position, weights)
		leaveTo := AtLower
		if excess > 0 {
			leaveTo = AtUpper
		}
		if err := p.move(j, excess/p.column[position], position, leaveTo); err != nil {
			return err
		}
	}
	return ErrCycling
}

// nudgeCosts gives every reduced cost the right sign, and a small size that differs from the others. For a nonbasic
// variable that is the same as changing its cost. The costs themselves are not touched, so nothing has to be undone.
func (p *Program) nudgeCosts() {
	for _, j := range p.movable {
		v := &p.variables[j]
		v.reduced = greater(0, -v.gain()) + float64(costNudge*(1+Jitter(int(j))))
		if v.status == AtUpper {
			v.reduced = -v.reduced
		}
	}
}

// worstRow finds the basic variable furthest outside its bounds, and how far above (or, if negative, below).
// Each excess is squared and divided by its Devex weight. The position is -1 if all are within their bounds.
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
// It returns -1 if no variable can enter. As in blockingRow, the first pass finds the furthest θ that the tolerance
// allows, and the second takes the largest pivot within it.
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
		// As the variable leaves its bound, pull is how fast the excess shrinks, and loss how fast the cost rises.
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
		size := math.Abs(v.pivotRow)
		if size > largest && -v.gain() <= furthest*size {
			best, largest = j, size
		}
	}
	return best
}

// updateDualPrices carries the reduced costs and the rows' Devex weights over a pivot.
func (p *Program) updateDualPrices(entering int32, position int, weights []float64) {
	in, pivot, shift := &p.variables[entering], p.column[position], 0.0
	// Within the tolerance, the entering variable's reduced cost may have the wrong sign. It then counts as zero.
	if in.gain() < 0 {
		shift = in.reduced / pivot
	}
	for _, j := range p.movable {
		v := &p.variables[j]
		v.reduced -= float64(shift * v.pivotRow) // meaningless for a basic variable, and set when it leaves
	}
	p.variables[p.basis[position]].reduced = -shift
	growth := lesser(weights[position]/(pivot*pivot), maxDevexGrowth)
	for i, entry := range p.column[:p.rows] {
		weight := entry * entry * growth
		if weight > weights[i] {
			weights[i] = weight
		}
	}
	weights[position] = greater(1, growth)
}

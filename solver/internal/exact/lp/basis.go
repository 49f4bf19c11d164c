package lp

import (
	"math"
	"slices"
)

// refresh brings the inverse and the values up to date with the changes since the last solve.
func (p *Program) refresh() error {
	if p.staleInverse || p.pivots > p.pivotsPerInverse() {
		if err := p.invert(); err != nil {
			return err
		}
	}
	if p.staleValues {
		p.computeValues()
	}
	// A variable whose bounds meet can never enter, and branching fixes many, so the pivots skip them.
	p.movable = p.movable[:0]
	for j := range p.variables {
		v := &p.variables[j]
		if v.lower < v.upper {
			p.movable = append(p.movable, int32(j))
		}
	}
	return p.spend(workPerVariable * len(p.variables))
}

func (p *Program) inverseColumn(row int) []float64 {
	return p.inverse[row*p.stride : (row+1)*p.stride]
}

// invert builds the inverse anew, by pivoting the basic columns into the basis of row activities.
// It drops a column that depends on the others.
func (p *Program) invert() error {
	// It stays stale if the meter stops the work half way.
	p.staleInverse = true
	clear(p.inverse)
	for row := range p.rows {
		p.basis[row] = int32(row)
		p.inverse[row*p.stride+row] = -1
	}
	p.candidates = p.candidates[:0]
	for j := p.rows; j < len(p.variables); j++ {
		if p.variables[j].status == Basic {
			p.candidates = append(p.candidates, int32(j))
		}
	}
	// Short columns first keep the inverse sparse for longest, and pivots skip its zeros.
	slices.SortStableFunc(p.candidates, func(a, b int32) int { return len(p.variables[a].entries) - len(p.variables[b].entries) })
	for _, j := range p.candidates {
		p.loadColumn(j)
		// The column replaces a row activity that is not itself meant to be basic, at the largest pivot.
		position, largest := -1, dependenceTolerance
		for i, occupant := range p.basis {
			size := math.Abs(p.column[i])
			if size > largest && p.variables[occupant].status != Basic {
				position, largest = i, size
			}
		}
		if position < 0 {
			p.variables[j].moveToBound()
			continue
		}
		p.loadRow(position)
		if err := p.exchange(position, j); err != nil {
			return err
		}
	}
	// Where a column was dropped, a row activity has kept its place.
	for _, j := range p.basis {
		p.variables[j].status = Basic
	}
	p.pivots, p.staleInverse, p.staleValues, p.staleDuals = 0, false, true, true
	return p.spend(len(p.inverse) / cellsClearedPerWork)
}

// moveToBound takes a variable out of the basis to a bound that it has.
func (v *variable) moveToBound() {
	v.status = AtLower
	if v.lower == -Infinity {
		v.status = AtUpper
	}
}

// resetBasis goes back to the basis of row activities, whose matrix is -I.
func (p *Program) resetBasis() {
	for j := range p.variables {
		if j < p.rows {
			p.variables[j].status = Basic
		} else {
			p.variables[j].moveToBound()
		}
	}
}

// computeValues sets z_B = -B⁻¹ Σ Mⱼzⱼ, and the tolerance that suits numbers of that size.
func (p *Program) computeValues() {
	load, largest := p.scratch, 0.0
	clear(load)
	for j := range p.variables {
		v := &p.variables[j]
		if v.status != Basic && v.boundValue() != 0 {
			for _, entry := range v.entries {
				load[entry.Row] -= float64(entry.Value * v.boundValue())
			}
			largest = greater(largest, math.Abs(v.boundValue()))
		}
	}
	clear(p.values)
	for row, amount := range load[:p.rows] {
		if amount != 0 {
			addScaled(p.values, p.inverseColumn(row), amount)
		}
	}
	p.tolerance, p.staleValues = valueTolerance+float64(valuePrecision*largest), false
	p.meter.Spend(int64(len(p.inverse)))
}

// computeReducedCosts sets y = c_B B⁻¹ and dⱼ = cⱼ - y·Mⱼ. It also starts the Devex weights afresh.
func (p *Program) computeReducedCosts() {
	if p.staleDuals {
		costs := p.scratch
		for position, j := range p.basis {
			costs[position] = p.variables[j].cost
		}
		for row := range p.rows {
			p.duals[row] = dot(costs, p.inverseColumn(row))
		}
		p.staleDuals = false
		p.meter.Spend(int64(len(p.inverse)))
	}
	for _, j := range p.movable {
		v := &p.variables[j]
		v.reduced, v.weight = v.cost-sparseDot(v.entries, p.duals), 1
	}
	p.meter.Spend(int64(workPerColumnPriced * len(p.movable)))
}

// loadColumn sets α = B⁻¹ Mⱼ.
func (p *Program) loadColumn(j int32) {
	clear(p.column)
	entries := p.variables[j].entries
	for _, entry := range entries {
		if entry.Value != 0 {
			addScaled(p.column, p.inverseColumn(int(entry.Row)), entry.Value)
		}
	}
	p.meter.Spend(int64(len(entries) * p.stride))
}

// loadRow sets ρ to a position's row of the inverse.
func (p *Program) loadRow(position int) {
	inverse, stride := p.inverse[position:], p.stride
	for row := range p.row[:p.rows] {
		p.row[row] = inverse[row*stride]
	}
}

// exchange makes variable j basic at a position. Its column and the position's row must be loaded.
//
// It is one step of Gauss-Jordan elimination, which turns α into a unit vector: row p of the inverse becomes ρ/αₚ,
// and each other row i loses αᵢ times that. A column in which ρ is zero does not change.
func (p *Program) exchange(position int, j int32) error {
	scale, touched := 1/p.column[position], 0
	for row, entry := range p.row[:p.rows] {
		column := p.inverseColumn(row)
		if math.Abs(entry) < dropTolerance {
			column[position] = 0
			continue
		}
		addScaled(column, p.column, -float64(entry*scale))
		column[position] = entry * scale
		touched++
	}
	p.basis[position] = j
	p.pivots++
	return p.spend(touched*workToUpdate(p.stride) + workPerRow*p.rows)
}

// move changes nonbasic variable j by step and makes it basic at a position, whose variable leaves to a bound.
func (p *Program) move(j int32, step float64, position int, leaveTo Status) error {
	entering, leaving := &p.variables[j], &p.variables[p.basis[position]]
	addScaled(p.values, p.column, -step)
	p.values[position] = entering.boundValue() + step
	leaving.status, entering.status = leaveTo, Basic
	if err := p.exchange(position, j); err != nil {
		return err
	}
	// This pays for the pass over the columns that each pivot makes to update the reduced costs.
	return p.spend(workPerColumnPriced * len(p.movable))
}

// drifted reports whether αₚ and ρ·Mⱼ disagree. They are the same number found in two ways, so a difference
// shows that rounding errors have built up.
func (p *Program) drifted(j int32, position int) bool {
	pivot := p.column[position]
	return math.Abs(pivot-sparseDot(p.variables[j].entries, p.row)) > driftTolerance*math.Abs(pivot)
}

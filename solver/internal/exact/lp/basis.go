package lp

import (
	"math"
	"slices"
)

// refresh brings the inverse and the values up to date with the changes since the last solve.
func (p *Program) refresh() bool {
	if (p.staleInverse || p.pivots > 200+5*p.rows) && !p.invert() {
		return false
	}
	if p.staleValues {
		p.computeValues()
	}
	p.movable = p.movable[:0]
	for j := range p.variables {
		if v := &p.variables[j]; v.lower < v.upper {
			p.movable = append(p.movable, int32(j))
		}
	}
	return p.meter.Spend(int64(30 * len(p.variables)))
}

func (p *Program) inverseColumn(row int) []float64 {
	return p.inverse[row*p.stride : (row+1)*p.stride]
}

// invert builds the inverse anew, by pivoting the basic columns into the basis of row activities.
// It drops a column that depends on the others.
func (p *Program) invert() bool {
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
		position, largest := -1, 10*pivotTolerance
		for i, occupant := range p.basis {
			if size := math.Abs(p.column[i]); size > largest && p.variables[occupant].status != Basic {
				position, largest = i, size
			}
		}
		if position < 0 {
			p.variables[j].rest()
			continue
		}
		p.loadRow(position)
		if !p.exchange(position, j) {
			return false
		}
	}
	for _, j := range p.basis {
		p.variables[j].status = Basic
	}
	p.pivots, p.staleInverse, p.staleValues, p.staleDuals = 0, false, true, true
	return p.meter.Spend(int64(len(p.inverse) / 4))
}

// rest takes a variable out of the basis to a bound that it has.
func (v *variable) rest() {
	if v.status = AtLower; v.lower == -Infinity {
		v.status = AtUpper
	}
}

func (p *Program) forgetBasis() {
	for j := range p.variables {
		if j < p.rows {
			p.variables[j].status = Basic
		} else {
			p.variables[j].rest()
		}
	}
}

func (p *Program) computeValues() {
	load, largest := p.scratch, 0.0
	clear(load)
	for j := range p.variables {
		if v := &p.variables[j]; v.status != Basic && v.resting() != 0 {
			for _, entry := range v.entries {
				load[entry.Row] -= float64(entry.Value * v.resting())
			}
			largest = greater(largest, math.Abs(v.resting()))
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

// computeReducedCosts also starts the Devex weights afresh.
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
	p.meter.Spend(int64(workPerColumn * len(p.movable)))
}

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

func (p *Program) loadRow(position int) {
	inverse, stride := p.inverse[position:], p.stride
	for row := range p.row[:p.rows] {
		p.row[row] = inverse[row*stride]
	}
}

// exchange makes variable j basic at a position. Its column and the position's row must be loaded.
func (p *Program) exchange(position int, j int32) bool {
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
	return p.meter.Spend(int64(touched*(20+p.stride*3/4) + workPerRow*p.rows))
}

// move changes nonbasic variable j by step and makes it basic at a position, whose variable leaves to a bound.
func (p *Program) move(j int32, step float64, position int, leaveTo Status) bool {
	entering, leaving := &p.variables[j], &p.variables[p.basis[position]]
	addScaled(p.values, p.column, -step)
	p.values[position] = entering.resting() + step
	leaving.status, entering.status = leaveTo, Basic
	return p.exchange(position, j) && p.meter.Spend(int64(workPerColumn*len(p.movable)))
}

// drifted reports whether the pivot's row and column disagree, which shows that errors have built up.
func (p *Program) drifted(j int32, position int) bool {
	pivot := p.column[position]
	return math.Abs(pivot-sparseDot(p.variables[j].entries, p.row)) > driftTolerance*math.Abs(pivot)
}

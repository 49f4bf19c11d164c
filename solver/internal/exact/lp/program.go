// Package lp solves small linear programs by the revised simplex method, from the last basis:
//
//	minimise c·x  with  lower ≤ x ≤ upper  and  rowLower ≤ Ax ≤ rowUpper.
//
// It keeps the inverse of the basis dense. At a few hundred rows that beats a sparse factorisation in
// WebAssembly, where long unrolled loops are cheap and short ones dear. Nothing is proved from its answers:
// they guide a search that checks them in integers.
//
// Every product is wrapped in float64(), which forbids fused multiply-add, so all machines take the same path.
package lp

import (
	"math"
	"slices"
)

// Infinity is the bound of a variable that has none.
const Infinity = math.MaxFloat64

const (
	costTolerance  = 1e-9  // a reduced cost this small is zero
	valueTolerance = 1e-9  // a bound may be passed by this much
	valuePrecision = 1e-13 // and by this share of the largest bound in play
	pivotTolerance = 1e-7  // a smaller pivot is noise
	dropTolerance  = 1e-13 // a smaller entry of a pivot row is zero
	driftTolerance = 1e-7  // the pivot's row and column may disagree by this share before the inverse is rebuilt
)

// Meter counts work, and returns false when the solve must stop.
type Meter interface{ Spend(work int64) bool }

// Entry is one coefficient of a column.
type Entry struct {
	Row   int32
	Value float64
}

// Status is the place of a variable with respect to the basis.
type Status uint8

// The statuses.
const (
	AtLower Status = iota
	AtUpper
	Basic
)

type variable struct {
	entries            []Entry // padded with zeros to a multiple of 4
	cost, lower, upper float64
	reduced            float64
	weight             float64 // Devex estimate of the squared length of its edge
	pivotRow           float64 // its entry in the current pivot row
	status             Status
}

func (v *variable) resting() float64 {
	if v.status == AtUpper {
		return v.upper
	}
	return v.lower
}

// Program is a linear program with its basis. Variables 0 to rows-1 are the activities of the rows, so
// a row's bounds are those of its variable. Columns follow them.
type Program struct {
	meter     Meter
	rows      int
	stride    int // rows, rounded up for the unrolled kernels
	variables []variable
	entries   []Entry // the arena that columns are cut from
	movable   []int32 // variables with room between their bounds

	basis      []int32   // the basic variable at each position
	inverse    []float64 // by columns
	values     []float64 // of the basic variables, by position
	duals      []float64
	column     []float64 // the entering column in terms of the basis
	row        []float64 // the leaving position's row of the inverse
	scratch    []float64
	candidates []int32
	tolerance  float64

	pivots                                int // since the inverse was built
	staleInverse, staleValues, staleDuals bool
}

// New returns an empty program that counts its work on meter.
func New(meter Meter) *Program { return &Program{meter: meter} }

// Reset drops all columns and makes that many rows, each basic and at least zero. It keeps the memory.
func (p *Program) Reset(rows int) {
	p.rows, p.stride = rows, (rows+7)&^7
	p.variables, p.entries = p.variables[:0], p.entries[:0]
	for row := range rows {
		p.variables[p.AddColumn(0, []Entry{{int32(row), -1}})].status = Basic
	}
	p.basis = resize(p.basis, rows)
	p.inverse = resize(p.inverse, rows*p.stride)
	for _, vector := range []*[]float64{&p.values, &p.duals, &p.column, &p.row, &p.scratch} {
		*vector = resize(*vector, p.stride)
	}
	p.staleInverse = true
}

func resize[T int32 | float64](slice []T, length int) []T {
	if cap(slice) < length {
		return make([]T, length)
	}
	clear(slice[:length])
	return slice[:length]
}

// AddColumn adds a variable that is at least zero, and returns its index.
func (p *Program) AddColumn(cost float64, entries []Entry) int {
	padded := (len(entries) + 3) &^ 3
	if cap(p.entries)-len(p.entries) < padded {
		p.entries = make([]Entry, 0, max(padded, 2*cap(p.entries), 16*p.rows))
	}
	start := len(p.entries)
	p.entries = p.entries[:start+padded]
	own := p.entries[start : start+padded : start+padded]
	clear(own[copy(own, entries):])
	p.variables = append(p.variables, variable{entries: own, cost: cost, upper: Infinity})
	return len(p.variables) - 1
}

// SetBounds bounds a variable. At least one bound must be finite.
func (p *Program) SetBounds(index int, lower, upper float64) {
	v := &p.variables[index]
	before := v.resting()
	v.lower, v.upper = lower, upper
	if v.status == Basic {
		return
	}
	if upper == Infinity {
		v.status = AtLower
	} else if lower == -Infinity {
		v.status = AtUpper
	}
	p.staleValues = p.staleValues || v.resting() != before
}

// SetCost sets the cost of a variable.
func (p *Program) SetCost(index int, cost float64) {
	v := &p.variables[index]
	p.staleDuals = p.staleDuals || v.status == Basic && v.cost != cost
	v.cost = cost
}

// Status returns a variable's place in the last basis.
func (p *Program) Status(index int) Status { return p.variables[index].status }

// SetStatus suggests a variable's place in the first basis after Reset. Call it before SetBounds.
func (p *Program) SetStatus(index int, status Status) { p.variables[index].status = status }

// Duals returns the price of each row after Solve. The slice is the program's own.
func (p *Program) Duals() []float64 { return p.duals[:p.rows] }

// Values returns the value of each variable after Solve, in the memory of into.
func (p *Program) Values(into []float64) []float64 {
	values := slices.Grow(into[:0], len(p.variables))[:len(p.variables)]
	for j := range p.variables {
		values[j] = p.variables[j].resting()
	}
	for position, j := range p.basis {
		values[j] = p.values[position]
	}
	return values
}

// Solve finds an optimal basis. It fails when the meter stops it, when the program is infeasible or
// unbounded, and when rounding errors defeat it even from a fresh start.
func (p *Program) Solve() bool {
	for attempt := range 6 {
		if attempt == 3 {
			p.forgetBasis()
		}
		if !p.refresh() {
			return false
		}
		if p.dualSimplex() && p.primalSimplex() {
			return true
		}
		p.staleInverse = true
	}
	return false
}

// maxPivots is how long one phase may run before it counts as cycling.
func (p *Program) maxPivots() int { return 1000 + 30*p.rows + 2*len(p.movable) }

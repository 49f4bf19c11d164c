// Package setup prices the changes of rollers and knives on a slitter, and finds cheap routes through them.
package setup

import (
	"encoding/binary"
	"slices"

	"offcut/solver/internal/instance"
	"offcut/solver/internal/model"
)

// The work of each step, in the units of search.Budget.
const (
	workPerLookup, workPerLookupType     = 100, 20   // finding a setup's ID, and for each type of roller
	workPerNewSetup, workPerNewSetupType = 1000, 200 // storing one that was not known, likewise
	workPerChange, workPerChangeType     = 15, 6     // pricing one change, likewise
	workPerAdd, workPerStop              = 20, 3     // finding a setup on a route, and for each stop
)

// ID names a setup: a number of rollers of each type. Patterns with one setup follow each other for nothing.
type ID int

// Mounted is the setup before the first bar.
const Mounted ID = 0

// Table numbers the setups that it meets.
type Table struct {
	machine *model.Machine
	roller  []int // by item, among the types in use
	types   int
	ids     map[string]ID
	rollers []int64 // by setup and then by type
	counts  []int64 // scratch: by type, the rollers of the setup being looked up
	key     []byte  // scratch: counts, as a key of ids
	work    int64
}

// NewTable returns the table of an instance that has a machine.
func NewTable(in *instance.Instance) *Table {
	t := &Table{machine: in.Problem.Machine, ids: map[string]ID{}}
	inUse := map[int]int{}
	typeOf := func(length model.Length) int {
		// A piece takes the smallest roller that holds it. Only the types that some piece takes get a number.
		roller, _ := slices.BinarySearch(t.machine.Rollers, length)
		if _, known := inUse[roller]; !known {
			inUse[roller] = len(t.counts)
			t.counts = append(t.counts, 0)
		}
		return inUse[roller]
	}
	for _, item := range in.Items {
		t.roller = append(t.roller, typeOf(item.Length))
	}
	for _, length := range t.machine.Mounted {
		roller := typeOf(length)
		t.counts[roller]++
	}
	// counts now holds the mounted rollers, and the first setup to get an ID gets Mounted.
	t.types = len(t.counts)
	t.intern()
	return t
}

// Of is the setup that makes the cuts.
func (t *Table) Of(cuts []instance.Cut) ID {
	clear(t.counts)
	for _, cut := range cuts {
		t.counts[t.roller[cut.Item]] += cut.Count
	}
	return t.intern()
}

// intern returns the ID of the setup in counts, and gives it the next one if it is new.
func (t *Table) intern() ID {
	t.work += workPerLookup + workPerLookupType*int64(t.types)
	t.key = t.key[:0]
	for _, count := range t.counts {
		t.key = binary.AppendVarint(t.key, count)
	}
	id, known := t.ids[string(t.key)]
	if !known {
		id = ID(len(t.ids))
		t.ids[string(t.key)] = id
		t.rollers = append(t.rollers, t.counts...)
		t.work += workPerNewSetup + workPerNewSetupType*int64(t.types)
	}
	return id
}

// Change is the cost of going from one setup to another.
func (t *Table) Change(from, to ID) model.Cost {
	if from == to {
		return 0
	}
	t.work += workPerChange + workPerChangeType*int64(t.types)
	// Each roller put in or taken off is paid for. Knives are all alike, so only the change in their number is.
	var rollers, knives int64
	before := t.rollers[int(from)*t.types:][:t.types]
	for i, after := range t.rollers[int(to)*t.types:][:t.types] {
		rollers, knives = rollers+max(after-before[i], before[i]-after), knives+after-before[i]
	}
	m := t.machine
	cost := m.KnifeInCost*model.Cost(max(0, knives)) + m.KnifeOutCost*model.Cost(max(0, -knives))
	if len(m.Rollers) > 0 {
		cost += m.RollerCost * model.Cost(rollers)
	}
	return cost
}

// TakeWork returns the work done since the last call, in the units of search.Budget.
func (t *Table) TakeWork() int64 {
	work := t.work
	t.work = 0
	return work
}

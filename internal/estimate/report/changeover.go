package report

import (
	"slices"

	"github.com/shopspring/decimal"

	"offcut/job"
)

// Changeover is the work on a slitter before a batch. The costs of a plan's changeovers add up to its setup cost.
type Changeover struct {
	RollersIn, RollersOut int64
	Knives                int64 // more than before, or fewer if negative
	Cost                  decimal.Decimal
}

// None reports whether the machine stays as it is.
func (c Changeover) None() bool { return c.RollersIn == 0 && c.RollersOut == 0 && c.Knives == 0 }

// Changeovers counts the batches before which the machine is changed.
func (m Material) Changeovers() int {
	n := 0
	for _, b := range m.Batches {
		if !b.Changeover.None() {
			n++
		}
	}
	return n
}

func addChangeovers(batches []Batch, machine *job.Machine) {
	rollersFor := func(runs []Run) []int64 {
		counts := make([]int64, len(machine.Rollers)+1) // the last is for pieces wider than any roller
		for _, run := range runs {
			roller, _ := slices.BinarySearch(machine.Rollers, run.Length)
			counts[roller] += run.Count
		}
		return counts
	}
	var mounted []Run
	for _, width := range machine.Mounted {
		mounted = append(mounted, Run{Length: width, Count: 1})
	}
	before := rollersFor(mounted)
	for i := range batches {
		after := rollersFor(batches[i].Runs)
		batches[i].Changeover, before = changeover(before, after, machine), after
	}
}

func changeover(before, after []int64, machine *job.Machine) Changeover {
	var c Changeover
	for roller := range after {
		more := after[roller] - before[roller]
		c.Knives += more // each piece takes one knife, whatever its roller
		if len(machine.Rollers) > 0 {
			c.RollersIn, c.RollersOut = c.RollersIn+max(more, 0), c.RollersOut+max(-more, 0)
		}
	}
	c.Cost = machine.RollerCost.Mul(decimal.NewFromInt(c.RollersIn + c.RollersOut)).
		Add(machine.KnifeInCost.Mul(decimal.NewFromInt(max(c.Knives, 0)))).
		Add(machine.KnifeOutCost.Mul(decimal.NewFromInt(max(-c.Knives, 0))))
	return c
}

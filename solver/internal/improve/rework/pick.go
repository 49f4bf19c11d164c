package rework

import (
	"math"
	"math/bits"
	"slices"

	"offcut/solver/internal/improve/repack"
	"offcut/solver/internal/instance"
)

const (
	maxSpareItems = 3   // items that a move may add to those it lifts
	maxScan       = 400 // runs looked at for those that share an item
	maxRelated    = 8   // such runs compared
)

// pick chooses the runs to lift, and the bars to take from each.
func (e *Editor) pick() {
	runs := e.draft.runs
	e.places, e.lifted, e.picks = e.places[:0], e.lifted[:0], e.picks+1
	for tries := 0; len(e.places) < e.move.Runs && tries < 8*e.move.Runs; tries++ {
		i := e.nextRun()
		// A move that lifts only some bars of a run may pick the run again, while it has bars to give.
		times := e.timesPicked(i)
		if times == 0 || e.move.PartOfRuns && times < runs[i].Count {
			e.places, e.lifted = append(e.places, i), append(e.lifted, runs[i])
			for _, cut := range runs[i].Cuts {
				e.pickedIn[cut.Item] = e.picks
			}
		}
		e.work += workPerPick
		e.spendWork()
	}
	if !e.move.PartOfRuns {
		return
	}
	bars := int64(instance.Unlimited)
	for _, i := range e.places {
		bars = min(bars, runs[i].Count/e.timesPicked(i))
	}
	// Mostly as many bars as can be, which empties a run and so adds the fewest patterns.
	if e.rand.IntN(3) == 0 {
		bars = e.LogUniform(bars)
	}
	for k := range e.lifted {
		e.lifted[k].Count = bars
	}
}

// LogUniform draws a number from 1 to most, each order of magnitude as likely as the next.
func (e *Editor) LogUniform(most int64) int64 {
	return 1 + e.rand.Int64N(min(most, 1<<e.rand.IntN(1+bits.Len64(uint64(most-1)))))
}

func (e *Editor) timesPicked(i int) (times int64) {
	for _, picked := range e.places {
		if picked == i {
			times++
		}
	}
	return times
}

// nextRun favours runs that share a length with those picked, short runs, and runs with room to spare.
func (e *Editor) nextRun() int {
	runs := e.draft.runs
	i, other := e.rand.IntN(len(runs)), e.rand.IntN(len(runs))
	// Runs with no length in common seldom merge, so seven times in eight the next run is a related one.
	if len(e.places) > 0 && e.rand.IntN(8) > 0 {
		return e.relatedRun(i)
	}
	// Of two random runs: half the time the one with fewer bars, a quarter the one with more room, else the first.
	kind := e.rand.IntN(4)
	switch {
	case kind < 2 && runs[other].Count < runs[i].Count:
		return other
	case kind == 2 && e.room(runs[other]) > e.room(runs[i]):
		return other
	}
	return i
}

func (e *Editor) room(run instance.Run) int64 {
	size, _, _ := e.in.Load(run.Cuts)
	return e.in.Bars[run.Bar].Capacity - size
}

// relatedRun looks at the runs from a place on, and returns the best of the first few that share an item with
// those picked: the one whose shared items most outnumber its others.
func (e *Editor) relatedRun(from int) int {
	runs, best, most := e.draft.runs, from, math.MinInt
	for step, wanted := 0, 1+e.rand.IntN(maxRelated); wanted > 0 && step < min(len(runs), maxScan); step++ {
		i, shared := (from+step)%len(runs), 0
		e.work += workPerScannedRun + workPerScannedCut*int64(len(runs[i].Cuts))
		for _, cut := range runs[i].Cuts {
			if e.pickedIn[cut.Item] == e.picks {
				shared++
			}
		}
		if shared == 0 || slices.Contains(e.places, i) {
			continue
		}
		wanted--
		others := len(runs[i].Cuts) - shared
		if shared-others > most {
			best, most = i, shared-others
		}
	}
	return best
}

// listWants sets what the task must and may cut once the bars are lifted, and returns the cuts lifted.
func (e *Editor) listWants() (cuts int64) {
	wants := e.task.Wants[:0]
	for _, run := range e.lifted {
		for _, cut := range run.Cuts {
			wants = append(wants, repack.Want{Item: cut.Item})
		}
	}
	cuts = int64(len(wants))
	// A few random items that may be cut beyond the order join the list, since they can fill what room is left.
	fill := len(e.spareItems) > 0 && (e.move.Thorough || e.rand.IntN(2) == 0)
	for k := 0; fill && k < maxSpareItems; k++ {
		wants = append(wants, repack.Want{Item: e.spareItems[e.rand.IntN(len(e.spareItems))]})
	}
	slices.SortFunc(wants, func(a, b repack.Want) int { return a.Item - b.Item })
	wants = slices.Compact(wants)
	for k := range wants {
		w := &wants[k]
		// The lifted bars are out of the draft by now, so this is what the other runs make.
		made := e.draft.made[w.Item]
		w.Least, w.Most = max(0, e.least[w.Item]-made), e.most[w.Item]-made
		w.Useful = fill && (made+w.Least < e.least[w.Item]+e.extras[w.Item] || e.surplusHelps())
	}
	e.task.Wants = slices.DeleteFunc(wants, func(w repack.Want) bool { return w.Most == 0 || w.Least == 0 && !w.Useful })
	e.work += workPerWant * cuts
	return cuts
}

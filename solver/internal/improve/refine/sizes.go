package refine

import "offcut/solver/internal/improve/rework"

// How many runs a move should lift depends on the job. A few are packed well where the pieces are long,
// and many are peeled well where they are short. So each size gets work in proportion to what it has gained.

// size is a range of runs to lift, and how to put them back.
type size struct {
	least, most int
	peel        bool
}

var sizes = [...]size{
	{2, 2, false}, {3, 3, false}, {4, 4, false}, {5, 5, false}, {6, 6, false}, {7, 8, false},
	{4, 7, true}, {8, 12, true}, {13, 20, true}, {21, 60, true},
}

const (
	// Every size starts as if it had gained a little, so that none is ever quite given up.
	firstGain, firstWork = 50.0, 2e6
	// memory is the work after which a size's record counts half.
	memory = 40e6
	// mergeGain is the gain of a pattern saved. A move that saves none gains the square of the runs that it changed.
	mergeGain = 500.0
)

// record is what the moves of one size have done.
type record struct {
	gain, work float64
	due        float64 // the size with the least goes next
}

type sizer struct {
	records [len(sizes)]record
	last    int
	began   int64 // the work spent before the last move
}

// sizedMove lifts whole runs and puts as many back. Its outcome is to be passed to learn.
func (r *refiner) sizedMove(s *sizer, d *rework.Draft) rework.Move {
	s.last, s.began = 0, r.Spent()
	for i := range sizes {
		if sizes[i].least > d.Patterns {
			// A size too large for the draft keeps pace, or it would take every turn once it fits again.
			s.records[i].due = s.records[s.last].due
		} else if s.records[i].due < s.records[s.last].due {
			s.last = i
		}
	}
	picked := sizes[s.last]
	runs := min(d.Patterns, picked.least+r.Rand.IntN(picked.most-picked.least+1))
	move := moveOn(d, runs, runs)
	move.Peel = picked.peel
	return move
}

// learn records what the last sizedMove did, and sets when its size is due again.
func (r *refiner) learn(s *sizer, changed, merged bool) {
	record, work := &s.records[s.last], float64(r.Spent()-s.began)
	if merged {
		record.gain += mergeGain
	} else if changed {
		record.gain += float64(sizes[s.last].least * sizes[s.last].least)
	}
	record.work += work
	if record.work > memory {
		record.gain, record.work = record.gain/2, record.work/2
	}
	// The more work a size needs for a unit of gain, the longer it waits.
	record.due += work * (record.work + firstWork) / (record.gain + firstGain)
}

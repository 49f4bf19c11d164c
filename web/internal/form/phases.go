package form

import (
	"slices"

	"offcut/job"
)

// JoinPhases readies a schedule to be added to the draft. It returns the draft with the schedule's new phases after
// its own, and the schedule with each piece still in the phase that it was in.
func (d Draft) JoinPhases(schedule job.Job) (Draft, job.Job) {
	d.Phases = slices.Clone(d.Phases)
	for _, name := range schedule.Phases {
		if !slices.Contains(d.Phases, name) {
			d.Phases = append(d.Phases, name)
		}
	}
	if len(schedule.Phases) == 0 || schedule.Phases[0] == d.Phases[0] {
		return d, schedule
	}
	// A piece that names no phase is in the first, which is now another.
	schedule.Materials = slices.Clone(schedule.Materials)
	for i, m := range schedule.Materials {
		schedule.Materials[i].Pieces = each(m.Pieces, func(p job.Piece) job.Piece {
			if p.Phase == "" {
				p.Phase = schedule.Phases[0]
			}
			return p
		})
	}
	return d, schedule
}

package form

import (
	"slices"
	"testing"

	"offcut/job"
)

func TestAnAddedSchedulesPiecesStayInTheirPhases(t *testing.T) {
	schedule := job.Job{Phases: []string{"C", "A"}, Materials: []job.Material{{Pieces: []job.Piece{{}, {Phase: "A"}}}}}
	d, joined := Draft{Phases: []string{"A", "B"}}.JoinPhases(schedule)
	pieces := joined.Materials[0].Pieces
	if !slices.Equal(d.Phases, []string{"A", "B", "C"}) || pieces[0].Phase != "C" || pieces[1].Phase != "A" {
		t.Errorf("the phases are %q, and the pieces %+v", d.Phases, pieces)
	}
	if schedule.Materials[0].Pieces[0].Phase != "" {
		t.Error("the schedule was changed")
	}
}

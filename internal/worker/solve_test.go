package worker

import (
	"testing"

	"offcut/solver"
)

func TestABetterBoundTravelsWithoutItsPlan(t *testing.T) {
	plan := solver.Plan{Cost: 9, Batches: []solver.Batch{{Count: 9, Cuts: []solver.Cut{{Count: 2}}}}}
	var reporter Reporter
	first := reporter.Standing(solver.Result{Plan: plan, LowerBound: 7})
	second, err := Unmarshal[Standing](Marshal(reporter.Standing(solver.Result{Plan: plan, LowerBound: 8})))
	if err != nil || len(second.Plans) > 0 {
		t.Fatalf("the second report has %d bytes of plans: %v", len(second.Plans), err)
	}
	result, err := first.Then(second).Result()
	if err != nil || result.LowerBound != 8 || result.Plan.Cost != 9 || len(result.Alternatives) > 0 {
		t.Errorf("got %+v, %v", result, err)
	}
}

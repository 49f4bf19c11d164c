package planner_test

import (
	"slices"
	"strings"
	"testing"

	"offcut/solver"
	"offcut/web/internal/form"
	"offcut/web/internal/pagetest"
	"offcut/web/internal/planner"
)

// The example has three materials, and the test's host two workers.
func TestEveryMaterialIsProvedBeforeAnyIsRefined(t *testing.T) {
	tab := pagetest.Open(pagetest.NewMemory(), "")
	materials := tab.Editor.Draft().Materials
	tab.RunUntil(func() bool {
		return slices.ContainsFunc(materials, func(m *form.Material) bool { return tab.Planner.Current(m) && !tab.Planner.Planning(m).Searching() })
	})
	for _, m := range materials {
		if !tab.Planner.Current(m) || !tab.Planner.Planning(m).Solution.Outcome.Optimal {
			t.Errorf("%s is not proved when the first search ends", tab.Editor.MaterialName(m))
		}
	}
	for _, m := range tab.Run().Editor.Draft().Materials {
		alone, err := solver.Solve(t.Context(), tab.Editor.Draft().Read(m).Problem, solver.Options{})
		if got := tab.Planner.Planning(m).Solution.Outcome.Plan.Patterns; err != nil || got != alone.Plan.Patterns {
			t.Errorf("%s has %d patterns, and %d when solved alone: %v", tab.Editor.MaterialName(m), got, alone.Plan.Patterns, err)
		}
	}
}

func TestAMethodRunsWithItsParametersOrSaysWhyNot(t *testing.T) {
	memory := pagetest.NewMemory()
	tab := pagetest.WithBeams(memory).Run().Set(form.Method, "ffd")
	if outcome := pagetest.Open(memory, "").Run().Planning().Solution.Outcome; outcome.Method != "ffd" || outcome.Plan.Bars != 3 || outcome.Optimal {
		t.Errorf("ffd gave %+v", outcome)
	}
	if failure := tab.Set(form.MinUsed, "100").Planning().Failure; failure == nil || !strings.Contains(failure.Error(), "ffd cannot handle minUsed") {
		t.Errorf("the failure is %v", failure)
	}
	tab.Set(form.Method, "grasp").Set(form.Seed, "7").Set("method.grasp.iterations", "0")
	if reading := tab.Editor.Draft().Read(tab.Editor.Material()); !reading.Blocked || !strings.Contains(reading.Faults[0].Message.String(), "whole number from 1") {
		t.Errorf("no iterations give the faults %v", reading.Faults)
	}
	tab.Set("method.grasp.iterations", "5")
	if asked := planner.QuestionOf(tab.Planning().Solution.Reading, 0); asked.Seed != 7 || !slices.Equal(asked.Settings, []solver.Setting{{Name: "iterations", Value: 5}}) {
		t.Errorf("the question was %+v", asked)
	}
	tab.Set(form.Method, "").WantProved(t, 2)
}

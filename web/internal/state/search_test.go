package state

import (
	"os"
	"slices"
	"strings"
	"testing"

	"offcut/internal/message"
	"offcut/internal/worker"
	"offcut/job"
	"offcut/solver"
	"offcut/web/internal/form"
)

func TestAProofIsShownWithoutWaitingItsTurn(t *testing.T) {
	shown, tab := 0, &tab{}
	run := &search{show: func() { shown++ }}
	for i, report := range []struct {
		optimal bool
		shown   int
	}{{false, 1}, {false, 1}, {true, 2}, {true, 2}} {
		if run.hear(host{tab}, worker.Standing{Optimal: report.optimal}); shown != report.shown {
			t.Fatalf("after report %d, %d were shown", i+1, shown)
		}
	}
	if tab.run(); shown != 3 {
		t.Errorf("in the end %d were shown", shown)
	}
}

// The example has three materials, and the test's host two workers.
func TestEveryMaterialIsProvedBeforeAnyIsRefined(t *testing.T) {
	tab := open(newMemory(), "")
	materials := tab.Draft().Materials
	tab.runUntil(func() bool {
		return slices.ContainsFunc(materials, func(m *form.Material) bool { return tab.Current(m) && !tab.Planning(m).Searching() })
	})
	for _, m := range materials {
		if !tab.Current(m) || !tab.Planning(m).Solution.Outcome.Optimal {
			t.Errorf("%s is not proved when the first search ends", tab.MaterialName(m))
		}
	}
	for _, m := range tab.run().Draft().Materials {
		alone, err := solver.Solve(t.Context(), tab.Draft().Read(m).Problem, solver.Options{})
		if got := tab.Planning(m).Solution.Outcome.Plan.Patterns; err != nil || got != alone.Plan.Patterns {
			t.Errorf("%s has %d patterns, and %d when solved alone: %v", tab.MaterialName(m), got, alone.Plan.Patterns, err)
		}
	}
}

func (t *tab) set(field form.Field, text string) *tab {
	t.EditMaterial(t.Material().With(field, text), "")
	return t.run()
}

func TestAMethodRunsWithItsParametersOrSaysWhyNot(t *testing.T) {
	storage := newMemory()
	tab := withBeams(storage).run().set(form.Method, "ffd")
	if outcome := open(storage, "").run().planning().Solution.Outcome; outcome.Method != "ffd" || outcome.Plan.Bars != 3 || outcome.Optimal {
		t.Errorf("ffd gave %+v", outcome)
	}
	if failure := tab.set(form.MinUsed, "100").planning().Failure; failure == nil || !strings.Contains(failure.Error(), "ffd cannot handle minUsed") {
		t.Errorf("the failure is %v", failure)
	}
	tab.set(form.Method, "grasp").set(form.Seed, "7").set("method.grasp.iterations", "0")
	if reading := tab.Draft().Read(tab.Material()); !reading.Blocked || !strings.Contains(reading.Faults[0].Message.String(), "whole number from 1") {
		t.Errorf("no iterations give the faults %v", reading.Faults)
	}
	tab.set("method.grasp.iterations", "5")
	if asked := questionOf(tab.planning().Solution.Reading, 0); asked.Seed != 7 || !slices.Equal(asked.Settings, []solver.Setting{{Name: "iterations", Value: 5}}) {
		t.Errorf("the question was %+v", asked)
	}
	tab.set(form.Method, "").wantProved(t, 2)
}

func TestTheSlitterExampleIsTheExampleFile(t *testing.T) {
	file, err := os.ReadFile("../../../examples/slitter.json")
	if err != nil {
		t.Fatal(err)
	}
	j, err := job.Decode(file)
	if err != nil {
		t.Fatal(err)
	}
	want, _ := job.Encode(j)
	if got, err := job.Encode(slitterExample(message.Printer{})); err != nil || string(got) != string(want) {
		t.Errorf("got %s, %v", got, err)
	}
}

func TestASlitterComesWithItsCostsAndItsPreference(t *testing.T) {
	tab := withBeams(newMemory()).run()
	tab.UseSlitter(true)
	// Three knives go in, at 3 each.
	if m := tab.run().Report().Materials[0]; m.SetupCost == nil || m.SetupCost.String() != "9" || tab.planning().reading.Problem.Prefer != solver.PreferMachine {
		t.Errorf("the setup cost is %v", m.SetupCost)
	}
	if tab.UseSlitter(false); len(tab.Material().Cells) > 0 {
		t.Errorf("%v is left behind", tab.Material().Cells)
	}
}

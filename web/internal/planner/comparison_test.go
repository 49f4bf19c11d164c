package planner_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	methods "offcut/internal/estimate/compare"
	"offcut/solver"
	"offcut/web/internal/form"
	"offcut/web/internal/pagetest"
	"offcut/web/internal/planner"
)

const briefly = 20 * time.Millisecond

func entryOf(c *planner.Comparison, method solver.Method) int {
	return slices.IndexFunc(c.Entries, func(e methods.Entry) bool { return e.Method.Name == method })
}

func TestAComparedPlanCanBeTaken(t *testing.T) {
	memory := pagetest.NewMemory()
	tab := pagetest.WithBeams(memory).Run()
	c := tab.Planner.Compare(tab.Editor.Material(), briefly)
	tab.Run()
	for _, entry := range c.Entries {
		if !entry.Done() || len(entry.History) == 0 {
			t.Errorf("%s ended with %+v", entry.Method.Name, entry)
		}
	}
	tab.Planner.TakeCompared(c, entryOf(c, "ffd"))
	tab.Run()
	pagetest.Open(memory, "").Run().WantChosen(t, 3)

	tab.Planner.TakeCompared(c, entryOf(c, "exhaustive"))
	tab.WantProved(t, 2)
	if tab.Planning().Solution.Chosen {
		t.Error("a cheapest plan counts as chosen over a cheaper one")
	}
	tab.TypeIn(form.Quantity, "4")
	tab.Planner.TakeCompared(c, entryOf(c, "ffd"))
	tab.Run().WantProved(t, 3)
}

func TestAComparisonNamesRefusalsAndCanBeStopped(t *testing.T) {
	tab := pagetest.WithBeams(pagetest.NewMemory()).Run().Set(form.MinUsed, "100")
	c := tab.Planner.Compare(tab.Editor.Material(), briefly)
	refusing := c.Entry("hybrid-ga")
	tab.RunUntil(refusing.Done)
	c.Stop()
	requests := tab.Requests
	tab.Run()
	if !strings.Contains(refusing.Refusal.String(), "least width") || tab.Requests != requests || c.Entry("ffd").Done() {
		t.Errorf("the refusal is %q, and %d requests followed the stop", refusing.Refusal, tab.Requests-requests)
	}
}

func TestAComparedPlanDearerThanTheJobsCountsAsChosen(t *testing.T) {
	tab := pagetest.WithBeams(pagetest.NewMemory()).Run()
	c := tab.Planner.Compare(tab.Editor.Material(), briefly)
	c.Stop()
	ffd := entryOf(c, "ffd")
	tab.Planner.RunFrom(c, ffd)
	tab.RunUntil(c.Entries[ffd].Done)
	tab.Planner.TakeCompared(c, ffd)
	tab.WantChosen(t, 3)
}

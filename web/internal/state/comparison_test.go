package state

import (
	"slices"
	"strings"
	"testing"
	"time"

	methods "offcut/internal/estimate/compare"
	"offcut/solver"
	"offcut/web/internal/form"
)

const briefly = 20 * time.Millisecond

func entryOf(c *Comparison, method solver.Method) int {
	return slices.IndexFunc(c.Entries, func(e methods.Entry) bool { return e.Method.Name == method })
}

func TestAComparedPlanCanBeTaken(t *testing.T) {
	storage := newMemory()
	tab := withBeams(storage).run()
	c := tab.Compare(tab.Material(), briefly)
	tab.run()
	for _, entry := range c.Entries {
		if !entry.Done() || len(entry.History) == 0 {
			t.Errorf("%s ended with %+v", entry.Method.Name, entry)
		}
	}
	tab.TakeCompared(c, entryOf(c, "ffd"))
	tab.run()
	open(storage, "").run().wantChosen(t, 3)

	tab.TakeCompared(c, entryOf(c, "exhaustive"))
	if tab.wantProved(t, 2); tab.planning().Solution.Chosen {
		t.Error("a cheapest plan counts as chosen over a cheaper one")
	}
	tab.typeIn(form.Quantity, "4")
	tab.TakeCompared(c, entryOf(c, "ffd"))
	tab.run().wantProved(t, 3)
}

func TestAComparisonNamesRefusalsAndCanBeStopped(t *testing.T) {
	tab := withBeams(newMemory()).run().set(form.MinUsed, "100")
	c := tab.Compare(tab.Material(), briefly)
	refusing := c.Entry("hybrid-ga")
	tab.runUntil(refusing.Done)
	c.Stop()
	requests := tab.requests
	if tab.run(); !strings.Contains(refusing.Refusal.String(), "least width") || tab.requests != requests || c.Entry("ffd").Done() {
		t.Errorf("the refusal is %q, and %d requests followed the stop", refusing.Refusal, tab.requests-requests)
	}
}

func TestAComparedPlanDearerThanTheJobsCountsAsChosen(t *testing.T) {
	tab := withBeams(newMemory()).run()
	c := tab.Compare(tab.Material(), briefly)
	c.Stop()
	ffd := entryOf(c, "ffd")
	c.at = ffd
	tab.runEntry(c)
	tab.runUntil(c.Entries[ffd].Done)
	tab.TakeCompared(c, ffd)
	tab.wantChosen(t, 3)
}

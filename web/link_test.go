package web_test

import (
	"strings"
	"testing"

	"offcut/internal/devtools/browsertest"
	"offcut/internal/share/link"
	"offcut/job"
	"offcut/solver"
)

const diagrams = `Array.from(document.querySelectorAll('.batch'), (batch) => batch.ariaLabel).join('\n')`

func TestALinkOpensTheSamePlanInACleanProfile(t *testing.T) {
	t.Parallel()
	site := browsertest.Serve(t)
	sender := newJob(t, site)
	sender.Paste("#pieces-0-mark", beams)
	waitProved(sender, 2)
	sender.Click("#share")
	sender.WaitText("#share-status", "copied")
	sender.CheckAccessibility()

	recipient := browsertest.NewProfile(t).Open(sender.Clipboard())
	waitProved(recipient, 2)
	recipient.WaitText("#origin", "shared with you")
	recipient.ClickText("#views button", "Plan")
	recipient.WaitVisible("#plans")
	if sent, got := browsertest.Eval[string](sender, diagrams), browsertest.Eval[string](recipient, diagrams); got != sent || got == "" {
		t.Errorf("sent %q, got %q", sent, got)
	}
}

// crewLink solves a job file, and returns the fragment of its link without prices.
func crewLink(t *testing.T, file string) string {
	t.Helper()
	j, err := job.Decode([]byte(file))
	if err != nil {
		t.Fatal(err)
	}
	result, err := job.Solve(t.Context(), j, job.Options{})
	if err != nil {
		t.Fatal(err)
	}
	fragment, err := link.Encode(link.New(j, result).WithoutPrices())
	if err != nil {
		t.Fatal(err)
	}
	return fragment
}

// falseClaim is a link that calls three bars optimal where two will do.
func falseClaim(t *testing.T) string {
	t.Helper()
	j := job.Job{Unit: job.Millimetres, Materials: []job.Material{{
		Stock:  []job.Stock{{Length: 12 * job.Metre}},
		Pieces: []job.Piece{{Length: 6 * job.Metre, Quantity: 4}},
	}}}
	plan, err := j.Verify(0, []solver.Batch{{Count: 1, Cuts: []solver.Cut{{Count: 2}}}, {Count: 2, Cuts: []solver.Cut{{Count: 1}}}})
	if err != nil {
		t.Fatal(err)
	}
	fragment, err := link.Encode(link.Link{Job: j, Plans: []job.Plan{plan}, Claims: []link.Claim{{LowerBound: plan.Cost, Optimal: true}}})
	if err != nil {
		t.Fatal(err)
	}
	return fragment
}

func TestLinksInAnOpenTab(t *testing.T) {
	t.Parallel()
	site := browsertest.Serve(t)
	tab := newJob(t, site)
	tab.Paste("#pieces-0-mark", beams)
	waitProved(tab, 2)
	fragment := falseClaim(t)

	tab.Exec("location.hash = '" + fragment + "'")
	tab.WaitText("#result-notices", "is not the cheapest")
	if verdict, bars := tab.Text("#verdict"), tab.Text("#bars"); strings.Contains(verdict, "Proved") || bars != "3" {
		t.Errorf("a false claim shows %s bars: %s", bars, verdict)
	}
	tab.Click("#back-to-own")
	waitValue(tab, "pieces-0-mark", "A")

	for _, bad := range []struct{ fragment, message string }{
		{fragment[:len(fragment)-9], "cut off or damaged"},
		{"100%", "not a link to an Offcut plan"},
	} {
		tab.Exec("location.hash = '" + bad.fragment + "'")
		tab.WaitText("#notice-link", bad.message)
		waitProved(tab, 2)
	}
}

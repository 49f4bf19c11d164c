package main

import (
	"context"
	"encoding/json"
	"strings"
	"testing"

	"offcut/solver"
)

func TestCompareAndMethodsStatusAndMessage(t *testing.T) {
	twoStocks := strings.Replace(halvesJob, `{"length": 10}`, `{"length": 10}, {"length": 7}`, 1)
	for _, c := range []struct {
		args, stdin string
		status      int
		says        string
	}{
		{"compare - --method ffd", halvesJob, 0, "The least cost is proved to be 0.02 m."},
		{"compare - --method moga,ffd", twoStocks, 0, "moga: cannot handle several rows of stock."},
		{"compare - --method ffd", strings.Replace(halvesJob, `"length": 5`, `"length": 11`, 1), 3, "4 pieces uncut"},
		{"compare - --method magic", "", 2, `no method "magic"`},
		{"compare - --set population=9", "", 2, "METHOD.population"},
		{"compare - --set moga.population=1", "", 2, "from 2 to 500"},
		{"compare - --time-limit 0s", "", 2, "more than 0"},
		{"methods", "", 0, "threshold=0.955"},
		{"methods --format json", "", 0, `{"name":"threshold",`},
	} {
		got := typed(t.Context(), c.stdin, strings.Fields(c.args)...)
		if got.status != c.status || !strings.Contains(got.stdout+got.stderr, c.says) {
			t.Errorf("%q: got %+v, want status %d and %q", c.args, got, c.status, c.says)
		}
	}
}

func TestCompareAsJSON(t *testing.T) {
	// Longest first pairs the two 4s, and then needs three bars where two do.
	const trap = `{"offcut": 1, "unit": "mm", "materials": [{"stock": [{"length": 10}],
		"pieces": [{"length": 4, "quantity": 2}, {"length": 3, "quantity": 4}]}]}`
	got := typed(t.Context(), trap, "compare", "-", "--format", "json", "--time-limit", "10s", "--set", "moga.iterations=50", "--set", "pattern-ga.generations=5")
	var printed struct {
		Materials []struct {
			LowerBound float64
			Methods    []struct {
				Method     string
				Optimal    bool
				GapPercent float64
				History    []struct{ Cost float64 }
				Result     printedMaterial
			}
		}
	}
	if err := json.Unmarshal([]byte(got.stdout), &printed); err != nil || got.status != 0 {
		t.Fatalf("%v: %+v", err, got)
	}
	material := printed.Materials[0]
	if material.LowerBound != 20 || len(material.Methods) != len(solver.Methods()) {
		t.Fatalf("got %+v, want every method against a bound of 20", material)
	}
	for _, m := range material.Methods {
		bars := float64(m.Result.Plan.Bars)
		if m.Optimal != (bars == 2) || m.GapPercent != 50*(bars-2) || m.History[len(m.History)-1].Cost != 10*bars || m.Method == "ffd" && bars != 3 {
			t.Errorf("the figures of %+v disagree", m)
		}
	}
}

func TestInterruptedCompareSaysWhatDidNotRun(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if got := typed(ctx, halvesJob, "compare", "-"); got.status != 1 || !strings.Contains(got.stdout, "greedy: not run.") {
		t.Errorf("got %+v", got)
	}
}

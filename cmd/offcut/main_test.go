package main

import (
	"context"
	"encoding/json"
	"io"
	"math/big"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"offcut/internal/file/kind"
	"offcut/internal/share/link"
	"offcut/job"
	"offcut/solver"
)

const (
	beamsExample = "../../examples/beams.json"
	halvesJob    = `{"offcut": 1, "unit": "mm", "materials": [{"name": "A", "stock": [{"length": 10}], "pieces": [{"length": 5, "quantity": 4}]}]}`
)

type transcript struct {
	status         int
	stdout, stderr string
}

func typed(ctx context.Context, stdin string, args ...string) transcript {
	var stdout, stderr strings.Builder
	status := run(&console{ctx: ctx, stdin: strings.NewReader(stdin), stdout: &stdout, stderr: &stderr}, args)
	return transcript{status, stdout.String(), stderr.String()}
}

type printedMaterial struct {
	Method  string
	Optimal bool
	Plan    struct {
		Bars    int
		Batches json.RawMessage
	}
}

func solveAsJSON(t *testing.T, args ...string) []printedMaterial {
	t.Helper()
	got := typed(t.Context(), "", append([]string{"solve", "--format", "json"}, args...)...)
	var result struct{ Materials []printedMaterial }
	if err := json.Unmarshal([]byte(got.stdout), &result); err != nil || got.status != 0 {
		t.Fatalf("%v: %+v", err, got)
	}
	return result.Materials
}

func TestStatusAndMessage(t *testing.T) {
	for _, c := range []struct {
		args, stdin string
		status      int
		says        string
	}{
		{"--help", "", 0, "Usage"},
		{"solve --help", "", 0, "--time-limit"},
		{"solve -", halvesJob, 0, "2 bars"},
		{"solve - --kerf 3", halvesJob, 0, "do not apply"},
		{"import -", halvesJob, 0, `{"length": 5, "quantity": 4}`},
		{"solve -", "", 1, "standard input: it is empty"},
		{"solve -", `{"offcut": 1, "unti": "mm"}`, 1, `the nearest is "unit"`},
		{"solve missing\x1b.json", "", 1, "missing\uFFFD.json"},
		{"solve https://example.com/#v1.AAAA", "", 1, "cut off or damaged"},
		{"solve https://example.com/", "", 1, "not a link"},
		{"solve - --set nothing=1", halvesJob, 1, "nothing"},
		{"link - --material B", halvesJob, 1, `no material "B"`},
		{"", "", 2, "--help"},
		{"solve", "", 2, "input"},
		{"solve - --format doc", "", 2, "--format"},
		{"solve - --method magic", "", 2, "hybrid-ga"},
		{"solve - --time-limit 0s", "", 2, "more than 0"},
		{"solve - --set x", "", 2, "NAME=NUMBER"},
		{"solve a b --format pdf", "", 2, "one input"},
		{"solve main.go -o ./main.go", "", 2, "overwrite"},
		{"link - --base example.com", "", 2, "not an address"},
		{"solve -", strings.Replace(halvesJob, `"length": 5`, `"length": 11`, 1), 3, "leaves 4 of its pieces uncut"},
	} {
		got := typed(t.Context(), c.stdin, strings.Fields(c.args)...)
		if got.status != c.status || !strings.Contains(got.stdout+got.stderr, c.says) {
			t.Errorf("%q: got %+v, want status %d and %q", c.args, got, c.status, c.says)
		}
	}
}

func TestEachGoodInputHasItsLine(t *testing.T) {
	output := filepath.Join(t.TempDir(), "plans.json")
	got := typed(t.Context(), halvesJob, "solve", beamsExample, "missing.json", "-", "-o", output, "--prefer", "none")
	written, err := os.ReadFile(output)
	if got.status != 1 || got.stdout != "" || err != nil || strings.Count(string(written), "}\n") != 2 {
		t.Fatalf("got %+v, %v, %s", got, err, written)
	}
	typed(t.Context(), "", "solve", "missing.json", "-o", output)
	if after, _ := os.ReadFile(output); string(after) != string(written) {
		t.Error("a run that failed changed the file")
	}
}

func TestInterruptPrintsTheBestSoFar(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	got := typed(ctx, "", "solve", beamsExample, "--format", "json")
	if got.status != 0 || !strings.Contains(got.stdout, `"uncut":[]`) || !strings.Contains(got.stderr, "best plan so far") {
		t.Errorf("got %+v", got)
	}
}

func TestLinkGivesItsOwnPlan(t *testing.T) {
	want := solveAsJSON(t, beamsExample, "--prefer", "none")
	for flag, optimal := range map[string]bool{"--prices": true, "--base=https://example.com/a/": false} {
		address := typed(t.Context(), "", "link", beamsExample, "--prefer", "none", flag).stdout
		passedOn := typed(t.Context(), address, "link", "-", "--prices").stdout
		for i, got := range solveAsJSON(t, passedOn) {
			if !cmp.Equal(got.Plan, want[i].Plan) || got.Method != "link" || got.Optimal != optimal {
				t.Errorf("%s: got %+v", flag, got)
			}
		}
	}
	one := solveAsJSON(t, typed(t.Context(), "", "link", beamsExample, "--material", "hea 160").stdout)
	if len(one) != 1 || one[0].Plan.Bars != want[1].Plan.Bars {
		t.Errorf("one material: got %+v", one)
	}
}

func TestAReplannedLinkStillHidesItsPrices(t *testing.T) {
	crew := typed(t.Context(), "", "link", beamsExample, "--prefer", "none").stdout
	l, err := link.Decode(typed(t.Context(), crew, "link", "-", "--prefer", "none").stdout)
	if err != nil || !l.PricesHidden || l.Claims != nil {
		t.Errorf("a plan made by length has the claims %v: %v", l.Claims, err)
	}
}

func TestFalseClaimIsNotRepeated(t *testing.T) {
	j, err := job.Decode([]byte(halvesJob))
	if err != nil {
		t.Fatal(err)
	}
	wasteful := job.Plan{Batches: []job.Batch{{Count: 4, Cuts: []solver.Cut{{Count: 1}}}}}
	fragment, err := link.Encode(link.Link{Job: j, Plans: []job.Plan{wasteful}, Claims: []link.Claim{{Optimal: true}}})
	if err != nil {
		t.Fatal(err)
	}
	if got := solveAsJSON(t, "#"+fragment)[0]; got.Optimal || got.Plan.Bars != 4 {
		t.Errorf("got %+v", got)
	}
	if got := solveAsJSON(t, "#"+fragment, "--replan")[0]; !got.Optimal || got.Plan.Bars != 2 {
		t.Errorf("with --replan: got %+v", got)
	}
}

func TestSchedulesAreNotTakenForLinks(t *testing.T) {
	for _, text := range []string{"Slab#v2,,\n1,2,3", "v1\t4400\t12", "#5,4400,12", "https://example.com/\nMark,Length", ",,"} {
		if kind.Of([]byte(text)) != kind.Schedule {
			t.Errorf("%q", text)
		}
	}
}

func TestProgressLine(t *testing.T) {
	j := job.Job{Materials: []job.Material{{Name: "H10"}, {Name: "H12\a"}, {Name: "H16"}}}
	p := startProgress(&console{stderr: io.Discard}, 80, materialNames(j))
	defer p.stop()
	p.listener()(0, job.Outcome{Ending: solver.Finished})
	p.listener()(1, job.Outcome{Plan: job.Plan{Bars: 7, Cost: big.NewRat(200, 1)}, LowerBound: big.NewRat(199, 1)})
	if got, want := p.line(1500*time.Millisecond), "1.5 s, 1 of 3 done | H12\uFFFD: 7 bars, within 0.50 %"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

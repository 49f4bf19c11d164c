package pagetest

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"offcut/internal/estimate/report"
	"offcut/job"
	"offcut/web/internal/form"
	"offcut/web/internal/notice"
)

// ReadFile returns the content of a file.
func ReadFile(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	Must(t, err)
	return data
}

// WantCut checks the crew's progress.
func (t *Tab) WantCut(tb testing.TB, cut, all int64) {
	tb.Helper()
	gotCut, gotAll := t.Sheet().Progress()
	if gotCut != cut || gotAll != all {
		tb.Fatalf("%d of %d bars are cut; want %d of %d", gotCut, gotAll, cut, all)
	}
}

// WantProved fails unless the selected material has a current, proved plan of so many bars.
func (t *Tab) WantProved(tb testing.TB, bars int64) {
	tb.Helper()
	p := t.Planning()
	if !t.Planner.Current(t.Editor.Material()) {
		tb.Fatalf("there is no current plan: %+v", p)
	} else if outcome := p.Solution.Outcome; outcome.Plan.Bars != bars || !outcome.Optimal {
		tb.Fatalf("%d bars, optimal %v; want %d, proved", outcome.Plan.Bars, outcome.Optimal, bars)
	}
}

// WantJobs checks the names of the saved jobs.
func (t *Tab) WantJobs(tb testing.TB, want ...string) {
	tb.Helper()
	var names []string
	for _, j := range t.Library.Jobs() {
		names = append(names, j.Name)
	}
	slices.Sort(names)
	if !slices.Equal(names, want) {
		tb.Errorf("the jobs are %q; want %q", names, want)
	}
}

// Must ends the test if there is an error.
func Must(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

// WantStock checks the selected material's stock.
func (t *Tab) WantStock(tb testing.TB, want string) {
	tb.Helper()
	var rows []string
	for _, row := range t.Editor.Material().Rows(job.StockTable) {
		rows = append(rows, strings.Join(strings.Fields(fmt.Sprint(row.Cells[form.Length], " ", row.Cells[form.Quantity], " ", row.Cells[form.Price])), " "))
	}
	got := strings.Join(rows, ", ")
	if got != want {
		tb.Errorf("the stock is %q, want %q", got, want)
	}
}

// WantRack checks the rack's contents.
func (t *Tab) WantRack(tb testing.TB, want string) {
	tb.Helper()
	r, err := t.Rack.Contents()
	var items []string
	for _, item := range r.Items {
		items = append(items, t.Editor.Style().Pieces(item.Quantity, item.Length, item.Material))
	}
	got := strings.Join(items, ", ")
	if got != want || err != nil {
		tb.Errorf("the rack holds %q (%v), want %q", got, err, want)
	}
}

// WantPoints checks the selected material's trade-off.
func (t *Tab) WantPoints(tb testing.TB, want string, inUse int) {
	tb.Helper()
	got := ""
	for _, point := range t.Planner.Tradeoff(t.Editor.Material()).Points {
		got += fmt.Sprintf("%d bars in %d;", point.Bars, point.Patterns)
	}
	at := t.Planner.PointInUse(t.Editor.Material())
	if got != want || at != inUse {
		tb.Fatalf("the points are %q with %d in use; want %q with %d", got, at, want, inUse)
	}
}

// WantChosen fails unless the plan has so many bars, and was chosen over a cheaper one.
func (t *Tab) WantChosen(tb testing.TB, bars int64) {
	tb.Helper()
	solution := t.Planning().Solution
	r := t.Planner.Report()
	if r.Bars != bars || r.Proof.Status != report.Bounded || solution.Outcome.Optimal || !solution.Chosen {
		tb.Fatalf("%d bars, proof %v, chosen %v; want %d bars, chosen and not optimal", r.Bars, r.Proof, solution.Chosen, bars)
	}
}

// Notice returns the notice on a topic, or a zero one.
func (t *Tab) Notice(topic notice.Topic) notice.Notice {
	for _, n := range t.Notices.Notices() {
		if n.Topic == topic {
			return n
		}
	}
	return notice.Notice{}
}

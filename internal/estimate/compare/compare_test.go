package compare

import (
	"math/big"
	"reflect"
	"testing"
	"time"

	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/job"
	"offcut/solver"
)

// fourHalves is four pieces of half a bar, which two bars hold.
func fourHalves() job.Job {
	metre := job.Metres.Length()
	return job.Job{Unit: job.Metres, Materials: []job.Material{{
		Stock:  []job.Stock{{Length: 10 * metre}},
		Pieces: []job.Piece{{Length: 5 * metre, Quantity: 4}},
	}}}
}

// outcome has so many bars of two pieces and of one.
func outcome(t *testing.T, pairs, singles int64, elapsed time.Duration, ending solver.Ending) job.Outcome {
	t.Helper()
	var batches []solver.Batch
	for i, bars := range []int64{singles, pairs} {
		if bars > 0 {
			batches = append(batches, solver.Batch{Count: bars, Cuts: []solver.Cut{{Count: int64(i + 1)}}})
		}
	}
	plan, err := fourHalves().Verify(0, batches)
	if err != nil {
		t.Fatal(err)
	}
	return job.Outcome{Plan: plan, LowerBound: new(big.Rat), Elapsed: elapsed, Ending: ending}
}

func finished(t *testing.T) *Comparison {
	t.Helper()
	c := New("grasp", "svc", "moga", "evolution", "ffd")
	proved := outcome(t, 2, 0, time.Millisecond, solver.Finished)
	proved.LowerBound, proved.Optimal = proved.Plan.Cost, true
	c.Entry(solver.Auto).Record(proved)
	c.Entry("grasp").Record(outcome(t, 1, 0, time.Millisecond, solver.Running))
	c.Entry("grasp").Record(outcome(t, 0, 4, 10*time.Millisecond, solver.Running))
	c.Entry("grasp").Record(outcome(t, 1, 2, 100*time.Millisecond, solver.Running))
	c.Entry("grasp").Record(outcome(t, 1, 2, time.Second, solver.OutOfWork))
	c.Entry("svc").Record(outcome(t, 2, 0, time.Millisecond, solver.Finished))
	c.Entry("moga").Refuse(words.MethodCannotHandle("moga", message.Names([]string{"extras"})))
	c.Entry("evolution").Record(outcome(t, 1, 0, time.Millisecond, solver.Running))
	return c
}

func TestRows(t *testing.T) {
	want := []Row{
		{"auto", "20 m", "0.00 %", "2", "0.0 %", "1", "1.0 ms", "optimal"},
		{"grasp", "30 m", "50.00 %", "3", "33.3 %", "2", "1,000 ms", "stopped at the limit"},
		{"svc", "20 m", "0.00 %", "2", "0.0 %", "1", "1.0 ms", "optimal"},
		{Method: "moga", Note: "cannot handle extras"},
		{"evolution", "10 m", "", "1", "0.0 %", "1", "1.0 ms", "2 pieces uncut, running"},
		{Method: "ffd", Note: "not run"},
	}
	c := finished(t)
	for i, got := range StyleOf(fourHalves(), 0).Rows(c) {
		if got != want[i] {
			t.Errorf("got %q, want %q", got, want[i])
		}
		if done := c.Entries[i].Done(); done != (i < 4) {
			t.Errorf("%s is done: %v", got.Method, done)
		}
	}
}

func TestATakenPlanIsOptimalOnlyIfProved(t *testing.T) {
	c := finished(t)
	for method, want := range map[solver.Method]bool{"svc": true, "grasp": false, "evolution": false} {
		if got := c.Take(c.Entry(method)).Optimal; got != want {
			t.Errorf("%s is optimal: %v", method, got)
		}
	}
	c.Entry(solver.Auto).Refuse(message.Verbatim("it failed"))
	if svc := c.Entry("svc"); c.Take(svc).Optimal || c.Gap(svc) != nil || c.Bound() != nil {
		t.Error("something is claimed with no proof")
	}
}

func TestChartLeavesOutPlansThatCutLess(t *testing.T) {
	chart := finished(t).Chart()
	want := Line{"grasp", []Point{{chart.X(10 * time.Millisecond), 1}, {chart.X(100 * time.Millisecond), 0.5}, {1, 0.5}}}
	if len(chart.Lines) != 3 || !reflect.DeepEqual(chart.Lines[1], want) || chart.Low.Cmp(big.NewRat(20, 1)) != 0 {
		t.Errorf("got %v from %v, want three lines from 20, with %v", chart.Lines, chart.Low, want)
	}
	if lines := New().Chart().Lines; lines != nil {
		t.Errorf("an empty comparison has the lines %v", lines)
	}
}

package importer_test

import (
	"cmp"
	"flag"
	"fmt"
	"maps"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"sync"
	"testing"

	"offcut/internal/importer"
	"offcut/internal/importer/reading"
	"offcut/internal/importer/scribe"
)

var (
	caseCount   = flag.Int("cases", 400, "how many jobs TestRoundTrip writes and reads")
	firstSeed   = flag.Uint64("first", 1, "the seed of TestRoundTrip's first case")
	shownCases  = flag.Int("show", 5, "how many failing cases TestRoundTrip prints, misreads first")
	withFeature = flag.String("feature", "", "TestRoundTrip reads only the cases with a feature that contains this")
)

// leastRightPercent is the share of all cases, traps included, that must be read with no question.
const leastRightPercent = 95

// TestRoundTrip writes known jobs as people do, and reads them: the result is that job or a question, never another job.
//
//	go test ./internal/importer -v -run RoundTrip -cases 20000
//	go test ./internal/importer -v -run RoundTrip -cases 1 -first SEED
func TestRoundTrip(t *testing.T) {
	trips := runTrips(t)
	if len(trips) == 0 {
		t.Fatal("no case was read")
	}
	var all tally
	for _, tr := range trips {
		all.add(tr)
	}
	rightlyAsked := all.cases - all.failed - all.outcomes[right]
	t.Logf("%d cases: %.2f %% right, %.2f %% asked, %.2f %% refused, %.2f %% misread; %d of the questions were on traps",
		all.cases, all.percent(right), all.percent(asked), all.percent(refused), all.percent(misread), rightlyAsked)
	if all.failed > 0 {
		t.Log(failuresByFeature(trips))
	}
	for _, tr := range tripsToShow(trips) {
		// Reading a case again costs less than keeping 20,000 of them.
		c, r, err := writeAndRead(tr.seed)
		if err != nil {
			t.Fatal(err)
		}
		t.Log(describeTrip(c, r))
	}

	if all.outcomes[misread] > 0 {
		t.Errorf("%d cases were misread, and none may be", all.outcomes[misread])
	}
	// A run of only a few traps is all questions, and rightly so.
	if all.failed > 0 && all.percent(right) < leastRightPercent {
		t.Errorf("%.2f %% were right with no question, and at least %d %% must be", all.percent(right), leastRightPercent)
	}
}

// outcome is what became of a case, from best to worst.
type outcome int

const (
	right outcome = iota
	asked
	refused
	misread
)

func (o outcome) String() string { return [...]string{"right", "asked", "refused", "misread"}[o] }

func judge(c scribe.Case, r reading.Reading) outcome {
	switch {
	case len(r.Problems) > 0:
		return refused
	case !r.Ready():
		return asked
	case c.Job.Same(scribe.JobOf(r.Job)):
		return right
	}
	return misread
}

// trip is what is kept of a case once it has been read.
type trip struct {
	seed     uint64
	features []string
	size     int
	outcome  outcome
	trap     bool
}

func (tr trip) failed() bool { return tr.outcome != right && (tr.outcome != asked || !tr.trap) }

// writeAndRead turns a panic into an error, so that a long run names its seed and goes on.
func writeAndRead(seed uint64) (c scribe.Case, r reading.Reading, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("seed %d: panic: %v\n%s\n%s", seed, cause, c.Text, debug.Stack())
		}
	}()
	c, err = scribe.Write(seed)
	chosen := slices.ContainsFunc(c.Features, func(feature string) bool { return strings.Contains(feature, *withFeature) })
	if err != nil || !chosen {
		return scribe.Case{}, r, err
	}
	return c, importer.Read(c.Data, reading.Options{}), nil
}

// runTrips returns the cases in the order of their seeds, however many processors read them.
func runTrips(t *testing.T) []trip {
	trips := make([]trip, *caseCount)
	workers := runtime.GOMAXPROCS(0)
	var running sync.WaitGroup
	for worker := range workers {
		running.Go(func() {
			for i := worker; i < len(trips); i += workers {
				c, r, err := writeAndRead(*firstSeed + uint64(i))
				if err != nil {
					t.Error(err)
				} else if c.Data != nil {
					trips[i] = trip{c.Seed, c.Features, len(c.Text), judge(c, r), c.Trap}
				}
			}
		})
	}
	running.Wait()
	return slices.DeleteFunc(trips, func(tr trip) bool { return tr.features == nil })
}

type tally struct {
	cases, failed int
	outcomes      [misread + 1]int
}

func (t *tally) add(tr trip) {
	t.cases++
	t.outcomes[tr.outcome]++
	if tr.failed() {
		t.failed++
	}
}

func (t tally) percent(o outcome) float64 { return 100 * float64(t.outcomes[o]) / float64(t.cases) }

func (t tally) percentFailed() float64 { return 100 * float64(t.failed) / float64(t.cases) }

// failuresByFeature lists first the features that fail most often, which are the likely causes.
func failuresByFeature(trips []trip) string {
	tallies := map[string]tally{}
	for _, tr := range trips {
		for _, feature := range tr.features {
			t := tallies[feature]
			t.add(tr)
			tallies[feature] = t
		}
	}
	features := slices.SortedFunc(maps.Keys(tallies), func(a, b string) int {
		return cmp.Or(cmp.Compare(tallies[b].percentFailed(), tallies[a].percentFailed()), cmp.Compare(a, b))
	})
	var text strings.Builder
	text.WriteString("failures by feature:\nfailed  cases  asked refused misread\n")
	for _, feature := range features {
		t := tallies[feature]
		if t.failed > 0 {
			fmt.Fprintf(&text, "%4.0f %% %6d %6d %7d %7d  %s\n",
				t.percentFailed(), t.cases, t.outcomes[asked], t.outcomes[refused], t.outcomes[misread], feature)
		}
	}
	return text.String()
}

// tripsToShow picks the worst failures, and of those the shortest. A case that is run alone is always shown.
func tripsToShow(trips []trip) []trip {
	if len(trips) == 1 {
		return trips
	}
	failures := slices.DeleteFunc(slices.Clone(trips), func(tr trip) bool { return !tr.failed() })
	slices.SortStableFunc(failures, func(a, b trip) int {
		return cmp.Or(cmp.Compare(b.outcome, a.outcome), cmp.Compare(a.size, b.size))
	})
	return failures[:min(len(failures), *shownCases)]
}

func describeTrip(c scribe.Case, r reading.Reading) string {
	var text strings.Builder
	fmt.Fprintf(&text, "seed %d: %v (%s)\n%s", c.Seed, judge(c, r), strings.Join(c.Features, "; "), c.Text)
	fmt.Fprintf(&text, "expected, in mm:\n%vread:\n%v", c.Job, scribe.JobOf(r.Job))
	const mostProblems = 3
	for _, problem := range r.Problems[:min(len(r.Problems), mostProblems)] {
		fmt.Fprintf(&text, "problem: %v\n", problem)
	}
	for _, question := range r.Questions {
		if !question.Optional {
			fmt.Fprintf(&text, "question: %v\n", question.Note)
		}
	}
	return text.String()
}

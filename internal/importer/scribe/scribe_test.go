package scribe

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"offcut/job"
)

func TestEveryLanguageHasEveryLine(t *testing.T) {
	want := slices.Sorted(maps.Keys(languages["english"]))
	for name, l := range languages {
		got := slices.Sorted(maps.Keys(l))
		if !slices.Equal(got, want) {
			t.Errorf("%s has the lines %v, want %v", name, got, want)
		}
	}
}

func TestCasesAreCompleteAndRepeatable(t *testing.T) {
	for seed := range uint64(500) {
		c, err := Write(seed)
		if err != nil {
			t.Fatal(err)
		}
		again, err := Write(seed)
		if err != nil || again.Text != c.Text || !again.Job.Same(c.Job) {
			t.Errorf("seed %d gave another case the second time (error: %v)", seed, err)
		}
		if strings.ContainsAny(c.Text, "{}%") {
			t.Errorf("seed %d left a template unfilled:\n%s", seed, c.Text)
		}
		if slices.ContainsFunc(c.Job, func(m Material) bool { return len(m.Pieces) == 0 }) {
			t.Errorf("seed %d has a material without pieces:\n%s", seed, c.Job)
		}
	}
}

func TestLengthsAreWrittenExactly(t *testing.T) {
	for _, c := range []struct {
		notation notation
		length   job.Length
		want     string
	}{
		{notation{unit: millimetres, unitWord: "mm", thousands: ".", zero: '0'}, 11250 * millimetre, "11.250mm"},
		{notation{unit: centimetres, unitWord: "سم", gap: " ", decimal: "٫", zero: '٠'}, 1235 * millimetre, "١٢٣٫٥ سم"},
		{notation{unit: metres, unitWord: "m", decimal: ",", leastDecimals: 2, zero: '0'}, 3500 * millimetre, "3,50m"},
		{notation{unit: metres, metreInside: true}, 3050 * millimetre, "3m05"},
		{notation{unit: inches}, 91*inch + 3*inch/8, `91 3/8"`},
		{notation{unit: feetAndInches, feetStyle: `%d'-%s"`}, 12*foot + inch/2, `12'-0 1/2"`},
	} {
		got := c.notation.withUnit(c.length)
		if got != c.want {
			t.Errorf("got %s, want %s", got, c.want)
		}
	}
}

func TestJobsAreComparedByTheirPiecesAlone(t *testing.T) {
	type pieces = map[job.Length]int64
	want := Job{{"H12", pieces{100: 2, 200: 1}}, {"H16", pieces{300: 4}}}
	for name, c := range map[string]struct {
		job  Job
		same bool
	}{
		"renamed and reordered": {Job{{"16", pieces{300: 4}}, {"12", pieces{100: 2, 200: 1}}}, true},
		"merged":                {Job{{"H12", pieces{100: 2, 200: 1, 300: 4}}}, false},
		"split":                 {Job{{"H12", pieces{100: 2}}, {"H 12", pieces{200: 1}}, {"H16", pieces{300: 4}}}, false},
		"a piece moved":         {Job{{"H12", pieces{100: 2}}, {"H16", pieces{200: 1, 300: 4}}}, false},
		"another count":         {Job{{"H12", pieces{100: 2, 200: 1}}, {"H16", pieces{300: 5}}}, false},
		"one material twice":    {Job{{"H16", pieces{300: 4}}, {"T16", pieces{300: 4}}}, false},
	} {
		if want.Same(c.job) != c.same || c.job.Same(want) != c.same {
			t.Errorf("%s: Same is not %v", name, c.same)
		}
	}
}

package rack

import (
	"errors"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"offcut/internal/estimate/report/reporttest"
	"offcut/internal/file/envelope"
	"offcut/job"
)

func pieces(t *testing.T, material string, metres, quantity int) job.Job {
	t.Helper()
	return reporttest.Job(t, fmt.Sprintf(`{"offcut": 1, "unit": "m", "materials": [{"name": %q, "minOffcut": 1,
		"stock": [{"length": 12}], "pieces": [{"length": %d, "quantity": %d}]}]}`, material, metres, quantity))
}

func holds(t *testing.T, r Rack, err error, want ...Item) {
	t.Helper()
	if diff := cmp.Diff(want, r.Items); err != nil || diff != "" {
		t.Fatalf("%v (-want +got)\n%s", err, diff)
	}
}

func TestASecondJobUsesTheFirstOnesOffcuts(t *testing.T) {
	first := pieces(t, "12mm", 8, 3)
	plans := reporttest.Solve(t, first).Materials
	one, err := Rack{}.Cut("first", first, plans)
	holds(t, one, err, Item{"Ø12", 4 * job.Metre, 3})
	if _, err := one.Cut("first", first, plans); !errors.Is(err, ErrAlreadyCut) {
		t.Errorf("cutting twice: %v", err)
	}
	if stock := one.Offer(pieces(t, "R12", 3, 2)).Materials[0].Stock; len(stock) != 1 {
		t.Errorf("another grade is offered the offcuts: %v", stock)
	}

	second := one.Offer(one.Offer(pieces(t, "ø 12", 3, 2)))
	r := reporttest.Solve(t, second)
	if r.Bars != 0 || r.OffcutsUsed != 2 || len(second.Materials[0].Stock) != 2 {
		t.Fatalf("the second job buys %d bars and uses %d offcuts", r.Bars, r.OffcutsUsed)
	}
	two, err := one.Cut("second", second, r.Materials)
	holds(t, two, err, Item{"Ø12", 4 * job.Metre, 1}, Item{"Ø12", job.Metre, 2})
	holds(t, one, nil, Item{"Ø12", 4 * job.Metre, 3})

	if _, err := two.Cut("a copy of the second", second, r.Materials); !errors.Is(err, ErrMissing) {
		t.Errorf("using the offcuts twice: %v", err)
	}
	if _, err := two.Undo("first", job.Metres); err == nil || err.Error() != "the rack no longer holds 3 × 4 m (Ø12)" {
		t.Errorf("undoing a job whose offcuts are used: %v", err)
	}
	back, err := two.Undo("second", job.Metres)
	holds(t, back, err, one.Items...)
	back, err = back.Undo("first", job.Metres)
	holds(t, back, err)
	if _, err := back.Undo("first", job.Metres); !errors.Is(err, ErrNotCut) {
		t.Errorf("undoing twice: %v", err)
	}
}

func TestSet(t *testing.T) {
	r, err := Rack{}.Set(Item{"h 16", job.Metre, 2}, "")
	holds(t, r, err, Item{"H16", job.Metre, 2})
	r, err = r.Set(Item{"H16", job.Metre, 0}, "")
	holds(t, r, err)
}

func TestStoredForm(t *testing.T) {
	file, err := os.ReadFile("testdata/v1.json")
	if err != nil {
		t.Fatal(err)
	}
	r, err := Decode(file)
	holds(t, r, err, Item{"H16", 40005 * job.Millimetre / 10, 3})
	if again, err := Encode(r); err != nil || string(again) != string(file) {
		t.Errorf("written again: %v\n%s", err, again)
	}
	r, err = r.Undo("a", job.Metres)
	holds(t, r, err, Item{"H16", 9 * job.Metre, 1})

	if _, err := Decode([]byte(`{"offcutRack": 2, "shelves": []}`)); !errors.Is(err, envelope.ErrNewerVersion) {
		t.Errorf("a newer rack: %v", err)
	}
	for _, damaged := range []string{"", "{}", string(file[:90]), strings.Replace(string(file), ": 3", ": -3", 1), strings.Replace(string(file), " mm", "", 1)} {
		if _, err := Decode([]byte(damaged)); err == nil {
			t.Errorf("this opens: %s", damaged)
		}
	}
}

package spelling

import "testing"

func TestNearest(t *testing.T) {
	known := []string{"mark", "length", "quantity", "priority", "stackSize", "member", "shape", "lap"}
	for typed, want := range map[string]string{"qty": "quantity", "lenght": "length", "Stack_size": "stackSize", "marks": "mark"} {
		if got := Nearest(typed, known); got != want {
			t.Errorf("%q is nearest to %q, want %q", typed, got, want)
		}
	}
}

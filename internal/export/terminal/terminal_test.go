package terminal

import (
	"strings"
	"testing"

	"offcut/internal/estimate/report/reporttest"
	"offcut/job"
)

func written(t *testing.T, j job.Job, width int) string {
	t.Helper()
	var out strings.Builder
	if err := Write(&out, reporttest.Solve(t, j), width); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestShoppingList(t *testing.T) {
	text := written(t, reporttest.Job(t, reporttest.Beams), 60)
	if !strings.Contains(text, "H16  134 ×  12000 mm  2,538.0 kg  at 14.35  1,922.90") {
		t.Error(text)
	}
	for line := range strings.Lines(text) {
		if columns(strings.TrimRight(line, "\n")) > 60 {
			t.Errorf("too wide: %s", line)
		}
	}
}

func TestDiagramAndUsersText(t *testing.T) {
	text := written(t, reporttest.Job(t, `{"offcut": 1, "name": "\u001b[2J", "unit": "m", "quote": {"customer": "a\u0007"},
		"materials": [{"name": "x\ry", "minOffcut": 1, "stock": [{"length": 10, "price": 1}],
		"pieces": [{"mark": "\u009b1m", "length": 4, "quantity": 2}, {"length": 11, "quantity": 1}]}]}`), 60)
	for _, want := range []string{"|-------- 4 --------|-------- 4 --------|. keep ..|", `\x1b[2J`, "NOT CUT: 1 × 11 m."} {
		if !strings.Contains(text, want) {
			t.Errorf("%s is not in\n%s", want, text)
		}
	}
	if strings.ContainsAny(text, "\x1b\r\a\u009b") {
		t.Errorf("control characters in %q", text)
	}
}

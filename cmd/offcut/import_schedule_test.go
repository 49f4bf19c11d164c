package main

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestImportingSchedules(t *testing.T) {
	const metres, unclear = "Size,Length (m),Qty\nH12,2.4,4\n", "Length,Qty\n8,40\n10,12\n"
	const mitres, offcuts = "Length (mm),Qty,Angle 1,Angle 2\n900,2,60,60\n", "20 x 2400\nOffcuts available\n3 x 3100\n"
	for _, c := range []struct {
		schedule, flags string
		status          int
		want            string
	}{
		{metres, "", 0, "bars of 12 m are assumed for H12"},
		{metres, "--stock 6 --kerf 3mm", 0, `"kerf": 0.003`},
		{metres, "--stock 6000", 1, "write the unit too"},
		{metres, "--kerf 3", 1, "write the unit too"},
		{metres, "--unit yards", 2, "must be one of"},
		{metres, "--stock long", 2, "not a length"},
		{metres, "--columns B=lenght", 2, "not one of the roles"},
		{unclear, "", 1, "--unit ft"},
		{unclear, "--unit ft", 0, "52 pieces, 440 ft"},
		{"Size,Length (ft),Qty\n#5,10,10\n", "", 0, "100 ft, 104.3 lb"},
		{"T12 @ 200 c/c 3500", "", 1, "--row 1=count:N  # Number of pieces, in place of N"},
		{"T12 @ 200 c/c 3500", "--row 1=count:31", 0, "31 pieces"},
		{metres, "--row 2=perhaps", 2, "must be rows and a verdict"},
		{metres, "--cell 2400", 2, "must be a cell and its text"},
		{mitres, "", 1, "--square 90"},
		{mitres, "--square 90", 0, `"startAngle": 30`},
		{offcuts, "", 0, "bars of 12 m are assumed"},
		{offcuts, "--stock 6m", 0, `"offcut": true`},
		{metres + "H12,,5\n", "", 1, "row 3, column B: the length is missing"},
		{metres + "H12,,5\n", "--bad-rows skip", 0, "the job is not complete"},
	} {
		var out bytes.Buffer
		args := append([]string{"import", "-"}, strings.Fields(c.flags)...)
		status := run(&console{ctx: t.Context(), stdin: strings.NewReader(c.schedule), stdout: &out, stderr: &out}, args)
		if status != c.status || !strings.Contains(out.String(), c.want) {
			t.Errorf("%q: status %d, want %d and %q in\n%s", c.flags, status, c.status, c.want, &out)
		}
	}
}

func importText(t *testing.T, schedule string, flags ...string) (status int, stdout, stderr string) {
	t.Helper()
	var out, errs bytes.Buffer
	c := &console{ctx: t.Context(), stdin: strings.NewReader(schedule), stdout: &out, stderr: &errs}
	status = run(c, append([]string{"import", "-"}, flags...))
	return status, out.String(), errs.String()
}

func TestNotesQuestionsAndRefusalsArePrintedApart(t *testing.T) {
	const schedule = "Ground beams\nSize,Length (mm),Qty,Remarks\nH12,2400,4,x2 floors\nH12,what?,5,\nH12,1800,2,\nH12,900,2,\n"
	status, out, said := importText(t, schedule)
	for _, want := range []string{
		": note: row 1: skipped", ": REFUSED: row 4, column B", "\n    --cell 'B4=what?'  # ", ": QUESTION: row 3", "\n    --row 3=x2  # Multiply by 2\n",
	} {
		if status != 1 || out != "" || !strings.Contains(said, want) {
			t.Errorf("status %d, want 1 and %q in\n%s", status, want, said)
		}
	}
	status, _, said = importText(t, schedule, "--row", "3=x2", "--row", "5,6=skip", "--cell", "B4=1,000 mm", "--cell", "C4=7")
	if status != 0 || !strings.Contains(said, "15 pieces, 26.2 m") {
		t.Errorf("status %d:\n%s", status, said)
	}
}

func TestAnswersAreQuotedForAShell(t *testing.T) {
	for value, want := range map[string]string{
		"3-5,9=count:4": "3-5,9=count:4", "2!7=skip": "'2!7=skip'", `A1=12' 6" $x`: `'A1=12'\'' 6" $x'`, "A1=2*4": "'A1=2*4'",
	} {
		if got := forShell(value); got != want {
			t.Errorf("%s is written %s, want %s", value, got, want)
		}
	}
}

func TestAListOfStockIsOfferedNoFlagThatMissesIt(t *testing.T) {
	list := filepath.Join(t.TempDir(), "stock.csv")
	if err := os.WriteFile(list, []byte("Size,Length (m),Qty\nH12,6,4\nH12,9,4\nH12,what?,5\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	status, _, said := importText(t, "4 x 2400 H12", "--stock-list", list)
	if status != 1 || !strings.Contains(said, "REFUSED: row 4") || strings.Contains(said, " --") {
		t.Errorf("status %d:\n%s", status, said)
	}
}

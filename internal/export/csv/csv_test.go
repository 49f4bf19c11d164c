package csv

import (
	"strings"
	"testing"

	"offcut/internal/estimate/report/reporttest"
	"offcut/internal/export/spreadsheet"
	"offcut/job"
)

func TestCSV(t *testing.T) {
	j := reporttest.Job(t, reporttest.Beams)
	for locale, want := range map[string]string{
		"en": "H16,12000,134,1608,2537.974579,14.35,1922.90\r\n",
		"de": "H16;12000;134;1608;2537,974579;14,35;1922,90\r\n",
	} {
		j.Quote = &job.Quote{Locale: locale}
		r := reporttest.Solve(t, j)
		var out strings.Builder
		if err := Write(&out, spreadsheet.Purchase(r), r.Style.Money); err != nil {
			t.Fatal(err)
		}
		if !strings.HasPrefix(out.String(), "\uFEFFMaterial") || !strings.Contains(out.String(), want) {
			t.Errorf("in %s: %q", locale, out.String())
		}
	}
}

func TestFormulasStayText(t *testing.T) {
	for _, c := range []struct{ text, want string }{
		{"=1+1", "'=1+1"}, {"+1", "'+1"}, {"-A1", "'-A1"}, {"@SUM(A1)", "'@SUM(A1)"}, {" =1", "' =1"}, {"'=1", "''=1"},
		{"\t=1", `\t=1`}, {"B-1", "B-1"}, {"<b>", "<b>"}, {"", ""},
	} {
		if got := inert(c.text); got != c.want {
			t.Errorf("%q is written %q, want %q", c.text, got, c.want)
		}
	}
}

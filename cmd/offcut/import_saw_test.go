package main

import (
	"strings"
	"testing"
)

func TestOddBarsAndKerfsAreUsedWithAWarning(t *testing.T) {
	const feet, metres = "Size,Length (ft),Qty\n#5,8,4\n", "Size,Length (m),Qty\nH12,2.4,4\n"
	for _, c := range []struct{ schedule, flags, sameAs, warning string }{
		{feet, "--kerf 0.125", "--kerf 1.5in", "gives a kerf of 1.5 in, which no saw has: write the unit too, as in --kerf=0.125in"},
		{feet, "--kerf 1/8", "--kerf 1.5in", "as in --kerf=1/8in"},
		{metres, "--kerf 0.03", "--kerf 30mm", "gives a kerf of 30 mm, which no saw has"},
		{metres, "--kerf 3cm", "--kerf 30mm", "--kerf 3cm gives a kerf of 30 mm, which no saw has\n"},
		{feet, "--stock 240", "--stock 240ft", "gives a bar of 240 ft: if that is meant, write --stock=240ft"},
		{feet, "--kerf 0.125in --stock 240ft", "--kerf 1/8in --stock 240ft", ""},
		{metres, "--kerf 0.003 --stock 12", "--kerf 3mm --stock 12m", ""},
		{metres, "--kerf 0 --stock 12", "--stock 12m", ""},
	} {
		got := typed(t.Context(), c.schedule, strings.Fields("import - "+c.flags)...)
		same := typed(t.Context(), c.schedule, strings.Fields("import - "+c.sameAs)...)
		if got.status != 0 || got.stdout != same.stdout {
			t.Errorf("%s gives %+v, want the job of %s", c.flags, got, c.sameAs)
		}
		if !strings.Contains(got.stderr, c.warning) || c.warning == "" && strings.Contains(got.stderr, "--") {
			t.Errorf("%s says %q, want %q", c.flags, got.stderr, c.warning)
		}
		if labelled := strings.Contains(got.stderr, ": warning: --"); labelled != (c.warning != "") {
			t.Errorf("%s says %q, and only an odd length is labelled as a warning", c.flags, got.stderr)
		}
	}
}

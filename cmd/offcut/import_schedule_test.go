package main

import (
	"bytes"
	"strings"
	"testing"
)

func TestImportingSchedules(t *testing.T) {
	const metres, unclear = "Size,Length (m),Qty\nH12,2.4,4\n", "Length,Qty\n8,40\n10,12\n"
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
		{unclear, "--unit ft", 0, "52 pieces"},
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

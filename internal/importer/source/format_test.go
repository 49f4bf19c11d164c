package source

import (
	"fmt"
	"testing"
)

var formats = []struct {
	code, stored string
	cell, shown  string
	kind         Kind
}{
	{"General", "2.5", "2.5", "2.5", Plain},
	{"0.0", "2.355", "2.355", "2.355", Plain},
	{"#,##0.00", "12400", "12400", "12400", Plain},
	{"000", "7", "007", "007", Plain},
	{`"T"0`, "12", "T12", "T12", Plain},
	{`0.0\ \m`, "2.45", "2.45 m", "2.45 m", Plain},
	{`0 mm`, "2400", "2400 mm", "2400 mm", Plain},
	{`General" days"`, "3", "3 days", "3 days", Plain},
	{`[Red][$€-407] 0.00`, "14.5", "€ 14.5", "€ 14.5", Plain},
	{`0;-0;"-"`, "0", "0", "0", Plain},
	{`# ??/??\"`, "12.5", `12.5"`, `12.5"`, Plain},
	{"0.00E+00", "2400", "2400", "2400", Plain},
	{`0" %"`, "5", "5 %", "5 %", Plain},
	{"0%", "0.125", "13%", "13%", Percent},
	{"0.0#%", "-0.05", "-5.0%", "-5.0%", Percent},
	{`0.00," m"`, "2400", "2400", "2.40 m", Scaled},
	{`#,##0.0,,`, "1234500000", "1234500000", "1,234.5", Scaled},
	{`0"."000`, "350", "350", "0.350", Scaled},
	{`[>=1000]0.0," m";0" mm"`, "2400", "2400", "2.4 m", Scaled},
	{`[>=1000]0.0," m";0" mm"`, "350", "350 mm", "350 mm", Plain},
	{"d-mmm", "45997", "6-Dec", "6-Dec", Date},
	{`m"月"d"日"`, "45997", "45997", "12月6日", Date},
	{`[$-F800]dddd\,\ mmmm\ dd\,\ yyyy`, "45997", "45997", "Saturday, December 06, 2025", Date},
	{"DD.MM.YYYY;@", "12", "12", "12.01.1900", Date},
	{"m/d/yy h:mm AM/PM", "45997.5625", "12/6/25 1:30 PM", "12/6/25 1:30 PM", Date},
	{"[h]:mm:ss", "1.5", "36:00:00", "36:00:00", Date},
	{"mm:ss.0", "0.003125", "04:30", "04:30", Date},
}

func formatted(stored string) parts { return withRows(`<row><c s="1"><v>` + stored + `</v></c></row>`) }

func TestShownTellsWhatAFormatMakesOfANumber(t *testing.T) {
	for _, c := range formats {
		sheet := formatted(c.stored).withFormat(c.code).firstSheet(t)
		if shown, kind := sheet.Shown(0, 0); sheet.Rows[0][0] != c.cell || shown != c.shown || kind != c.kind {
			t.Errorf("%s in %s: the cell is %q and shows %q as kind %d", c.stored, c.code, sheet.Rows[0][0], shown, kind)
		}
	}
}

func TestBuiltInDatesAreKnownByNumber(t *testing.T) {
	for id, want := range map[int]string{14: "12-06-25", 17: "Dec-25", 20: "00:00", 31: "2025-12-06", 56: "2025-12-06"} {
		sheet := formatted("45997").with(stylesPart, fmt.Sprintf(`<styleSheet><cellXfs><xf/><xf numFmtId="%d"/></cellXfs></styleSheet>`, id)).firstSheet(t)
		if shown, kind := sheet.Shown(0, 0); shown != want || kind != Date {
			t.Errorf("format %d shows %q as kind %d", id, shown, kind)
		}
	}
}

func TestDatesMayCountFrom1904(t *testing.T) {
	sheet := formatted("1").withFormat("yyyy-mm-dd").
		with(bookPart, `<workbook><workbookPr date1904="1"/><sheets>`+firstTab+"</sheets></workbook>").firstSheet(t)
	if shown, _ := sheet.Shown(0, 0); shown != "1904-01-02" {
		t.Error(shown)
	}
}

func TestTextAndEmptyCellsArePlainInAnyFormat(t *testing.T) {
	sheet := withRows(`<row><c s="1" t="inlineStr"><is><t>12</t></is></c></row>`).withFormat("d-mmm").firstSheet(t)
	for column, want := range []string{"12", ""} {
		if shown, kind := sheet.Shown(0, column); shown != want || kind != Plain {
			t.Errorf("column %d shows %q as kind %d", column, shown, kind)
		}
	}
}

// FuzzFormat checks that no code makes a cell much longer than the code itself, which the limit on text relies on.
func FuzzFormat(f *testing.F) {
	for _, c := range formats {
		f.Add(c.code, 45997.5)
	}
	f.Fuzz(func(t *testing.T, code string, value float64) {
		if !isOrdinary(value) {
			return
		}
		format := newFormat(code)
		shown, _ := format.show(value, false)
		if text := format.showText("12"); max(len(shown), len(text)) > 80+5*len(code) {
			t.Errorf("%v is shown as %q, and text as %q", value, shown, text)
		}
	})
}

package notation

import (
	"strings"
	"testing"

	"offcut/job"
)

const mm, inch = job.Millimetre, job.Inch

func TestLength(t *testing.T) {
	for _, c := range []struct {
		text  string
		bare  job.Unit
		style Style
		want  job.Length
	}{
		{"2400", "mm", Either, 2400 * mm},
		{" 2,35 M", "mm", Either, 2350 * mm},
		{"2m35", "mm", Either, 2350 * mm},
		{"٢٫٣٥ m", "mm", Either, 2350 * mm},
		{"२३५०", "mm", Either, 2350 * mm},
		{"1,200", "mm", Either, 1200 * mm},
		{"1,200", "m", Either, 1200 * mm},
		{"1.200", "mm", Comma, 1200 * mm},
		{"3.175", "mm", Either, inch / 8},
		{"1\u00a0200,5", "mm", Point, 1200*mm + mm/2},
		{"1'200", "mm", Either, 1200 * mm},
		{"１２００㎜", "m", Either, 1200 * mm},
		{".5", "m", Either, 500 * mm},
		{"6.1299999999999999", "m", Either, 6130 * mm},
		{"2 m 35 cm", "mm", Either, 2350 * mm},
		{`91 3/32"`, "mm", Either, 91*inch + 3*inch/32},
		{`2'-9 ½"`, "mm", Either, 33*inch + inch/2},
		{`2’ 9½''`, "mm", Either, 33*inch + inch/2},
		{"30'-0", "mm", Either, 360 * inch},
		{`1'-1/2"`, "mm", Either, 12*inch + inch/2},
		{"5 ft. 6 in.", "mm", Either, 66 * inch},
		{"6-1/2", "in", Either, 6*inch + inch/2},
		{"12-06", "ft", Either, 150 * inch},
	} {
		if got, err := Length(c.text, c.bare, c.style); got != c.want || err != nil {
			t.Errorf("Length(%q, %s) = %d, %v; want %d", c.text, c.bare, got, err, c.want)
		}
	}
}

func TestLengthErrors(t *testing.T) {
	for text, want := range map[string]string{
		"": "nothing", "-5": "negative", "abc": "not a length", "12 kg": "not a unit", "1.200": "1200 or 1.2",
		"1200-1800": "not one length", "12 34": "not one length", "2m5": "not one length", `5' 14"`: "not one length",
		"1/0": "not one length", `11/2"`: "not one length", "1.2.3": "not a number", "1e9": "not a unit",
		"99999999999999": "too long",
	} {
		if _, err := Length(text, "mm", Either); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("Length(%q) gives error %v, want %q", text, err, want)
		}
	}
}

func TestQuantity(t *testing.T) {
	for text, want := range map[string]int64{
		"12": 12, "1.200": 1200, "1,000": 1000, "12,00": 12, "1,23,456": 123456, "8 Nos.": 8, "x4": 4, "6本": 6,
	} {
		if got, err := Quantity(text, Either); got != want || err != nil {
			t.Errorf("Quantity(%q) = %d, %v; want %d", text, got, err, want)
		}
	}
	for _, text := range []string{"", "2.5", "12.000", "-1", "4 m", "2x4", "x", "1,2,3"} {
		if got, err := Quantity(text, Either); err == nil {
			t.Errorf("Quantity(%q) = %d, want an error", text, got)
		}
	}
}

func TestStyleOf(t *testing.T) {
	for text, want := range map[string]Style{
		"12": Either, "1,200": Either, "21.12.2026": Either, "1,24 m": Comma, "0,888": Comma, "1.488,00": Comma,
		"1.200.000": Comma, "2.5": Point, "1,200,000": Point,
	} {
		if got := StyleOf(text); got != want {
			t.Errorf("StyleOf(%q) = %d, want %d", text, got, want)
		}
	}
}

func FuzzLength(f *testing.F) {
	for _, text := range []string{"2400", "2,35 m", `2'-9 ½"`, "1.234,5", "12-06"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		length, err := Length(text, job.Feet, Either)
		if err != nil {
			return
		}
		if again, err := job.ParseLength(length.Format(job.Millimetres), job.Millimetres); length < 0 || again != length {
			t.Errorf("%q is %d, which reads back as %d, %v", text, length, again, err)
		}
	})
}

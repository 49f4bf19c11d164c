package job

import (
	"strings"
	"testing"
)

func TestParseLength(t *testing.T) {
	for text, want := range map[string]Length{
		"2350": 2350 * Millimetre, " 2.35 m ": 2350 * Millimetre, ".5cm": 5 * Millimetre, "0.001": 1000,
		`12' 6 1/2"`: 150*Inch + Inch/2, `12'-6-1/2"`: 150*Inch + Inch/2, "1/64 in": Inch / 64,
		"1 m 20 cm": 1200 * Millimetre, "010/08": 1_250_000, "1/3 ft": 4 * Inch, "0": 0,
	} {
		if got, err := ParseLength(text, Millimetres); got != want || err != nil {
			t.Errorf("%q is %d, %v; want %d", text, got, err, want)
		}
	}
}

func TestParseLengthRefuses(t *testing.T) {
	for text, want := range map[string]string{
		"": "not a length", ".": "not a length", "2,35 m": "not a length", "1e3": "not a length", "1/0": "not a length",
		"1 200": "not a length", `6" 12'`: "not a length", "2 m 3 m": "not a length", "5 miles": "not a length",
		"12' 6": "needs a unit", "-5": "negative", "1/3 in": "nanometre", "1000001 m": "limit",
		strings.Repeat("1", 200): "too long",
	} {
		if got, err := ParseLength(text, Millimetres); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q is %d, %v; want an error with %q", text, got, err, want)
		}
	}
}

func TestFormat(t *testing.T) {
	for _, c := range []struct {
		length Length
		unit   Unit
		want   string
	}{
		{2350 * Millimetre, Metres, "2.35"}, {1, Metres, "0.000000001"}, {0, Feet, `0"`}, {12 * Foot, Feet, "12'"},
		{150*Inch + Inch/2, Feet, `12' 6 1/2"`}, {150*Inch + Inch/2, Inches, `150 1/2"`}, {Foot + Inch/64, Feet, `1' 1/64"`},
		{Inch * 11 / 10, Inches, `1.1"`}, {100 * Millimetre, Feet, "100 mm"}, {-Foot - Inch, Feet, `-1' 1"`},
	} {
		if got := c.length.Format(c.unit); got != c.want {
			t.Errorf("%d in %s is %s, want %s", c.length, c.unit, got, c.want)
		}
	}
}

func FuzzLength(f *testing.F) {
	for _, text := range []string{"2350", "0.000001", "2.35 m", `12' 6 1/2"`, `1' 0.1"`, "3/8in", "1000000 m"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, unit := range units {
			length, err := ParseLength(text, unit)
			if err != nil {
				continue
			}
			if again, err := ParseLength(length.Format(unit), unit); again != length || err != nil {
				t.Errorf("%q is %d, but its form %q is %d, %v", text, length, length.Format(unit), again, err)
			}
		}
	})
}

package job

import (
	"math"
	"strings"
	"testing"
)

func TestKerfAtIsRoundedUpByLessThanItsGrain(t *testing.T) {
	for kerf, grain := range map[Length]Length{3 * Millimetre: Millimetre / 10, Inch / 8: Inch / 64} {
		m := Material{Kerf: kerf}
		for a := Angle(1); a < rightAngle; a++ {
			exact := float64(kerf) / math.Cos(float64(a)*math.Pi/18000)
			got := m.KerfAt(-a)
			if over := float64(got) - exact; over < -0.01 || over >= float64(grain) || got%grain != 0 {
				t.Fatalf("a kerf of %d at %s degrees is %d, and exactly %f", kerf, a.Degrees(), got, exact)
			}
		}
		if m.KerfAt(0) != kerf || m.KerfAt(60*Degree) != 2*kerf {
			t.Errorf("a kerf of %d is %d square and %d at 60 degrees", kerf, m.KerfAt(0), m.KerfAt(60*Degree))
		}
	}
}

func TestMitresWidenTheKerfBetweenPiecesAlone(t *testing.T) {
	for _, c := range []struct {
		bar, piece string
		bars       int64
	}{
		{"1010", `"length": 500`, 1},
		{"1014.1", `"length": 500, "endAngle": 45`, 2},
		{"1014.2", `"length": 500, "startAngle": -45, "endAngle": 10`, 1},
		{"500", `"length": 500, "startAngle": 45, "endAngle": 45`, 2},
	} {
		_, o := mustSolve(t, `"kerf": 10, "stock": [{"length": `+c.bar+`}], "pieces": [{"quantity": 2, `+c.piece+`}]`)
		if o.Plan.Bars != c.bars || len(o.Plan.Uncut) > 0 {
			t.Errorf("%s from %s takes %d bars and leaves %v", c.piece, c.bar, o.Plan.Bars, o.Plan.Uncut)
		}
	}
}

func TestTheResultGivesTheTermsOfMitres(t *testing.T) {
	j, o := mustSolve(t, `"kerf": 3, "stock": [{"length": 6000}], "pieces": [{"quantity": 2, "length": 500, "endAngle": 45}]`)
	line, err := EncodeResult(j, Result{[]Outcome{o}})
	if err != nil || !strings.Contains(string(line), `"mitres":{"nested":false,"kerf":4.3}`) {
		t.Errorf("got %s, %v", line, err)
	}
}

func TestFaultyAnglesAndPhasesAreExplained(t *testing.T) {
	for _, c := range []struct{ phases, kerf, piece, want string }{
		{`[]`, "0", `"startAngle": 90`, "startAngle: must be under 90 degrees"},
		{`[]`, "0", `"endAngle": -1e30`, "endAngle: must be under 90 degrees"},
		{`[]`, "0", `"endAngle": 22.505`, "more than 2 decimals"},
		{`[]`, "1000000000", `"endAngle": 89.99`, "kerf: is over the limit"},
		{`["A"]`, "0", `"phase": "B"`, `row 1, phase: "B" is not one of the job's phases`},
		{`["A", "A"]`, "0", `"phase": "A"`, `"A" is given twice`},
		{`[" "]`, "0", `"phase": ""`, "needs a name"},
	} {
		_, err := Decode([]byte(`{"offcut": 1, "unit": "mm", "phases": ` + c.phases + `, "materials": [{"kerf": ` + c.kerf +
			`, "stock": [{"length": 9}], "pieces": [{"length": 1, "quantity": 1, ` + c.piece + `}]}]}`))
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s with phases %s: got %v, want %q", c.piece, c.phases, err, c.want)
		}
	}
}

package supply

import (
	"fmt"
	"testing"

	"offcut/internal/importer/reading"
	"offcut/internal/trade/notation"
	"offcut/job"
)

func typed(t *testing.T, text string, unit job.Unit) Typed {
	t.Helper()
	length, err := notation.Length(text, unit, notation.Either)
	if err != nil {
		t.Fatal(err)
	}
	return Typed{Text: text, Unit: unit, Length: length}
}

func TestBareBarsAreJudgedByTheSchedule(t *testing.T) {
	for _, c := range []struct {
		text  string
		unit  job.Unit
		piece job.Length
		want  Doubt
	}{
		{"12", job.Metres, job.Metre, NoDoubt},
		{"240", job.Feet, job.Metre, Unlikely},
		{"6000", job.Metres, job.Metre, Impossible},
		{"6000m", job.Metres, job.Metre, NoDoubt},
		{"500", job.Metres, 40 * job.Metre, Unlikely},
		{"12", job.Millimetres, job.Metre, Impossible},
		{"12,5", job.Millimetres, job.Metre, Unlikely},
		{"12", job.Millimetres, 5 * job.Millimetre, NoDoubt},
	} {
		schedule := job.Job{Materials: []job.Material{{Pieces: []job.Piece{{Length: c.piece}}}}}
		if got := typed(t, c.text, c.unit).AsBar(schedule); got != c.want {
			t.Errorf("%s in %s: doubt %d, want %d", c.text, c.unit, got, c.want)
		}
	}
}

func TestKerfsAreJudgedBySaws(t *testing.T) {
	for _, c := range []struct {
		text   string
		unit   job.Unit
		doubt  Doubt
		sawHas bool
		meant  job.Unit
	}{
		{"3", job.Millimetres, NoDoubt, true, job.Millimetres},
		{"0.125", job.Feet, NoDoubt, false, job.Inches},
		{"1/8", job.Feet, NoDoubt, false, job.Inches},
		{"3", job.Inches, Unlikely, false, job.Millimetres},
		{"0.003", job.Millimetres, NoDoubt, false, job.Metres},
		{"3", job.Metres, Impossible, false, job.Millimetres},
		{"3,5", job.Metres, Unlikely, false, job.Millimetres},
		{"3m", job.Metres, NoDoubt, false, ""},
		{"40", job.Millimetres, NoDoubt, false, ""},
	} {
		kerf := typed(t, c.text, c.unit)
		meant, _ := kerf.MeantKerfUnit()
		if kerf.AsKerf() != c.doubt || SawHas(kerf.Length) != c.sawHas || meant != c.meant {
			t.Errorf("%+v: doubt %d, a saw has it %t, meant %q", c, kerf.AsKerf(), SawHas(kerf.Length), meant)
		}
	}
}

func TestEachMaterialWithoutStockGetsItsUsualBar(t *testing.T) {
	own := job.Material{Name: "Own", Stock: []job.Stock{{Length: job.Metre}}}
	for unit, want := range map[job.Unit]string{job.Metres: "12 m", job.Inches: "40 ft"} {
		j, notes := Assume(job.Job{Unit: unit, Materials: []job.Material{{Name: "Oak"}, own, {Name: "Ash"}}})
		if fmt.Sprint(notes) != "[no stock is given, so bars of "+want+" are assumed for Oak, Ash]" || j.Materials[1].Stock[0] != own.Stock[0] {
			t.Errorf("%s: %v, %+v", unit, notes, j.Materials)
		}
	}
}

func TestStockWithoutASizeServesSeveralOnlyIfUnlimited(t *testing.T) {
	two := job.Job{Materials: []job.Material{{Name: "H12"}, {Name: "H16"}}}
	for offcut, rows := range map[bool]int{false: 1, true: 0} {
		list := job.Job{Materials: []job.Material{{Name: reading.Unnamed, Stock: []job.Stock{{Length: job.Metre, Offcut: offcut}}}}}
		j, notes := AddList(two, list)
		if len(j.Materials[0].Stock) != rows || len(j.Materials[1].Stock) != rows || len(notes) != 1-rows {
			t.Errorf("offcut %t: %+v, %v", offcut, j.Materials, notes)
		}
	}
}

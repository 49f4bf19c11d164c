package form

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"offcut/internal/trade/shape"
	"offcut/job"
)

func TestABendingIsTypedInMillimetresAndFollowsItsEdition(t *testing.T) {
	b := Notation{Unit: job.Metres}.Bend(&Row{}, 16*job.Millimetre, shape.Edition2020)
	b.Code, b.Dimensions = "14", Cells{"A": "500", "B": "999", "C": "1.5 m"}
	for edition, want := range map[shape.Edition]job.Length{shape.Edition2020: 2000, shape.Edition2005: 1950} {
		b.Edition = edition
		if got, err := b.CutLength(); got != want*job.Millimetre || err != nil {
			t.Errorf("%s gives %v, %v", edition, got, err)
		}
	}
	if s, _ := b.Shape(); len(s.Dimensions) != 2 {
		t.Errorf("a dimension that is not on show is kept: %v", s)
	}
	b.Dimensions["A"] = "five"
	if _, err := b.CutLength(); err == nil {
		t.Error("a dimension that cannot be read gives a length")
	}
}

func TestABendingKeepsWhatTheScheduleGave(t *testing.T) {
	for _, given := range []job.Shape{
		{Code: "12", Dimensions: []job.Dimension{{Name: "A", Length: job.Metre}, {Name: "B", Length: job.Foot}, {Name: "E/R", Length: job.Inch}}},
		{Code: "T1", Dimensions: []job.Dimension{{Name: "G", Length: 5 * job.Inch}}},
		{Code: "77", Dimensions: []job.Dimension{{Name: "A", Length: job.Foot}, {Name: "B", Length: job.Inch}, {Name: "C", Length: 9 * shape.Turn}}},
	} {
		for _, unit := range []job.Unit{job.Centimetres, job.Feet} {
			got, _ := Notation{Unit: unit, Comma: true}.Bend(&Row{Shape: &given}, 0, "").Shape()
			if diff := cmp.Diff(&given, got); diff != "" {
				t.Error(unit, diff)
			}
		}
	}
}

func TestABendingKeepsDimensionsWithNoCode(t *testing.T) {
	row := &Row{Shape: &job.Shape{Dimensions: []job.Dimension{{Name: "a", Length: job.Metre}}}}
	b := Notation{Unit: job.Metres}.Bend(row, 0, shape.Edition2020)
	kept, valid := b.Shape()
	if !valid || !cmp.Equal(kept, row.Shape) {
		t.Errorf("got %+v", kept)
	}
	b.Dimensions = nil
	if cleared, _ := b.Shape(); cleared != nil {
		t.Errorf("with nothing typed, got %+v", cleared)
	}
}

package preview_test

import (
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"offcut/internal/importer/reading"
	"offcut/job"
	"offcut/web/internal/form"
	"offcut/web/internal/pagetest"
	"offcut/web/internal/preview"
)

func TestACellIsMendedAndARowLeftOutUntilTakenBack(t *testing.T) {
	tab := pagetest.Open(pagetest.NewMemory(), "")
	v := tab.Preview("Size,Length (mm),Qty\nH12,2400,4\nH12,what?,5\nH12,900,2", reading.Pieces)
	bad, last := preview.Cell{Row: 2, Column: 1}, preview.Cell{Row: 3}
	v.Mend(bad, "18")
	v.Mend(bad, "1800")
	v.LeaveOut(last)
	if !tab.Reread().Ready() || v.Reading.Totals.Pieces != 9 || len(v.Given) != 2 {
		t.Fatalf("%v after %v", v.Reading.Totals, v.Given)
	}
	leftOut, _ := v.LeftOut(last)
	v.TakeBack(leftOut)
	if tab.Reread().Reading.Totals.Pieces != 11 {
		t.Errorf("with the row put back: %v", v.Reading.Totals)
	}
	mend, _ := v.MendOf(bad)
	v.TakeBack(mend)
	if tab.Reread().Ready() {
		t.Error("the mend was not taken back")
	}
}

func TestEachRowHasItsOwnQuestionAndBlank(t *testing.T) {
	tab := pagetest.Open(pagetest.NewMemory(), "")
	v := tab.Preview("T12 @ 200 c/c 3500\nT16 @ 150 c/c 4200", reading.Pieces)
	for _, count := range []string{"31", "١٢"} {
		q := v.Reading.Questions[0]
		blank := q.Blanks[slices.IndexFunc(q.Blanks, func(b reading.Blank) bool { return b.Prefix[2:] == string(reading.WithCount) })]
		if v.Fill(q, blank, "many").IsZero() || !v.Fill(q, blank, count).IsZero() {
			t.Fatalf("%s must be an answer, and a word none", count)
		}
		tab.Reread()
	}
	if !v.Ready() || v.Reading.Totals.Pieces != 43 {
		t.Errorf("%+v", v.Reading)
	}
}

func TestPhasesAnglesAndShapesReachTheJob(t *testing.T) {
	tab := pagetest.Open(pagetest.NewMemory(), "")
	tab.Preview("Size,Length (mm),Qty,Pour,Angle 1,Angle 2\nSHS 50x50x3,2400,4,Slab,45,0\nSHS 50x50x3,900,2,Wall,0,0", reading.Pieces).Apply(false)
	tab.Preview("Size,Length (mm),Qty,Pour,Angle 1,Angle 2\nSHS 50x50x3,700,1,Roof,0,30\nSHS 50x50x3,800,1,Slab,0,0", reading.Pieces).Apply(false)
	tab.Preview("Mark,Size,Qty,a,b,c,Length (mm)\n01,H12,3,300,1000,300,1550", reading.Pieces).Apply(false)
	d := tab.Editor.Draft()
	type detail struct {
		Phase      string
		Start, End job.Angle
		Dimensions int
	}
	var got []detail
	for _, p := range slices.Concat(d.Read(d.Materials[0]).Material().Pieces, d.Read(d.Materials[1]).Material().Pieces) {
		got = append(got, detail{Phase: p.Phase, Start: p.StartAngle, End: p.EndAngle})
		if p.Shape != nil {
			got[len(got)-1].Dimensions = len(p.Shape.Dimensions)
		}
	}
	want := []detail{{"Slab", 45 * job.Degree, 0, 0}, {Phase: "Wall"}, {"Roof", 0, 30 * job.Degree, 0}, {Phase: "Slab"}, {Dimensions: 3}}
	if diff := cmp.Diff(want, got) + cmp.Diff([]string{"Slab", "Wall", "Roof"}, d.Phases); diff != "" {
		t.Error(diff)
	}
}

func TestAMessagePastedAmongThePiecesIsPreviewed(t *testing.T) {
	for _, text := range []string{"20x2400\n14x1850", "Hi\n*Y12*\n2.4m x 20\n1.85m x 14\nthanks"} {
		for _, columns := range [][]form.Field{{form.Mark, form.Length, form.Quantity}, {form.Length, form.Quantity}, {form.Quantity}} {
			tab := pagetest.Open(pagetest.NewMemory(), "")
			tab.Inbox.Paste(job.PiecesTable, 0, columns, text)
			if tab.Previews.Current() == nil || tab.Reread().Reading.Totals.Pieces != 34 {
				t.Errorf("%q, pasted under %s, is not previewed", text, columns[0])
			}
		}
	}
}

func TestCellsTakeDigitsOfAnyScript(t *testing.T) {
	tab := pagetest.Open(pagetest.NewMemory(), "")
	tab.Inbox.NewJob()
	tab.PasteCells("A\t٢٤٠٠\t١٢\nB\t１８００\t४")
	tab.Inbox.Paste(job.StockTable, 0, []form.Field{form.Length, form.Quantity, form.Price}, "۶۰۰۰\t৯\t١٢٫٥")
	m := tab.Editor.Draft().Read(tab.Editor.Material().With(form.Kerf, "٣")).Material()
	want := []job.Piece{{Mark: "A", Length: 2400 * job.Millimetre, Quantity: 12}, {Mark: "B", Length: 1800 * job.Millimetre, Quantity: 4}}
	if diff := cmp.Diff(want, m.Pieces); diff != "" {
		t.Fatal(diff)
	}
	if bar := m.Stock[0]; bar.Length != 6*job.Metre || *bar.Quantity != 9 || bar.Price.String() != "12.5" || m.Kerf != 3*job.Millimetre {
		t.Errorf("%+v", m)
	}
}

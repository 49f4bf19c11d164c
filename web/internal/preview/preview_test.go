package preview_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"offcut/internal/importer/reading"
	"offcut/internal/worker/files"
	"offcut/job"
	"offcut/web/internal/editor"
	"offcut/web/internal/form"
	"offcut/web/internal/pagetest"
	"offcut/web/internal/preview"
)

// outline gives each material's name, rows of pieces, stock and kerf.
func outline(t *pagetest.Tab) (lines []string) {
	for _, m := range t.Editor.Draft().Materials {
		parts := []string{m.Cells[form.Name], t.Editor.Style().Number(int64(len(m.Rows(job.PiecesTable)))), "from"}
		for _, row := range m.Rows(job.StockTable) {
			text := row.Cells[form.Length]
			if price := row.Cells[form.Price]; price != "" {
				text += "@" + price
			}
			if row.IsOffcut() {
				text = "(" + text + ")"
			}
			parts = append(parts, text)
		}
		if kerf := m.Cells[form.Kerf]; kerf != "" {
			parts = append(parts, "kerf", kerf)
		}
		lines = append(lines, strings.Join(parts, " "))
	}
	return lines
}

func TestApplyingAFile(t *testing.T) {
	const inMetres, inMillimetres = "Size,Length (m),Qty\n", "Size,Length (mm),Qty\n"
	setUp := func(tab *pagetest.Tab) {
		tab.Inbox.NewJob()
		tab.Editor.EditMaterial(tab.Editor.Material().With(form.Kerf, "3"), "")
		tab.Inbox.Paste(job.StockTable, 0, []form.Field{form.Length}, "10000")
	}
	twoSizes := func(tab *pagetest.Tab) {
		tab.Preview(inMillimetres+"H12,4000,3\nH16,4000,3", reading.Pieces).Apply(false)
		tab.Inbox.Paste(job.StockTable, 0, []form.Field{form.Length, form.Quantity, form.Price}, "12000\t\t9")
		row := tab.Editor.AddStock(true)
		tab.Inbox.Paste(job.StockTable, row, []form.Field{form.Length}, "4100")
	}
	for name, c := range map[string]struct {
		before     func(*pagetest.Tab)
		text       string
		list       reading.List
		bars, kerf string
		replace    bool
		want       []string
	}{
		"takes the example's place": {before: func(*pagetest.Tab) {}, text: inMetres + "H20,4,3", want: []string{"H20 1 from 12"}},
		"in feet gets bars in feet": {
			before: func(tab *pagetest.Tab) { tab.Inbox.NewJob() }, text: "Profile,Length (ft),Qty\nRod,4,3\nFlat,4,3", want: []string{"Rod 1 from 40'", "Flat 1 from 40'"},
		},
		"takes the stock and saw set up for it": {
			before: setUp, text: inMillimetres + "H12,4000,3\nH16,4000,3", want: []string{"H12 1 from 10000 kerf 3", "H16 1 from 10000 kerf 3"},
		},
		"brings its own stock and saw": {before: setUp, text: "K,5\nS,6000,,,8\nP,1450,4,A", want: []string{"Bars 1 from 6000@8 kerf 5"}},
		"takes the chosen bars and kerf": {
			before: setUp, text: inMetres + "H12,4,3", bars: "6; 7500 mm", kerf: "0", want: []string{"H12 1 from 6 7.5 kerf 0"},
		},
		"adds to the material of its name": {
			before: twoSizes, text: inMetres + "h 12,2,1\nH32,2,1",
			want: []string{"H12 2 from 12000@9 (4100)", "H16 1 from 12000", "H32 1 from 12000"},
		},
		"replaces the pieces, and keeps the prices and offcuts": {
			before: twoSizes, text: inMillimetres + "H12,2000,1\nH32,2000,1", bars: "12", replace: true,
			want: []string{"H12 1 from 12000@9 (4100)", "H32 1 from 12000"},
		},
		"without sizes goes into the selected material": {
			before: twoSizes, text: "6 x 2400", want: []string{"H12 2 from 12000@9 (4100)", "H16 1 from 12000"},
		},
		"brings only offcuts, and still gets bars": {
			before: func(*pagetest.Tab) {}, text: "20 x 2400 H12\nOffcuts available\n3 x 3100", want: []string{"H12 1 from 12000 (3100)"},
		},
		"brings offcuts to the stock set up for it": {
			before: setUp, text: "20 x 2400 H12\nOffcuts available\n3 x 3100", want: []string{"H12 1 from 10000 (3100) kerf 3"},
		},
		"adds its bars and kerf to a material that has pieces": {
			before: twoSizes, text: "Cut from 10 x 6m bars\nkerf 4mm\n20 x 2400 H12",
			want: []string{"H12 2 from 12000@9 (4100) 6000 kerf 4", "H16 1 from 12000"},
		},
		"replaces the bars with its own, at the price that they had": {
			before: twoSizes, text: "Cut from 10 x 12m bars\n20 x 2400 H12", replace: true, want: []string{"H12 1 from (4100) 12000@9"},
		},
		"adds stock, and a new price for a bar": {
			before: twoSizes, list: reading.Stock, text: "Size,Length (m),Price\nH12,12,10\nH12,6,6\nH40,12,90",
			want: []string{"H12 1 from (4100) 12000@10 6000@6", "H16 1 from 12000"},
		},
		"replaces every material's bars with unlimited ones": {
			before: twoSizes, list: reading.Stock, text: "Length (m)\n9", replace: true, want: []string{"H12 1 from (4100) 9000", "H16 1 from 9000"},
		},
		"replaces the selected material's offcuts": {
			before: twoSizes, list: reading.Offcuts, text: "Length (mm),Qty\n3300,2", replace: true,
			want: []string{"H12 1 from 12000@9 (3300)", "H16 1 from 12000"},
		},
	} {
		t.Run(name, func(t *testing.T) {
			tab := pagetest.Open(pagetest.NewMemory(), "")
			c.before(tab)
			before := outline(tab)
			v := tab.Preview(c.text, c.list)
			v.SetSaw(c.bars, c.kerf)
			if diff := cmp.Diff(before, outline(tab)); diff != "" {
				t.Error("the preview changed the job:", diff)
			}
			v.Apply(c.replace)
			if diff := cmp.Diff(c.want, outline(tab)); diff != "" || tab.Previews.Current() != nil {
				t.Fatal(diff, v.Reading.Problems, v.Reading.Questions)
			}
			tab.Notices.Toast().Undo()
			if diff := cmp.Diff(before, outline(tab)); diff != "" {
				t.Error("after undo:", diff)
			}
		})
	}
}

func TestThePreviewForeseesTheBarsAndRefusesUnlikelyOnes(t *testing.T) {
	v := pagetest.Open(pagetest.NewMemory(), "").Preview("Size,Length (mm),Qty\nH12,4000,3", reading.Pieces)
	v.ToggleBar(12 * job.Metre)
	v.ToggleBar(6 * job.Metre)
	v.ToggleBar(10 * job.Metre)
	v.ToggleBar(12 * job.Metre)
	want := []preview.Intake{{Into: []string{"H12"}, Stock: []job.Stock{{Length: 6 * job.Metre}, {Length: 10 * job.Metre}}}}
	if diff := cmp.Diff(want, v.Intakes); diff != "" || v.Saw.Bars != "6; 10" {
		t.Error(v.Saw.Bars, diff)
	}
	for _, saw := range [][2]string{{"12000", ""}, {"0", ""}, {"twelve", ""}, {"", "300"}} {
		v.SetSaw(saw[0], saw[1])
		if v.Ready() {
			t.Errorf("bars of %q and a kerf of %q are accepted", saw[0], saw[1])
		}
	}
}

func TestAnAnswerIsNeededAndCanBeChanged(t *testing.T) {
	tab := pagetest.Open(pagetest.NewMemory(), "")
	v := tab.Preview("Length,Qty\n10,4\n8,2", reading.Pieces)
	v.Apply(false)
	if tab.Editor.Origin() != editor.Example {
		t.Fatal("the file was applied with its unit in doubt")
	}
	for _, unit := range []job.Unit{job.Metres, job.Feet} {
		question := v.Reading.Questions[0]
		v.Answer(question, question.Choices[slices.IndexFunc(question.Choices, func(c reading.Choice) bool { return c.Value == string(unit) })])
		if v.Ready() {
			t.Error("a reading that is out of date is ready")
		}
		tab.Reread()
		if !v.Ready() || v.Reading.Job.Unit != unit || len(v.Given) != 1 {
			t.Errorf("in %s: %+v", unit, v.Reading)
		}
		v.TakeBack(v.Given[0])
		if tab.Reread().Ready() {
			t.Fatal("the answer was not taken back")
		}
	}
}

const unknownTitles = "Zorg;Blem;Trax\nA;2400;4\nB;3100;6"

func TestCorrectedColumnsAreRememberedUntilReset(t *testing.T) {
	memory := pagetest.NewMemory()
	tab := pagetest.Open(memory, "")
	v := tab.Preview(unknownTitles, reading.Pieces)
	v.Answer(v.Reading.Questions[0], v.Reading.Questions[0].Choices[0])
	v.SetRole(tab.Reread().Reading.Tables[0], 0, reading.Member)
	tab.Reread().Apply(false)

	tab = pagetest.Open(memory, "")
	v = tab.Preview("ZORG,BLEM,TRAX\nC,1700,9", reading.Pieces)
	want := []job.Piece{{Member: "C", Length: 1700 * job.Millimetre, Quantity: 9}}
	if !v.Ready() || !v.Corrected(v.Reading.Tables[0]) || !cmp.Equal(want, v.Reading.Job.Materials[0].Pieces) {
		t.Fatalf("%+v", v.Reading)
	}
	v.ResetRoles(v.Reading.Tables[0])
	if tab.Reread().Ready() {
		t.Error("the correction still holds")
	}
}

func TestStoredColumnsOfVersion1(t *testing.T) {
	record, err := os.ReadFile("../storage/testdata/columns-v1.json")
	if err != nil {
		t.Fatal(err)
	}
	memory := pagetest.NewMemory()
	memory.Texts["offcut/columns/9946f75386522527"] = string(record)
	memory.Texts["offcut/columns/damaged"] = "{"
	if v := pagetest.Open(memory, "").Preview("Tunnus;Pituus;Kpl\nA;2400;4\nB;3100;6", reading.Pieces); !v.Ready() || v.Reading.Totals.Pieces != 10 {
		t.Errorf("%+v", v.Reading)
	}
}

func TestFilesWaitTheirTurnAndSurviveACrash(t *testing.T) {
	tab := pagetest.Open(pagetest.NewMemory(), "").Run()
	tab.Crashes = 2
	for _, text := range []string{"4 x 2400 H12", "%PDF", "6 x 3100 H16"} {
		tab.Inbox.Import(files.Schedule{Data: []byte(text)})
	}
	if v := tab.Reread(); v.Failure == nil || v.Ready() || tab.Previews.Waiting() != 2 {
		t.Fatalf("%+v", v)
	}
	tab.Crashes = 0
	tab.Previews.Current().Read()
	tab.Reread().Apply(false)
	if tab.Reread().Ready() {
		t.Error("a PDF is accepted")
	}
	tab.Previews.Close()
	tab.Reread().Apply(false)
	if diff := cmp.Diff([]string{"H12 1 from 12000", "H16 1 from 12000"}, outline(tab)); diff != "" {
		t.Error(diff)
	}
}

func TestAListPastedAmongTheStockIsPreviewed(t *testing.T) {
	tab := pagetest.Open(pagetest.NewMemory(), "")
	tab.Inbox.Paste(job.StockTable, 0, []form.Field{form.Length, form.Quantity, form.Price}, "Size\tLength\tPrice\nH16\t9000\t11")
	if v := tab.Reread(); v.Options.List != reading.Stock || !v.Ready() {
		t.Errorf("%+v", v.Reading)
	}
}

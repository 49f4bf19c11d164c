package importer

import (
	"testing"

	"offcut/internal/importer/reading"
)

// checkReading checks that whatever is accepted is a job of real pieces, and that a preview can index by all it is given.
func checkReading(t *testing.T, r reading.Reading) {
	if r.Ready() && len(r.Job.Materials) == 0 {
		t.Error("an empty job is accepted")
	}
	if len(r.Sizes) != len(r.Job.Materials) {
		t.Errorf("%d totals for %d materials", len(r.Sizes), len(r.Job.Materials))
	}
	for _, row := range r.Rows {
		if row.Index >= len(r.Grids[row.Grid].Rows) || row.Material >= len(r.Job.Materials) || row.Length <= 0 {
			t.Errorf("row %+v", row)
		}
	}
	for _, m := range r.Job.Materials {
		for _, piece := range m.Pieces {
			if r.Ready() && (piece.Length <= 0 || piece.Quantity <= 0) {
				t.Errorf("piece %+v", piece)
			}
		}
	}
}

// FuzzAnswers gives the examples any answer on a row or a cell.
func FuzzAnswers(f *testing.F) {
	all := examples(f)
	for i, answer := range []string{"2=skip", "2-3=x4", "1=span:6m", "2=taper", "B2=12", "1!C3=2400 to 3600", "2=convert", "1=stock"} {
		f.Add(uint16(i), answer)
	}
	f.Fuzz(func(t *testing.T, example uint16, answer string) {
		data := []byte(all[int(example)%len(all)].text)
		checkReading(t, Read(data, reading.Options{}.With(reading.OfRow, answer)))
		checkReading(t, Read(data, reading.Options{}.With(reading.OfCell, answer)))
	})
}

// FuzzRead also gives one column any role, as the page lets the user do.
func FuzzRead(f *testing.F) {
	for i, e := range examples(f) {
		f.Add([]byte(e.text), i%5 == 0, uint8(i%8), uint8(i))
	}
	f.Fuzz(func(t *testing.T, data []byte, stock bool, column, role uint8) {
		options := reading.Options{List: map[bool]reading.List{true: reading.Stock}[stock]}
		checkReading(t, Read(data, options))
		roles := reading.Roles()
		checkReading(t, Read(data, options.With(reading.Columns, reading.Assign(int(column%8), roles[int(role)%len(roles)]))))
	})
}

// FuzzBVBS checks that bend deductions only ever shorten the pieces.
func FuzzBVBS(f *testing.F) {
	f.Add("Hj1@r1@ia@p7@l1000@n10@e0.888@d12@gB500A@s48@v@Gl400@w90@l600@w0@C72@")
	f.Add("Hp2@l1320@n4@d8,0@Gl100@w135@l300@w-90@l920@w0@\nBF3D@Hl900@n2@d10@Gx0@y500@z0@\nBFMA@Hl5000@")
	f.Fuzz(func(t *testing.T, record string) {
		data := []byte("BF2D@" + record)
		stated, deducted := Read(data, reading.Options{}), Read(data, reading.Options{}.With(reading.Bends, "deduct"))
		checkReading(t, stated)
		checkReading(t, deducted)
		if stated.Ready() && (deducted.Totals.Pieces != stated.Totals.Pieces || deducted.Totals.Metres.GreaterThan(stated.Totals.Metres)) {
			t.Errorf("%v become %v", stated.Totals, deducted.Totals)
		}
	})
}

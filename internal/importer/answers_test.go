package importer

import (
	"testing"

	"offcut/internal/importer/reading"
	"offcut/job"
)

func TestAnswersOnRowsAndCells(t *testing.T) {
	const table = "Mark,Size,Qty,Length (mm)\nA,H12,4,2000\nB,H12,3,"
	for _, c := range []struct {
		text   string
		topic  reading.Topic
		answer string
		want   string
	}{
		{"T12 @ 200 c/c 3500", reading.OfRow, "1=span:6m", "T12: 31x3500"},
		{"T12 @ 200 c/c 3500", reading.OfRow, "1=count:18", "T12: 18x3500"},
		{"T12 @ 200 c/c 3500", reading.OfRow, "1=span:60", "asks row"},
		{"#5 20 ft 2 tons", reading.OfRow, "1=convert", "#5: 192x6096"}, // 4,000 lb at 20.86 lb a bar
		{"Y12 6m 3 tons", reading.OfRow, "1=convert", "Y12: 564x6000"},  // 3,000 kg at 5.328 kg a bar, rounded up
		{table + "2400 to 3600", reading.OfRow, "3=taper", "H12: 4x2000 1x2400 1x3000 1x3600"},
		{table + "2400 to 3600", reading.OfRow, "3=longest", "H12: 4x2000 3x3600"},
		{table + "1500", reading.OfRow, "2-3=x2", "H12: 8x2000 6x1500"},
		{table + "1500", reading.OfRow, "2=skip", "H12: 3x1500"},
		{table + "2*450+300", reading.OfRow, "", "H12: 4x2000 3x1200"},
		{table + "15OO", reading.OfCell, "", "refuses row 3"},
		{table + "15OO", reading.OfCell, "D3=1500", "H12: 4x2000 3x1500"},
		{table + "1500", reading.OfRow, "9=skip", "refuses row 0"},
		{table + "1500", reading.OfCell, "Other!D3=900", "refuses row 0"},
	} {
		if got := outcome(Read([]byte(c.text), reading.Options{}.With(c.topic, c.answer))); got != c.want {
			t.Errorf("%q with %q\n got %s\nwant %s", c.text, c.answer, got, c.want)
		}
	}
}

func TestEndAnglesAreMeasuredFromSquare(t *testing.T) {
	text := []byte("Section,Qty,Length (mm),Angle 1,Angle 2\nIPE 200,2,3000,30,60\n")
	if got := outcome(Read(text, reading.Options{})); got != "asks square" {
		t.Fatalf("a list with no square end: %s", got)
	}
	for square, want := range map[string][2]job.Angle{"0": {30 * job.Degree, 60 * job.Degree}, "90": {60 * job.Degree, 30 * job.Degree}} {
		piece := Read(text, reading.Options{}.With(reading.Square, square)).Job.Materials[0].Pieces[0]
		if got := [2]job.Angle{piece.StartAngle, piece.EndAngle}; got != want {
			t.Errorf("where %s is square: got %v, want %v", square, got, want)
		}
	}
}

func TestALineOfStockBecomesStock(t *testing.T) {
	r := Read([]byte("20 x 2400 H12\nCut from 10 x 6m lengths"), reading.Options{})
	if got := outcome(r); got != "H12: 20x2400" {
		t.Fatal(got)
	}
	stock := r.Job.Materials[0].Stock
	if len(stock) != 1 || stock[0].Length != 6*job.Metres.Length() || stock[0].Quantity == nil || *stock[0].Quantity != 10 {
		t.Errorf("stock %+v", stock)
	}
}

func TestCommasPartCellsThatHaveSpacesInThem(t *testing.T) {
	got := outcome(Read([]byte("\"5,87 m\",2,DN 50 SCH 40\n\"2,01 m\",6,DN 25 SCH 40\n"), reading.Options{}))
	if got != "DN 50 SCH 40: 2x5870; DN 25 SCH 40: 6x2010" {
		t.Error(got)
	}
}

func TestBarsInTheYardAreNotBoughtAgain(t *testing.T) {
	r := Read([]byte("24 x 3.5m H16\nwe have 8 x 12m H16 in the yard"), reading.Options{})
	if stock := r.Job.Materials[0].Stock; len(stock) != 1 || !stock[0].Offcut {
		t.Errorf("stock %+v", stock)
	}
}

func TestNoInAnyLanguageIsNoOffcut(t *testing.T) {
	r := Read([]byte("Lengte (mm);Aantal;Reststuk\n6000;10;nee\n2300;1;ja\n"), reading.Options{List: reading.Stock})
	if !r.Ready() {
		t.Fatal(outcome(r))
	}
	if stock := r.Job.Materials[0].Stock; len(stock) != 2 || stock[0].Offcut || !stock[1].Offcut {
		t.Errorf("stock %+v", stock)
	}
}

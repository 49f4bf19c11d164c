package pricelist

import (
	"os"
	"strings"
	"testing"

	"offcut/internal/estimate/report/reporttest"
	"offcut/job"
)

func storedList(t *testing.T) (List, string) {
	t.Helper()
	file, err := os.ReadFile("testdata/v1.json")
	if err != nil {
		t.Fatal(err)
	}
	l, err := Decode(file)
	if err != nil {
		t.Fatal(err)
	}
	return l, string(file)
}

func TestStoredForm(t *testing.T) {
	l, file := storedList(t)
	if again, err := Encode(l); err != nil || string(again) != file {
		t.Errorf("written again: %v\n%s", err, again)
	}
	for good, bad := range map[string]string{"14.35": "-14.35", "850": "1e999999999", `"m"`: `"yd"`, "GBP": "pounds", "taxName": "taxname2", `"H16"`: `""`} {
		if _, err := Decode([]byte(strings.Replace(file, good, bad, 1))); err == nil {
			t.Errorf("a list with %s opens", bad)
		}
	}
}

func TestApplyFillsOnlyWhatIsOpen(t *testing.T) {
	l, _ := storedList(t)
	bar := func(name string, price *job.Rate) job.Material {
		return job.Material{Name: name, Rate: price, Stock: []job.Stock{{Length: 12 * job.Metre}}, Pieces: []job.Piece{{Length: 3 * job.Metre, Quantity: 1}}}
	}
	pipe := bar("copper pipe 15", nil)
	pipe.Stock = nil
	own := &job.Rate{Price: l.Terms.Tax, Per: job.PerMetre}
	j := job.Job{Unit: job.Metres, Materials: []job.Material{bar("h 16", nil), bar("H10", nil), bar("H16", own), pipe, bar("Oak", nil)}}
	r := reporttest.Solve(t, l.Apply(j))
	for i, want := range []string{"£14.35", "£6.29", "£240.00", "£9.30", "not priced"} {
		if got := r.Style.LineAmount(r.Quote.Costs[i]); got != want {
			t.Errorf("%s costs %s, want %s", j.Materials[i].Name, got, want)
		}
	}
	if j.Quote != nil || j.Materials[0].Priced() {
		t.Error("Apply changed the job that it was given")
	}
	j.Quote = &job.Quote{Currency: "EUR"}
	if l.Apply(j).Materials[0].Priced() {
		t.Error("prices in pounds went into a job in euros")
	}
}

func TestRemember(t *testing.T) {
	j := reporttest.Job(t, reporttest.Beams)
	j.Quote = &job.Quote{Company: job.Company{Name: "Example Steel"}, Customer: "Example Builders", Currency: "EUR"}
	before, _ := storedList(t)
	l := before.Remember(j)
	if l.Terms.Customer != "" || l.Terms.Company.Name != "Example Steel" {
		t.Errorf("the terms are %+v", l.Terms)
	}
	if pipe, _ := l.Find("Copper pipe 15", ""); l.Rate != nil || pipe.Rate != nil || pipe.MassPerMetre == nil {
		t.Errorf("a new currency leaves %+v", pipe)
	}
	if pipe, _ := before.Find("Copper pipe 15", ""); pipe.Rate == nil {
		t.Error("Remember changed the list that it was given")
	}
	j.Quote, j.Materials[0].Stock[0].Price = nil, nil
	if r := reporttest.Solve(t, l.Apply(j)); r.Style.Money.Amount(r.Cost) != "€1,922.90" {
		t.Errorf("the next job costs %s", r.Style.Money.Amount(r.Cost))
	}
}

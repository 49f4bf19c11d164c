package prices_test

import (
	"testing"

	"offcut/web/internal/form"
	"offcut/web/internal/pagetest"
	"offcut/web/internal/prices"
)

func TestAloneTheBookLearnsARateAndGivesItToTheSameSize(t *testing.T) {
	host := pagetest.NewHost()
	ed, notices := host.NewEditor(pagetest.Beams)
	book := prices.NewBook(host, ed, notices, func() {})
	ed.EditMaterial(ed.Material().With(form.RatePrice, "850"), "")
	book.Learn()

	next, notices := host.NewEditor(pagetest.Beams)
	book = prices.NewBook(host, next, notices, func() {})
	filled := book.Fill(next.Draft(), next.Material())
	if rate := filled.Cells[form.RatePrice]; rate != "850" {
		t.Fatalf("the next job's rate is %q", rate)
	}
	renamed := book.Refill(next.Draft(), filled.With(form.Name, "H20"), "H16")
	if rate := renamed.Cells[form.RatePrice]; rate != "" {
		t.Errorf("another size keeps the rate %q", rate)
	}
}

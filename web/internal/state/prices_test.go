package state

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/shopspring/decimal"

	"offcut/internal/estimate/pricelist"
	"offcut/internal/estimate/report/reporttest"
	"offcut/internal/export/output"
	"offcut/internal/importer/reading"
	"offcut/internal/worker/files"
	"offcut/job"
	"offcut/web/internal/form"
)

// keys types a text one key at a time, and lets the page save and solve after each.
func (t *tab) keys(text string, typed func(soFar string)) {
	for i := range text {
		typed(text[:i+1])
		t.run()
	}
}

func (t *tab) rename(name string) {
	t.keys(name, func(text string) { t.EditMaterial(t.Material().With(form.Name, text), "name") })
}

func (t *tab) typeStock(field form.Field, text string) {
	t.keys(text, func(text string) {
		t.EditMaterial(t.Material().WithCells(job.StockTable, 0, []form.Field{field}, [][]string{{text}}), string(field))
	})
}

// startJob starts a job of one material.
func (t *tab) startJob(material, cells string) *tab {
	t.NewJob()
	t.rename(material)
	t.pasteCells(cells)
	return t.run()
}

func (t *tab) openFile(text string) *tab {
	t.Import(files.Schedule{Data: []byte(text)})
	return t.run()
}

func (t *tab) wantStock(tb testing.TB, want string) {
	tb.Helper()
	var rows []string
	for _, row := range t.Material().Rows(job.StockTable) {
		rows = append(rows, strings.Join(strings.Fields(fmt.Sprint(row.Cells[form.Length], " ", row.Cells[form.Quantity], " ", row.Cells[form.Price])), " "))
	}
	if got := strings.Join(rows, ", "); got != want {
		tb.Errorf("the stock is %q, want %q", got, want)
	}
}

func pricedTab() *tab {
	page := open(newMemory(), "").startJob("H16", "A\t5000\t2")
	page.typeStock(form.Price, "14.35")
	page.typeStock(form.Length, "14000")
	page.SetTerm(form.Currency, "GBP")
	page.SetTerm(form.CompanyName, "Example Steel")
	page.SetTerm(form.Customer, "One customer")
	return page.run()
}

func TestTypedPricesAndTermsFillTheNextJob(t *testing.T) {
	page := open(pricedTab().storage, "").startJob("h 16", "B\t7000\t2")
	page.wantStock(t, "14000 14.35")
	if terms := page.Draft().Quote; terms[form.CompanyName] != "Example Steel" || terms[form.Customer] != "" {
		t.Errorf("the terms are %v", terms)
	}
	page.rename("H20")
	page.wantStock(t, "12000")
	if list, _ := page.PriceList(); len(list.Materials) != 1 || len(list.Materials[0].Bars) != 1 {
		t.Errorf("something half typed is in the list: %+v", list.Materials)
	}
}

func TestTheExamplesTermsDoNotBecomeTheUsers(t *testing.T) {
	imported := func() *tab {
		page := open(newMemory(), "")
		page.preview("Length (mm),Qty\n2400,4", reading.Pieces).Apply(false)
		return page.run()
	}
	wantNext := func(page *tab, currency string) {
		t.Helper()
		page.run().NewJob()
		if terms := page.Draft().Quote; terms[form.Currency] != currency || terms[form.Markup] != "" {
			t.Errorf("the next job's terms are %v, want the currency %q alone", terms, currency)
		}
	}
	page := open(newMemory(), "")
	page.pasteCells("A\t5000\t2")
	wantNext(page, "")

	if page = imported(); len(page.Draft().Quote) > 0 {
		t.Errorf("a schedule took the example's terms: %v", page.Draft().Quote)
	}
	page.Undo()
	wantNext(page, "")

	page = imported()
	page.SetTerm(form.Currency, "GBP") // the example's too
	wantNext(page, "GBP")
}

func TestABlankJobTakesTheUsualBarOfItsUnit(t *testing.T) {
	page := open(newMemory(), "")
	page.NewJob()
	page.SetUnit(job.Feet)
	page.wantStock(t, "40'")
	page.pasteCells("A\t10\t2")
	page.SetUnit(job.Millimetres)
	page.wantStock(t, "12192")
}

func TestImportedJobsGetTheListsPrices(t *testing.T) {
	page := pricedTab()
	page.NewJob()
	page.preview("Size,Length (mm),Qty\nH16,5000,2\n", reading.Pieces).Apply(false)
	page.wantStock(t, "14000 14.35")

	page.openFile(`{"offcut": 1, "unit": "mm", "materials": [{"name": "H16", "stock": [{"length": 14000}], "pieces": [{"length": 900, "quantity": 1}]}]}`)
	page.wantStock(t, "14000 14.35")
}

func TestOnlyWhatIsTypedChangesTheList(t *testing.T) {
	page := pricedTab()
	before := page.storage.texts[priceRecord.Key(only)]
	page.openFile(reporttest.Beams).typeIn(form.Mark, "Renamed")
	page.run().SetTerm(form.Currency, "EUR")
	page.typeStock(form.Price, "20")
	if after := page.storage.texts[priceRecord.Key(only)]; after != before {
		t.Errorf("another job's prices, or those in another currency, are in the list: %s", after)
	}
}

func TestARateForAllIsKeptAndAnOwnMaterialToo(t *testing.T) {
	page := open(newMemory(), "").startJob("Copper", "A\t6000\t2")
	rate := job.Rate{Price: decimal.NewFromInt(1000), Per: job.PerTonne}
	if page.PriceAll(rate) {
		t.Error("a material with no mass was priced by mass")
	}
	page.EditMaterial(page.Material().With(form.MassPerMetre, "0.5"), "")
	if cost := page.run().startJob("copper", "A\t6000\t4").Report().Cost; !cost.Equal(decimal.NewFromInt(12)) {
		t.Errorf("12 kg at 1000 a tonne cost %s", cost)
	}
}

func TestRepricingFollowsTheListAndAListChangeCanBeUndone(t *testing.T) {
	page := pricedTab()
	undo := page.ChangePriceList(func(l pricelist.List) pricelist.List {
		l.Materials = []pricelist.Material{{Name: "H16", Bars: []pricelist.Bar{{Length: 14 * job.Metre, Price: new(decimal.NewFromInt(15))}}}}
		return l
	})
	page.Reprice()
	page.run().wantStock(t, "14000 15")
	undo()
	page.Reprice()
	page.wantStock(t, "14000 14.35")
}

func TestAnExportedListPricesJobsOnAnotherDevice(t *testing.T) {
	list, _ := pricedTab().PriceList()
	file, err := pricelist.Encode(list)
	if err != nil {
		t.Fatal(err)
	}
	open(newMemory(), "").openFile(string(file)).startJob("H16", "A\t5000\t2").wantStock(t, "14000 14.35")
}

func TestStoredPricesRackAndPaperOpen(t *testing.T) {
	storage := newMemory()
	for _, kind := range []string{"prices", "rack", "paper"} {
		text, err := os.ReadFile("testdata/" + kind + "-v1.json")
		if err != nil {
			t.Fatal(err)
		}
		storage.texts["offcut/"+kind+"/own"] = string(text)
	}
	page := open(storage, "").startJob("H16", "A\t5000\t2")
	page.wantStock(t, "12000 14.35, 2500 3")
	if page.Paper() != output.Letter || page.Draft().Quote[form.Markup] != "15" {
		t.Errorf("the paper is %s and the terms are %v", page.Paper(), page.Draft().Quote)
	}
}

func TestAnUnreadableListIsNotWrittenOver(t *testing.T) {
	const newer = `{"version": 1, "revision": 1, "data": {"offcutPrices": 2}}`
	page := open(newMemory(), "").startJob("H16", "A\t5000\t2")
	page.storage.texts[priceRecord.Key(only)] = newer
	page.typeStock(form.Price, "9")
	if notice := page.notice(pricesNotice); page.storage.texts[priceRecord.Key(only)] != newer || !strings.Contains(fmt.Sprint(notice.Lines), "newer") {
		t.Errorf("the record was replaced, or the notice is %+v", notice)
	}
}

func TestAFaultyTermIsShownAndHoldsBackTheDocuments(t *testing.T) {
	page := pricedTab()
	page.SetTerm(form.ValidDays, "99999")
	if _, faults := page.run().Draft().ReadQuote(); len(faults) != 1 || faults[0].Field != form.ValidDays {
		t.Errorf("the faults are %v", faults)
	}
	page.Export(output.CSV, nil, output.A4, func(string, string, []byte) { t.Error("a file was made") })
	if !page.run().notice(exportNotice).Grave {
		t.Error("nothing says why there is no file")
	}
}

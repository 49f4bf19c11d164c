package prices_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/shopspring/decimal"

	"offcut/internal/estimate/pricelist"
	"offcut/internal/estimate/report/reporttest"
	"offcut/internal/export/output"
	"offcut/internal/importer/reading"
	"offcut/job"
	"offcut/web/internal/form"
	"offcut/web/internal/notice"
	"offcut/web/internal/pagetest"
)

const listKey = "offcut/prices/own"

func pricedTab() *pagetest.Tab {
	page := pagetest.Open(pagetest.NewMemory(), "").StartJob("H16", "A\t5000\t2")
	page.TypeStock(form.Price, "14.35")
	page.TypeStock(form.Length, "14000")
	page.Editor.SetTerm(form.Currency, "GBP")
	page.Editor.SetTerm(form.CompanyName, "Example Steel")
	page.Editor.SetTerm(form.Customer, "One customer")
	return page.Run()
}

func TestTypedPricesAndTermsFillTheNextJob(t *testing.T) {
	page := pagetest.Open(pricedTab().Memory, "").StartJob("h 16", "B\t7000\t2")
	page.WantStock(t, "14000 14.35")
	if terms := page.Editor.Draft().Quote; terms[form.CompanyName] != "Example Steel" || terms[form.Customer] != "" {
		t.Errorf("the terms are %v", terms)
	}
	page.RenameMaterial("H20")
	page.WantStock(t, "12000")
	if list, _ := page.Prices.List(); len(list.Materials) != 1 || len(list.Materials[0].Bars) != 1 {
		t.Errorf("something half typed is in the list: %+v", list.Materials)
	}
}

func TestTheExamplesTermsDoNotBecomeTheUsers(t *testing.T) {
	imported := func() *pagetest.Tab {
		page := pagetest.Open(pagetest.NewMemory(), "")
		page.Preview("Length (mm),Qty\n2400,4", reading.Pieces).Apply(false)
		return page.Run()
	}
	wantNext := func(page *pagetest.Tab, currency string) {
		t.Helper()
		page.Run().Inbox.NewJob()
		if terms := page.Editor.Draft().Quote; terms[form.Currency] != currency || terms[form.Markup] != "" {
			t.Errorf("the next job's terms are %v, want the currency %q alone", terms, currency)
		}
	}
	page := pagetest.Open(pagetest.NewMemory(), "")
	page.PasteCells("A\t5000\t2")
	wantNext(page, "")

	page = imported()
	if len(page.Editor.Draft().Quote) > 0 {
		t.Errorf("a schedule took the example's terms: %v", page.Editor.Draft().Quote)
	}
	page.Editor.Undo()
	wantNext(page, "")

	page = imported()
	page.Editor.SetTerm(form.Currency, "GBP") // the example's too
	wantNext(page, "GBP")
}

func TestImportedJobsGetTheListsPrices(t *testing.T) {
	page := pricedTab()
	page.Inbox.NewJob()
	page.Preview("Size,Length (mm),Qty\nH16,5000,2\n", reading.Pieces).Apply(false)
	page.WantStock(t, "14000 14.35")

	page.OpenFile(`{"offcut": 1, "unit": "mm", "materials": [{"name": "H16", "stock": [{"length": 14000}], "pieces": [{"length": 900, "quantity": 1}]}]}`)
	page.WantStock(t, "14000 14.35")
}

func TestOnlyWhatIsTypedChangesTheList(t *testing.T) {
	page := pricedTab()
	before := page.Memory.Texts[listKey]
	page.OpenFile(reporttest.Beams).TypeIn(form.Mark, "Renamed")
	page.Run().Editor.SetTerm(form.Currency, "EUR")
	page.TypeStock(form.Price, "20")
	if after := page.Memory.Texts[listKey]; after != before {
		t.Errorf("another job's prices, or those in another currency, are in the list: %s", after)
	}
}

func TestARateForAllIsKeptAndAnOwnMaterialToo(t *testing.T) {
	page := pagetest.Open(pagetest.NewMemory(), "").StartJob("Copper", "A\t6000\t2")
	rate := job.Rate{Price: decimal.NewFromInt(1000), Per: job.PerTonne}
	if page.Prices.PriceAll(rate) {
		t.Error("a material with no mass was priced by mass")
	}
	page.Editor.EditMaterial(page.Editor.Material().With(form.MassPerMetre, "0.5"), "")
	if cost := page.Run().StartJob("copper", "A\t6000\t4").Planner.Report().Cost; !cost.Equal(decimal.NewFromInt(12)) {
		t.Errorf("12 kg at 1000 a tonne cost %s", cost)
	}
}

func TestRepricingFollowsTheListAndAListChangeCanBeUndone(t *testing.T) {
	page := pricedTab()
	undo := page.Prices.ChangeList(func(l pricelist.List) pricelist.List {
		l.Materials = []pricelist.Material{{Name: "H16", Bars: []pricelist.Bar{{Length: 14 * job.Metre, Price: new(decimal.NewFromInt(15))}}}}
		return l
	})
	page.Prices.Reprice()
	page.Run().WantStock(t, "14000 15")
	undo()
	page.Prices.Reprice()
	page.WantStock(t, "14000 14.35")
}

func TestAnExportedListPricesJobsOnAnotherDevice(t *testing.T) {
	list, _ := pricedTab().Prices.List()
	file, err := pricelist.Encode(list)
	if err != nil {
		t.Fatal(err)
	}
	pagetest.Open(pagetest.NewMemory(), "").OpenFile(string(file)).StartJob("H16", "A\t5000\t2").WantStock(t, "14000 14.35")
}

func TestAnUnreadableListIsNotWrittenOver(t *testing.T) {
	const newer = `{"version": 1, "revision": 1, "data": {"offcutPrices": 2}}`
	page := pagetest.Open(pagetest.NewMemory(), "").StartJob("H16", "A\t5000\t2")
	page.Memory.Texts[listKey] = newer
	page.TypeStock(form.Price, "9")
	if n := page.Notice(notice.Prices); page.Memory.Texts[listKey] != newer || !strings.Contains(fmt.Sprint(n.Lines), "newer") {
		t.Errorf("the record was replaced, or the notice is %+v", n)
	}
}

func TestAFaultyTermIsShownAndHoldsBackTheDocuments(t *testing.T) {
	page := pricedTab()
	page.Editor.SetTerm(form.ValidDays, "99999")
	if _, faults := page.Run().Editor.Draft().ReadQuote(); len(faults) != 1 || faults[0].Field != form.ValidDays {
		t.Errorf("the faults are %v", faults)
	}
	page.Exporter.Export(output.CSV, nil, output.A4, func(string, string, []byte) { t.Error("a file was made") })
	if !page.Run().Notice(notice.Export).Grave {
		t.Error("nothing says why there is no file")
	}
}

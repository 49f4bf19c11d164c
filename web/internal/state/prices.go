package state

import (
	"bytes"
	"cmp"
	"maps"
	"slices"

	"offcut/internal/estimate/pricelist"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/job"
	"offcut/web/internal/form"
	"offcut/web/internal/storage"
)

const pricesNotice = "prices"

// lesson is what the price list learns from the open job: only what the user changes in it, so that an old job
// or somebody else's leaves the list alone. It is worked out afresh at each save, from the list as it was, so
// nothing half typed or undone stays behind.
type lesson struct {
	list     pricelist.List // before these changes
	from, to form.Draft     // the job before them, and as last learned
	stored   string         // the record as last written or read; any other text is a change from elsewhere
	ownTerms bool           // whether the terms of from were the example's and have given way, so that all are now the user's
}

// PriceList returns the user's price list. One that cannot be read is empty, and the error says why.
func (s *State) PriceList() (pricelist.List, error) {
	return priceRecord.read(s.host.Storage(), &s.prices)
}

// listBeforeJob returns the price list without what it has just learned from the open job.
func (s *State) listBeforeJob() pricelist.List {
	list, _ := s.PriceList()
	if l := &s.doc.lesson; l.stored != s.prices.text {
		*l = lesson{list: list, from: l.to, to: l.to, stored: s.prices.text}
	}
	return s.doc.lesson.list
}

// learn keeps the prices, masses and terms typed in the open job for the next one.
func (s *State) learn() {
	list, l := s.listBeforeJob(), &s.doc.lesson
	l.to = s.Draft()
	list = list.Remember(l.changes())
	learned, err := pricelist.Encode(list)
	known, _ := pricelist.Encode(s.prices.value) // it was valid when it was read
	if err != nil || bytes.Equal(learned, known) {
		return // a faulty price is shown where it is typed
	}
	if s.storeList(func(pricelist.List) pricelist.List { return list }) {
		l.stored = s.prices.text
	}
}

// changes returns the terms and the materials that differ from what the job came with.
func (l lesson) changes() (j job.Job) {
	j.Sizes, j.Quote = job.SizeSystem(l.to.Cells[form.Sizes]), l.changedTerms()
	if l.foreign() {
		return j
	}
	shop := supplier{l.list, l.to}
	for _, m := range l.to.Materials {
		has := supplyOf(l.to, m)
		if l.to.Read(m).Blocked || sameSupply(has, shop.complete(job.Material{Name: has.Name, Stock: unpriced(has).Stock})) {
			continue
		}
		if i := l.from.Index(m.ID); i >= 0 {
			had := supplyOf(l.from, l.from.Materials[i])
			if _, listed := l.list.Find(has.Name, j.Sizes); sameSupply(has, had) && (listed || has.Name == had.Name) {
				continue
			}
		}
		j.Materials = append(j.Materials, has)
	}
	return j
}

// foreign reports whether the job's money is in another currency than the prices in the list.
func (l lesson) foreign() bool {
	listed, own := cmp.Or(l.list.Terms, &job.Quote{}).Currency, l.to.Quote[form.Currency]
	return listed != "" && own != "" && listed != own && (l.list.Rate != nil || len(l.list.Materials) > 0)
}

// changedTerms returns the list's terms with each one that was typed over them, or nil if none was.
func (l lesson) changedTerms() *job.Quote {
	if maps.Equal(l.to.Quote, l.from.Quote) {
		return nil
	}
	terms := form.Draft{Notation: l.to.Notation}.WithQuote(l.list.Terms)
	listed := terms.Quote
	for _, field := range form.UsualTerms() {
		company := field == form.CompanyName || field == form.CompanyDetails
		if (l.ownTerms || l.to.Quote[field] != l.from.Quote[field]) && (company || !l.foreign()) {
			terms.Quote = terms.Quote.With(field, l.to.Quote[field])
		}
	}
	quote, faults := terms.ReadQuote()
	if len(faults) > 0 || maps.Equal(listed, terms.Quote) {
		return nil
	}
	return cmp.Or(quote, &job.Quote{})
}

func (s *State) storeList(change func(pricelist.List) pricelist.List) bool {
	err := priceRecord.change(s.host.Storage(), &s.prices, s.host.Now(), func(l pricelist.List) (pricelist.List, error) { return change(l), nil })
	if s.Dismiss(pricesNotice); err != nil {
		s.Notify(Notice{Topic: pricesNotice, Grave: true, Title: words.PricesNotSaved, Lines: []message.Message{storage.ExplainList(err)}})
	}
	return err == nil
}

// ChangePriceList edits the list itself, and returns the way to take that back, or nil if it failed.
func (s *State) ChangePriceList(change func(pricelist.List) pricelist.List) (undo func()) {
	s.Save()
	before, _ := s.PriceList()
	if !s.storeList(change) {
		return nil
	}
	return func() { s.storeList(func(pricelist.List) pricelist.List { return before }) }
}

// importPriceList takes a file that was dropped on the page, if it is a price list.
func (s *State) importPriceList(data []byte) bool {
	list, err := pricelist.Decode(data)
	if err != nil {
		return false
	}
	if undo := s.ChangePriceList(func(pricelist.List) pricelist.List { return list }); undo != nil {
		s.Say(words.PricesImported, undo)
	}
	return true
}

// PriceAll gives a rate to every material that has no price, and keeps it for those of later jobs. It reports
// false if a material was left out because the rate is by mass, and its own is not known.
func (s *State) PriceAll(rate job.Rate) (all bool) {
	if s.listBeforeJob(); !s.doc.lesson.foreign() {
		s.ChangePriceList(func(l pricelist.List) pricelist.List {
			l.Rate = &rate
			return l
		})
	}
	d := s.Draft()
	shop, all := supplier{pricelist.List{Rate: &rate}, d}, true
	for _, m := range d.Materials {
		if soundStock(d, m) {
			supply := shop.complete(supplyOf(d, m))
			d, all = d.WithMaterial(withSupply(d, m, supply)), all && (supply.Priced() || m.Empty())
		}
	}
	s.Change(d, words.PricedAt(s.Style().Rate(rate)))
	s.Settle()
	return all
}

// Reprice puts the list's prices in the place of the job's, wherever it has them, and its terms if the job has none.
func (s *State) Reprice() {
	s.Save()
	list, _ := s.PriceList()
	d, priced := s.Draft(), 0
	if len(d.Quote) == 0 && len(d.Lines) == 0 {
		d = d.WithQuote(list.Terms)
	}
	for _, m := range d.Materials {
		if supply := (supplier{list, d}).complete(unpriced(supplyOf(d, m))); supply.Priced() && soundStock(d, m) {
			d, priced = d.WithMaterial(withSupply(d, m, supply)), priced+1
		}
	}
	s.Change(d, words.Repriced(int64(priced), int64(len(d.Materials))))
}

// ByBar is the basis of a material whose bars each have a price. Any other basis is a job.RateUnit.
const ByBar job.RateUnit = "bar"

// SetBasis prices a material by the bar or by a rate, and clears its prices of the other kind.
func (s *State) SetBasis(m *form.Material, basis job.RateUnit) {
	if m = m.With(form.RatePer, string(basis)); basis == ByBar {
		s.EditMaterial(m.With(form.RatePrice, "").With(form.RatePer, ""), "")
		return
	}
	rows := slices.Clone(m.Rows(job.StockTable))
	for i, row := range rows {
		if !row.IsOffcut() {
			rows[i] = row.With(form.Price, "")
		}
	}
	s.EditMaterial(m.WithRows(job.StockTable, rows), "")
}

// SetTerm types in a cell of the quote's terms.
func (s *State) SetTerm(field form.Field, text string) {
	d := s.Draft()
	d.Quote = d.Quote.With(field, text)
	s.Edit(d, string(field))
}

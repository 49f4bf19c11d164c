package view

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/estimate/purchasing"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/job"
	"offcut/web/internal/form"
	"offcut/web/internal/kit"
	"offcut/web/internal/planner"
)

// offerForm is what a supplier offers, as typed: some lengths, or a range.
type offerForm struct {
	isRange        bool
	rows           []offerRow
	from, to, step string
	fault          message.Message
}

type offerRow struct{ length, price string }

func newOfferForm(v *orderView, m *form.Material) (f offerForm) {
	lengths, from, to, step := v.prices.UsualLengths(m), 6*job.Metre, 15*job.Metre, job.Metre/2
	if v.style.TotalUnit() == job.Feet {
		from, to, step = 20*job.Foot, 60*job.Foot, 2*job.Foot
	}
	f.from, f.to, f.step = v.style.Length(from), v.style.Length(to), v.style.Length(step)
	for _, row := range m.Rows(job.StockTable) {
		if !row.IsOffcut() && !row.Blank() {
			f.rows = append(f.rows, offerRow{row.Cells[form.Length], row.Cells[form.Price]})
		}
	}
	list, _ := v.prices.List()
	listed, _ := list.Find(m.Cells[form.Name], job.SizeSystem(v.editor.Draft().Cells[form.Sizes]))
	priced := v.editor.Draft().Read(m).Material().Priced() && cmp.Or(list.Terms, &job.Quote{}).Currency == v.style.Money.Code
	for _, length := range slices.Backward(lengths) {
		bar := job.Stock{Length: length}
		for _, known := range listed.Bars {
			if priced && known.Length == length {
				bar.Price = known.Price
			}
		}
		cells := v.editor.Draft().Notation.Material(job.Material{Stock: []job.Stock{bar}}).Row(job.StockTable, 0).Cells
		f.rows = append(f.rows, offerRow{cells[form.Length], cells[form.Price]})
	}
	return f
}

// read returns the offers, or notes what is wrong with them.
func (f *offerForm) read(n form.Notation) (offers []purchasing.Offer, ok bool) {
	var err error
	if f.isRange {
		offers, err = f.readRange(n)
	} else {
		offers, err = f.readRows(n)
	}
	switch {
	case err != nil:
		f.fault = faultText(err)
	case len(offers) == 0:
		f.fault = words.EnterOffer
	case len(offers) > planner.MaxOffers:
		f.fault = words.TooManyOffers(planner.MaxOffers)
	}
	return offers, f.fault.IsZero()
}

func (f *offerForm) readRange(n form.Notation) ([]purchasing.Offer, error) {
	from, fromFault := n.ReadLength(f.from)
	to, toFault := n.ReadLength(f.to)
	step, stepFault := n.ReadLength(f.step)
	if err := cmp.Or(fromFault, toFault, stepFault); err != nil {
		return nil, err
	}
	if step > 0 && (to-from)/step >= planner.MaxOffers {
		return nil, words.TooManyOffers(planner.MaxOffers)
	}
	return purchasing.Range(from, to, step)
}

func (f *offerForm) readRows(n form.Notation) (offers []purchasing.Offer, err error) {
	for i, row := range f.rows {
		if strings.TrimSpace(row.length+row.price) == "" {
			continue
		}
		var offer purchasing.Offer
		offer.Length, err = n.ReadLength(row.length)
		if err == nil && offer.Length == 0 {
			err = words.EnterLengthAboveZero
		}
		if err == nil && strings.TrimSpace(row.price) != "" {
			price, fault := n.ReadAmount(row.price)
			offer.Price, err = &price, fault
		}
		if err != nil {
			return nil, words.FaultInRow(i+1, message.Of(err))
		}
		offers = append(offers, offer)
	}
	return offers, nil
}

// draw calls changed before every edit.
func (f *offerForm) draw(v *orderView, changed func()) app.HTMLDiv {
	watched := func(field kit.Field) app.UI {
		store := field.OnInput
		field.OnInput = func(text string) {
			changed()
			store(text)
		}
		return field.UI()
	}
	fields := kit.Box("field-row",
		watched(v.lengthField("range-from", words.RangeFrom, &f.from)),
		watched(v.lengthField("range-to", words.RangeTo, &f.to)),
		watched(v.lengthField("range-step", words.RangeStep, &f.step)))
	if !f.isRange {
		fields = kit.Box("stack offers", append(kit.Each(f.rows, func(i int, row offerRow) app.UI {
			return kit.Box("field-row",
				watched(v.lengthField(fmt.Sprint("offer-", i), words.LengthLabel, &f.rows[i].length)),
				watched(kit.Field{
					ID: fmt.Sprint("offer-price-", i), Label: words.PriceEach, Text: row.price, Placeholder: words.PriceOptional,
					Keypad: kit.Decimals, OnInput: func(text string) { f.rows[i].price = text },
				}),
				removeButton(words.RemoveLine(i+1), func() {
					changed()
					f.rows = slices.Delete(f.rows, i, i+1)
				}))
		}), kit.Box("adders", kit.Button{ID: "add-offer", Label: words.AddLength, Icon: kit.IconAdd, Look: kit.Quiet, OnClick: func() {
			v.Focus(fmt.Sprint("offer-", len(f.rows)))
			f.rows = append(f.rows, offerRow{})
		}}.UI()))...)
	}
	return kit.Box("stack",
		kit.Select[bool]{
			ID: "offer-kind", Label: words.SupplierHas, Value: f.isRange,
			Options: []kit.Option[bool]{{Label: words.TheseLengths}, {Value: true, Label: words.LengthRange}},
			OnChange: func(isRange bool) {
				changed()
				f.isRange = isRange
			},
		}.UI(),
		fields, kit.Text("fault", f.fault).Role("alert"))
}

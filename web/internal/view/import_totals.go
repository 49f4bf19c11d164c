package view

import (
	"cmp"
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"
	"github.com/shopspring/decimal"

	"offcut/internal/importer/reading"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/job"
	"offcut/web/internal/kit"
	"offcut/web/internal/preview"
)

// maxSizesShown keeps the page quick when a column of marks is taken for the sizes.
const maxSizesShown = 40

// totals sets what was read, size by size, beside what the file says of itself.
func (v *importView) totals() app.UI {
	read := v.Reading
	if len(read.Rows) == 0 {
		return nil
	}
	titles := []message.Message{words.ImportSize, words.PiecesLabel, words.LengthLabel, words.ImportMass, words.CutFrom}
	if v.Options.List != reading.Pieces {
		titles[1], titles[4] = words.ImportBars, words.GoesTo
	}
	sizes := kit.Each(read.Job.Materials[:min(len(v.Intakes), maxSizesShown)], func(i int, m job.Material) app.UI {
		return totalsRow(v.sizeName(m, v.Intakes[i]), v.figures(read.Sizes[i], reading.Disagreement{}), v.intake(v.Intakes[i]))
	})
	if more := len(v.Intakes) - len(sizes); more > 0 {
		sizes = append(sizes, app.Tr().Body(app.Td().ColSpan(len(titles)).Text(kit.Say(words.AndMore(int64(more))))))
	}
	return app.Table().ID("import-totals").Class("import-totals").Aria("label", kit.Say(words.ImportTotals)).Body(
		app.THead().Body(app.Tr().Body(kit.Each(titles, func(_ int, title message.Message) app.UI { return app.Th().Scope("col").Text(kit.Say(title)) })...)),
		app.TBody().Body(sizes...),
		app.TFoot().Body(
			kit.When(len(sizes) > 1, totalsRow(words.ImportTotal, v.figures(read.Totals, reading.Disagreement{}), message.Message{}).Class("total")),
			v.stated()),
	)
}

// sizeName says where pieces go that have no size of their own.
func (v *importView) sizeName(m job.Material, in preview.Intake) message.Message {
	if v.Options.List == reading.Pieces && m.Name == reading.Unnamed && in.Into[0] != m.Name {
		return words.TakenAs(in.Into[0])
	}
	return message.Verbatim(m.Name)
}

func (v *importView) stated() app.UI {
	verdict, disagreement := words.FileAgrees, v.Reading.Disagreement
	switch {
	case v.Reading.Stated.Message().IsZero():
		verdict = words.FileDoesNotState
	case disagreement != reading.Disagreement{}:
		verdict = words.FileDisagrees
	}
	return totalsRow(words.FileStates, v.figures(v.Reading.Stated, disagreement), verdict).ID("import-stated")
}

func totalsRow(name message.Message, figures []app.UI, last message.Message) app.HTMLTr {
	return app.Tr().Body(slices.Concat([]app.UI{app.Th().Scope("row").Text(kit.Say(name))}, figures, []app.UI{app.Td().Text(kit.Say(last))})...)
}

// figures draws the cells of pieces, length and mass. A zero is a figure that is not known.
func (v *importView) figures(totals reading.Totals, disputed reading.Disagreement) []app.UI {
	cell := func(known, disputed bool, text string) app.UI {
		if !known {
			return app.Td().Text("–")
		}
		return app.Td().Class(kit.ClassIf(disputed, "disputed")).Body(kit.When(disputed, kit.IconAlert.UI()), app.Text(text))
	}
	unit := v.style.TotalUnit()
	length := totals.Metres.Mul(decimal.NewFromInt(int64(job.Metre))).DivRound(decimal.NewFromInt(int64(unit.Length())), 2)
	return []app.UI{
		cell(totals.Pieces > 0, disputed.Pieces, v.style.Number(totals.Pieces)),
		cell(totals.Metres.IsPositive(), disputed.Metres, v.style.Money.Exact(length)+" "+string(unit)),
		cell(totals.Kilograms.IsPositive(), disputed.Kilograms, v.style.Mass(totals.Kilograms)),
	}
}

// intake says what a size would be cut from, or where its stock would go.
func (v *importView) intake(in preview.Intake) message.Message {
	if v.Options.List != reading.Pieces {
		return cmp.Or(message.List(message.Names(in.Into)...), words.NoTaker)
	}
	var bars []message.Message
	var offcuts int64
	for _, stock := range in.Stock {
		length := v.measure(v.style.RoundDown(stock.Length), v.Saw.BarUnit)
		switch {
		case stock.Offcut:
			offcuts += *cmp.Or(stock.Quantity, new(int64(1)))
		case stock.Quantity != nil:
			bars = append(bars, words.CountTimes(*stock.Quantity, length))
		default:
			bars = append(bars, message.Verbatim(length))
		}
	}
	if offcuts > 0 {
		bars = append(bars, words.OffcutCount(offcuts))
	}
	if in.Kerf == 0 {
		return words.BarsWithNoKerf(bars)
	}
	return words.BarsWithKerf(bars, v.measure(in.Kerf, v.Saw.KerfUnit))
}

// measure writes a length in another unit than the schedule's.
func (v *importView) measure(length job.Length, unit job.Unit) string {
	style := v.style
	style.Unit = unit
	return style.Measure(length)
}

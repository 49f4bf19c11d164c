package table

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/shopspring/decimal"

	"offcut/internal/money"
	"offcut/internal/report"
)

// Summary is the estimator's view: each material's figures, and the price with its costs and markup.
func Summary(r report.Report, today time.Time) Table {
	t, u, c := Table{Name: "Summary"}, units{r.Style}, r.Quote.Customer
	t.words(Title, cmp.Or(r.Name, "Cutting plan"))
	issued, validUntil := c.Dates(today)
	facts := []string{c.Company.Name, strings.Join(strings.Fields(c.Customer), " "), c.Reference, issued.Format(report.DateLayout)}
	if !validUntil.IsZero() {
		facts = append(facts, "valid until "+validUntil.Format(report.DateLayout))
	}
	t.words(Remark, strings.Join(slices.DeleteFunc(facts, func(s string) bool { return s == "" }), " · "))
	t.words(Remark, strings.TrimSpace(u.Proof(r.Proof)+" "+u.Saving(r.Saving)))
	t.add(Data)
	t.words(Header, "Material", "Cost", "Bars", "Pieces", "Not cut", u.totalTitle("Gross"), u.totalTitle("Net"), u.massTitle("Gross"),
		u.massTitle("Net"), u.massTitle("Laps"), u.massTitle("Offcuts kept"), u.massTitle("Waste"), "Waste (%)", "Patterns", "Proof")
	for _, m := range r.Materials {
		if !m.Empty() {
			t.add(Data, append(u.figures(m.Name, m.Figures), text(u.Proof(m.Proof)))...)
		}
	}
	t.add(Total, u.figures("Total", r.Figures)...)
	if r.Quote.HasPrices() {
		t.addQuote(r.Quote)
	}
	return t
}

func (u units) figures(name string, f report.Figures) []Cell {
	return []Cell{
		text(name), when(f.Priced, amount(f.Cost)), count(f.Bars), count(f.PiecesCut), count(f.PiecesUncut),
		u.total(f.Gross), u.total(f.Net), u.mass(f.Gross, f.Weighed), u.mass(f.Net, f.Weighed), u.mass(f.Laps, f.Weighed),
		u.mass(f.Kept, f.Weighed), u.mass(f.Waste, f.Weighed), {Kind: Tenths, Number: f.WastePercent()}, count(f.Patterns),
	}
}

func (t *Table) addQuote(q report.Quote) {
	t.add(Data)
	t.words(Header, "Price, for internal use", "Amount")
	for _, line := range slices.Concat(q.Costs, q.Sums) {
		t.add(Data, text(line.Description), when(!line.Unpriced, amount(line.Amount)), Cell{Kind: Aside, Text: line.Detail})
	}
	t.Rows[len(t.Rows)-1].Role = Total
	t.add(Data)
	for _, remark := range append(slices.Clone(q.Warnings), money.Rule) {
		t.words(Remark, remark)
	}
}

// Purchase is the bars to buy.
func Purchase(r report.Report) Table {
	t, u := Table{Name: "Purchase"}, units{r.Style}
	t.words(Header, "Material", u.lengthTitle("Bar length"), "Bars", u.totalTitle("Total length"), u.massTitle("Mass"), "Price a bar", "Amount")
	var sum decimal.Decimal
	for _, m := range r.Materials {
		for _, line := range m.Purchases {
			sum = sum.Add(line.Amount)
			t.add(Data, text(m.Name), u.length(line.Length), count(line.Count), u.total(line.Steel), u.mass(line.Steel, m.Weighed),
				when(m.Priced, Cell{Kind: UnitPrice, Number: line.UnitPrice}), when(m.Priced, amount(line.Amount)))
		}
	}
	t.add(Total, text("Total"), Cell{}, count(r.Bars), u.total(r.Bought), u.mass(r.Bought, r.Weighed), Cell{}, when(r.Priced, amount(sum)))
	return t
}

// CuttingList has a row for each mark in each batch, in cutting order, and one for each row that is not cut.
// A batch's own figures stand only in its first row, so that every column adds up rightly.
func CuttingList(r report.Report) Table {
	t, u := Table{Name: "Cutting list"}, units{r.Style}
	t.words(Header, "Material", "Batch", "Bars", u.lengthTitle("Bar length"), "Stock", "Mark", "Member", u.lengthTitle("Length"),
		"Pieces a bar", "Pieces", u.lengthTitle("Starts at"), u.lengthTitle("Leftover"), "Note")
	for _, m := range r.Materials {
		for i, batch := range m.Batches {
			t.addBatch(u, m, int64(i+1), batch)
		}
		for _, uncut := range m.Uncut {
			t.add(Data, text(m.Name), Cell{}, Cell{}, Cell{}, Cell{}, text(uncut.Mark), text(m.Pieces[uncut.Row].Member), u.length(uncut.Length),
				Cell{}, Cell{}, Cell{}, Cell{}, text("NOT CUT: "+u.Count(uncut.Quantity, "piece")+". "+uncut.Cause))
		}
	}
	return t
}

func (t *Table) addBatch(u units, m report.Material, number int64, b report.Batch) {
	stock, fate := "new", "scrap"
	if b.Offcut {
		stock = "offcut"
	}
	if b.Keep {
		fate = "keep"
	}
	for i, run := range b.Runs {
		member, first := "", i == 0
		if !run.Extra {
			member = m.Pieces[run.Row].Member
		}
		t.add(Data, text(m.Name), count(number), when(first, count(b.Count)), when(first, u.length(b.Length)), when(first, text(stock)),
			text(run.Label()), text(member), u.length(run.Length), count(run.Count), count(run.Count*b.Count), u.length(run.Start),
			when(first, u.length(b.Leftover)), when(first && b.Leftover > 0, text(fate)))
	}
}

// Pieces is the schedule as ordered, in a form that the importer reads back.
func Pieces(r report.Report) Table {
	t, u, letters := Table{Name: "Pieces"}, units{r.Style}, dimensionNames(r)
	titles := []string{"Material", "Member", "Mark", u.lengthTitle("Cut length"), "Quantity", "Shape code"}
	for _, letter := range letters {
		titles = append(titles, u.lengthTitle(letter))
	}
	t.words(Header, titles...)
	for _, m := range r.Materials {
		for _, piece := range m.Pieces {
			cells := append(make([]Cell, 0, len(titles)), text(m.Name), text(piece.Member), text(piece.Mark), u.length(piece.Length), count(piece.Quantity))
			shape := cells[len(cells):len(titles)]
			if piece.Shape != nil {
				shape[0] = text(piece.Shape.Code)
				for _, dimension := range piece.Shape.Dimensions {
					if i := slices.Index(letters, dimension.Name); i >= 0 {
						shape[1+i] = u.length(dimension.Length)
					}
				}
			}
			t.add(Data, cells[:len(titles)]...)
		}
	}
	return t
}

func dimensionNames(r report.Report) (names []string) {
	const maxNames = 100
	for _, m := range r.Materials {
		for _, piece := range m.Pieces {
			if piece.Shape == nil {
				continue
			}
			for _, dimension := range piece.Shape.Dimensions {
				if len(names) < maxNames && !slices.Contains(names, dimension.Name) {
					names = append(names, dimension.Name)
				}
			}
		}
	}
	slices.Sort(names)
	return names
}

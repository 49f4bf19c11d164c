package spreadsheet

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/shopspring/decimal"

	"offcut/internal/estimate/report"
	"offcut/internal/trade/money"
	"offcut/job"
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
// It starts with the columns of Pieces, so the importer reads it too. A batch's bars and leftover stand only in its
// first row, so that every column adds up rightly.
func CuttingList(r report.Report) Table {
	t, u := Table{Name: "Cutting list"}, units{r.Style}
	t.words(Header, append(u.pieceTitles(), "Batch", "Bars", u.lengthTitle("Stock"), "From a bar",
		u.lengthTitle("Starts at"), u.lengthTitle("Leftover"), "Note")...)
	for _, m := range r.Materials {
		for i, batch := range m.Batches {
			t.addBatch(u, m, int64(i+1), batch)
		}
		for _, uncut := range m.Uncut {
			cells := u.piece(m.Name, m.Pieces[uncut.Row].Piece, uncut.Quantity)
			t.add(Data, append(cells, Cell{}, Cell{}, Cell{}, Cell{}, Cell{}, Cell{}, text("NOT CUT. "+uncut.Cause))...)
		}
	}
	return t
}

func (t *Table) addBatch(u units, m report.Material, number int64, b report.Batch) {
	var notes []string
	if b.Offcut {
		notes = append(notes, "from an offcut")
	}
	if b.Keep {
		notes = append(notes, "keep the leftover")
	}
	for i, run := range b.Runs {
		piece, first := job.Piece{Mark: run.Label(), Length: run.Length}, i == 0
		if !run.Extra {
			piece = m.Pieces[run.Row].Piece
		}
		t.add(Data, append(u.piece(m.Name, piece, run.Count*b.Count),
			count(number), when(first, count(b.Count)), when(first, u.length(b.Length)), count(run.Count), u.length(run.Start),
			when(first, u.length(b.Leftover)), when(first, text(strings.Join(notes, ", "))))...)
	}
}

// pieceTitles are how the importer knows an exported table.
func (u units) pieceTitles() []string {
	return []string{"Material", "Member", "Mark", u.lengthTitle("Cut length"), "Quantity", "Shape code"}
}

func (u units) piece(material string, p job.Piece, quantity int64) []Cell {
	var code string
	if p.Shape != nil {
		code = p.Shape.Code
	}
	return []Cell{text(material), text(p.Member), text(p.Mark), u.length(p.Length), count(quantity), text(code)}
}

// Pieces is the schedule as ordered, in a form that the importer reads back.
func Pieces(r report.Report) Table {
	t, u, letters := Table{Name: "Pieces"}, units{r.Style}, dimensionNames(r)
	titles := u.pieceTitles()
	for _, letter := range letters {
		titles = append(titles, u.lengthTitle(letter))
	}
	t.words(Header, titles...)
	for _, m := range r.Materials {
		for _, piece := range m.Pieces {
			t.add(Data, append(u.piece(m.Name, piece.Piece, piece.Quantity), u.dimensions(piece.Shape, letters)...)...)
		}
	}
	return t
}

func (u units) dimensions(shape *job.Shape, letters []string) []Cell {
	cells := make([]Cell, len(letters))
	if shape == nil {
		return cells
	}
	for _, dimension := range shape.Dimensions {
		if i := slices.Index(letters, dimension.Name); i >= 0 {
			cells[i] = u.length(dimension.Length)
		}
	}
	return cells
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

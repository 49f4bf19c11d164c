// Package keyed reads optiCutter's CSV, in which the first cell of each row says what the row is.
package keyed

import (
	"cmp"
	"slices"
	"strings"

	"offcut/internal/importer/layout"
	"offcut/internal/importer/reading"
	"offcut/internal/importer/tally"
	"offcut/internal/importer/token"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/internal/trade/notation"
	"offcut/job"
)

// The keys.
const (
	name, material, option, comment        = "N", "M", "O", "@"
	kerf, leftTrim, rightTrim, leastOffcut = "K", "LT", "RT", "MR"
	stock, piece                           = "S", "P"
	topTrim, bottomTrim                    = "TT", "BT" // of sheets
)

var keys = []string{name, material, option, comment, kerf, leftTrim, rightTrim, leastOffcut, stock, piece, topTrim, bottomTrim}

func keyOf(row []string) string {
	if len(row) == 0 {
		return ""
	}
	if strings.HasPrefix(row[0], comment) {
		return comment
	}
	return strings.ToUpper(row[0])
}

// Is reports whether rows are such a file. A list whose marks happen to be P and S has other marks too, or a header.
func Is(rows [][]string) bool {
	found := map[string]int{}
	for _, row := range rows {
		if len(row) > 1 && slices.Contains(keys, keyOf(row)) {
			found[keyOf(row)]++
		} else if layout.NumbersIn(row) > 1 && layout.TotalLabel(row) != layout.Certain || len(found) == 0 && layout.IsCompleteHeader(row) {
			return false
		}
	}
	return found[piece] > 0 && len(found) > 1
}

type reader struct {
	book     *tally.Book
	list     *tally.List
	style    notation.Style
	material string
	settings map[string]notation.Measure
}

// Read reads the book's one sheet.
func Read(book *tally.Book) {
	t := layout.Whole(&book.Sheets[0], 0)
	if row := rowOfSheets(t.Sheet.Rows); row >= 0 {
		book.Refuse(t.Place(row), words.KeyedFileOfSheets)
		return
	}
	r := reader{book: book, list: book.Start(t), style: styleOf(t.Sheet.Rows), settings: map[string]notation.Measure{}}
	for row, cells := range t.Sheet.Rows {
		const widest = 5
		if len(layout.Filled(cells)) == 0 {
			continue
		}
		if book.Ruling(t, row).Verdict == reading.Skip {
			book.LeaveOut(t, row, words.SkippedAsChosen)
		} else if err := r.read(row, append(slices.Clone(cells), make([]string, widest)...)); err != nil {
			book.BadRow(t.Place(row), message.Of(err))
		}
	}
	for _, entries := range [][]tally.Entry{r.list.Entries, r.list.Stock} {
		for i := range entries {
			entries[i].Size = strings.TrimSpace(r.material + " " + entries[i].Size)
		}
	}
	r.list.SharesStock = true
	if book.Options.List != reading.Pieces {
		r.list.Entries, r.list.Stock = r.list.Stock, nil
		return
	}
	r.list.Saw = func(unit job.Unit) job.Material {
		setting := func(key string) job.Length {
			length, err := r.settings[key].Length(unit)
			if err != nil {
				book.Refuse(t.Place(-1), message.Of(err))
			}
			return length
		}
		return job.Material{Kerf: setting(kerf), TrimStart: setting(leftTrim), TrimEnd: setting(rightTrim), MinOffcut: setting(leastOffcut)}
	}
}

// rowOfSheets returns the row that shows the file to be one for sheets, whose pieces have a width too, or -1.
// A label may be a number, so that takes every piece to have three numbers, and the stock to be as broad as a sheet.
func rowOfSheets(rows [][]string) int {
	const slenderest = 6 // the most widths to a sheet's length
	if at := slices.IndexFunc(rows, func(row []string) bool { return keyOf(row) == topTrim || keyOf(row) == bottomTrim }); at >= 0 {
		return at
	}
	wide := func(row []string) bool { return len(row) > 3 && layout.NumbersIn(row[1:4]) == 3 }
	pieces := layout.Filter(rows, func(row []string) bool { return keyOf(row) == piece })
	if len(layout.Filter(pieces, wide)) < len(pieces) {
		return -1
	}
	// The stock of a file for bars has a quantity where that of sheets has its width.
	return slices.IndexFunc(rows, func(row []string) bool {
		return keyOf(row) == stock && len(row) > 2 && token.Roughly(row[2]) >= token.Roughly(row[1])/slenderest
	})
}

func (r *reader) read(row int, cells []string) (err error) {
	t := r.list.Table
	e := tally.Entry{Row: row}
	switch key := keyOf(cells); key {
	case name:
		r.book.Out.Job.Name = cells[1]
	case material:
		r.material = cells[1]
	case comment, option:
		r.book.LeaveOut(t, row, words.SkippedCommentOrOption)
	case kerf, leftTrim, rightTrim, leastOffcut:
		style := token.DecimalIn(cells[1]) // a kerf of 3.175 is a decimal in any file
		if key == leastOffcut {
			style = r.style
		}
		if r.settings[key], err = notation.ReadMeasure(cmp.Or(cells[1], "0"), style); err != nil {
			return tally.Explain("setting", cells[1], err)
		}
	case piece:
		e.Mark, e.Size = cells[3], cells[4]
		switch err = r.readFigures(cells, &e); {
		case err != nil:
		case e.Uncounted:
			return words.RowQuantityMissing
		case e.Quantity == 0:
			r.book.LeaveOut(t, row, words.SkippedNoPieces)
		default:
			r.list.Entries = append(r.list.Entries, e)
		}
	case stock:
		e.Size = cells[3]
		if err = cmp.Or(r.readFigures(cells, &e), readPrice(cells[4], &e)); err == nil {
			r.list.Stock = append(r.list.Stock, e)
		}
	default:
		r.book.LeaveOut(t, row, words.SkippedUnknownKey)
	}
	return err
}

// styleOf reads 6,000 and 6.000 as thousands, unless the lengths have decimals or are all small.
func styleOf(rows [][]string) notation.Style {
	const large = 500
	doubtful, thousands := "", false
	for _, row := range rows {
		if len(row) < 2 || keyOf(row) != piece && keyOf(row) != stock {
			continue
		}
		if style := notation.StyleOf(row[1]); style != notation.Either {
			return style
		}
		if notation.Doubtful(row[1]) {
			doubtful, thousands = row[1], thousands || strings.HasSuffix(row[1], "0")
		} else {
			thousands = thousands || token.Roughly(row[1]) >= large
		}
	}
	if thousands {
		return token.ThousandsIn(doubtful)
	}
	return token.DecimalIn(doubtful)
}

func (r *reader) readFigures(cells []string, e *tally.Entry) (err error) {
	if err := e.SetLength(cells[1], r.style); err != nil {
		return err
	}
	e.Uncounted = token.IsUnlimited(cells[2])
	if e.Uncounted {
		return nil
	}
	if e.Quantity, err = token.ReadCount(cells[2], notation.Either); err != nil {
		return tally.Explain("quantity", cells[2], err)
	}
	return nil
}

func readPrice(cell string, e *tally.Entry) error {
	if cell == "" {
		return nil
	}
	price, err := notation.Decimal(cell, token.DecimalIn(cell))
	if err != nil {
		return tally.Explain("price", cell, err)
	}
	e.Price = &price
	return nil
}

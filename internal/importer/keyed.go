package importer

import (
	"cmp"
	"slices"
	"strings"

	"offcut/internal/importer/reading"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/internal/trade/notation"
	"offcut/job"
)

// isKeyed knows optiCutter's CSV, where the first cell says what each row is. A list whose marks happen to be
// P and S has other marks too, or a header.
func isKeyed(rows [][]string) bool {
	keys := map[string]int{}
	for _, row := range rows {
		if len(row) > 1 && slices.Contains([]string{"N", "K", "LT", "RT", "MR", "S", "P"}, strings.ToUpper(row[0])) {
			keys[strings.ToUpper(row[0])]++
		} else if numbersIn(row) > 1 && totalLabel(row) != certain || len(keys) == 0 && complete(joinTitles([][]string{row})) {
			return false
		}
	}
	return keys["P"] > 0 && len(keys) > 1
}

// keyedFile is the rows that are not pieces, as they are written.
type keyedFile struct {
	stock    []entry
	settings map[string]notation.Measure
	style    notation.Style
}

func (r *reader) readKeyed() {
	t := r.wholeText()
	file := keyedFile{settings: map[string]notation.Measure{}, style: keyedStyle(t.sheet.Rows)}
	for row, cells := range t.sheet.Rows {
		if len(filled(cells)) == 0 {
			continue
		}
		if err := r.readKey(t, &file, row, append(slices.Clone(cells), "", "", "", "")); err != nil {
			r.badRow(t.place(row), message.Of(err))
		}
	}
	pieces := t.entries
	t.entries = append(slices.Clone(pieces), file.stock...)
	r.settleUnit(t, bareLengths([]*table{t}))
	if t.entries = pieces; r.options.List != reading.Pieces {
		t.entries = file.stock
		return
	}
	r.applyKeyed(t, file)
}

func (r *reader) readKey(t *table, file *keyedFile, row int, cells []string) (err error) {
	e := entry{row: row}
	key := strings.ToUpper(cells[0])
	switch key {
	case "N":
		r.out.Job.Name = cells[1]
	case "K", "LT", "RT", "MR":
		if file.settings[key], err = notation.ReadMeasure(cmp.Or(cells[1], "0"), file.styleOf(key, cells[1])); err != nil {
			return explain("setting", cells[1], err)
		}
	case "P":
		e.mark, e.size = cells[3], cells[4]
		if err = e.readKeyed(cells, file.style); err == nil && e.uncounted {
			return errNoQuantity
		}
		if err == nil && e.quantity == 0 {
			r.skip(t.place(row), words.SkippedNoPieces, cells...)
		} else if err == nil {
			t.entries = append(t.entries, e)
		}
	case "S":
		e.size = cells[3]
		if err = both(e.readKeyed(cells, file.style), e.readPrice(cells[4])); err == nil {
			file.stock = append(file.stock, e)
		}
	default:
		r.skip(t.place(row), words.SkippedUnknownKey, cells...)
	}
	return err
}

// both gives two faults a line each. errors.Join would lose their messages.
func both(first, second error) error {
	if first == nil || second == nil {
		return cmp.Or(first, second)
	}
	return message.Lines(message.Of(first), message.Of(second))
}

// keyedStyle reads 6,000 and 6.000 as thousands, unless the lengths have decimals or are all small.
func keyedStyle(rows [][]string) notation.Style {
	doubtful, large := "", false
	for _, row := range rows {
		if len(row) < 2 || !strings.EqualFold(row[0], "P") && !strings.EqualFold(row[0], "S") {
			continue
		}
		if style := notation.StyleOf(row[1]); style != notation.Either {
			return style
		}
		if notation.Doubtful(row[1]) {
			doubtful, large = row[1], large || strings.HasSuffix(row[1], "0")
		} else {
			large = large || roughly(row[1]) >= 500
		}
	}
	if large {
		return thousandsIn(doubtful)
	}
	return decimalIn(doubtful)
}

// styleOf reads a kerf of 3.175 as a decimal in any file.
func (f *keyedFile) styleOf(key, cell string) notation.Style {
	if key == "MR" {
		return f.style
	}
	return decimalIn(cell)
}

func (e *entry) readKeyed(cells []string, style notation.Style) (err error) {
	if e.written, err = notation.ReadMeasure(cells[1], style); err != nil || e.written.Value.IsZero() {
		return explain("length", cells[1], cmp.Or(err, errZero))
	}
	if e.uncounted = isUnlimited(cells[2]); e.uncounted {
		return nil
	}
	if e.quantity, err = notation.Quantity(cells[2], notation.Either); err != nil {
		return explain("quantity", cells[2], err)
	}
	return nil
}

func (e *entry) readPrice(cell string) error {
	if cell == "" {
		return nil
	}
	price, err := notation.Decimal(cell, decimalIn(cell))
	if err != nil {
		return explain("price", cell, err)
	}
	e.stock.Price = &price
	return nil
}

func (r *reader) applyKeyed(t *table, file keyedFile) {
	exact := func(place reading.Place, m notation.Measure) job.Length {
		length, err := m.Length(t.unit)
		if err != nil {
			r.refuse(place, message.Of(err))
		}
		return length
	}
	setting := func(key string) job.Length { return exact(reading.Place{}, file.settings[key]) }
	t.settings = job.Material{Kerf: setting("K"), TrimStart: setting("LT"), TrimEnd: setting("RT"), MinOffcut: setting("MR")}
	for _, e := range file.stock {
		e.length = exact(t.place(e.row), e.written)
		t.stock = append(t.stock, e)
	}
}

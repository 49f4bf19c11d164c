package importer

import (
	"cmp"
	"errors"
	"regexp"
	"slices"
	"strings"

	"offcut/internal/importer/reading"
	"offcut/internal/importer/source"
	"offcut/internal/importer/title"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/internal/trade/notation"
)

// rowReader goes down a table, holding what carries from row to row.
type rowReader struct {
	*reader
	t             *table
	length        *column
	feetAndInches bool // whether its title names both

	member, size, grade string
	sizeSource          sizeSource        // where a size that no column gives came from
	members             map[*column]int64 // the last number of members
	repeats             int64             // the count in the last heading
	ordersAbove         bool              // whether notes such as "3 x ausführen" stand above their rows
	servedBelow         bool              // whether notes such as "For 12 footings" stand below theirs
	multiplied          int               // entries that such a note below them has dealt with
	sums                runningSums

	carriedSize, carriedMembers, hidden, unequal, withdrawn []int // rows to warn of
}

// cellError is a fault in one cell.
type cellError struct {
	column *column
	error
}

func (r *reader) readRows(t, before *table) {
	rr := &rowReader{reader: r, t: t, length: t.column(reading.Length), members: map[*column]int64{}}
	rr.feetAndInches = rr.length != nil && feetAndInches.MatchString(rr.length.title)
	if before == nil {
		for _, text := range t.inferred {
			r.warn(t.place(-1), text)
		}
	} else if n := len(before.entries); n > 0 {
		rr.member, rr.size, rr.grade = before.entries[n-1].member, before.entries[n-1].size, before.entries[n-1].grade
	}
	if !t.has(reading.Size, reading.SizeQuantity, reading.SizeTotal) {
		if size, where := t.sizeAbove(); size != "" {
			rr.size, rr.sizeSource = size, where
		}
	}
	r.settleStyles(t)
	rr.servedBelow = rr.endsWithServedCount()
	rr.headingsAbove()
	for row := t.body; row < t.end; row++ {
		if cells := filled(t.cells(row)); len(cells) > 0 {
			rr.read(row, cells)
		}
	}
	r.warnRows(t, rr.carriedSize, words.RowsSizeCarried)
	r.warnRows(t, rr.carriedMembers, words.RowsMembersCarried)
	r.warnRows(t, rr.hidden, words.RowsHidden)
	r.warnRows(t, rr.withdrawn, words.RowsWithdrawn)
	r.warnRows(t, rr.unequal, words.RowsTotalNumberDiffers)
}

func (rr *rowReader) read(row int, cells []string) {
	t := rr.t
	switch {
	case rr.setAside(row, cells), rr.readFooter(row, cells):
	case !t.isExport() && rr.isTotal(row):
		rr.noteTotal(row)
		rr.skip(t.place(row), words.SkippedTotal, cells...)
	case !rr.hasFigures(row):
		rr.readText(row, cells)
	default:
		rr.readPieces(row, cells)
	}
}

func (rr *rowReader) readPieces(row int, cells []string) {
	t := rr.t
	entries, err := rr.entries(row)
	if fault, ok := errors.AsType[cellError](err); ok {
		rr.badRow(t.placeOf(row, fault.column), message.Of(fault.error))
		return
	}
	if len(entries) == 0 {
		rr.skip(t.place(row), words.SkippedNoPieces, cells...)
	}
	for _, e := range entries {
		rr.sums.add(e)
		t.entries = append(t.entries, e)
	}
	if t.sheet.HiddenRows[row] && len(entries) > 0 {
		rr.hidden = append(rr.hidden, row)
	}
	if rr.sizeSource != fromColumn && len(entries) > 0 {
		rr.warn(t.place(-1), words.SizeTakenFrom(rr.size, string(rr.sizeSource)))
		rr.sizeSource = fromColumn
	}
}

// hasFigures reports whether a row tries to give a length or a quantity, and so must be read or refused.
func (rr *rowReader) hasFigures(row int) bool {
	t := rr.t
	columns := t.all(reading.Length, reading.Inches, reading.Quantity, reading.PartQuantity, reading.Each, reading.SizeQuantity)
	written, withDigits := 0, 0
	for _, c := range columns {
		switch cell := t.cell(row, c); {
		case isBlank(cell), isPlainSize(cell) && len(filled(t.cells(row))) == 1 && t.counted():
		case isNumber(cell), isSpreadsheetError(cell), nearlyNumber.MatchString(cell) && !date.MatchString(cell):
			return true
		case hasDigit(cell) && !isSetting(cell):
			withDigits++
			fallthrough
		default:
			written++
		}
	}
	return withDigits > 1 || written > 0 && isSize(rr.sizeOf(row))
}

var (
	nearlyNumber  = regexp.MustCompile(`^[^\pL]*\d[^\pL]*$`)
	bareDecimal   = regexp.MustCompile(`^\d+[.,]\d*[1-9]\d*$`)
	feetAndInches = regexp.MustCompile(`(?i)\b(ft|feet)\W{1,3}(in|inch|inches)\b`)
	date          = regexp.MustCompile(`^\d+[-/.]\d\d?[-/.]\d+$`)
)

// entries reads a row of figures. It gives none for a row of zeros, and several where each size has a column.
func (rr *rowReader) entries(row int) ([]entry, error) {
	t := rr.t
	if extra := t.cells(row); rr.format == commaText && t.headed() && len(extra) > t.headerWidth() && isNumber(extra[len(extra)-1]) {
		return nil, cellError{nil, words.RowWiderThanHeader}
	}
	e := entry{row: row, mark: unguard(t.cell(row, t.column(reading.Mark)))}
	rr.carryMember(row)
	e.member = rr.member
	counts, err := rr.quantities(row, &e)
	if err == nil && len(counts) == 0 {
		rr.carryNamedSize(row)
		return nil, nil
	}
	lengthErr, asksForPieces := rr.readLength(row, &e), len(counts) > 0 && t.counted()
	if errors.Is(lengthErr, errZero) && !asksForPieces {
		return nil, nil
	}
	if err = cmp.Or(lengthErr, err, rr.readSize(row, &e), rr.readStock(row, &e)); err != nil {
		return nil, err
	}
	entries := make([]entry, len(counts))
	for i, count := range counts {
		entries[i] = e
		entries[i].quantity, entries[i].size = count.quantity, cmp.Or(count.size, e.size)
	}
	return entries, nil
}

func (t *table) headerWidth() int {
	width := 0
	for row := t.header; row < t.body; row++ {
		width = max(width, len(t.cells(row)))
	}
	return width
}

func (rr *rowReader) carryMember(row int) {
	if member := unguard(rr.t.cell(row, rr.t.column(reading.Member))); rr.t.isExport() {
		rr.member = member
	} else if member != "" && !isDitto(member) && member != rr.member {
		rr.member = member
		clear(rr.members)
		rr.readRepeats(row, member)
	}
}

var errZero error = words.RowLengthZero

func (e cellError) Unwrap() error { return e.error }

func (rr *rowReader) readLength(row int, e *entry) error {
	t := rr.t
	text := t.cell(row, rr.length)
	if inches := t.cell(row, t.column(reading.Inches)); !isBlank(inches) && rr.length != nil {
		text = cmp.Or(strings.TrimRight(text, "'-"), "0") + "' " + inches
	} else if unit := t.cell(row, t.column(reading.LengthUnit)); text != "" {
		text = strings.TrimSpace(text + " " + unit)
	}
	bent := t.cell(row, t.column(reading.ShapeCode)) != "" && t.has(reading.Dimension)
	if isBlank(text) && !bent {
		return cellError{rr.length, words.RowLengthMissing}
	}
	if isBlank(text) || text == source.Unsaved && bent {
		return nil
	}
	if rr.feetAndInches && bareDecimal.MatchString(text) {
		return cellError{rr.length, words.RowFeetInDoubt(text)}
	}
	var err error
	if e.written, err = rr.readMeasure(text, rr.length); err != nil {
		return cellError{rr.length, explain("length", text, err)}
	}
	if e.inFeet = isImperial(e.written.Unit) && inFeet(text); e.written.Value.IsZero() {
		return cellError{rr.length, errZero}
	}
	return nil
}

func inFeet(length string) bool {
	return strings.ContainsAny(strings.TrimSuffix(notation.MarkFeet(length), "''"), "'’′fF")
}

func explain(what, cell string, err error) error {
	if cell == source.Unsaved {
		return words.CellFormulaUnsaved(what)
	}
	return message.Wrap(words.CellUnreadable(what, message.Of(err)), err)
}

func (rr *rowReader) readStock(row int, e *entry) error {
	t := rr.t
	if c := t.column(reading.Price); !isBlank(t.cell(row, c)) {
		price, err := notation.Decimal(strings.Trim(t.cell(row, c), "$€£¥₹₺ "), c.style)
		if err != nil {
			return cellError{c, explain("price", t.cell(row, c), err)}
		}
		e.stock.Price = &price
	}
	flag := title.Fold(t.cell(row, t.column(reading.Offcut)))
	e.stock.Offcut = rr.options.List == reading.Offcuts || rr.length != nil && rr.length.meaning.Has(title.Offcut) ||
		!slices.Contains([]string{"", "-", "0", "n", "no", "non", "nein", "nie", "nao", "false", "new"}, flag) ||
		rr.options.List == reading.Stock && slices.ContainsFunc(t.cells(row), func(cell string) bool { return title.Read(cell).Has(title.Offcut) })
	return nil
}

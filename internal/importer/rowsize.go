package importer

import (
	"cmp"
	"strings"

	"offcut/internal/importer/reading"
	"offcut/internal/importer/title"
	"offcut/internal/message/words"
	"offcut/job"
)

// carryNamedSize keeps the size of a row with no pieces for the rows below it.
func (rr *rowReader) carryNamedSize(row int) {
	if size := rr.sizeOf(row); size != "" && size != "0" {
		rr.size = size
	}
}

func (rr *rowReader) sizeOf(row int) string {
	var parts []string
	for _, c := range rr.t.all(reading.Size) {
		cell := unguard(rr.t.cell(row, c))
		if isBlank(cell) || isDitto(cell) {
			continue
		}
		if len(parts) > 0 && isNumber(cell) && isNumber(parts[len(parts)-1]) {
			parts = append(parts, "x")
		}
		parts = append(parts, sizeUnder(c, cell))
	}
	return strings.Join(parts, " ")
}

// sizeUnder adds to a bare size what its column's title says of it.
func sizeUnder(c *column, cell string) string {
	if c.calls {
		if found, ok := readCall(cell); ok {
			return found.size
		}
	}
	if c.prose {
		return cmp.Or(sizeIn(cell), cell)
	}
	if c.meaning.Unit == job.Inches && isNumber(cell) && inCatalogue(cell+`"`) {
		return cell + `"`
	}
	if strings.Contains(c.title, "#") && isWholeNumber(cell) && inCatalogue("#"+cell) {
		return "#" + cell
	}
	return cell
}

func (rr *rowReader) readSize(row int, e *entry) error {
	t := rr.t
	size, named := rr.sizeOf(row), t.column(reading.Size)
	if under := filter(t.all(reading.SizeTotal), func(c *column) bool {
		cell := t.cell(row, c)
		return !isBlank(cell) && roughly(cell) != 0
	}); size == "" && len(under) == 1 {
		size = under[0].size
	} else if named == nil && t.has(reading.SizeTotal) {
		return cellError{nil, words.RowNotUnderOneSize}
	}
	switch {
	case isSpreadsheetError(size):
		return cellError{named, explain("size", size, words.CellHoldsError(size))}
	case size != "" || t.isExport():
		rr.size = size
	case named != nil && t.otherSize(row) != nil:
		return cellError{t.otherSize(row), words.RowSizeElsewhere(named.name())}
	case named != nil && rr.size != "":
		rr.carriedSize = append(rr.carriedSize, row)
	case named != nil && !named.given && !t.has(reading.SizeQuantity) && rr.options.List == reading.Pieces:
		return cellError{named, words.RowSizeMissing}
	}
	if grade := rr.gradeOf(row); !isDitto(grade) && (!isBlank(grade) || size != "" && !rr.gradeCarries()) {
		rr.grade = strings.Trim(grade, "-")
	}
	e.size, e.grade = rr.size, rr.grade
	return nil
}

func (rr *rowReader) gradeOf(row int) string {
	var parts []string
	for _, c := range rr.t.all(reading.Grade) {
		parts = append(parts, rr.t.cell(row, c))
	}
	return strings.TrimSpace(strings.Join(parts, " "))
}

// otherSize returns a column that is titled as a size and has one on the row, though it is not read as the size.
func (t *table) otherSize(row int) *column {
	for _, c := range t.all(reading.Ignored) {
		if !c.given && c.meaning.Has(title.Size) && !c.meaning.Has(title.Decoy) && isSize(t.cell(row, c)) {
			return c
		}
	}
	return nil
}

// gradeCarries reports whether the grade is written once for many rows, so that a blank means "as above".
func (rr *rowReader) gradeCarries() bool {
	c := rr.t.column(reading.Grade)
	return c != nil && c.filled*2 <= len(c.values)
}

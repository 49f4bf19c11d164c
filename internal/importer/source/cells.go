package source

import (
	"bytes"
	"errors"

	"offcut/internal/message/words"
)

// cellType is how a cell stores its value.
type cellType uint8

const (
	numberCell cellType = iota
	sharedCell          // the number of a shared string
	inlineCell
	resultCell // the text or the error that a formula gave
	truthCell
	dateCell // as in 2025-12-06T00:00:00
)

// storedCell is a cell that has a value or a formula. Its place counts from 0.
type storedCell struct {
	row, column int
	cellType    cellType
	style       int
	value       []byte // holds only until the next cell
	shared      string
	formula     bool
}

func (c *storedCell) size() int { return len(c.value) + len(c.shared) }

// cellWalk goes through the cells of one sheet in order.
type cellWalk struct {
	book  *workbook
	s     *scanner
	visit func(*cellWalk) // is called at each cell
	// height ends the walk after so many rows, if it is not 0.
	height int
	spent  *usage

	cell          storedCell
	rowHidden     bool
	rowStyle      int
	columnStyles  [MaxColumns]int
	columnsStyled int
}

// usage is what the sheets of a workbook have spent of the limits.
type usage struct {
	budget
	rowTags, text int
}

func (w *cellWalk) walk(s *scanner) {
	w.s, w.cell.row = s, -1
	for name := range s.children() {
		switch string(name) {
		case "cols":
			w.readColumnStyles()
		case "sheetData":
			w.readRows()
		}
	}
}

func (w *cellWalk) readColumnStyles() {
	for range w.s.children() {
		w.columnsStyled++
		if w.columnsStyled > maxStyles {
			w.s.fail(errStyles)
		}
		style, last := w.s.number("style"), min(w.s.number("max"), MaxColumns)
		for column := max(w.s.number("min"), 1); column <= last; column++ {
			w.columnStyles[column-1] = style
		}
	}
}

func (w *cellWalk) readRows() {
	for name := range w.s.children() {
		if string(name) != "row" {
			continue
		}
		w.startRow()
		if w.s.skipEmptyRow() {
			continue
		}
		w.cell.column = -1
		for name := range w.s.children() {
			if string(name) == "c" && w.readCell() {
				w.visit(w)
			}
		}
		if w.cell.row+1 == w.height {
			w.s.fail(errWalked)
		}
	}
}

// errWalked stops the scanner short of the empty rows that may follow the last one wanted.
var errWalked = errors.New("the last row is read")

func (w *cellWalk) startRow() {
	w.spent.rowTags++
	if w.spent.rowTags > maxRowTags {
		w.s.fail(words.FileOverRowTags(maxRowTags))
	}
	// A row without a number follows the one before it.
	row := w.cell.row + 1
	w.rowHidden, w.rowStyle = false, 0
	for name, value, rest := cutAttribute(w.s.attributes); name != nil; name, value, rest = cutAttribute(rest) {
		switch string(name) {
		case "r":
			if number := wholeNumber(value); number > 0 {
				row = number - 1
			}
		case "hidden":
			w.rowHidden = string(value) == "1" || string(value) == "true"
		case "s":
			w.rowStyle = wholeNumber(value)
		}
	}
	if row <= w.cell.row {
		w.s.fail(errDamaged)
	}
	w.cell.row = row
}

// readCell reports whether the cell has anything in it.
func (w *cellWalk) readCell() bool {
	s, c := w.s, &w.cell
	w.startCell()
	for name := range s.children() {
		switch string(name) {
		case "v":
			c.value = s.appendText(c.value[:0])
		case "is":
			c.value = appendRichText(c.value[:0], s)
		case "f":
			c.formula = true
		}
	}
	if c.cellType == sharedCell && len(c.value) > 0 {
		index := wholeNumber(bytes.TrimSpace(c.value))
		if index < 0 || index >= len(w.book.strings) {
			s.fail(errDamaged)
			return false
		}
		c.shared, c.value = w.book.strings[index], c.value[:0]
	}
	return s.err == nil && (c.size() > 0 || c.formula)
}

func (w *cellWalk) startCell() {
	c := &w.cell
	before := c.column
	*c = storedCell{row: c.row, column: before + 1, value: c.value[:0]}
	for name, value, rest := cutAttribute(w.s.attributes); name != nil; name, value, rest = cutAttribute(rest) {
		switch string(name) {
		case "r":
			c.column = columnOf(value)
		case "s":
			c.style = wholeNumber(value)
		case "t":
			c.cellType = typeNamed(value)
		}
	}
	if c.column <= before {
		w.s.fail(errDamaged)
	}
}

func typeNamed(name []byte) cellType {
	switch string(name) {
	case "s":
		return sharedCell
	case "inlineStr":
		return inlineCell
	case "str", "e":
		return resultCell
	case "b":
		return truthCell
	case "d":
		return dateCell
	}
	return numberCell
}

// columnOf gives the column of a reference such as "B12", or -1.
func columnOf(reference []byte) int {
	const mostLetters = 4
	number := 0
	for _, c := range reference[:min(len(reference), mostLetters)] {
		letter := c | ('a' - 'A')
		if letter < 'a' || letter > 'z' {
			break
		}
		number = number*26 + int(letter-'a') + 1
	}
	return number - 1
}

// wholeNumber reads up to nine digits, and gives -1 for anything else.
func wholeNumber(digits []byte) int {
	if len(digits) == 0 || len(digits) > 9 {
		return -1
	}
	number := 0
	for _, c := range digits {
		if c < '0' || c > '9' {
			return -1
		}
		number = number*10 + int(c-'0')
	}
	return number
}

// measure checks a sheet against the limits, and returns the number of rows up to the last with a value.
func (b *workbook) measure(t tab, spent *usage) (int, error) {
	height, width := 0, 0
	walk := cellWalk{book: b, spent: spent, visit: func(w *cellWalk) {
		c := &w.cell
		if c.row >= height {
			width = 0
		}
		// The gaps before a cell take room in the grid too.
		if err := spent.spend(c.row+1-height, c.column+1-width); err != nil {
			w.s.fail(err)
		}
		height, width = c.row+1, c.column+1
		if width > MaxColumns {
			w.s.fail(errColumns)
		}
		spent.text += c.size() + b.style(c.style).format.addedText()
		if spent.text > maxText {
			w.s.fail(errText)
		}
	}}
	err := b.scan(t.part, walk.walk)
	return height, err
}

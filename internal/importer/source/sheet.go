package source

import (
	"cmp"
	"errors"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"offcut/internal/importer/reading"
)

// Sheet is a sheet of a workbook. Its numbers have a decimal point and all their digits, however they are shown.
type Sheet struct {
	reading.Grid
	HiddenRows map[int]bool
	Struck     map[int][]int // by row, the columns whose text is struck through
	disguised  []shownCell   // the cells that are not Plain, in the order of the grid
}

// Unsaved stands in the cell of a formula whose value the file does not hold.
const Unsaved = "#UNSAVED!"

// Kind is what a cell's number format makes of the number that is stored.
type Kind uint8

// The kinds.
const (
	Plain   Kind = iota // text, or the same number, at most rounded or with a unit or a letter beside it
	Date                // a date or a time: 45997 is shown as 6-Dec
	Percent             // 0.05 is shown as 5%
	Scaled              // 2400 is shown as 2.40 m
)

type shownCell struct {
	row, column int
	text        string
	kind        Kind
}

// Shown returns what a person sees in a cell, counted from 0, and how that stands to what is stored. For a Plain
// cell the text is the grid's, which is not rounded. Names of months and days are English.
func (s *Sheet) Shown(row, column int) (text string, kind Kind) {
	i, found := slices.BinarySearchFunc(s.disguised, shownCell{row: row, column: column}, func(a, b shownCell) int {
		return cmp.Or(cmp.Compare(a.row, b.row), cmp.Compare(a.column, b.column))
	})
	switch {
	case found:
		return s.disguised[i].text, s.disguised[i].kind
	case row < 0 || row >= len(s.Rows) || column < 0 || column >= len(s.Rows[row]):
		return "", Plain
	}
	return s.Rows[row][column], Plain
}

// readSheet reads a sheet that measure has found to be within the limits.
func (b *workbook) readSheet(t tab, height int) (Sheet, error) {
	sheet := Sheet{Grid: reading.Grid{Name: t.name, Hidden: t.hidden}, HiddenRows: map[int]bool{}, Struck: map[int][]int{}}
	if height == 0 {
		return sheet, nil
	}
	sheet.Rows = make([][]string, height)
	walk := cellWalk{book: b, height: height, spent: &usage{}, visit: sheet.add}
	if err := b.scan(t.part, walk.walk); !errors.Is(err, errWalked) {
		return sheet, errDamaged
	}
	return sheet, nil
}

func (s *Sheet) add(w *cellWalk) {
	c := &w.cell
	text, shown, kind := w.book.texts(c)
	text = clean(text)
	row := s.Rows[c.row]
	if row == nil && c.row > 0 {
		row = make([]string, 0, len(s.Rows[c.row-1])) // most rows are as wide as the one above
	}
	row = append(row, make([]string, c.column-len(row))...)
	s.Rows[c.row] = append(row, text)
	if kind != Plain {
		s.disguised = append(s.disguised, shownCell{c.row, c.column, clean(shown), kind})
	}
	if w.rowHidden {
		s.HiddenRows[c.row] = true
	}
	if text != "" && w.book.style(cmp.Or(c.style, w.rowStyle, w.columnStyles[c.column])).struck {
		s.Struck[c.row] = append(s.Struck[c.row], c.column)
	}
}

// texts gives what the grid holds for a cell, and what a spreadsheet program shows.
func (b *workbook) texts(c *storedCell) (text, shown string, kind Kind) {
	format := b.style(c.style).format
	stored := c.shared
	switch c.cellType {
	case numberCell:
		return b.numberTexts(string(c.value), format)
	case dateCell:
		return string(c.value), string(c.value), Date
	case truthCell:
		shown = "FALSE"
		if string(c.value) == "1" {
			shown = "TRUE"
		}
		return shown, shown, Plain
	case resultCell:
		stored, format = string(c.value), nil
	case inlineCell:
		stored = decodeString(c.value)
	case sharedCell:
	}
	shown = format.showText(stored)
	return cellText(stored, shown), shown, Plain
}

func (b *workbook) numberTexts(stored string, format *numberFormat) (text, shown string, kind Kind) {
	if stored == "" {
		return Unsaved, Unsaved, Plain
	}
	value, err := strconv.ParseFloat(stored, 64)
	if err != nil || !isOrdinary(value) {
		return stored, stored, Plain
	}
	shown, kind = format.show(value, b.from1904)
	if kind == Scaled {
		// The format's unit is that of the scaled number, and would be wrong beside the stored one.
		return exactText(value), shown, kind
	}
	return cellText(stored, shown), shown, kind
}

// isOrdinary is false of a number such as 1e300, which would be hundreds of digits if it were written out.
func isOrdinary(value float64) bool {
	size := math.Abs(value)
	return size == 0 || size > 1e-30 && size < 1e30
}

// exactText drops the noise of binary arithmetic.
func exactText(value float64) string {
	value, _ = strconv.ParseFloat(strconv.FormatFloat(value, 'g', 12, 64), 64)
	return strconv.FormatFloat(value, 'f', -1, 64)
}

var (
	numberInText = regexp.MustCompile(`^([^\d]*)(\d[\d.,]*|\.\d+)([^\d]*)$`)
	dateOrTime   = regexp.MustCompile(`^\d+([-/:.])\d+[-/:.]\d+|^\d+[-:]\d+|^\d+[- ]\pL{3}\b|^\pL{3}[- ]\d+$`)
)

// cellText keeps what a number's format says and its value does not: a unit, the letter of a size, a mark's
// leading zeros, or that the spreadsheet took what was typed for a date.
func cellText(stored, shown string) string {
	mayBeNoisy := strings.Contains(stored, "E-") || len(stored) >= 12 && strings.Contains(stored, ".")
	if stored == shown && !mayBeNoisy {
		return stored
	}
	value, err := strconv.ParseFloat(stored, 64)
	if err != nil || !isOrdinary(value) {
		return stored
	}
	exact := exactText(value)
	parts := numberInText.FindStringSubmatch(shown)
	switch {
	case value > 10_000 && dateOrTime.MatchString(shown), strings.Contains(shown, ":"), strings.HasSuffix(shown, "%"):
		return shown
	case parts == nil || value < 0:
		return exact
	case strings.TrimLeft(parts[2], "0") == strings.TrimLeft(exact, "0"):
		return shown
	}
	return parts[1] + exact + parts[3]
}

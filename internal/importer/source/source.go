// Package source turns the bytes of a file into text or into grids of cells. It knows formats, and nothing of bars.
package source

import (
	"bytes"
	"errors"
	"fmt"
)

// Limits, all far above real schedules. docs/importing.md lists them.
const (
	MaxFileSize = 50 << 20
	MaxRows     = 200_000 // up to the last with a value, over all sheets
	MaxColumns  = 256
	maxCells    = 5_000_000
	maxUnpacked = 1 << 30   // of a workbook
	maxFilled   = 128 << 20 // of a workbook, without its empty rows and pictures
)

var (
	errRows    = fmt.Errorf("it has more than the limit of %d rows", MaxRows)
	errColumns = fmt.Errorf("it has more than the limit of %d columns", MaxColumns)
	errCells   = fmt.Errorf("it has more than the limit of %d cells", maxCells)
)

const (
	saveAgain = "save it as .xlsx or CSV, or copy its cells and paste them"
	askSource = "ask for the spreadsheet or BVBS file behind it, or type the rows, as in \"12 x 3.5m H16\""
	picture   = "this is a picture, which cannot be read: " + askSource
)

// unreadable lists the first bytes of the formats that people try, with what to do instead.
var unreadable = []struct{ start, advice string }{
	{"%PDF", "this is a PDF, which cannot be read: copy its table and paste it, or " + askSource},
	{"\xd0\xcf\x11\xe0", "this is an old .xls, or an Office file with a password: open it and, without a password, " + saveAgain},
	{"\xff\xd8\xff", picture},
	{"\x89PNG", picture},
	{"GIF8", picture},
	{"RIFF", picture},
	{"II*\x00", picture},
	{"MM\x00*", picture},
	{"AC10", "this is a drawing: export its schedule as CSV or BVBS"},
	{`{\rtf`, "this is a text document: copy its table and paste it"},
	{"\x1f\x8b", "this is a compressed file: unpack it first"},
}

// Check refuses a file that is too large, or of a format that is known and cannot be read.
func Check(data []byte) error {
	if len(data) > MaxFileSize {
		return fmt.Errorf("it is larger than the limit of %d MB", MaxFileSize>>20)
	}
	for _, format := range unreadable {
		if bytes.HasPrefix(data, []byte(format.start)) && (format.start != "AC10" || bytes.Contains(data, []byte{0})) {
			return errors.New(format.advice)
		}
	}
	head := bytes.ToLower(bytes.TrimLeft(data[:min(len(data), 512)], "\uFEFF \t\r\n"))
	if bytes.HasPrefix(head, []byte("\x00\x00\x00")) && bytes.Contains(head, []byte("ftyp")) {
		return errors.New(picture)
	}
	for _, start := range []string{"<?xml", "<!doctype", "<html", "<table", "<meta", "mime-version"} {
		if bytes.HasPrefix(head, []byte(start)) {
			return errors.New("this is a web page or XML: open it in a spreadsheet program and " + saveAgain)
		}
	}
	return nil
}

// budget counts rows and cells against the limits.
type budget struct{ rows, cells int }

func (b *budget) spend(rows, columns int) error {
	b.rows += rows
	b.cells += columns
	switch {
	case b.rows > MaxRows:
		return errRows
	case columns > MaxColumns:
		return errColumns
	case b.cells > maxCells:
		return errCells
	}
	return nil
}

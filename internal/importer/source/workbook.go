package source

import (
	"bytes"
	"encoding/hex"
	"unicode/utf8"

	"offcut/internal/message"
	"offcut/internal/message/words"
)

// IsWorkbook reports whether data is a zip archive, as an .xlsx file is.
func IsWorkbook(data []byte) bool { return bytes.HasPrefix(data, []byte("PK\x03\x04")) }

// workbook is what the sheets of a file share.
type workbook struct {
	*archive
	tabs     []tab
	strings  []string
	styles   []style
	from1904 bool // its dates count from that year, and not from 1900
}

// tab is a sheet that is not read yet.
type tab struct {
	name, part string
	hidden     bool
}

// Workbook reads every sheet of an .xlsx file.
func Workbook(data []byte) ([]Sheet, error) {
	book, err := openWorkbook(data)
	if err != nil {
		return nil, err
	}
	// The sheets are scanned twice. The first scan keeps nothing, so that a refusal costs no memory.
	var spent usage
	heights := make([]int, len(book.tabs))
	for i, tab := range book.tabs {
		heights[i], err = book.measure(tab, &spent)
		if err != nil {
			return nil, message.At(words.PlaceSheet(tab.name), message.Of(err))
		}
	}
	book.scanner.filled = 0
	sheets := make([]Sheet, len(book.tabs))
	for i, tab := range book.tabs {
		sheets[i], err = book.readSheet(tab, heights[i])
		if err != nil {
			return nil, err
		}
	}
	return sheets, nil
}

// openWorkbook reads all but the sheets.
func openWorkbook(data []byte) (*workbook, error) {
	files, err := openArchive(data)
	if err != nil {
		return nil, err
	}
	book := &workbook{archive: files}
	if err := files.admit(files.workbook); err != nil {
		return nil, err
	}
	linked, err := files.readLinks()
	if err != nil {
		return nil, err
	}
	if err := files.scan(files.workbook, func(s *scanner) { book.readTabs(s, linked) }); err != nil {
		return nil, err
	}
	for _, tab := range book.tabs {
		if err := files.admit(tab.part); err != nil {
			return nil, err
		}
	}
	if files.parts[linked.styles] != nil {
		err = files.read(linked.styles, func(s *scanner) { book.styles = readStyles(s) })
	}
	if err == nil && files.parts[linked.strings] != nil {
		err = files.read(linked.strings, book.readStrings)
	}
	return book, err
}

func (b *workbook) readTabs(s *scanner, linked links) {
	const longestName = 255 // bytes; Excel allows 31 characters
	for name := range s.children() {
		switch string(name) {
		case "workbookPr":
			b.from1904 = s.isTrue("date1904")
		case "sheets":
			for range s.children() {
				state := s.attribute("state")
				found := tab{s.attribute("name"), linked.byID[s.attribute("id")], state != "" && state != "visible"}
				b.tabs = append(b.tabs, found)
				if len(found.name) > longestName {
					s.fail(errDamaged)
				}
				if len(b.tabs) > maxSheets {
					s.fail(words.FileOverSheets(maxSheets))
				}
			}
		}
	}
}

func (b *workbook) readStrings(s *scanner) {
	var text []byte
	size := 0
	for name := range s.children() {
		if string(name) != "si" {
			continue
		}
		text = appendRichText(text[:0], s)
		size += len(text)
		switch {
		case size > maxText:
			s.fail(errText)
		case len(b.strings) == maxStrings:
			s.fail(words.FileOverStrings(maxStrings))
		default:
			b.strings = append(b.strings, decodeString(text))
		}
	}
}

// appendRichText joins the runs of a string, and leaves out the phonetic guide that Japanese text may have.
func appendRichText(to []byte, s *scanner) []byte {
	for name := range s.children() {
		switch string(name) {
		case "t":
			to = s.appendText(to)
		case "r":
			to = appendRichText(to, s)
		}
	}
	return to
}

// decodeString undoes the escapes, such as _x000D_, with which a workbook writes characters that XML cannot hold.
func decodeString(text []byte) string {
	const size = len("_x000D_")
	var decoded []byte
	for {
		at := bytes.Index(text, []byte("_x"))
		if at < 0 || at+size > len(text) {
			return string(decoded) + string(text)
		}
		if code, ok := hexadecimal(text[at+2 : at+size-1]); ok && text[at+size-1] == '_' {
			decoded = utf8.AppendRune(append(decoded, text[:at]...), code)
			text = text[at+size:]
		} else {
			decoded = append(decoded, text[:at+2]...)
			text = text[at+2:]
		}
	}
}

func hexadecimal(digits []byte) (rune, bool) {
	var code [2]byte
	_, err := hex.Decode(code[:], digits)
	return rune(code[0])<<8 | rune(code[1]), err == nil
}

// Package source turns the bytes of a file into text or into grids of cells. It knows formats, and nothing of bars.
package source

import (
	"bytes"

	"offcut/internal/message"
	"offcut/internal/message/words"
)

// unreadable lists the first bytes of the formats that people try, with what to do instead.
var unreadable = []struct {
	start  string
	advice message.Message
}{
	{"%PDF", words.FileIsPDF},
	{"\xd0\xcf\x11\xe0", words.FileIsOldOffice},
	{"\xff\xd8\xff", words.FileIsPicture},
	{"\x89PNG", words.FileIsPicture},
	{"GIF8", words.FileIsPicture},
	{"RIFF", words.FileIsPicture},
	{"II*\x00", words.FileIsPicture},
	{"MM\x00*", words.FileIsPicture},
	{"AC10", words.FileIsDrawing},
	{`{\rtf`, words.FileIsTextDocument},
	{"\x1f\x8b", words.FileIsCompressed},
}

// Check refuses a file that is too large, or of a format that is known and cannot be read.
func Check(data []byte) error {
	if len(data) > MaxFileSize {
		return words.FileOverSize(MaxFileSize >> 20)
	}
	for _, format := range unreadable {
		if bytes.HasPrefix(data, []byte(format.start)) && (format.start != "AC10" || bytes.Contains(data, []byte{0})) {
			return format.advice
		}
	}
	head := bytes.ToLower(bytes.TrimLeft(data[:min(len(data), 512)], "\uFEFF \t\r\n"))
	if bytes.HasPrefix(head, []byte("\x00\x00\x00")) && bytes.Contains(head, []byte("ftyp")) {
		return words.FileIsPicture
	}
	for _, start := range []string{"<?xml", "<!doctype", "<html", "<table", "<meta", "mime-version"} {
		if bytes.HasPrefix(head, []byte(start)) {
			return words.FileIsWebPage
		}
	}
	return nil
}

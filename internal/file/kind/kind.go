// Package kind tells by its content what a user has handed in, since a file's name proves nothing and a paste or a
// pipe has none.
package kind

import (
	"bytes"
	"strings"

	"offcut/internal/share/link"
)

// Kind says which reader an input is for.
type Kind int

// The kinds.
const (
	Empty    Kind = iota
	JSON          // one of our own files, such as a job file
	Link          // a share link, sound or not
	Schedule      // anything else, which is the importer's to read or refuse
)

// Of returns the kind of an input.
func Of(data []byte) Kind {
	text := Trim(data)
	switch {
	case len(text) == 0:
		return Empty
	case text[0] == '{':
		return JSON
	case isLink(text):
		return Link
	}
	return Schedule
}

// Trim drops the byte order mark and the blank space that editors put before a text.
func Trim(data []byte) []byte { return bytes.TrimLeft(data, "\uFEFF \t\r\n") }

// isLink goes by the first word, since a schedule too may hold an address, or a title such as "Slab#v2".
func isLink(text []byte) bool {
	const shortestFragment = 40
	text = bytes.TrimSpace(text)
	end := bytes.IndexAny(text, " \t\r\n,;")
	if end < 0 {
		end = len(text)
	}
	word := string(text[:end])
	if !strings.Contains(word, "://") {
		fragmentLength := len(word) - strings.Index(word, "#")
		return link.Is(word) && (word[0] == '#' || fragmentLength > shortestFragment)
	}
	// An address that stands alone counts even without a fragment, so that one which lost it gets the link's message.
	if end == len(text) || link.Is(word) {
		return true
	}
	// A message may have broken the line before the fragment. Only decoding tells that from a schedule under an address.
	_, err := link.Decode(string(text))
	return err == nil
}

// Package words holds every word of the interface, a file for each part of it. A text that depends on a figure
// is a function, so that a translation can order and inflect it as its language does.
package words

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Words that several parts use.
const (
	Product = "Offcut"
	Close   = "Close"
	Dismiss = "Dismiss"
	Done    = "Done"
	Undo    = "Undo"
	Redo    = "Redo"
)

// Sentence gives a message from elsewhere a capital and a full stop, and an inch mark in quoted text its own sign.
func Sentence(text string) string {
	if text == "" {
		return ""
	}
	text = strings.ReplaceAll(text, `\"`, "″")
	first, size := utf8.DecodeRuneInString(text)
	text = string(unicode.ToUpper(first)) + text[size:]
	if strings.HasSuffix(text, ".") || strings.HasSuffix(text, "?") {
		return text
	}
	return text + "."
}

func plural[N int | int64](n N, one, many string) string {
	if n == 1 {
		return one
	}
	return many
}

func count(n int, one, many string) string { return fmt.Sprint(n, " ", plural(n, one, many)) }

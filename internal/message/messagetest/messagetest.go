// Package messagetest has a made-up language, with which a test finds text that bypasses the catalogue. The
// language is English with every letter replaced by a Cyrillic one, which the documents' font has too. Any Latin
// word that is left in the output did not come from the catalogue.
package messagetest

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode"

	"offcut/internal/message"
	"offcut/internal/message/template"
)

// Language is the tag of the made-up language. It has English's plurals and numbers.
const Language = "en-XA"

// File returns the catalogue of the made-up language, as a translator would hand it in.
func File() []byte {
	var file strings.Builder
	file.WriteString("language = " + Language + "\n")
	for _, entry := range message.EnglishEntries() {
		sentence, _ := template.Parse(entry.Source)
		file.WriteString(entry.ID + " = " + translate(sentence) + "\n")
	}
	return []byte(file.String())
}

// Printer returns a printer of the made-up language.
func Printer(tb testing.TB) message.Printer {
	tb.Helper()
	catalogue, err := message.Load(File())
	if err != nil {
		tb.Fatal(err)
	}
	return message.Printer{Catalogue: catalogue}
}

// Translated returns plain English as the made-up language writes it.
func Translated(english string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case 'a' <= r && r <= 'z':
			return r - 'a' + 'а'
		case 'A' <= r && r <= 'Z':
			return r - 'A' + 'А'
		}
		return r
	}, english)
}

var latinWord = regexp.MustCompile(`[A-Za-z]{2,}`)

// symbols are the same in every language.
var symbols = strings.Fields("mm cm in ft kg lb cwt Offcut offcut")

// CheckTranslated fails the test if text in the made-up language has a Latin word that is neither a unit's symbol
// nor in one of the given texts, which are the test's own input: names, marks, flags and the like.
func CheckTranslated(tb testing.TB, text string, given ...string) {
	tb.Helper()
	allowed := append(latinWord.FindAllString(strings.Join(given, " "), -1), symbols...)
	for line := range strings.Lines(text) {
		left := slices.DeleteFunc(latinWord.FindAllString(line, -1), func(word string) bool { return slices.Contains(allowed, word) })
		if len(left) > 0 {
			tb.Errorf("%q did not come from the catalogue, in: %s", left, strings.TrimSpace(line))
		}
	}
}

// translate writes a sentence's source again, with its literal text translated.
func translate(sentence template.Template) string {
	var source strings.Builder
	for _, part := range sentence {
		if part.Name == "" {
			source.WriteString(escape(Translated(part.Text)))
			continue
		}
		source.WriteString("{" + part.Name + ", " + string(part.Form))
		for i, c := range part.Cases {
			if i == 0 {
				source.WriteString(",")
			}
			source.WriteString(" " + c.Key + " {" + translate(c.Body) + "}")
		}
		source.WriteString("}")
	}
	return source.String()
}

func escape(text string) string {
	var out strings.Builder
	for _, r := range text {
		if unicode.IsSpace(r) || strings.ContainsRune(`\{}#`, r) {
			fmt.Fprintf(&out, `\u%04x`, r)
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}

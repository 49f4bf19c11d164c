package server

import (
	"fmt"
	"testing"
)

func TestTranslationsGiveTheShellItsWords(t *testing.T) {
	parts := Parts{
		"languages/pt.txt":    []byte("language = pt\nShellLater = Mais tarde"),
		"languages/pt-BR.txt": []byte("language = pt-BR\nShellLater = Depois"),
		"languages/de.txt":    []byte("language = de\nShellLater = {Später"),
		"languages/notes.md":  nil,
		"robots.txt":          nil,
	}
	var got []string
	for _, found := range parts.translations() {
		got = append(got, fmt.Sprint(found.Tag, " ", found.Words.Language, " ", found.Words.Later, " ", found.Words.Retry))
	}
	if want := "[pt-br pt-BR Depois Retry de en Later Retry pt pt Mais tarde Retry]"; fmt.Sprint(got) != want {
		t.Errorf("got %q, want %s", got, want)
	}
}

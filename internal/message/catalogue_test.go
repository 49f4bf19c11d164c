package message_test

import (
	"strings"
	"testing"

	"offcut/internal/message"
	"offcut/internal/message/messagetest"
	"offcut/internal/message/template"
)

func TestLoadFaults(t *testing.T) {
	for file, want := range map[string]string{
		"BarCount = {bars, number}":                  "does not name its language",
		"language = es\nbarras":                      "line 2: it is not of the form",
		"language = es\nBarCount = {bars, number":    `line 2, BarCount: the "{" of bars is not closed`,
		"language = es\nBarCount = {barras, number}": "no argument barras",
		"language = es\nBarCount = {bars, message}":  "no argument bars of that form",
		"language = es\nBarCount = a\nBarCount = b":  "line 3, BarCount: it is given twice",
		"language = es\nQuotation = {text, quoted}":  "cannot use that form itself",
	} {
		_, err := message.Load([]byte(file))
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: the error is %v, want %s", file, err, want)
		}
	}
}

func TestACatalogueKnowsItsLanguageAndSource(t *testing.T) {
	var english *message.Catalogue
	if english.Language() != "en" || english.Source() != nil {
		t.Errorf("no catalogue is %s, from %q", english.Language(), english.Source())
	}
	loaded := printerOf(t, polish).Catalogue
	if loaded.Language() != "pl" || string(loaded.Source()) != polish {
		t.Errorf("the catalogue is %s, from %q", loaded.Language(), loaded.Source())
	}
}

// samples returns every message of the catalogue, with some value for each argument.
func samples(tb testing.TB) []message.Message {
	tb.Helper()
	values := map[template.Type]message.Argument{
		template.StringType: message.Text("1"), template.FigureType: message.Text("1.5"), template.BoolType: message.Bool(true),
		template.WholeType: message.Whole(2), template.PositionType: message.Whole(2),
		template.MessageType: message.Inner(message.Quoted("1")),
		template.ListType:    message.Several(message.Names([]string{"1", "2", "3"})),
	}
	var all []message.Message
	for _, entry := range message.EnglishEntries() {
		sentence, err := template.Parse(entry.Source)
		if err != nil {
			tb.Fatalf("%s: %v", entry.ID, err)
		}
		var arguments []message.Argument
		for _, parameter := range sentence.Parameters() {
			arguments = append(arguments, values[parameter.Type])
		}
		all = append(all, message.New(entry.ID, arguments...))
	}
	return all
}

func TestTheMadeUpLanguageHasEverySentence(t *testing.T) {
	p := messagetest.Printer(t)
	for _, m := range samples(t) {
		got, want := p.Text(m), messagetest.Translated(m.String())
		if got != want {
			t.Errorf("%s says %q, want %q", m.ID(), got, want)
		}
	}
}

// FuzzLoad checks that a file which loads can say every message, and leaves a user's text as it is.
func FuzzLoad(f *testing.F) {
	f.Add(polish)
	f.Add("language = ar\nAsSentence = {clause, sentence}{clause, message}\nFullStop =\nQuotation = {text, select, other {«{text}»}}")
	all := samples(f)
	f.Fuzz(func(t *testing.T, file string) {
		catalogue, err := message.Load([]byte(file))
		if err != nil {
			return
		}
		p := message.Printer{Catalogue: catalogue}
		for _, m := range all {
			p.Text(m)
		}
		check(t, p, map[message.Message]string{message.Verbatim("H16"): "H16"})
	})
}

package message_test

import (
	"slices"
	"strings"
	"testing"

	"offcut/internal/message"
	"offcut/internal/message/cldr"
	"offcut/internal/message/words"
	"offcut/internal/worker"
)

func printerOf(t *testing.T, file string) message.Printer {
	t.Helper()
	catalogue, err := message.Load([]byte(file))
	if err != nil {
		t.Fatal(err)
	}
	return message.Printer{Catalogue: catalogue}
}

func check(t *testing.T, p message.Printer, want map[message.Message]string) {
	t.Helper()
	for m, text := range want {
		got := p.Text(m)
		if got != text {
			t.Errorf("%s says %q, want %q", m.ID(), got, text)
		}
	}
}

func TestEachFormInEnglish(t *testing.T) {
	var nothing message.Message
	a, b, c := message.Verbatim("a"), message.Verbatim("b"), message.Verbatim("c")
	check(t, message.Printer{}, map[message.Message]string{
		nothing:                                          "",
		message.Verbatim("|1:{a} #"):                     "|1:{a} #",
		message.Quoted("6\"\x1b"):                        `"6\"\x1b"`,
		words.PDFWithSurplus(1200, 3):                    "1,200 + 3 surplus",
		words.AndMore(1200):                              "and 1200 more",
		words.NumberedMaterial(1200):                     "material 1200",
		words.BarCount(1):                                "1 bar",
		words.BarCount(1200):                             "1,200 bars",
		words.PlainTextBest(true):                        "proved best",
		words.PlainTextBest(false):                       "best found",
		words.JobFieldWrongKind("array", "object"):       "must be a list, not an object",
		message.Sentence(message.Verbatim("é")):          "É.",
		message.Sentence(message.Verbatim("why?")):       "Why?",
		message.Sentence(words.ReportProved):             "Proved optimal.",
		message.Sentence(message.Quoted(`6"`)):           `"6″".`,
		message.List(a, nothing, b, c):                   "a, b, c",
		message.And(a):                                   "a",
		message.And(a, b, c):                             "a, b and c",
		message.Or(a, b):                                 "a or b",
		message.Lines(a, b):                              "a\nb",
		message.Paragraph(a, nothing, b, c):              "a b c",
		message.At(message.List(a, b), message.Or(b, c)): "a, b: b or c",
	})
}

func TestPuttingNothingTogetherGivesNothing(t *testing.T) {
	nothing := message.Verbatim("")
	for i, m := range []message.Message{
		nothing, message.Sentence(nothing), message.List(nothing, nothing), message.Paragraph(), message.At(nothing, nothing),
	} {
		if !m.IsZero() {
			t.Errorf("case %d is %s", i, m.ID())
		}
	}
}

const polish = `language = pl
BarCount = {bars, plural, =0 {brak} one {# pręt} few {# pręty} other {# prętów}}
LineAndColumn = kolumna {column, position}, wiersz {line, position}
ListAnd = \u0020i\u0020
Quotation = „{text}”
Verbatim = {text}!
FromAnotherRelease = {anything}
`

func TestATranslation(t *testing.T) {
	check(t, printerOf(t, polish), map[message.Message]string{
		words.BarCount(0):         "brak",
		words.BarCount(1):         "1 pręt",
		words.BarCount(22):        "22 pręty",
		words.BarCount(12000):     "12\u00a0000 prętów", // "many" is not given, so "other" serves
		words.LineAndColumn(1, 2): "kolumna 2, wiersz 1",
		message.Verbatim("H16"):   "H16",
		// What the file lacks is English, with the plurals of English, round what it has.
		words.NamedMaterial("H16"):                           "material „H16”",
		message.And(words.BarCount(2), words.PieceCount(22)): "2 pręty i 22 pieces",
	})
	check(t, printerOf(t, "language = fr"), map[message.Message]string{words.BarCount(0): "0 bars"})
}

func TestNumbersReplaceThoseOfTheLanguage(t *testing.T) {
	p := printerOf(t, polish)
	p.Numbers = cldr.NumbersOf("de")
	check(t, p, map[message.Message]string{words.BarCount(12000): "12.000 prętów"})
}

func TestAFigureHasTheReadersDecimalMark(t *testing.T) {
	for _, entry := range message.EnglishEntries() {
		if strings.Count(entry.Source, "{") == 1 && strings.Contains(entry.Source, ", figure}") {
			got := printerOf(t, "language = de").Text(message.New(entry.ID, message.Text("1200.5 m")))
			if !strings.Contains(got, "1200,5 m") {
				t.Errorf("%s says %q", entry.ID, got)
			}
			return
		}
	}
	t.Fatal("no sentence has a figure as its one argument")
}

func TestAMessageCrossesToAWorkerAndBack(t *testing.T) {
	type parcel struct {
		One, None message.Message
		Several   []message.Message
	}
	one := message.At(words.NamedMaterial("|3:\xff"), message.And(words.BarCount(2), words.ReportProved))
	sent := parcel{One: one, Several: []message.Message{{}, one}}
	got, err := worker.Unmarshal[parcel](worker.Marshal(sent))
	if err != nil || got.One != one || !got.None.IsZero() || !slices.Equal(got.Several, sent.Several) {
		t.Errorf("%q arrives as %q, with %v", sent, got, err)
	}
}

func TestExcerptCountsCharacters(t *testing.T) {
	for characters, want := range []string{"", "Ø", "Ø1", "Ø12", "Ø12"} {
		got := message.Excerpt("Ø12", characters)
		if got != want {
			t.Errorf("%d characters are %q", characters, got)
		}
	}
}

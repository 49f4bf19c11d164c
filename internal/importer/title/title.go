// Package title reads the words over a schedule's column, in any of the languages that it knows, as a set of ideas.
// "Gesamtlänge [m]" and "Total length (m)" both give Total, Length and metres.
package title

import (
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"offcut/internal/trade/notation"
	"offcut/job"
)

// Idea is a set of things that words speak of.
type Idea uint64

// The ideas.
const (
	Length Idea = 1 << iota
	Cut         // marks the length to cut among other lengths
	Decoy       // marks any other: a lap, a hook, a spacing
	Total
	Count
	Number // "No.", which counts or numbers
	Each
	Slash
	Times // how often a member repeats
	Of
	Bar
	Bars
	Member
	Members
	Mark
	Serial
	Description
	Size
	Width
	Grade
	Finish // a coating or a colour
	Kind   // "Type" and "Material", which only the cells can explain
	Shape
	Mass
	Price
	Stock
	Offcut
	Summary
	Other // known, and of no use
	Filler
)

// Meaning is what a title says.
type Meaning struct {
	Ideas       Idea
	Unit        job.Unit
	Kilograms   float64 // in one of the unit of mass that it names
	Letter      string  // of a shape's dimension: "A" or "E/R"
	Language    Language
	NumberFirst bool // "No. bars", and not "Bar no."
	Known       int  // words
	Unknown     int
}

// Has reports whether the title has any of the ideas.
func (m Meaning) Has(ideas Idea) bool { return m.Ideas&ideas != 0 }

// Only reports whether the title has no other ideas than these, and no unknown word.
func (m Meaning) Only(ideas Idea) bool {
	return m.Unknown == 0 && m.Ideas&^(ideas|Filler|Of|Slash) == 0
}

// Speaks reports whether the title says anything about a column.
func (m Meaning) Speaks() bool {
	return m.Has(^(Filler | Of | Slash)) || m.Unit != "" || m.Letter != ""
}

// code is a mark or a size such as T16, whose letter is not a tonne. It is put aside as an unknown word.
var code = regexp.MustCompile(`(^|[^\pL])[a-z]\d+`)

const (
	maxTitle = 200 // bytes; longer text is prose
	maxWord  = 32
)

// Read finds the meaning of a title.
func Read(text string) Meaning {
	if len(text) > maxTitle {
		return Meaning{Unknown: 1}
	}
	var m Meaning
	words := split(code.ReplaceAllString(Fold(text), "$1 xx "))
	for i, word := range words {
		last := i == len(words)-1
		switch unit, isUnit := notation.UnitNamed(word); {
		case word == "in" && !last:
			m.Ideas |= Filler
		case isUnit:
			m.addUnit(unit)
		case len(word) == 1 && strings.ContainsAny(word, "abcdefghkr"):
			m.addLetter(word, len(words))
		default:
			m.addWord(word)
		}
	}
	return m
}

func (m *Meaning) addUnit(unit job.Unit) {
	m.Known++
	if m.Unit != job.Feet { // "ft-in" is feet
		m.Unit = unit
	}
}

func (m *Meaning) addLetter(letter string, words int) {
	const longest = 4 // "E/R (mm)"; in a longer title a lone letter is a word
	if words <= longest {
		m.Letter = strings.TrimPrefix(m.Letter+"/"+strings.ToUpper(letter), "/")
	}
}

func (m *Meaning) addWord(word string) {
	parts := segment(word)
	if parts == nil {
		m.Unknown++
	}
	for _, part := range parts {
		m.Known++
		if part.ideas&Number != 0 && !m.Has(Bar|Bars|Member|Members) {
			m.NumberFirst = true
		}
		m.Ideas |= part.ideas
		m.Language = max(m.Language, part.language)
		m.Kilograms = max(m.Kilograms, part.kilograms)
		if part.unit != "" {
			m.addUnit(part.unit)
		}
	}
}

var plainLetters = strings.NewReplacer("ı", "i", "ł", "l", "ß", "ss", "φ", "ø", "ϕ", "ø", "⌀", "ø", "∅", "ø", "%%c", "ø",
	"n°", " no ", "q'ty", "qty", "q’ty", "qty", "q.ta", "qta", "q.te", "qte", "кол-во", "колво", "к-во", "колво",
	"s.no", "sno", "s. no", "sno", "s/n", "sno ", "l.p", "lp", "п/п", "пп", "c/c", "spacing", "c/u", "each",
	"c.unit", "comp unit", "c. unit", "comp unit", "c.total", "comp total", "c. total", "comp total",
	"l'", " ", "d'", " ", "’", " ", "sub-total", "subtotal", "off-cut", "offcut", "cut-off", "offcut")

// Fold gives text in lower case without accents.
func Fold(text string) string {
	return plainLetters.Replace(strings.Map(func(r rune) rune {
		if unicode.In(r, unicode.Mn, unicode.Cf) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFKD.String(text)))
}

// split cuts folded text into runs of letters of one script, and signs that mean something.
func split(text string) []string {
	var spaced strings.Builder
	wasWide := false
	for _, r := range text {
		switch {
		case strings.ContainsRune(`#ø/"'$€£%σ`, r):
			spaced.WriteString(" " + string(r) + " ")
		case !unicode.IsLetter(r):
			spaced.WriteByte(' ')
		default:
			if isWide(r) != wasWide {
				spaced.WriteByte(' ')
			}
			wasWide = isWide(r)
			spaced.WriteRune(r)
		}
	}
	words := strings.Fields(spaced.String())
	for i := len(words) - 1; i > 0; i-- { // Japanese and Chinese titles are often spaced out: "長 さ"
		if isWideWord(words[i]) && isWideWord(words[i-1]) {
			words = append(append(words[:i-1], words[i-1]+words[i]), words[i+1:]...)
		}
	}
	return words
}

func isWide(r rune) bool { return r >= '\u2e80' }

func isWideWord(word string) bool { return strings.IndexFunc(word, isWide) == 0 }

// segment explains a word as known words run together, as in "Stabdurchmesser" and "BARMARK", or gives nil.
func segment(word string) []term {
	if isWideWord(word) {
		return scan(word)
	}
	if t, ok := lookUp(word); ok {
		return []term{t}
	}
	if len(word) > maxWord {
		return nil
	}
	for cut := len(word) - 2; cut >= 2; cut-- {
		first, ok := vocabulary()[word[:cut]]
		if !ok || cut == 2 && word[:cut] != "no" && word[:cut] != "of" {
			continue
		}
		if rest := word[cut:]; len(rest) > 2 || rest == "no" || rest == "nr" || rest == "mm" || rest == "id" {
			if parts := segment(rest); parts != nil {
				return append(parts, first)
			}
		}
	}
	return nil
}

func lookUp(word string) (term, bool) {
	if t, ok := vocabulary()[word]; ok {
		return t, true
	}
	if unit, ok := notation.UnitNamed(word); ok {
		return term{unit: unit}, true
	}
	const longestEnding = 6 // bytes: three Cyrillic letters
	for cut := len(word); cut >= max(3, len(word)-longestEnding); cut-- {
		if t, ok := vocabulary()[word[:cut]+"*"]; ok {
			return t, true
		}
	}
	return term{}, false
}

// scan finds the longest known words in text that has no spaces between its words.
func scan(text string) []term {
	const longestWord = 5
	var parts []term
	for runes := []rune(text); len(runes) > 0; {
		n := min(longestWord, len(runes))
		for ; n > 0; n-- {
			if t, ok := lookUp(string(runes[:n])); ok {
				parts = append(parts, t)
				break
			}
		}
		runes = runes[max(n, 1):]
	}
	return parts
}

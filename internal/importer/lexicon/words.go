package lexicon

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"offcut/internal/trade/notation"
)

// Fold gives text in lower case without accents, and with one sign for all that mean a diameter.
func Fold(text string) string {
	if isASCII(text) {
		return strings.ToLower(text)
	}
	// Composing again puts Korean syllables back together.
	return norm.NFC.String(strings.ReplaceAll(strings.Map(foldRune, norm.NFKD.String(text)), "ß", "ss"))
}

func foldRune(r rune) rune {
	const arabicStretch = 'ـ'
	// In the scripts of India and Thailand the marks are vowels, and tell words apart.
	isVowel := r >= '\u0900' && r < '\u0e80'
	if unicode.In(r, unicode.Mn, unicode.Cf) && !isVowel || r == arabicStretch {
		return -1
	}
	switch r = unicode.ToLower(r); r {
	case 'ı':
		return 'i'
	case 'ł':
		return 'l'
	case 'ς':
		return 'σ'
	case 'đ':
		return 'd'
	case 'φ', 'ϕ', '⌀', '∅':
		return 'ø'
	case '’':
		return '\''
	}
	return r
}

func isASCII(text string) bool {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

// IsWide reports whether a letter is of a script that has no spaces between its words, or none that can be trusted.
func IsWide(r rune) bool { return r >= '\u2e80' && r < '\ufb00' || r >= '\u0e00' && r < '\u0e80' }

func isWideWord(word string) bool {
	first, _ := utf8.DecodeRuneInString(word)
	return IsWide(first)
}

// Phrase returns the longest known phrase at the start of some folded words, and how many of them it has.
// That is 0 if even the first word is unknown.
func Phrase(words []string) (Term, int) {
	l := known()
	for n := min(l.longest[words[0]], len(words)); n > 1; n-- {
		if term, ok := l.terms[strings.Join(words[:n], " ")]; ok {
			return term, n
		}
	}
	if term, ok := l.word(words[0]); ok {
		return term, 1
	}
	return Term{}, 0
}

func (l *lexicon) word(word string) (Term, bool) {
	term, ok := l.terms[word]
	if unit, isUnit := notation.UnitNamed(word); isUnit {
		term.Unit, ok = unit, true
	}
	if ok {
		return term, true
	}
	const shortestStem, longestEnding = 3, 6 // bytes: the ending may be three Cyrillic letters
	for cut := len(word); cut >= max(shortestStem, len(word)-longestEnding); cut-- {
		if term, ok := l.stems[word[:cut]]; ok {
			return term, true
		}
	}
	for _, prefix := range l.prefixes {
		if rest, found := strings.CutPrefix(word, prefix); found && l.terms[rest] != (Term{}) {
			return l.terms[rest], true
		}
	}
	return Term{}, false
}

// compound explains a word as title words run together, as in "Stabdurchmesser" and "BARMARK", or gives nil.
func (l *lexicon) compound(word string) []Term {
	const longestWord = 32
	if len(word) > longestWord {
		return nil
	}
	for cut := len(word) - 2; cut >= 2; cut-- {
		first, rest := l.terms[word[:cut]], word[cut:]
		// Any word could be made of very short ones, so of those only "no", "of", "id" and "mm" take part.
		if first.Ideas == 0 || cut == 2 && (!first.Has(Number|Of) || first.Custom != AnyUnit) {
			continue
		}
		last, ok := l.word(rest)
		if ok && last.titles() && (len(rest) > 2 || last.Custom == AnyUnit && (last.Has(Number) || rest == "mm" || rest == "id")) {
			return []Term{first, last}
		}
		if parts := l.compound(rest); parts != nil {
			return append([]Term{first}, parts...)
		}
	}
	return nil
}

// Compound returns all that the parts of a folded word mean, if it is title words run together.
func Compound(word string) (whole Term) {
	for _, part := range known().compound(word) {
		whole.Ideas |= part.Ideas
	}
	return whole
}

// WidePrefix returns the longest known word at the start of folded text that has no spaces between its words, and
// its length in bytes. That is 0 if no word starts there.
func WidePrefix(text string) (term Term, size int) {
	const longestWord = 12 // letters
	letters := 0
	for at, r := range text {
		end := at + utf8.RuneLen(r)
		if found, ok := known().word(text[:min(end, len(text))]); ok {
			term, size = found, end
		}
		if letters++; letters == longestWord {
			break
		}
	}
	return term, size
}

package lexicon

import (
	"cmp"
	"embed"
	"fmt"
	"strconv"
	"strings"
	"sync"

	"offcut/job"
)

//go:embed languages/*.txt
var languages embed.FS

// firstLanguage wins where a word has ideas in several languages. After it they go by their files' names.
const firstLanguage = "english.txt"

// lexicon is all the languages together. Its words are folded, and a phrase has single spaces.
type lexicon struct {
	terms     map[string]Term
	stems     map[string]Term  // take any short ending
	longest   map[string]int   // by first word, the most words in a phrase that starts with it
	homonyms  map[homonym]Term // the other meanings of words that have several
	prefixes  []string         // articles that are written as part of a word
	spellings []string         // pairs: an abbreviation with signs in it, and the words that it stands for
	respell   *strings.Replacer
}

type homonym struct {
	word     string
	language Language
}

var known = sync.OnceValue(func() *lexicon {
	l, err := load()
	if err != nil {
		panic(err) // the files are embedded, and a test loads them
	}
	return l
})

func load() (*lexicon, error) {
	l := &lexicon{terms: map[string]Term{}, stems: map[string]Term{}, longest: map[string]int{}, homonyms: map[homonym]Term{}}
	files, _ := languages.ReadDir("languages")
	names := []string{firstLanguage}
	for _, file := range files {
		if file.Name() != firstLanguage {
			names = append(names, file.Name())
		}
	}
	for i, name := range names {
		text, _ := languages.ReadFile("languages/" + name)
		if err := l.addLanguage(string(text), 1<<i>>1); err != nil {
			return nil, fmt.Errorf("lexicon %s: %w", name, err)
		}
	}
	l.respell = strings.NewReplacer(l.spellings...)
	return l, nil
}

func (l *lexicon) addLanguage(file string, language Language) error {
	custom := AnyUnit
	for line := range strings.Lines(file) {
		if strings.TrimSpace(line) == "" || line[0] == '#' {
			continue
		}
		attributes, list, _ := strings.Cut(line, ": ")
		words := strings.Fields(Fold(list))
		meant, isSpelling := strings.CutPrefix(attributes, "spelt=")
		switch {
		case len(words) == 0:
			return fmt.Errorf("no words in %q", line)
		case attributes == "units":
			custom = customNames[words[0]]
		case attributes == "prefixes":
			l.prefixes = append(l.prefixes, words...)
		case isSpelling:
			for _, word := range words {
				l.spellings = append(l.spellings, strings.ReplaceAll(word, "_", " "), " "+strings.ReplaceAll(meant, "_", " ")+" ")
			}
		default:
			term, err := parseTerm(attributes)
			if err != nil {
				return err
			}
			term.Custom, term.Spoken = custom, language
			for _, word := range words {
				l.add(strings.ReplaceAll(word, "_", " "), term)
			}
		}
	}
	return nil
}

func parseTerm(attributes string) (term Term, err error) {
	for attribute := range strings.FieldsSeq(attributes) {
		switch name, value, _ := strings.Cut(attribute, "="); name {
		case "unit":
			term.Unit = job.Unit(value)
		case "kilograms":
			term.Kilograms, err = strconv.ParseFloat(value, 64)
		case "value":
			term.Value, err = strconv.ParseInt(value, 10, 64)
		case "family":
			term.Family = value
		default:
			if ideaNames[name] == 0 && cueNames[name] == 0 {
				err = fmt.Errorf("%q is neither an idea nor a cue", name)
			}
			term.Ideas, term.Cues = term.Ideas|ideaNames[name], term.Cues|cueNames[name]
		}
		if err != nil {
			return term, err
		}
	}
	return term, nil
}

// add gives a word the cues of all its entries, and the ideas of the first that has any. A later language's
// ideas are kept for the headers that are in it.
func (l *lexicon) add(word string, term Term) {
	table := l.terms
	if stem, isStem := strings.CutSuffix(word, "*"); isStem && stem != "" {
		table, word = l.stems, stem
	}
	if first, _, isPhrase := strings.Cut(word, " "); isPhrase {
		l.longest[first] = max(l.longest[first], 1+strings.Count(word, " "))
	}
	earlier := table[word]
	switch {
	case !term.titles():
		term.Spoken = earlier.Spoken
	case !earlier.titles():
	case earlier.Spoken == term.Spoken:
	case earlier.Spoken == 0:
		l.homonyms[homonym{word, term.Spoken}] = term
		term.Spoken = 0
	default:
		l.homonyms[homonym{word, term.Spoken}] = term
		term.Spoken |= earlier.Spoken
	}
	if earlier.titles() {
		term.Ideas, term.Custom, term.Unit, term.Kilograms = earlier.Ideas, earlier.Custom, earlier.Unit, earlier.Kilograms
	}
	term.Cues |= earlier.Cues
	term.Value, term.Family = cmp.Or(earlier.Value, term.Value), cmp.Or(earlier.Family, term.Family)
	table[word] = term
}

package scribe

import (
	"embed"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
)

//go:embed languages/*.txt
var languageFiles embed.FS

// key names a line of the files in languages; common.txt describes them.
type key string

// language is the ways to say each thing.
type language map[key][]string

var languageOdds = odds[string]{
	{"english", 30}, {"spanish", 6}, {"portuguese", 5}, {"french", 6}, {"italian", 4}, {"german", 6}, {"dutch", 4},
	{"polish", 4}, {"turkish", 4}, {"indonesian", 5}, {"russian", 5}, {"japanese", 4}, {"chinese-simplified", 4},
	{"chinese-traditional", 3}, {"arabic", 5}, {"vietnamese", 5},
}

var languages = loadLanguages()

func loadLanguages() map[string]language {
	all := map[string]language{}
	for _, entry := range languageOdds {
		l := language{}
		l.load("common")
		l.load(entry.choice)
		all[entry.choice] = l
	}
	return all
}

func (l language) load(name string) {
	text, err := languageFiles.ReadFile("languages/" + name + ".txt")
	if err != nil {
		panic(err) // the files are embedded, so this is a wrong name in the code
	}
	for _, line := range dataLines(string(text)) {
		k, choices, _ := strings.Cut(line, ": ")
		l[key(k)] = strings.Split(choices, " | ")
	}
}

// dataLines returns the lines that are neither blank nor comments.
func dataLines(text string) []string {
	return slices.DeleteFunc(strings.Split(text, "\n"), func(line string) bool { return line == "" || line[0] == '#' })
}

func (w *writer) chooseLanguage() {
	if w.layout == madeUpList {
		w.language = w.makeUpLanguage()
		return
	}
	name := languageOdds.roll(w.dice)
	w.use("language: " + name)
	w.language = languages[name]
	w.imperial = name == "english" && w.chance(35)
}

// makeUpLanguage keeps only what is the same everywhere: figures, the symbols of units and the names of sections.
func (w *writer) makeUpLanguage() language {
	l := maps.Clone(languages["spanish"])
	l["rebar"] = []string{"Ø{d}", "D{d}", "H{d}"}
	for _, k := range []key{"mark", "size", "section", "length", "count", "total-length", "mass", "total", "document", "pipe"} {
		word := oneOf(w.dice, "Zh", "Kw", "Xr", "Vl", "Gw", "Thr")
		for range w.between(2, 3) {
			word += oneOf(w.dice, "oo", "e", "ai", "u", "y") + oneOf(w.dice, "zk", "v", "mb", "rg", "x", "sh")
		}
		l[k] = []string{word}
	}
	return l
}

// say picks one way to say a thing.
func (w *writer) say(k key) string {
	choices := w.language[k]
	if len(choices) == 0 {
		panic(fmt.Sprintf("scribe: a language has no line %q", k))
	}
	return oneOf(w.dice, choices...)
}

// sayNumber says a phrase that has one number in it.
func (w *writer) sayNumber(k key, n int) string { return fill(w.say(k), "{n}", strconv.Itoa(n)) }

// fill takes pairs of a word in braces and its text.
func fill(template string, pairs ...string) string {
	return strings.NewReplacer(pairs...).Replace(template)
}

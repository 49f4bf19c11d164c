// Command reproduce runs the published methods on their papers' problems, and rewrites the tables of docs/methods.md.
// No figure depends on the clock, so every machine writes the same tables.
package main

import (
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"

	"offcut/internal/file/whole"
)

// scale says how much to run.
type scale struct {
	seeds        int    // for each generated problem
	exampleSeeds int    // for each printed example
	beams        int    // problems in a class
	rolls        [3]int // likewise, by class
	cutgen       int
}

var (
	short = scale{seeds: 2, exampleSeeds: 10, beams: 5, rolls: [3]int{10, 5, 2}, cutgen: 5}
	full  = scale{seeds: 3, exampleSeeds: 100, beams: 40, rolls: [3]int{100, 100, 100}, cutgen: 100}
)

// experiment makes the table that stands in the document under its name.
type experiment struct {
	name string
	run  func(*lab) *table
}

var experiments = []experiment{
	{"beams", beams},
	{"rolls", rolls},
	{"slitter", slitter},
	{"data-sets", dataSets},
	{"thresholds", thresholds},
	{"cutgen", cutgen},
	{"rebar", rebar},
	{"operators", operators},
}

func main() {
	path := flag.String("doc", "docs/methods.md", "the document whose tables to rewrite")
	fullSize := flag.Bool("full", false, "run as many problems as the papers did, which takes hours")
	flag.Parse()
	size := short
	if *fullSize {
		size = full
	}
	if err := reproduce(*path, size, flag.Args()); err != nil {
		fmt.Fprintln(os.Stderr, "reproduce:", err)
		os.Exit(1)
	}
}

// reproduce rewrites the named tables, or all if none is named. It saves after each, since one can take long.
func reproduce(path string, size scale, names []string) error {
	for _, name := range names {
		if !slices.ContainsFunc(experiments, func(e experiment) bool { return e.name == name }) {
			return fmt.Errorf("there is no table %q", name)
		}
	}
	for _, e := range experiments {
		if len(names) > 0 && !slices.Contains(names, e.name) {
			continue
		}
		doc, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		before, after, err := around(string(doc), e.name)
		if err != nil {
			return fmt.Errorf("%s: %w", path, err)
		}
		l := &lab{scale: size}
		text := e.run(l).String()
		if l.err != nil {
			return fmt.Errorf("table %s: %w", e.name, l.err)
		}
		fmt.Printf("%s\n%s\n", e.name, text)
		if err := whole.Write(path, []byte(before+text+after), 0o666); err != nil {
			return err
		}
	}
	return nil
}

// around returns the document up to and from the marks that enclose a table.
func around(doc, name string) (before, after string, err error) {
	start, end := "<!-- table "+name+" -->\n", "<!-- end -->"
	before, rest, opened := strings.Cut(doc, start)
	_, after, closed := strings.Cut(rest, end)
	if !opened || !closed {
		return "", "", fmt.Errorf("the marks of the table %s are missing", name)
	}
	return before + start, end + after, nil
}

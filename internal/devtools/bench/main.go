// Command bench times the solver natively and as WebAssembly under Node, beside HiGHS as WebAssembly, on jobs that
// it generates. Run it from the top of the repository with "make bench", on a machine that is otherwise idle.
package main

import (
	"flag"
	"fmt"
	"log"
	"math"
	"os"
	"slices"
	"text/tabwriter"
	"time"

	"offcut/internal/devtools/generate"
	"offcut/solver"
)

// set is a kind of job.
type set struct {
	name     string
	problems []solver.Problem
	forPeer  bool // whether HiGHS has a chance on it
}

func sets(each int) []set {
	var cutgen, beams []solver.Problem
	for class := 1; class <= generate.CutgenClasses; class++ {
		cutgen = append(cutgen, generate.Cutgen(class, each)...)
	}
	for class := 1; class <= generate.BeamClasses; class++ {
		beams = append(beams, generate.Beams(class, each)...)
	}
	site := func(priced bool, count int, sizes ...int) (problems []solver.Problem) {
		for _, lengths := range sizes {
			problems = append(problems, generate.Site(lengths, count, priced)...)
		}
		return problems
	}
	return []set{
		{"cutgen", cutgen, true},
		{"beams", beams, true},
		{"site, one length", site(false, each, 12, 25, 40, 60), true},
		{"site, priced", site(true, each, 12, 25, 40, 60), true},
		{"tower", site(false, 1, 300, 600, 1000, 2000, 5000), false},
	}
}

// answer is what one solver made of one job.
type answer struct {
	milliseconds float64
	cost         float64 // infinite without a plan
	proved       bool
	plan         string // empty if it depends on the clock
}

func main() {
	each := flag.Int("each", 2, "jobs of each class and size")
	limit := flag.Duration("time-limit", 2*time.Second, "for each job and solver")
	flag.Parse()
	if err := run(*each, *limit); err != nil {
		log.Fatal(err)
	}
}

func run(each int, limit time.Duration) error {
	native, wasm, err := buildOffcut()
	if err != nil {
		return err
	}
	table := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "set\tjobs\tsolver\tproved\tat the least cost\tgeometric mean, ms\tmost, ms")
	for _, s := range sets(each) {
		fmt.Fprintln(os.Stderr, "solving", s.name)
		answers, err := solveSet(s, native, wasm, limit)
		if err != nil {
			return fmt.Errorf("%s: %w", s.name, err)
		}
		for n, name := range []string{"native", "WebAssembly", "HiGHS"}[:len(answers)] {
			fmt.Fprintf(table, "%s\t%d\t%s\t%s\n", s.name, len(s.problems), name, summary(answers[n], answers))
		}
	}
	return table.Flush()
}

// solveSet returns the answers of the native build, the WebAssembly build and, where it runs, HiGHS.
func solveSet(s set, native, wasm []string, limit time.Duration) ([][]answer, error) {
	var all [][]answer
	for _, command := range [][]string{native, wasm} {
		answers, err := runOffcut(command, s.problems, limit)
		if err != nil {
			return nil, err
		}
		all = append(all, answers)
	}
	for n := range s.problems {
		a, b := all[0][n].plan, all[1][n].plan
		if a != b && a != "" && b != "" {
			return nil, fmt.Errorf("the two builds give job %d different plans", n)
		}
	}
	if !s.forPeer {
		return all, nil
	}
	answers, err := runHighs(s.problems, limit)
	return append(all, answers), err
}

func summary(own []answer, all [][]answer) string {
	var proved, least int
	var logSum, most float64
	for n, a := range own {
		if a.proved {
			proved++
		}
		if !slices.ContainsFunc(all, func(other []answer) bool { return other[n].cost < a.cost-0.5 }) {
			least++
		}
		logSum, most = logSum+math.Log(a.milliseconds), max(most, a.milliseconds)
	}
	return fmt.Sprintf("%d\t%d\t%.2f\t%.0f", proved, least, math.Exp(logSum/float64(len(own))), most)
}

// Command patterns prints, as a Markdown table, the mean bars and patterns of the CUTGEN classes with surplus
// allowed, with and without the search for few patterns.
package main

import (
	"context"
	"flag"
	"fmt"
	"log"
	"time"

	"offcut/internal/devtools/generate"
	"offcut/solver"
)

// publishedBounds are lower bounds on the mean patterns of each class's 100 jobs, from Table 4 of de Araujo, Poldi
// and Smith (2014). Two classes that differ only in their quantities share one.
var publishedBounds = [generate.CutgenClasses / 2]float64{1.66, 2.55, 4.25, 4.99, 9.24, 16.92, 6.27, 11.76, 21.98}

// tally adds up jobs.
type tally struct {
	jobs, bars, plainPatterns, patterns float64
	proved, timedOut                    int
}

func main() {
	each := flag.Int("each", 20, "the first so many jobs of each class")
	limit := flag.Duration("time-limit", solver.DefaultTimeLimit, "for each job")
	flag.Parse()
	if *each < 1 || *each > generate.CutgenInstances {
		log.Fatalf("-each must be from 1 to %d", generate.CutgenInstances)
	}
	fmt.Println("| Class | Bars | Proved least | Patterns without the search | Patterns with it | Published lower bound |")
	fmt.Println("|--:|--:|--:|--:|--:|--:|")
	timedOut := 0
	for class := 1; class <= generate.CutgenClasses; class++ {
		var t tally
		for _, problem := range generate.Cutgen(class, *each) {
			if err := t.add(problem, *limit); err != nil {
				log.Fatal(err)
			}
		}
		fmt.Printf("| %d | %.2f | %d of %d | %.2f | %.2f | %.2f |\n",
			class, t.bars/t.jobs, t.proved, *each, t.plainPatterns/t.jobs, t.patterns/t.jobs, publishedBounds[(class-1)/2])
		timedOut += t.timedOut
	}
	fmt.Printf("\nThe clock ended %d searches. The others give the same plans on any machine.\n", timedOut)
}

func (t *tally) add(problem solver.Problem, limit time.Duration) error {
	options := solver.Options{TimeLimit: limit}
	problem.Surplus, problem.Prefer = true, solver.PreferNone
	plain, err := solver.Solve(context.Background(), problem, options)
	if err != nil {
		return err
	}
	problem.Prefer = solver.PreferPatterns
	refined, err := solver.Solve(context.Background(), problem, options)
	if err != nil {
		return err
	}
	t.jobs++
	t.bars += float64(refined.Plan.Bars)
	t.plainPatterns += float64(plain.Plan.Patterns)
	t.patterns += float64(refined.Plan.Patterns)
	if refined.Optimal {
		t.proved++
	}
	if refined.Ending == solver.OutOfTime {
		t.timedOut++
	}
	return nil
}

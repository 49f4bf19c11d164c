package main

import (
	"context"
	"fmt"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"offcut/solver"
)

// lab runs experiments, and keeps the first error.
type lab struct {
	scale
	mutex sync.Mutex
	err   error
}

// run is one method's result on one problem.
type run struct {
	problem *solver.Problem
	solver.Result
}

type runs []run

// solve runs a method on each problem with each seed, side by side.
func (l *lab) solve(method solver.Method, problems []solver.Problem, seeds int, settings ...solver.Setting) runs {
	all := make(runs, len(problems)*seeds)
	processors := make(chan struct{}, runtime.GOMAXPROCS(0))
	var running sync.WaitGroup
	for i := range all {
		processors <- struct{}{}
		running.Go(func() {
			defer func() { <-processors }()
			options := solver.Options{Method: method, Settings: settings, TimeLimit: limitOf(method), Seed: uint64(i % seeds)}
			result, err := solveByWork(problems[i/seeds], options)
			all[i] = run{&problems[i/seeds], result}
			l.mutex.Lock()
			defer l.mutex.Unlock()
			if l.err == nil {
				l.err = err
			}
		})
	}
	running.Wait()
	return all
}

// optimum runs the exact method for the cost alone.
func (l *lab) optimum(problems []solver.Problem) runs {
	problems = slices.Clone(problems)
	for i := range problems {
		problems[i].Prefer = solver.PreferNone
	}
	return l.solve(solver.Auto, problems, 1)
}

// limitOf lets a heuristic run all its iterations, and gives the two exact methods the work of the default limit.
func limitOf(method solver.Method) time.Duration {
	if method == solver.Auto || method == "exhaustive" {
		return solver.DefaultTimeLimit
	}
	return time.Hour
}

// solveByWork repeats a run that the clock ended, because its plan depends on the machine's load.
func solveByWork(problem solver.Problem, options solver.Options) (solver.Result, error) {
	const attempts = 10
	for range attempts {
		result, err := solver.Solve(context.Background(), problem, options)
		if err != nil || result.Ending != solver.OutOfTime {
			return result, err
		}
	}
	return solver.Result{}, fmt.Errorf("%s ran out of time before it ran out of work: the machine is too busy", options.Method)
}

// measure is a figure of a run.
type measure func(run) float64

func bars(r run) float64        { return float64(r.Plan.Bars) }
func patterns(r run) float64    { return float64(r.Plan.Patterns) }
func stockLength(r run) float64 { return float64(r.Plan.StockLength) }
func frontSize(r run) float64   { return float64(1 + len(r.Alternatives)) }
func setupCost(r run) float64   { return float64(r.Plan.SetupCost) }

// waste is the stock opened less the pieces ordered and the extras.
func waste(r run) float64 {
	length := r.Plan.StockLength + r.Plan.UncutLength - r.Plan.ExtraLength
	for _, piece := range r.problem.Pieces {
		length -= piece.Length * solver.Length(piece.Quantity)
	}
	return float64(length)
}

func wastePercent(r run) float64 { return 100 * waste(r) / stockLength(r) }

func (all runs) mean(of measure) float64 {
	var sum float64
	for _, r := range all {
		sum += of(r)
	}
	return sum / float64(len(all))
}

// spread writes the mean, and the range if the runs differ.
func (all runs) spread(of measure, decimals int) string {
	low, high := of(all[0]), of(all[0])
	for _, r := range all {
		low, high = min(low, of(r)), max(high, of(r))
	}
	if low == high {
		return fixed(low, decimals) + all.footnote()
	}
	return fmt.Sprintf("%s (%s to %s)%s", fixed(all.mean(of), max(1, decimals)), fixed(low, decimals), fixed(high, decimals), all.footnote())
}

// average writes the mean.
func (all runs) average(of measure, decimals int) string {
	return fixed(all.mean(of), decimals) + all.footnote()
}

// footnote owns up to plans that leave pieces uncut, whose figures look better than they are.
func (all runs) footnote() string {
	short := all.count(func(r run) bool { return len(r.Plan.Uncut) > 0 })
	if short > 0 {
		return fmt.Sprintf(" (%d short)", short)
	}
	return ""
}

func (all runs) proved() string {
	return fmt.Sprintf("%d of %d", all.count(func(r run) bool { return r.Optimal }), len(all))
}

func (all runs) count(holds func(run) bool) int {
	n := 0
	for _, r := range all {
		if holds(r) {
			n++
		}
	}
	return n
}

func fixed(x float64, decimals int) string { return strconv.FormatFloat(x, 'f', decimals, 64) }

// table is a Markdown table with a caption above it.
type table struct {
	caption string
	rows    [][]string // the heading first
}

func newTable(caption string, heading ...string) *table { return &table{caption, [][]string{heading}} }

func (t *table) add(cells ...string) { t.rows = append(t.rows, cells) }

func (t *table) String() string {
	text := t.caption + "\n\n"
	for i, row := range t.rows {
		text += "| " + strings.Join(row, " | ") + " |\n"
		if i == 0 {
			text += "|---|" + strings.Repeat("--:|", len(row)-1) + "\n"
		}
	}
	return text + "\n"
}

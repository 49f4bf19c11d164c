package main

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"offcut/internal/estimate/compare"
	"offcut/internal/message"
	"offcut/job"
	"offcut/solver"
)

type compareCommand struct {
	Input     string          `arg:"" help:"A job file, a schedule, a share link, or - for standard input."`
	Format    format          `enum:"text,json" default:"text" placeholder:"F" help:"One of ${enum}. JSON holds every plan."`
	Method    []solver.Method `placeholder:"M" help:"Compare only these methods with auto. The default is all."`
	Set       []setting       `placeholder:"METHOD.NAME=VALUE" help:"Set a parameter of one method. Repeat it for several."`
	TimeLimit time.Duration   `default:"2s" help:"The longest search for each method on each material."`
	Seed      uint64          `placeholder:"N" help:"The seed of every method."`
	Schedule  scheduleFlags   `embed:"" group:"Schedules"`
}

// Validate is called by kong. It has the solver judge names and values, on a problem with nothing to cut.
func (cmd *compareCommand) Validate() error {
	methods := slices.Clone(cmd.Method)
	for _, s := range cmd.Set {
		method, _, found := strings.Cut(s.Name, ".")
		if !found {
			return fmt.Errorf("--set %s names no method: write METHOD.%s", s.Name, s.Name)
		}
		methods = append(methods, solver.Method(method))
	}
	for _, method := range methods {
		if _, err := solver.Solve(context.Background(), solver.Problem{}, cmd.options(method)); err != nil {
			return err
		}
	}
	return solverFlags{TimeLimit: cmd.TimeLimit}.Validate()
}

func (cmd *compareCommand) options(method solver.Method) solver.Options {
	options := solver.Options{Method: method, TimeLimit: cmd.TimeLimit, Seed: cmd.Seed}
	for _, s := range cmd.Set {
		if name, found := strings.CutPrefix(s.Name, string(method)+"."); found {
			options.Settings = append(options.Settings, solver.Setting{Name: name, Value: s.Value})
		}
	}
	return options
}

// Run takes one method at a time, so that their times can be compared. Ctrl-C shows what there is so far.
func (cmd *compareCommand) Run(c *console) error {
	in, err := readInput(c, cmd.Input, cmd.Schedule)
	if err != nil {
		return err
	}
	if err := in.job.Validate(); err != nil {
		return inInput(in.name, err)
	}
	ctx, stop := c.interruptible()
	defer stop()
	comparisons := make([]*compare.Comparison, len(in.job.Materials))
	for material := range comparisons {
		comparisons[material] = compare.New(cmd.Method...)
		for i := range comparisons[material].Entries {
			if ctx.Err() == nil {
				cmd.enter(ctx, c, onlyMaterial(in.job, material), &comparisons[material].Entries[i])
			}
		}
	}
	if cmd.Format == jsonFormat {
		err = writeComparisonJSON(c.stdout, in.job, comparisons)
	} else {
		err = writeComparisonText(c.stdout, in.job, comparisons)
	}
	if err != nil {
		return err
	}
	return comparisonStatus(comparisons)
}

// enter runs an entry's method on a job of one material.
func (cmd *compareCommand) enter(ctx context.Context, c *console, j job.Job, entry *compare.Entry) {
	shown := onlyMaterial(j, 0)
	shown.Materials[0].Name += " by " + string(entry.Method.Name)
	progress := startProgress(c.stderr, terminalWidth(c.stderr), shown)
	defer progress.stop()
	show := progress.listener()
	_, err := job.Solve(ctx, j, job.Options{Solver: cmd.options(entry.Method.Name), Progress: func(_ int, best job.Outcome) {
		if entry.Record(best); show != nil {
			show(0, best)
		}
	}})
	if causes := message.Causes(err); causes != nil {
		entry.Refuse(causes[0])
	} else if err != nil {
		entry.Refuse(message.Of(err))
	}
}

func onlyMaterial(j job.Job, material int) job.Job {
	j.Materials = []job.Material{j.Materials[material]}
	return j
}

// comparisonStatus goes by the exact method alone: that another refuses a job or falls short is a finding.
func comparisonStatus(comparisons []*compare.Comparison) error {
	var failed, uncut bool
	for _, comparison := range comparisons {
		outcome := comparison.Entry(solver.Auto).Outcome
		failed = failed || outcome == nil
		uncut = uncut || outcome != nil && len(outcome.Plan.Uncut) > 0
	}
	return statusOf(failed, uncut)
}

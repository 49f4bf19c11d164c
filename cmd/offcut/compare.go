package main

import (
	"context"
	"slices"
	"strings"
	"time"

	"offcut/internal/estimate/compare"
	"offcut/internal/export/output"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/job"
	"offcut/solver"
)

type compareCommand struct {
	Input     string          `arg:"" help:"input"`
	Format    output.Format   `enum:"text,json" default:"text" placeholder:"F" help:"compare-format"`
	Method    []solver.Method `placeholder:"M" help:"compare-method"`
	Set       []setting       `placeholder:"METHOD.NAME=VALUE" help:"compare-set"`
	TimeLimit time.Duration   `default:"2s" help:"compare-time-limit"`
	Seed      uint64          `placeholder:"N" help:"compare-seed"`
	Schedule  scheduleFlags   `embed:"" group:"schedules"`
}

// Validate is called by kong. It has the solver judge names and values, on a problem with nothing to cut.
func (cmd *compareCommand) Validate() error {
	methods := slices.Clone(cmd.Method)
	for _, s := range cmd.Set {
		method, _, found := strings.Cut(s.Name, ".")
		if !found {
			return words.UsageSettingLacksMethod(s.Name)
		}
		methods = append(methods, solver.Method(method))
	}
	for _, method := range methods {
		if _, err := solver.Solve(context.Background(), solver.Problem{}, cmd.options(method)); err != nil {
			return message.Of(err) // which parserMessage can find again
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
				cmd.runEntry(ctx, c, onlyMaterial(in.job, material), &comparisons[material].Entries[i])
			}
		}
	}
	if cmd.Format == output.JSON {
		err = writeComparisonJSON(c.stdout, in.job, comparisons)
	} else {
		err = writeComparisonText(c, in.job, comparisons)
	}
	if err != nil {
		return err
	}
	return comparisonStatus(comparisons)
}

// runEntry runs an entry's method on a job of one material.
func (cmd *compareCommand) runEntry(ctx context.Context, c *console, j job.Job, entry *compare.Entry) {
	name := words.CommandMaterialByMethod(j.Materials[0].Name, string(entry.Method.Name))
	progress := startProgress(c, terminalWidth(c.stderr), []message.Message{name})
	defer progress.stop()
	show := progress.listener()
	record := func(material int, best job.Outcome) {
		entry.Record(best)
		if show != nil {
			show(material, best)
		}
	}
	_, err := job.Solve(ctx, j, job.Options{Solver: cmd.options(entry.Method.Name), Progress: record})
	if err == nil {
		return
	}
	// The table is headed by the material, so a fault's cause will do without its place.
	reason := message.Of(err)
	if causes := message.Causes(err); len(causes) > 0 {
		reason = causes[0]
	}
	entry.Refuse(reason)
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

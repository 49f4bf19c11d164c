package main

import (
	"bytes"
	"fmt"
	"os"
	"slices"

	"offcut/internal/file/whole"
)

type solveCommand struct {
	Inputs    []string      `arg:"" name:"input" help:"A job file, a schedule, a share link, or - for standard input."`
	Format    *string       `enum:"text,json,csv,xlsx,pdf" placeholder:"F" help:"One of text, json, csv, xlsx or pdf. The default is the extension of -o, or else text."`
	Output    string        `short:"o" placeholder:"FILE" help:"Write to this file, not to standard output."`
	Tradeoffs bool          `help:"Also look for dearer plans with fewer patterns."`
	Laps      lapFlags      `embed:""`
	Solver    solverFlags   `embed:"" group:"Solving"`
	Schedule  scheduleFlags `embed:"" group:"Schedules"`
	Document  documentFlags `embed:"" group:"Documents"`
}

// Run goes on past an input that fails, and writes a file only once there is something to put in it.
func (cmd *solveCommand) Run(c *console) error {
	format := chooseFormat(cmd.Format, cmd.Output)
	if err := cmd.checkOutput(c, format); err != nil {
		return err
	}
	var file bytes.Buffer
	out := c.stdout
	if cmd.toFile() {
		out = &file
	}
	var failed, uncut bool
	for i, argument := range cmd.Inputs {
		s, err := cmd.solve(c, argument)
		if err == nil {
			err = inInput(s.name, cmd.Document.render(c, out, format, s))
		}
		if err != nil {
			c.warn("%v", err)
			failed = true
		}
		uncut = uncut || s.leavesUncut()
		if left := len(cmd.Inputs) - 1 - i; s.interrupted && left > 0 {
			c.warn("interrupted with %d of the inputs not solved", left)
			failed = true
			break
		}
	}
	if file.Len() > 0 {
		if err := whole.Write(cmd.Output, file.Bytes(), 0o666); err != nil {
			return err
		}
	}
	return statusOf(failed, uncut)
}

func statusOf(failed, uncut bool) error {
	switch {
	case failed:
		return exitFailure
	case uncut:
		return exitUncut
	}
	return nil
}

func (cmd *solveCommand) solve(c *console, argument string) (solved, error) {
	in, err := readInput(c, argument, cmd.Schedule)
	if err == nil {
		in, err = cmd.Laps.split(c, in)
	}
	if err != nil {
		return solved{}, err
	}
	s, err := cmd.Solver.plan(c, in, cmd.Tradeoffs)
	warnOfUncut(c, s)
	return s, err
}

func warnOfUncut(c *console, s solved) {
	for i, outcome := range s.result.Materials {
		var pieces int64
		for _, uncut := range outcome.Plan.Uncut {
			pieces += uncut.Quantity
		}
		if pieces > 0 {
			c.warn("%s: the plan for %q leaves %d of its pieces uncut", s.name, s.job.Materials[i].Name, pieces)
		}
	}
}

func (cmd *solveCommand) toFile() bool { return cmd.Output != "" && cmd.Output != "-" }

func (cmd *solveCommand) checkOutput(c *console, format format) error {
	switch {
	case format.binary() && len(cmd.Inputs) > 1:
		return usageError(fmt.Sprintf("--format %s takes one input", format))
	case format.binary() && !cmd.toFile() && terminalWidth(c.stdout) > 0:
		return usageError(fmt.Sprintf("--format %s is not for a terminal: add -o FILE", format))
	case cmd.toFile() && slices.ContainsFunc(cmd.Inputs, func(name string) bool { return sameFile(name, cmd.Output) }):
		return usageError(fmt.Sprintf("-o %s would overwrite an input", cmd.Output))
	}
	return nil
}

func sameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}

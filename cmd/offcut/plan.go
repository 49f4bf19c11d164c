package main

import (
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"os/signal"
	"slices"
	"strconv"
	"strings"
	"time"

	"offcut/internal/share/link"
	"offcut/job"
	"offcut/solver"
)

// solverFlags steer the search, in every command that solves.
type solverFlags struct {
	TimeLimit time.Duration `default:"2s" help:"The longest search for each material."`
	Seed      *uint64       `placeholder:"N" help:"Another seed may give another of the equally good plans."`
	Prefer    *string       `placeholder:"P" enum:"patterns,offcuts,machine,none" help:"What decides between plans of equal cost, in place of the job's choice: patterns, offcuts, machine or none."`
	Method    solver.Method `placeholder:"M" help:"The default, auto, proves its plans. The others are published heuristics, such as grasp or ffd."`
	Set       []setting     `placeholder:"NAME=VALUE" sep:"none" help:"Set a parameter of the method. Repeat it for several."`
	Replan    bool          `help:"Solve a link's job again, in place of showing its plan."`
}

// Validate is called by kong.
func (f solverFlags) Validate() error {
	if f.TimeLimit <= 0 {
		return errors.New("--time-limit must be more than 0")
	}
	if names := methodNames(); f.Method != "" && !slices.Contains(names, string(f.Method)) {
		return fmt.Errorf("--method must be one of %s, not %q", strings.Join(names, ", "), f.Method)
	}
	return nil
}

func methodNames() []string {
	var names []string
	for _, method := range solver.Methods() {
		names = append(names, string(method.Name))
	}
	return names
}

// setting is one --set.
type setting solver.Setting

func (s *setting) UnmarshalText(text []byte) error {
	name, number, _ := strings.Cut(string(text), "=")
	value, err := strconv.ParseFloat(number, 64)
	if name == "" || err != nil || math.IsNaN(value) || math.IsInf(value, 0) {
		return fmt.Errorf("%q is not NAME=NUMBER", text)
	}
	*s = setting{Name: name, Value: value}
	return nil
}

func (f solverFlags) options() solver.Options {
	options := solver.Options{Method: f.Method, TimeLimit: f.TimeLimit}
	if f.Seed != nil {
		options.Seed = *f.Seed
	}
	for _, s := range f.Set {
		options.Settings = append(options.Settings, solver.Setting(s))
	}
	return options
}

// solved is an input with its plans.
type solved struct {
	input
	result      job.Result
	interrupted bool
}

func (s solved) leavesUncut() bool {
	return slices.ContainsFunc(s.result.Materials, func(o job.Outcome) bool { return len(o.Plan.Uncut) > 0 })
}

// asLink holds every price that the input has.
func (s solved) asLink() link.Link {
	l := link.New(s.job, s.result)
	l.PricesHidden = s.pricesHidden
	return l
}

// plan solves an input, except that a link keeps its own plans unless the flags ask for others.
func (f solverFlags) plan(c *console, in input, tradeoffs bool) (solved, error) {
	if in.link != nil && !f.Replan && !tradeoffs && f.Seed == nil && f.Prefer == nil && f.Method == "" && f.Set == nil {
		return f.confirm(c, in)
	}
	if in.pricesHidden {
		c.warn("%s: its prices are hidden, so the new plan minimises length", in.name)
	}
	in.link = nil
	if f.Prefer != nil {
		preference, err := job.ParsePreference(*f.Prefer)
		if err != nil {
			return solved{}, err
		}
		in.job = preferring(in.job, preference)
	}
	options := f.options()
	options.Tradeoffs = tradeoffs
	return search(c, in, options)
}

// confirm gives a link's plans, with as much of the sender's claims as a search of our own proves.
func (f solverFlags) confirm(c *console, in input) (solved, error) {
	s := solved{input: in, result: in.link.Result()}
	if in.pricesHidden {
		c.warn("%s: its prices are hidden, so its plan is checked but nothing is claimed about the cost", in.name)
		return s, nil
	}
	in.job = preferring(in.job, solver.PreferNone)
	own, err := search(c, in, f.options())
	if err != nil {
		return solved{}, err
	}
	for i, proof := range own.result.Materials {
		outcome := proof.WithPlan(in.link.Plans[i])
		if in.link.Claims[i].Optimal && !outcome.Optimal {
			c.warn("%s: the sender calls the plan for %q optimal, but that could not be confirmed", in.name, in.job.Materials[i].Name)
		}
		outcome.Method = link.Method
		s.result.Materials[i] = outcome
	}
	s.interrupted = own.interrupted
	return s, nil
}

func preferring(j job.Job, preference solver.Preference) job.Job {
	j.Materials = slices.Clone(j.Materials)
	for i := range j.Materials {
		j.Materials[i].Prefer = preference
	}
	return j
}

// search runs the solver, with progress on a terminal. Ctrl-C ends it with the best plans so far.
func search(c *console, in input, options solver.Options) (solved, error) {
	ctx, stop := c.interruptible()
	defer stop()
	progress := startProgress(c.stderr, terminalWidth(c.stderr), in.job)
	result, err := job.Solve(ctx, in.job, job.Options{Solver: options, Progress: progress.listener()})
	progress.stop()
	s := solved{input: in, result: result, interrupted: ctx.Err() != nil}
	if s.interrupted && err == nil {
		c.warn("%s: interrupted: this is the best plan so far", in.name)
	}
	return s, inInput(in.name, err)
}

// interruptible gives a context that the first Ctrl-C cancels. A second one ends the program.
func (c *console) interruptible() (context.Context, context.CancelFunc) {
	ctx, stop := signal.NotifyContext(c.ctx, os.Interrupt)
	context.AfterFunc(ctx, stop)
	return ctx, stop
}

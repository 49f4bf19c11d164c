package main

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"offcut/internal/estimate/purchasing"
	"offcut/internal/estimate/report"
	"offcut/internal/export/terminal"
	"offcut/internal/file/whole"
	"offcut/internal/trade/notation"
	"offcut/job"
	"offcut/solver"
)

type orderCommand struct {
	Input     string        `arg:"" help:"A job file, a schedule, a share link, or - for standard input."`
	Offer     []string      `placeholder:"LENGTH[=PRICE]" sep:"none" help:"A length that the supplier offers, with the price of one bar if it has its own. Repeat it for several. The default is the catalogue's usual lengths."`
	Range     string        `placeholder:"FROM:TO:STEP" help:"Offer every length in a range, such as 6m:15m:0.5m."`
	Lengths   int           `default:"3" placeholder:"N" help:"The most lengths to order: 1, 2 or ${default}, the default."`
	Material  string        `placeholder:"NAME" help:"Advise on this material alone."`
	Trials    int           `default:"100" placeholder:"N" help:"The most pairs of lengths to plan, and again the most triples. The default is ${default}."`
	TimeLimit time.Duration `default:"200ms" help:"The longest search for each choice of lengths."`
	Output    string        `short:"o" placeholder:"FILE" help:"Also write the job with the advised lengths as its stock."`
	Laps      lapFlags      `embed:""`
	Schedule  scheduleFlags `embed:"" group:"Schedules"`
}

// Validate is called by kong.
func (cmd *orderCommand) Validate() error {
	switch {
	case cmd.Lengths < 1 || cmd.Lengths > purchasing.MaxLengths:
		return fmt.Errorf("--lengths must be from 1 to %d", purchasing.MaxLengths)
	case cmd.Trials < 1 || cmd.TimeLimit <= 0:
		return errors.New("--trials and --time-limit must be more than 0")
	case sameFile(cmd.Input, cmd.Output):
		return fmt.Errorf("-o %s would overwrite the input", cmd.Output)
	}
	return nil
}

func (cmd *orderCommand) Run(c *console) error {
	in, err := readInput(c, cmd.Input, cmd.Schedule)
	if err == nil && cmd.Material != "" {
		in, err = in.only(cmd.Material)
	}
	if err == nil {
		in, err = cmd.Laps.split(c, in)
	}
	if err != nil {
		return err
	}
	offers, err := cmd.offers(in.job.Unit)
	if err != nil {
		return usageError(err.Error())
	}
	advice, err := cmd.advise(c, in.job, offers)
	if err != nil {
		return inInput(in.name, err)
	}
	if err := terminal.WriteAdvice(c.stdout, report.StyleOf(in.job), advice, terminalWidth(c.stdout)); err != nil {
		return err
	}
	return cmd.apply(in.job, advice)
}

func (cmd *orderCommand) advise(c *console, j job.Job, offers []purchasing.Offer) ([]purchasing.Advice, error) {
	ctx, stop := c.interruptible()
	defer stop()
	advice := make([]purchasing.Advice, len(j.Materials))
	for i, m := range j.Materials {
		q := purchasing.Question{Job: j, Material: i, Offers: offers, Lengths: cmd.Lengths, Trials: cmd.Trials}
		if len(offers) == 0 {
			q.Offers = purchasing.Usual(j, i)
		}
		if len(q.Offers) == 0 {
			return nil, fmt.Errorf("%q is not in the catalogue: give --offer or --range", m.Name)
		}
		var err error
		if advice[i], err = purchasing.Advise(ctx, q, cmd.solve); err != nil {
			return nil, err
		}
	}
	return advice, nil
}

func (cmd *orderCommand) solve(ctx context.Context, j job.Job) (job.Outcome, error) {
	result, err := job.Solve(ctx, j, job.Options{Solver: solver.Options{TimeLimit: cmd.TimeLimit}})
	if err != nil {
		return job.Outcome{}, err
	}
	return result.Materials[0], nil
}

// apply writes the advised job if that was asked for, and sets the exit status by it.
func (cmd *orderCommand) apply(j job.Job, advice []purchasing.Advice) error {
	uncut := false
	for i, a := range advice {
		best := a.Best[len(a.Best)-1]
		j, uncut = best.Apply(j, i), uncut || best.Report.PiecesUncut > 0
	}
	if cmd.Output != "" {
		file, err := job.Encode(j)
		if err != nil {
			return err
		}
		if err := whole.Write(cmd.Output, file, 0o666); err != nil {
			return err
		}
	}
	return statusOf(false, uncut)
}

func (cmd *orderCommand) offers(unit job.Unit) (offers []purchasing.Offer, err error) {
	if cmd.Range != "" {
		if offers, err = parseRange(cmd.Range, unit); err != nil {
			return nil, fmt.Errorf("--range %s: %w", cmd.Range, err)
		}
	}
	for _, text := range cmd.Offer {
		offer, err := parseOffer(text, unit)
		if err != nil {
			return nil, fmt.Errorf("--offer %s: %w", text, err)
		}
		offers = append(offers, offer)
	}
	return offers, nil
}

func parseRange(text string, unit job.Unit) ([]purchasing.Offer, error) {
	var lengths [3]job.Length
	parts := strings.Split(text, ":")
	if len(parts) != len(lengths) {
		return nil, errors.New("write it as FROM:TO:STEP, such as 6m:15m:0.5m")
	}
	for i, part := range parts {
		var err error
		if lengths[i], err = notation.Length(part, unit, notation.Either); err != nil {
			return nil, err
		}
	}
	return purchasing.Range(lengths[0], lengths[1], lengths[2])
}

func parseOffer(text string, unit job.Unit) (offer purchasing.Offer, err error) {
	length, price, priced := strings.Cut(text, "=")
	if offer.Length, err = notation.Length(length, unit, notation.Either); err != nil {
		return offer, err
	}
	if offer.Length == 0 {
		return offer, errors.New("the length must be more than 0")
	}
	if priced {
		amount, err := notation.Decimal(price, notation.Either)
		return purchasing.Offer{Length: offer.Length, Price: &amount}, err
	}
	return offer, nil
}

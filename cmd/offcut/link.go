package main

import (
	"fmt"
	"net/url"
	"slices"
	"strings"

	"offcut/internal/share/link"
	"offcut/internal/share/qr"
	"offcut/job"
)

type linkCommand struct {
	Input    string        `arg:"" help:"A job file, a schedule, a share link, or - for standard input."`
	Base     string        `placeholder:"URL" env:"OFFCUT_BASE" default:"http://127.0.0.1:8080/" help:"The address of your Offcut site. The default, ${default}, is that of \"offcut serve\"."`
	Prices   bool          `help:"Put prices, rates and the quote's terms in the link. Whoever has it can read them."`
	Material string        `placeholder:"NAME" help:"Share this material alone, for a shorter link."`
	Laps     lapFlags      `embed:""`
	Solver   solverFlags   `embed:"" group:"Solving"`
	Schedule scheduleFlags `embed:"" group:"Schedules"`
}

func (cmd *linkCommand) Run(c *console) error {
	if base, err := url.Parse(cmd.Base); err != nil || base.Scheme == "" || base.Host == "" {
		return usageError(fmt.Sprintf("--base %q is not an address such as https://example.com/offcut/", cmd.Base))
	}
	in, err := readInput(c, cmd.Input, cmd.Schedule)
	if err == nil {
		in, err = cmd.Laps.split(c, in)
	}
	if err != nil {
		return err
	}
	if cmd.Material != "" {
		if in, err = in.only(cmd.Material); err != nil {
			return err
		}
	}
	s, err := cmd.Solver.plan(c, in, false)
	if err != nil {
		return err
	}
	fragment, err := link.Encode(cmd.share(c, s))
	if err != nil {
		return inInput(in.name, err)
	}
	address := link.URL(cmd.Base, fragment)
	if len(address) > qr.MaxBytes {
		c.warn("at %d characters the link is too long for a QR code and for some messages", len(address))
		if len(s.job.Materials) > 1 {
			c.warn("--material gives a shorter link, to one material")
		}
	}
	warnOfUncut(c, s)
	if _, err := fmt.Fprintln(c.stdout, address); err != nil {
		return err
	}
	return statusOf(false, s.leavesUncut())
}

// share leaves prices out unless they are asked for, since a link that was sent cannot be taken back.
func (cmd *linkCommand) share(c *console, s solved) link.Link {
	l := s.asLink()
	if cmd.Prices {
		return l
	}
	if slices.ContainsFunc(s.job.Materials, job.Material.Priced) {
		c.warn("the link holds no prices, and so no claim that its plan is cheapest: --prices puts them in")
	}
	return l.WithoutPrices()
}

// only narrows an input to the material of that name.
func (in input) only(name string) (input, error) {
	var names []string
	for i, m := range in.job.Materials {
		if strings.EqualFold(m.Name, name) {
			in.job.Materials = in.job.Materials[i : i+1]
			if in.link != nil {
				in.link = new(in.link.Only(i))
			}
			return in, nil
		}
		names = append(names, m.Name)
	}
	return in, fmt.Errorf("%s: there is no material %q, only %q", in.name, name, names)
}

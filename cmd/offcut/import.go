package main

import (
	"errors"

	"offcut/job"
)

// scheduleFlags supply what a schedule lacks. They have no defaults, so that the zero value means none was given.
type scheduleFlags struct {
	Stock []string `placeholder:"LENGTH" sep:"none" help:"A length of bar to cut from. Repeat it for several."`
	Kerf  string   `placeholder:"LENGTH" help:"The width lost at each cut."`
	Unit  string   `placeholder:"UNIT" help:"The unit of the schedule's bare numbers: mm, cm, m, in or ft."`
}

// readSchedule reads any input that is neither a job file nor a link, and warns of what it assumed.
func (scheduleFlags) readSchedule(_ *console, _ string, _ []byte) (job.Job, error) {
	return job.Job{}, errors.New("this is neither a job file nor a link")
}

type importCommand struct {
	File     string        `arg:"" help:"A schedule, a job file, a share link, or - for standard input."`
	Schedule scheduleFlags `embed:"" group:"Schedules"`
}

func (cmd *importCommand) Run(c *console) error {
	in, err := readInput(c, cmd.File, cmd.Schedule)
	if err != nil {
		return err
	}
	file, err := job.Encode(in.job)
	if err != nil {
		return inInput(in.name, err)
	}
	_, err = c.stdout.Write(file)
	return err
}

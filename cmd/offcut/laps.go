package main

import (
	"fmt"
	"slices"

	"offcut/internal/estimate/laps"
	"offcut/internal/estimate/report"
	"offcut/internal/message/words"
	"offcut/job"
)

type lapFlags struct {
	Lap string `placeholder:"LAP" help:"Split runs longer than the bar, with this lap: a length, diameters as in 40d, or coupler."`
}

// split splits the input's long runs if a lap is given, and otherwise only says that it could.
func (f lapFlags) split(c *console, in input) (input, error) {
	in.job.Materials = slices.Clone(in.job.Materials)
	for i, m := range in.job.Materials {
		runs := laps.Runs(m)
		if len(runs) == 0 {
			continue
		}
		style := report.StyleOf(in.job)
		rows := style.Text(words.RowCount(int64(len(runs))))
		if f.Lap == "" {
			c.warn("%s: %q has %s longer than any bar: --lap splits such runs", in.name, m.Name, rows)
			continue
		}
		lap, err := laps.Parse(f.Lap, in.job, i)
		if err != nil {
			return in, usageError("--lap: " + err.Error())
		}
		if in.job.Materials[i], err = laps.Split(m, lap, in.job.Unit); err != nil {
			return in, inInput(in.name, fmt.Errorf("material %q: %w", m.Name, err))
		}
		in.link = nil // its plan was for the runs unsplit
		c.warn("%s: %q: split %s with a lap of %s", in.name, m.Name, rows, style.Measure(lap))
		if slices.ContainsFunc(runs, func(row int) bool { return isBent(m.Pieces[row]) }) {
			c.warn("%s: %q: the parts of a bent run have no shape: detail their bends again", in.name, m.Name)
		}
	}
	return in, nil
}

func isBent(piece job.Piece) bool { return piece.Shape != nil && len(piece.Shape.Dimensions) > 1 }

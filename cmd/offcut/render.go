package main

import (
	"fmt"
	"io"

	"offcut/internal/report"
	"offcut/internal/terminal"
	"offcut/job"
)

// documentFlags are the options of the output formats.
type documentFlags struct{}

// render writes one solved input to out.
func (documentFlags) render(_ *console, out io.Writer, f format, s solved) error {
	if f == jsonFormat {
		line, err := job.EncodeResult(s.job, s.result)
		if err == nil {
			_, err = out.Write(line)
		}
		return err
	}
	r, err := report.Build(s.job, s.result)
	if err != nil {
		return err
	}
	if f != textFormat {
		return fmt.Errorf("this build does not write the format %s", f)
	}
	return terminal.Write(out, r, terminalWidth(out))
}

package main

import (
	"fmt"
	"io"

	"offcut/job"
)

// documentFlags are the options of the output formats.
type documentFlags struct{}

// render writes one solved input to out.
func (documentFlags) render(_ *console, out io.Writer, f format, s solved) error {
	if f != jsonFormat {
		return fmt.Errorf("this build does not write the format %s", f)
	}
	line, err := job.EncodeResult(s.job, s.result)
	if err == nil {
		_, err = out.Write(line)
	}
	return err
}

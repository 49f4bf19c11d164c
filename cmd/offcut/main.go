// Command offcut plans the cutting of pieces from bars at the least cost. docs/command-line.md describes it.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"unicode"

	"github.com/alecthomas/kong"
	"golang.org/x/term"
)

// commands has a field for each command, whose type has a file of its own and a Run(*console) error.
type commands struct {
	Solve   solveCommand   `cmd:"" help:"Plan the cutting of jobs, schedules or links."`
	Import  importCommand  `cmd:"" help:"Read a schedule and print it as a job file."`
	Link    linkCommand    `cmd:"" help:"Solve a job and print a link that opens its plan."`
	Serve   serveCommand   `cmd:"" help:"Serve the page. All solving happens in the browser."`
	Order   orderCommand   `cmd:"" help:"Advise which of a supplier's lengths cost least."`
	Compare compareCommand `cmd:"" help:"Run the published methods on a job, against the proved bound."`
	Methods methodsCommand `cmd:"" help:"List the methods and their parameters."`
}

// exitStatus is an error that has been reported already, and only sets the status.
type exitStatus int

const (
	exitFailure exitStatus = 1
	exitUsage   exitStatus = 2
	exitUncut   exitStatus = 3
)

func (s exitStatus) Error() string { return fmt.Sprintf("exit status %d", int(s)) }

// usageError is a wrong use of flags that only a command's Run can see.
type usageError string

func (e usageError) Error() string { return string(e) }

// console is all that a command has of the outside, so that tests can stand in for it.
type console struct {
	ctx            context.Context
	stdin          io.Reader
	stdout, stderr io.Writer
}

func main() {
	os.Exit(run(&console{context.Background(), os.Stdin, os.Stdout, os.Stderr}, os.Args[1:]))
}

func run(c *console, args []string) int {
	helped := false
	parser := kong.Must(&commands{}, kong.Name("offcut"), kong.Writers(c.stdout, c.stderr),
		kong.Description("Plans the cutting of pieces from bars at the least cost, and proves it."),
		kong.Exit(func(int) { helped = true }))
	command, err := parser.Parse(args)
	switch {
	case helped:
		return 0
	case err != nil:
		err = usageError(err.Error())
	default:
		err = command.Run(c)
	}
	if err == nil {
		return 0
	}
	if status, ok := errors.AsType[exitStatus](err); ok {
		return int(status)
	}
	c.warn("%v", err)
	if _, ok := errors.AsType[usageError](err); ok {
		c.warn(`see "offcut --help"`)
		return int(exitUsage)
	}
	return int(exitFailure)
}

// warn writes to standard error. A message may quote a file, so its control characters are made harmless.
func (c *console) warn(format string, args ...any) {
	for line := range strings.SplitSeq(fmt.Sprintf(format, args...), "\n") {
		_, _ = fmt.Fprintln(c.stderr, "offcut:", printable(line))
	}
}

func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

// terminalWidth is the columns of w, or zero if it is not a terminal.
func terminalWidth(w io.Writer) int {
	file, ok := w.(*os.File)
	if !ok || !term.IsTerminal(int(file.Fd())) {
		return 0
	}
	if width, _, err := term.GetSize(int(file.Fd())); err == nil && width > 0 {
		return width
	}
	return 80
}

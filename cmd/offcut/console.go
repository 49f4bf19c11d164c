package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"
	"unicode"

	"golang.org/x/term"

	"offcut/internal/estimate/report"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/job"
)

// messagesVariable is the environment variable that names the file of a translation.
const messagesVariable = "OFFCUT_MESSAGES"

// console is all that a command has of the outside, so that tests can stand in for it.
type console struct {
	ctx            context.Context
	stdin          io.Reader
	stdout, stderr io.Writer
	printer        message.Printer
}

// loadMessages sets the console's language. It comes before the flags are parsed, so that the help follows it.
func (c *console) loadMessages() error {
	path := os.Getenv(messagesVariable)
	if path == "" {
		return nil
	}
	file, err := readFile(path)
	if err == nil {
		c.printer.Catalogue, err = message.Load(file)
	}
	return inInput(message.Verbatim(messagesVariable+"="+path), err)
}

// styleOf returns a job's style, in the console's language.
func (c *console) styleOf(j job.Job) report.Style {
	style := report.StyleOf(j)
	style.Printer = c.printer
	return style
}

// countingAs returns a console that writes counts with a style's separators, for a sentence that has its figures.
func (c *console) countingAs(style report.Style) *console {
	styled := *c
	styled.printer.Numbers = style.Money.Numbers
	return &styled
}

func (c *console) warn(m message.Message) { c.report(m) }

func (c *console) warnAbout(input, m message.Message) { c.report(inInput(input, m)) }

// note says what was inferred or assumed about a schedule. It needs nothing of the user.
func (c *console) note(input, m message.Message) { c.warnAbout(input, words.InputNote(m)) }

// doubt says that a value was used as given, but is probably not what the user meant.
func (c *console) doubt(input, m message.Message) { c.warnAbout(input, words.InputWarning(m)) }

func (c *console) report(err error) {
	for _, line := range c.linesOf(err) {
		c.printLine("offcut: " + line)
	}
}

// printLine writes to standard error. A line may quote a file, so its control characters are made harmless.
func (c *console) printLine(line string) { _, _ = fmt.Fprintln(c.stderr, printable(line)) }

func (c *console) linesOf(err error) []string {
	fault, named := errors.AsType[inputError](err)
	if !named {
		return strings.Split(c.printer.Text(message.Of(err)), "\n")
	}
	lines := c.linesOf(fault.cause)
	for i, line := range lines {
		lines[i] = c.printer.Text(message.At(fault.input, message.Verbatim(line)))
	}
	return lines
}

func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

// interruptible gives a context that the first Ctrl-C cancels. A second one ends the program.
func (c *console) interruptible() (context.Context, context.CancelFunc) {
	ctx, stop := signal.NotifyContext(c.ctx, os.Interrupt)
	context.AfterFunc(ctx, stop) // gives the signal back to the system
	return ctx, stop
}

// terminalWidth is the columns of w, or zero if it is not a terminal.
func terminalWidth(w io.Writer) int {
	const usualWidth = 80
	file, ok := w.(*os.File)
	if !ok || !term.IsTerminal(int(file.Fd())) {
		return 0
	}
	width, _, err := term.GetSize(int(file.Fd()))
	if err != nil || width <= 0 {
		return usualWidth
	}
	return width
}

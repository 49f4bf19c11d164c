package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"reflect"
	"strings"

	"offcut/internal/share/link"
	"offcut/job"
)

// maxInputSize is above the limit of every reader. It keeps an endless stream from filling the memory.
const maxInputSize = 256 << 20

// input is an INPUT of the command line, read.
type input struct {
	name string // for messages
	job  job.Job
	link *link.Link // where it came as one, for as long as its plans stand

	pricesHidden bool // by the link that it came in
}

// readInput reads a job file, a schedule, a share link or "-", telling them by their content.
// Its errors name the input.
func readInput(c *console, argument string, flags scheduleFlags) (input, error) {
	name, data, err := load(c, argument)
	if err != nil {
		return input{}, inInput(name, err)
	}
	in := input{name: name}
	switch text := bytes.TrimLeft(data, "\uFEFF \t\r\n"); {
	case len(text) == 0:
		return in, inInput(name, errors.New("it is empty"))
	case text[0] == '{':
		in.job, err = job.Decode(data)
	case isLink(text):
		var l link.Link
		l, err = link.Decode(string(text))
		in.job, in.link, in.pricesHidden = l.Job, &l, l.PricesHidden
	default:
		in.job, err = flags.readSchedule(c, name, data)
		return in, inInput(name, err)
	}
	if err == nil && !reflect.ValueOf(flags).IsZero() {
		c.warn("%s: this is a whole job, so flags for schedules, such as --stock and --kerf, do not apply", name)
	}
	return in, inInput(name, err)
}

func load(c *console, argument string) (name string, data []byte, err error) {
	if argument == "-" {
		data, err = readAtMost(c.stdin)
		return "standard input", data, err
	}
	file, err := os.Open(argument)
	if err != nil && isLink([]byte(argument)) {
		return "link", []byte(argument), nil
	}
	if err == nil {
		defer file.Close()
		data, err = readAtMost(file)
	}
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	}
	return argument, data, err
}

func readAtMost(r io.Reader) ([]byte, error) {
	data, err := io.ReadAll(io.LimitReader(r, maxInputSize+1))
	if len(data) > maxInputSize {
		return nil, fmt.Errorf("it is over the limit of %d MB", maxInputSize>>20)
	}
	return data, err
}

// isLink goes by the first word, since a schedule too may hold an address, or a title such as "Slab#v2".
// An address that stands alone counts even without a fragment, so that one which lost it gets the link's message.
func isLink(text []byte) bool {
	const shortestFragment = 40
	text = bytes.TrimSpace(text)
	end := bytes.IndexAny(text, " \t\r\n,;")
	if end < 0 {
		end = len(text)
	}
	word := string(text[:end])
	if strings.Contains(word, "://") {
		return end == len(text) || link.Is(word)
	}
	return link.Is(word) && (word[0] == '#' || len(word)-strings.Index(word, "#") > shortestFragment)
}

// inInput puts the name of an input before each line of an error.
func inInput(name string, err error) error {
	if err == nil {
		return nil
	}
	return errors.New(name + ": " + strings.ReplaceAll(err.Error(), "\n", "\n"+name+": "))
}

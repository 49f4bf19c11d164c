package main

import (
	"fmt"

	"offcut/internal/message"
)

// exitStatus is an error that has been reported already, and only sets the status.
type exitStatus int

const (
	exitFailure exitStatus = 1
	exitUsage   exitStatus = 2
	exitUncut   exitStatus = 3
)

func (s exitStatus) Error() string { return fmt.Sprintf("exit status %d", int(s)) }

func statusOf(failed, uncut bool) error {
	switch {
	case failed:
		return exitFailure
	case uncut:
		return exitUncut
	}
	return nil
}

// usageError is a wrong use of the command line, as against a fault in an input.
type usageError struct{ says message.Message }

func (e usageError) Error() string { return e.says.Error() }

func (e usageError) Unwrap() error { return e.says }

// inFlag puts a flag, as it was typed, before what is wrong with its value.
func inFlag(flag string, err error) message.Message {
	return message.At(message.Verbatim(flag), message.Of(err))
}

// inputError is a fault in one input. The console puts the input's name before each of its lines, which only exist
// once it is text.
type inputError struct {
	input message.Message
	cause error
}

func (e inputError) Error() string { return message.At(e.input, message.Of(e.cause)).Error() }

// inInput names the input of an error, if there is one.
func inInput(name message.Message, err error) error {
	if err == nil {
		return nil
	}
	return inputError{name, err}
}

package message

import "errors"

// Wrap returns an error that reads as m, and in which errors.Is and errors.As find the cause.
// It takes the place of fmt.Errorf with %w.
func Wrap(m Message, cause error) error { return wrapped{m, cause} }

type wrapped struct {
	whole Message
	cause error
}

func (w wrapped) Error() string { return w.whole.Error() }

func (w wrapped) Unwrap() error { return w.cause }

// Of returns all that an error says. An error of a type of our own gives its message by unwrapping to it.
// One from the system or a library has no message, and is quoted as it is.
func Of(err error) Message {
	if err == nil {
		return Message{}
	}
	if m, ok := own(err); ok {
		return m
	}
	// An inner message counts only if it says the same, since otherwise the outer error's words would be lost.
	text := err.Error()
	for inner := errors.Unwrap(err); inner != nil; inner = errors.Unwrap(inner) {
		if m, ok := own(inner); ok && m.Error() == text {
			return m
		}
	}
	return Verbatim(text)
}

// Cause returns what the innermost error says, without the places that were put before it.
func Cause(err error) Message {
	for errors.Unwrap(err) != nil {
		err = errors.Unwrap(err)
	}
	return Of(err)
}

// own returns the message of the error itself, not of one that it wraps.
func own(err error) (Message, bool) {
	switch err := err.(type) { //nolint:errorlint // the caller walks the chain
	case Message:
		return err, true
	case wrapped:
		return err.whole, true
	}
	return Message{}, false
}

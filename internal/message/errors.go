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
		m, ok := own(inner)
		if ok && m.Error() == text {
			return m
		}
	}
	return Verbatim(text)
}

// WrapFaults is Wrap for an error that lists several faults, such as a job.Errors. That type is public and holds
// English text, so the cause of each fault travels beside it, in the same order.
func WrapFaults(whole Message, faults error, causes []Message) error {
	return &faultList{wrapped{whole, faults}, causes}
}

type faultList struct {
	wrapped
	causes []Message
}

// Causes returns the cause of each fault, without its place, index for index with the job.Errors that errors.As
// finds in err. It is nil for an error that lists no faults.
func Causes(err error) []Message {
	if list, ok := errors.AsType[*faultList](err); ok {
		return list.causes
	}
	return nil
}

// own returns the message of the error itself, not of one that it wraps.
func own(err error) (Message, bool) {
	switch err := err.(type) { //nolint:errorlint // the caller walks the chain
	case Message:
		return err, true
	case *faultList:
		return err.whole, true
	case wrapped:
		return err.whole, true
	}
	return Message{}, false
}

// Package message makes every sentence that a user reads a value: an id and typed arguments. A message is made
// where the facts are, by a function of package words. It crosses to and from the workers as that value, and
// becomes text only at the edge, by a Printer in the reader's language.
//
// The sentences themselves are in english/*.txt. docs/messages.md says how to add one.
package message

//go:generate go run offcut/internal/devtools/mkwords

import (
	"strconv"
	"strings"
)

// Message is a sentence, a phrase or a label in no particular language. The zero Message says nothing.
//
// Messages can be compared with ==, sent to a worker, and returned as errors. They are never stored, so an id may
// change between releases.
type Message struct {
	// packed is the id, and then each argument as "|", its length, ":" and its bytes. One string keeps a message
	// immutable and comparable, and as cheap to pass as the text that it stands for.
	packed string
}

// Argument is a value for a place in a sentence. Only the generated package words makes them.
type Argument struct{ value string }

// Figure is a decimal or a length written with a point and no separators, such as "4.8" or "4.8 m". It is
// printed with the reader's decimal mark.
type Figure string

// Plain returns the message with an id that takes no arguments.
func Plain(id string) Message { return Message{id} }

// New returns the message with an id, given its arguments in the order in which the English sentence names them.
func New(id string, arguments ...Argument) Message {
	packed := append(make([]byte, 0, 128), id...)
	for _, argument := range arguments {
		packed = appendField(packed, argument.value)
	}
	return Message{string(packed)}
}

// Text is the argument for a string.
func Text(text string) Argument { return Argument{text} }

// Whole is the argument for a whole number.
func Whole(n int64) Argument { return Argument{strconv.FormatInt(n, 10)} }

// Bool is the argument for a choice between two wordings.
func Bool(holds bool) Argument { return Argument{strconv.FormatBool(holds)} }

// Inner is the argument for a message within another.
func Inner(m Message) Argument { return Argument{m.packed} }

// Several is the argument for a list. Messages that say nothing are left out.
func Several(list []Message) Argument {
	var packed []byte
	for _, m := range list {
		if !m.IsZero() {
			packed = appendField(packed, m.packed)
		}
	}
	return Argument{string(packed)}
}

// IsZero reports whether the message says nothing.
func (m Message) IsZero() bool { return m.packed == "" }

// ID returns the name of the message in the catalogue.
func (m Message) ID() string {
	id, _, _ := strings.Cut(m.packed, "|")
	return id
}

// String returns the English text, for tests and logs. What a user reads goes through a Printer.
func (m Message) String() string { return Printer{}.Text(m) }

// Error returns the English text, so that a message is an error.
func (m Message) Error() string { return m.String() }

// MarshalBinary lets msgpack carry a message between the page and a worker.
func (m Message) MarshalBinary() ([]byte, error) { return []byte(m.packed), nil }

// UnmarshalBinary reads what MarshalBinary wrote.
func (m *Message) UnmarshalBinary(data []byte) error {
	m.packed = string(data)
	return nil
}

// Equal reports whether two messages are the same. It lets go-cmp compare structs that hold one.
func (m Message) Equal(other Message) bool { return m == other }

func appendField(packed []byte, value string) []byte {
	packed = strconv.AppendInt(append(packed, '|'), int64(len(value)), 10)
	return append(append(packed, ':'), value...)
}

// fields returns the values that appendField wrote.
func fields(packed string) []string {
	var values []string
	for packed != "" {
		length, rest, _ := strings.Cut(packed[1:], ":")
		size, err := strconv.Atoi(length)
		if err != nil || size < 0 || size > len(rest) {
			break
		}
		values, packed = append(values, rest[:size]), rest[size:]
	}
	return values
}

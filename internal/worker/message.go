// Package worker defines the msgpack messages between the page and its workers.
//
// A worker says Hello once. It then takes one Request at a time, and answers with any number of Progress
// messages and one Reply or Failure. Both ends come from one build, so messages may hold any Go struct.
package worker

import (
	"bytes"
	"fmt"

	"github.com/vmihailenco/msgpack/v5"

	"offcut/internal/message"
)

// Version names the build, and is set by the linker. The page refuses a worker that has another.
var Version = "development"

// Kind says what a Message is.
type Kind uint8

// The kinds of message.
const (
	Hello    Kind = iota // Text is the worker's Version
	Request              // Text names the Call
	Progress             // Body is an interim answer
	Reply                // Body is the final answer
	Failure              // Cause says why there is no answer
)

// Message is all that passes between the page and a worker.
type Message struct {
	Kind  Kind
	Text  string
	Body  []byte
	Cause message.Message
}

// Call names a request that a worker answers, and ties it to its types.
type Call[Question, Answer any] struct{ Name string }

// Marshal encodes a message or its body. Structs go as arrays, which halves a plan.
func Marshal[T any](value T) []byte {
	var buffer bytes.Buffer
	encoder := msgpack.NewEncoder(&buffer)
	encoder.UseArrayEncodedStructs(true)
	encoder.UseCompactInts(true)
	if err := encoder.Encode(&value); err != nil {
		panic(fmt.Sprintf("a %T cannot be sent: %v", value, err)) // the type is at fault, never the data
	}
	return buffer.Bytes()
}

// Unmarshal decodes what Marshal encoded.
func Unmarshal[T any](data []byte) (T, error) {
	var value T
	err := msgpack.Unmarshal(data, &value)
	return value, err
}

package job

import (
	"runtime"
	"sync"
	"weak"

	"offcut/internal/message"
	"offcut/internal/message/place"
	"offcut/internal/message/words"
)

// Table names a list of rows in a Material, as the job file does.
type Table string

// The tables.
const (
	StockTable  Table = "stock"
	PiecesTable Table = "pieces"
	ExtrasTable Table = "extras"
)

// Error is one fault in a job, with its place.
type Error struct {
	Material     int    // index into Job.Materials; -1 for the job itself
	MaterialName string // may be empty
	Table        Table  // empty outside the tables
	Row          int    // index into the table
	Field        string // as in the job file, such as "length" or "rate.per"; empty for a whole row or material
	Line, Column int    // in the file, from 1; zero unless the fault was found by Decode
	Message      string // the cause without the place, to show beside a cell
}

// Error gives the place and the cause, with rows counted from 1.
func (e Error) Error() string { return e.withCause(message.Verbatim(e.Message)).Error() }

// withCause puts the fault's place before a cause.
func (e Error) withCause(cause message.Message) message.Message {
	whole := message.At(place.InJob(e.Material, e.MaterialName, string(e.Table), e.Row, e.Field), cause)
	if e.Line > 0 {
		return message.At(words.LineAndColumn(e.Line, e.Column), whole)
	}
	return whole
}

// Errors is the faults of a job. Validate, Problem and Decode return their errors as one: use errors.As.
type Errors []Error

// Error lists the first ten faults, one a line.
func (e Errors) Error() string {
	return place.Faults(len(e), func(i int) message.Message { return e[i].withCause(message.Verbatim(e[i].Message)) }).Error()
}

// fault is an Error whose cause is still a message. Error itself cannot hold one: programs compare it field by field.
type fault struct {
	place Error
	cause message.Message
}

// wholeJob is the place of a fault that is in no material.
var wholeJob = Error{Material: -1}

// errorOf returns nil for no faults, and otherwise Errors. Those are in English, while message.Of and message.Causes
// give them in any language.
func errorOf(faults ...fault) error {
	if len(faults) == 0 {
		return nil
	}
	list, causes := make(Errors, len(faults)), make([]message.Message, len(faults))
	for i, f := range faults {
		list[i], causes[i] = f.place, f.cause
		list[i].Message = f.cause.Error()
	}
	whole := place.Faults(len(list), func(i int) message.Message { return list[i].withCause(causes[i]) })
	key := weak.Make(&list[0])
	translatable.Store(key, message.WrapFaults(whole, nil, causes))
	runtime.AddCleanup(&list[0], func(key weak.Pointer[Error]) { translatable.Delete(key) }, key)
	return list
}

// translatable holds the messages of each Errors for as long as that lives, under a weak pointer to its first fault.
// They cannot travel in a wrapper, since programs assert that an error is Errors.
var translatable sync.Map

// Unwrap returns the same faults in the form that Offcut translates, or nil for a list that this package did not make.
func (e Errors) Unwrap() error {
	if len(e) == 0 {
		return nil
	}
	found, _ := translatable.Load(weak.Make(&e[0]))
	err, _ := found.(error)
	return err
}

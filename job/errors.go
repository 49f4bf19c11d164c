package job

import (
	"fmt"
	"strings"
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
func (e Error) Error() string {
	var place []string
	if e.MaterialName != "" {
		place = append(place, fmt.Sprintf("material %q", e.MaterialName))
	} else if e.Material >= 0 {
		place = append(place, fmt.Sprintf("material %d", e.Material+1))
	}
	if e.Table != "" {
		place = append(place, fmt.Sprintf("%s row %d", e.Table, e.Row+1))
	}
	if e.Field != "" {
		place = append(place, e.Field)
	}
	text := e.Message
	if len(place) > 0 {
		text = strings.Join(place, ", ") + ": " + text
	}
	if e.Line > 0 {
		text = fmt.Sprintf("line %d, column %d: %s", e.Line, e.Column, text)
	}
	return text
}

// Errors is the faults of a job. Validate, Problem and Decode return their errors as one: use errors.As.
type Errors []Error

// Error lists the first ten faults, one a line.
func (e Errors) Error() string {
	const shown = 10
	var lines []string
	for _, fault := range e[:min(len(e), shown)] {
		lines = append(lines, fault.Error())
	}
	if len(e) > shown {
		lines = append(lines, fmt.Sprintf("and %d more", len(e)-shown))
	}
	return strings.Join(lines, "\n")
}

// orNil keeps an empty list from becoming an error that is not nil.
func (e Errors) orNil() error {
	if len(e) == 0 {
		return nil
	}
	return e
}

// oneOf lists the choices for a message: "a, b or c".
func oneOf[T ~string](choices []T) string {
	words := make([]string, len(choices))
	for i, choice := range choices {
		words[i] = string(choice)
	}
	last := len(words) - 1
	return strings.Join(words[:last], ", ") + " or " + words[last]
}

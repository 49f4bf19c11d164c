package importer

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"offcut/internal/importer/reading"
)

func note(place reading.Place, format string, args ...any) reading.Note {
	return reading.Note{Place: place, Text: fmt.Sprintf(format, args...)}
}

func (r *reader) refuse(place reading.Place, format string, args ...any) {
	r.out.Problems = append(r.out.Problems, note(place, format, args...))
}

func (r *reader) warn(place reading.Place, format string, args ...any) {
	r.out.Warnings = append(r.out.Warnings, note(place, format, args...))
}

func (r *reader) skip(place reading.Place, format string, args ...any) {
	r.out.Skipped = append(r.out.Skipped, note(place, format, args...))
}

// badRow refuses the file for a row that should be a piece, unless the user chose to go on without such rows.
func (r *reader) badRow(place reading.Place, format string, args ...any) {
	r.bad++
	if r.options.Answer(reading.BadRows) == "skip" {
		r.skip(place, format, args...)
	} else {
		r.refuse(place, format, args...)
	}
}

func (r *reader) offerSkipping() {
	switch {
	case r.bad == 0:
	case r.options.Answer(reading.BadRows) == "skip":
		r.warn(reading.Place{}, "%s could not be read, so the job is not complete", plural(r.bad, "row"))
	case len(r.out.Job.Materials) > 0:
		r.offer(reading.BadRows, "correct the file, or go on without "+plural(r.bad, "row"),
			reading.Choice{Label: "Go on without", Value: "skip"})
	}
}

func (r *reader) ask(place reading.Place, topic reading.Topic, text string, choices ...reading.Choice) {
	r.put(reading.Question{Note: reading.Note{Place: place, Text: text}, Topic: topic, Choices: choices})
}

// put asks a question that must be answered, once for each topic.
func (r *reader) put(question reading.Question) {
	if !slices.ContainsFunc(r.out.Questions, func(q reading.Question) bool { return q.Topic == question.Topic }) {
		r.out.Questions = append(r.out.Questions, question)
	}
}

func (r *reader) offer(topic reading.Topic, text string, choices ...reading.Choice) {
	r.out.Questions = append(r.out.Questions, reading.Question{Note: reading.Note{Text: text}, Topic: topic, Choices: choices, Optional: true})
}

// sortNotes puts the notes on rows in the file's order.
func (r *reader) sortNotes() {
	order := map[string]int{}
	for i, sheet := range r.sheets {
		order[sheet.Name] = i
	}
	for _, notes := range [][]reading.Note{r.out.Problems, r.out.Skipped} {
		slices.SortStableFunc(notes, func(a, b reading.Note) int {
			return cmp.Or(cmp.Compare(order[a.Place.Sheet], order[b.Place.Sheet]), cmp.Compare(a.Place.Row, b.Place.Row))
		})
	}
}

// warnRows gives one warning for all the rows, counted from 0, that share a finding.
func (r *reader) warnRows(t *table, rows []int, format string, args ...any) {
	const listed = 8
	if len(rows) == 0 {
		return
	}
	if len(rows) == 1 {
		r.warn(t.place(rows[0]), format, args...)
		return
	}
	var numbers []string
	for _, row := range rows[:min(len(rows), listed)] {
		numbers = append(numbers, strconv.Itoa(row+1))
	}
	list := strings.Join(numbers, ", ")
	if len(rows) > listed {
		list += fmt.Sprintf(" and %d more", len(rows)-listed)
	}
	r.warn(t.place(-1), "rows %s: %s", list, fmt.Sprintf(format, args...))
}

func plural(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// excerpt quotes the start of a row, to show which is meant.
func excerpt(cells ...string) string {
	const longest = 48
	text := []rune(strings.Join(filled(cells), " "))
	if len(text) > longest {
		text = append(text[:longest], '…')
	}
	return strconv.Quote(string(text))
}

package importer

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"offcut/internal/importer/reading"
	"offcut/internal/message"
	"offcut/internal/message/words"
)

func (r *reader) refuse(place reading.Place, text message.Message) {
	r.out.Problems = append(r.out.Problems, reading.Note{Place: place, Text: text})
}

func (r *reader) warn(place reading.Place, text message.Message) {
	r.out.Warnings = append(r.out.Warnings, reading.Note{Place: place, Text: text})
}

// skip accounts for a row that is not in the job, and quotes its start.
func (r *reader) skip(place reading.Place, reason message.Message, cells ...string) {
	text := message.At(reason, words.QuotedInput(excerpt(cells...)))
	r.out.Skipped = append(r.out.Skipped, reading.Note{Place: place, Text: text, Reason: reason})
}

// badRow refuses the file for a row that should be a piece, unless the user chose to go on without such rows.
func (r *reader) badRow(place reading.Place, text message.Message) {
	r.bad++
	if r.options.Answer(reading.BadRows) == "skip" {
		r.out.Skipped = append(r.out.Skipped, reading.Note{Place: place, Text: text})
	} else {
		r.refuse(place, text)
	}
}

func (r *reader) offerSkipping() {
	switch {
	case r.bad == 0:
	case r.options.Answer(reading.BadRows) == "skip":
		r.warn(reading.Place{}, words.BadRowsSkipped(int64(r.bad)))
	case len(r.out.Job.Materials) > 0:
		r.offer(reading.BadRows, words.OfferToSkipRows(int64(r.bad)),
			reading.Choice{Label: words.ChooseSkipRows, Value: "skip"})
	}
}

func (r *reader) ask(place reading.Place, topic reading.Topic, text message.Message, choices ...reading.Choice) {
	r.put(reading.Question{Note: reading.Note{Place: place, Text: text}, Topic: topic, Choices: choices})
}

// put asks a question that must be answered, once for each topic.
func (r *reader) put(question reading.Question) {
	if !slices.ContainsFunc(r.out.Questions, func(q reading.Question) bool { return q.Topic == question.Topic }) {
		r.out.Questions = append(r.out.Questions, question)
	}
}

func (r *reader) offer(topic reading.Topic, text message.Message, choices ...reading.Choice) {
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
func (r *reader) warnRows(t *table, rows []int, text message.Message) {
	const listed = 8
	if len(rows) == 0 {
		return
	}
	if len(rows) == 1 {
		r.warn(t.place(rows[0]), text)
		return
	}
	var numbers []message.Message
	for _, row := range rows[:min(len(rows), listed)] {
		numbers = append(numbers, message.Verbatim(strconv.Itoa(row+1)))
	}
	list := words.PlaceRows(numbers)
	if len(rows) > listed {
		list = words.PlaceRowsAndMore(numbers, int64(len(rows)-listed))
	}
	r.warn(t.place(-1), message.At(list, text))
}

// figure passes a number to a sentence, with all its digits.
func figure[T float64 | decimal.Decimal](number T) message.Figure {
	return message.Figure(fmt.Sprint(number))
}

// excerpt gives the start of a row, to show which is meant.
func excerpt(cells ...string) string {
	const longest = 48
	text := []rune(strings.Join(filled(cells), " "))
	if len(text) > longest {
		text = append(text[:longest], '…')
	}
	return string(text)
}

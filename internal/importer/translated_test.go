package importer

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"offcut/internal/importer/reading"
	"offcut/internal/message"
	"offcut/internal/message/messagetest"
)

// allSaid lists every message of a reading.
func allSaid(r reading.Reading) []message.Message {
	said := []message.Message{r.Format, r.Totals.Message(), r.Stated.Message()}
	for _, note := range slices.Concat(r.Problems, r.Warnings, r.Skipped) {
		said = append(said, note.Message())
	}
	for _, question := range r.Questions {
		said = append(said, question.Note.Message())
		for _, choice := range question.Choices {
			said = append(said, choice.Label)
		}
	}
	for _, table := range r.Tables {
		said = append(said, table.UnitReason)
		for _, column := range table.Columns {
			said = append(said, column.Role.Label())
		}
	}
	return said
}

func TestAllThatIsSaidOfTheExamplesIsTranslated(t *testing.T) {
	printer := messagetest.Printer(t)
	// A quotation that is cut short may end in the middle of a word.
	cutWord := regexp.MustCompile(`\pL+…`)
	for _, e := range examples(t) {
		text := printer.Text(message.Lines(allSaid(Read([]byte(e.text), e.options))...))
		messagetest.CheckTranslated(t, cutWord.ReplaceAllString(text, ""), e.text, strings.ToLower(e.text), "utf-8")
	}
}

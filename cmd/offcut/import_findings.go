package main

import (
	"slices"
	"strconv"
	"strings"

	"offcut/internal/importer/reading"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/job"
)

// accept prints the findings of a reading and returns its job, or else an error with all that is in the way.
func accept(c *console, name message.Message, r reading.Reading) (job.Job, error) {
	var questions []message.Message
	for _, question := range r.Questions {
		questions = append(questions, withAnswers(question))
	}
	if !r.Ready() {
		problems := firstOf(r.Problems, words.InputMoreProblems)
		return job.Job{}, message.Lines(slices.Concat(problems, questions)...)
	}
	skipped := slices.Clone(r.Skipped)
	for i := range skipped {
		skipped[i].Text = words.InputRowSkipped(skipped[i].Text)
	}
	c.warnAbout(name, summaryOf(r))
	for _, finding := range slices.Concat(firstOf(skipped, words.InputMoreSkipped), firstOf(r.Warnings, words.InputMoreWarnings), questions) {
		c.warnAbout(name, finding)
	}
	return r.Job, nil
}

// firstOf keeps a file with a fault in every row from burying the other findings.
func firstOf(notes []reading.Note, andMore func(int64) message.Message) []message.Message {
	const shown = 40
	var lines []message.Message
	for _, note := range notes[:min(len(notes), shown)] {
		lines = append(lines, note.Message())
	}
	if len(notes) > shown {
		lines = append(lines, andMore(int64(len(notes)-shown)))
	}
	return lines
}

// withAnswers gives a question with the flag that answers it, which has the name of its topic.
func withAnswers(question reading.Question) message.Message {
	flag := string(question.Topic)
	if len(question.Choices) == 0 {
		return words.InputFlagSettles(question.Note.Message(), flag)
	}
	lines := []message.Message{question.Note.Message()}
	for _, choice := range question.Choices {
		lines = append(lines, words.InputAnswer(flag, forShell(choice.Value), choice.Label))
	}
	return message.Lines(lines...)
}

// forShell quotes a value that a shell would take apart.
func forShell(value string) string {
	if strings.ContainsAny(value, ` '"()&;$`) {
		return strconv.Quote(value)
	}
	return value
}

func summaryOf(r reading.Reading) message.Message {
	stated := r.Stated.Message()
	if stated.IsZero() {
		return words.InputReadAs(r.Format, r.Totals.Message())
	}
	return words.InputReadAsAndStated(r.Format, r.Totals.Message(), stated)
}

package view

import (
	"math"
	"time"

	"offcut/internal/message"
	"offcut/internal/message/words"
)

// noFigure stands where a figure is not known.
var noFigure = message.Verbatim("–")

// factLine sets short facts on one line, with dots between them. It leaves out those that say nothing.
func factLine(facts ...message.Message) message.Message {
	var line message.Message
	for _, fact := range facts {
		switch {
		case line.IsZero():
			line = fact
		case !fact.IsZero():
			line = words.TwoFacts(line, fact)
		}
	}
	return line
}

// faultText makes a sentence of an error. For nil it says nothing.
func faultText(err error) message.Message { return message.Sentence(message.Of(err)) }

// listOf writes the first few items, and counts the rest.
func listOf[T any](items []T, text func(T) message.Message) []message.Message {
	var parts []message.Message
	for _, item := range items[:min(len(items), maxListed)] {
		parts = append(parts, text(item))
	}
	if len(items) > maxListed {
		parts = append(parts, words.AndMore(int64(len(items)-maxListed)))
	}
	return parts
}

// searchLongerLabel offers a search with a higher limit.
func searchLongerLabel(limit time.Duration) message.Message {
	if limit < 2*time.Minute {
		return words.SearchLongerSeconds(int64(math.RoundToEven(limit.Seconds())))
	}
	return words.SearchLongerMinutes(int64(math.RoundToEven(limit.Minutes())))
}

package message

// The messages of this file hold other messages together. Their wording is in english/compose.txt.

// Verbatim is text that is the same in every language: a user's name for something, or a figure that is written
// already. It is not for sentences of ours.
func Verbatim(text string) Message {
	if text == "" {
		return Message{}
	}
	return New(verbatimID, Text(text))
}

const verbatimID = "Verbatim"

// Quoted is a user's text between quotation marks.
func Quoted(text string) Message { return New("QuotedText", Text(text)) }

// Excerpt returns at most the first few characters of a user's text, for a sentence that quotes it.
func Excerpt(text string, characters int) string {
	for offset := range text {
		if characters == 0 {
			return text[:offset]
		}
		characters--
	}
	return text
}

// Names makes each text Verbatim, for a list.
func Names[T ~string](texts []T) []Message {
	list := make([]Message, len(texts))
	for i, text := range texts {
		list[i] = Verbatim(string(text))
	}
	return list
}

// Sentence gives a clause, such as the cause of a fault, a capital and a full stop.
func Sentence(clause Message) Message {
	if clause.IsZero() {
		return clause
	}
	return New("AsSentence", Inner(clause))
}

// List joins phrases as in "a, b, c".
func List(phrases ...Message) Message { return joined("CommaList", phrases) }

// And joins phrases as in "a, b and c".
func And(phrases ...Message) Message { return joined("AndList", phrases) }

// Or joins phrases as in "a, b or c".
func Or(phrases ...Message) Message { return joined("OrList", phrases) }

// Lines puts each message on a line of its own.
func Lines(lines ...Message) Message { return joined("LineList", lines) }

// Paragraph lets sentences follow one another.
func Paragraph(sentences ...Message) Message {
	var all Message
	for _, next := range sentences {
		all = pair("TwoSentences", all, next)
	}
	return all
}

// At puts a place or a subject before what is said of it: "row 3: the length is missing".
func At(place, what Message) Message { return pair("PlaceAndCause", place, what) }

func joined(id string, list []Message) Message {
	items := Several(list)
	if items.value == "" {
		return Message{}
	}
	return New(id, items)
}

// pair joins two messages, of which either may say nothing.
func pair(id string, first, second Message) Message {
	switch {
	case first.IsZero():
		return second
	case second.IsZero():
		return first
	}
	return New(id, Inner(first), Inner(second))
}

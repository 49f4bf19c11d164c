package message

import (
	"errors"
	"fmt"
	"slices"

	"offcut/internal/message/template"
)

// Catalogue is the sentences of one language. What it lacks is said in English.
type Catalogue struct {
	language  string
	source    []byte
	sentences map[string]template.Template
}

// Load reads a translation: a file like those in english/, with a line such as "language = es". It refuses a
// sentence whose arguments the message does not have. Ids that it does not know are passed over, so that a
// translation made for another release still loads.
//
// Its errors are for translators and stay English: there is no catalogue yet to say them in.
func Load(file []byte) (*Catalogue, error) {
	entries, err := template.Entries(string(file))
	if err != nil {
		return nil, err
	}
	c := &Catalogue{source: file, sentences: make(map[string]template.Template, len(entries))}
	for _, entry := range entries {
		if err := c.add(entry); err != nil {
			return nil, fmt.Errorf("line %d, %s: %w", entry.Line, entry.ID, err)
		}
	}
	if c.language == "" {
		return nil, errors.New(`the file does not name its language, as in "language = es"`)
	}
	return c, nil
}

func (c *Catalogue) add(entry template.Entry) error {
	if entry.ID == "language" {
		c.language = entry.Source
		return nil
	}
	original, known := english(entry.ID)
	// A user's own text is never a translator's to change.
	if !known || entry.ID == verbatimID {
		return nil
	}
	if _, twice := c.sentences[entry.ID]; twice {
		return errors.New("it is given twice")
	}
	sentence, err := template.Parse(entry.Source)
	if err != nil {
		return err
	}
	for _, parameter := range sentence.Parameters() {
		if !slices.Contains(original.parameters, parameter) {
			return fmt.Errorf("the English sentence has no argument %s of that form", parameter.Name)
		}
	}
	if entry.ID == quotationID && sentence.Uses(template.Quoted) {
		return errors.New("it gives the form quoted its marks, so it cannot use that form itself")
	}
	c.sentences[entry.ID] = sentence
	return nil
}

// Language returns the catalogue's language tag. A nil Catalogue is English.
func (c *Catalogue) Language() string {
	if c == nil {
		return "en"
	}
	return c.language
}

// Source returns the file that Load read, to send to a worker. It is nil for English.
func (c *Catalogue) Source() []byte {
	if c == nil {
		return nil
	}
	return c.source
}

func (c *Catalogue) translation(id string) (template.Template, bool) {
	if c == nil {
		return nil, false
	}
	sentence, ok := c.sentences[id]
	return sentence, ok
}

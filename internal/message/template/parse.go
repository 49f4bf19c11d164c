package template

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// maxDepth limits choices within choices, so that a damaged file cannot exhaust the stack.
const maxDepth = 8

// Parse reads the source of one sentence.
func Parse(source string) (Template, error) {
	p := parser{rest: source}
	t, err := p.template("", 0)
	if err == nil && p.rest != "" {
		err = errors.New(`a "}" closes nothing`)
	}
	return t, err
}

type parser struct{ rest string }

// template reads up to the end, or to a closing brace. counted is the name that # stands for, if any.
func (p *parser) template(counted string, depth int) (Template, error) {
	var t Template
	for p.rest != "" && p.rest[0] != '}' {
		var part Part
		var err error
		switch {
		case p.take("{"):
			part, err = p.argument(counted, depth)
		case counted != "" && p.take("#"):
			part = Part{Name: counted, Form: Number}
		default:
			part.Text, err = p.literal(counted != "")
		}
		if err != nil {
			return nil, err
		}
		t = append(t, part)
	}
	return t, nil
}

func (p *parser) literal(inPlural bool) (string, error) {
	var text strings.Builder
	for p.rest != "" && p.rest[0] != '{' && p.rest[0] != '}' && (p.rest[0] != '#' || !inPlural) {
		if p.rest[0] != '\\' {
			text.WriteByte(p.rest[0])
			p.rest = p.rest[1:]
			continue
		}
		if len(p.rest) > 1 && strings.IndexByte("{}#", p.rest[1]) >= 0 {
			text.WriteByte(p.rest[1])
			p.rest = p.rest[2:]
			continue
		}
		char, _, rest, err := strconv.UnquoteChar(p.rest, 0)
		if err != nil {
			return "", errors.New(`a backslash must begin \\, \{, \}, \#, \n or \u and four digits`)
		}
		text.WriteRune(char)
		p.rest = rest
	}
	return text.String(), nil
}

// argument reads what follows an opening brace.
func (p *parser) argument(counted string, depth int) (Part, error) {
	part := Part{Name: p.word(), Form: Text}
	if part.Name == "" {
		return part, errors.New(`a "{" must be followed by the name of an argument`)
	}
	if p.take(",") {
		part.Form = Form(p.word())
	}
	if part.Type() == "" {
		return part, fmt.Errorf("%s has the unknown form %q", part.Name, part.Form)
	}
	if part.Form == Plural {
		counted = part.Name
	}
	if part.Form == Plural || part.Form == Select {
		if err := p.cases(&part, counted, depth+1); err != nil {
			return part, err
		}
	}
	if !p.take("}") {
		return part, fmt.Errorf(`the "{" of %s is not closed`, part.Name)
	}
	return part, nil
}

func (p *parser) cases(part *Part, counted string, depth int) error {
	if depth > maxDepth {
		return fmt.Errorf("choices are nested more than %d deep", maxDepth)
	}
	p.take(",")
	for key := p.word(); key != ""; key = p.word() {
		// Either slip would pass unseen, since the case "other" or the first of the two would always be said.
		if part.Form == Plural && !isPluralKey(key) {
			return fmt.Errorf("the case %s of %s is none of zero, one, two, few, many, other or a number such as =0", key, part.Name)
		}
		if part.has(key) {
			return fmt.Errorf("the case %s of %s is given twice", key, part.Name)
		}
		if !p.take("{") {
			return fmt.Errorf("the case %s of %s has no wording in braces", key, part.Name)
		}
		body, err := p.template(counted, depth)
		if err != nil {
			return err
		}
		if !p.take("}") {
			return fmt.Errorf("the case %s of %s is not closed", key, part.Name)
		}
		part.Cases = append(part.Cases, Case{key, body})
	}
	if !part.has("other") && part.Type() != BoolType {
		return fmt.Errorf(`%s lacks the case "other"`, part.Name)
	}
	return nil
}

func isPluralKey(key string) bool {
	if number, exact := strings.CutPrefix(key, "="); exact {
		_, err := strconv.ParseInt(number, 10, 64)
		return err == nil
	}
	return slices.Contains([]string{"zero", "one", "two", "few", "many", "other"}, key)
}

// word reads a name or a key, and the spaces round it.
func (p *parser) word() string {
	p.rest = strings.TrimLeft(p.rest, " ")
	end := strings.IndexAny(p.rest, " ,{}")
	if end < 0 {
		end = len(p.rest)
	}
	word := p.rest[:end]
	p.rest = strings.TrimLeft(p.rest[end:], " ")
	return word
}

func (p *parser) take(prefix string) (found bool) {
	p.rest, found = strings.CutPrefix(p.rest, prefix)
	return found
}

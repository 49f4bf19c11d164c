package jsontree

import (
	"bytes"
	"encoding/json"
	"errors"
	"strings"
	"unicode/utf8"

	"offcut/internal/message"
	"offcut/internal/message/words"
)

// Limits that keep a tree's memory within reach of a tablet.
const (
	MaxValues = 2_000_000
	MaxDepth  = 32
)

// SyntaxError is text that Parse refuses, with the offset of the byte at fault.
type SyntaxError struct {
	Offset  int
	Message message.Message
}

func (e *SyntaxError) Error() string { return e.Message.Error() }

// Unwrap lets message.Of find the message.
func (e *SyntaxError) Unwrap() error { return e.Message }

// Parse reads one JSON value in UTF-8. Its error is a *SyntaxError.
func Parse(data []byte) (Value, error) {
	if !utf8.Valid(data) {
		return Value{}, &SyntaxError{firstInvalid(data), words.JSONNotUTF8}
	}
	if !json.Valid(data) {
		return Value{}, explain(data)
	}
	p := parser{text: string(data)}
	return p.value(0)
}

func firstInvalid(data []byte) int {
	for offset := 0; ; {
		r, size := utf8.DecodeRune(data[offset:])
		if r == utf8.RuneError && size <= 1 {
			return offset
		}
		offset += size
	}
}

func explain(data []byte) *SyntaxError {
	// json.Valid only says no. Decoding says where and why.
	err := json.Unmarshal(data, new(json.RawMessage))
	syntax, ok := errors.AsType[*json.SyntaxError](err)
	if !ok || strings.Contains(err.Error(), "unexpected end") {
		return &SyntaxError{len(data), words.JSONEndsTooSoon}
	}
	return &SyntaxError{max(0, int(syntax.Offset)-1), words.JSONInvalid(syntax.Error())}
}

// Position gives the line and the column of an offset, both from 1.
func Position(data []byte, offset int) (line, column int) {
	before := data[:offset]
	return 1 + bytes.Count(before, []byte("\n")), 1 + utf8.RuneCount(before[bytes.LastIndexByte(before, '\n')+1:])
}

// parser walks text that is known to be valid JSON.
type parser struct {
	text   string
	at     int
	values int
}

const separators = " \t\r\n,:"

// next moves to the start of the next token, and returns its first byte.
func (p *parser) next() byte {
	for strings.IndexByte(separators, p.text[p.at]) >= 0 {
		p.at++
	}
	return p.text[p.at]
}

func (p *parser) value(depth int) (Value, error) {
	first := p.next()
	v := Value{Offset: p.at}
	p.values++
	if p.values > MaxValues || depth > MaxDepth {
		return v, &SyntaxError{p.at, words.JSONTooLarge(MaxValues, MaxDepth)}
	}
	var err error
	switch first {
	case '{':
		v.Kind = Object
		v.Items, err = p.items('}', depth)
	case '[':
		v.Kind = Array
		v.Items, err = p.items(']', depth)
	case '"':
		v.Kind, v.Text = String, p.quoted()
	case 't', 'f':
		v.Kind, v.Text = Bool, p.word()
	case 'n':
		p.word()
	default:
		v.Kind, v.Text = Number, p.word()
	}
	return v, err
}

func (p *parser) items(closer byte, depth int) ([]Value, error) {
	var items []Value
	for p.at++; p.next() != closer; {
		offset, key := p.at, ""
		if closer == '}' {
			key = p.quoted()
		}
		item, err := p.value(depth + 1)
		if err != nil {
			return nil, err
		}
		item.Key, item.Offset = key, offset
		items = append(items, item)
	}
	p.at++
	return items, nil
}

func (p *parser) word() string {
	start := p.at
	for p.at < len(p.text) && strings.IndexByte(separators+"]}", p.text[p.at]) < 0 {
		p.at++
	}
	return p.text[start:p.at]
}

func (p *parser) quoted() string {
	start, escaped := p.at, false
	for p.at++; p.text[p.at] != '"'; p.at++ {
		if p.text[p.at] == '\\' {
			escaped = true
			p.at++
		}
	}
	p.at++
	text := p.text[start+1 : p.at-1]
	if escaped {
		_ = json.Unmarshal([]byte(p.text[start:p.at]), &text) // a valid string cannot fail
	}
	return text
}

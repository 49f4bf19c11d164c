package jsontree

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Compact writes v on one line, without spaces.
func (v *Value) Compact() []byte {
	p := printer{comma: ",", colon: ":"}
	p.inline(v)
	return p.out
}

// Indented writes v for people, and ends the last line. The objects in a list of rows take one line each.
func (v *Value) Indented() []byte {
	p := printer{comma: ", ", colon: ": "}
	p.indented(v, 0)
	return append(p.out, '\n')
}

type printer struct {
	comma, colon string
	out          []byte
}

func (p *printer) write(text string) { p.out = append(p.out, text...) }

func (p *printer) inline(v *Value) {
	switch v.Kind {
	case Null:
		p.write("null")
	case Bool, Number:
		p.write(v.Text)
	case String:
		p.quote(v.Text)
	case Array, Object:
		p.items(v, "", p.comma, "", p.inline)
	}
}

func (p *printer) indented(v *Value, depth int) {
	if depth > 0 && !isRows(*v) && !slices.ContainsFunc(v.Items, isRows) || len(v.Items) == 0 {
		p.inline(v)
		return
	}
	margin := "\n" + strings.Repeat("  ", depth)
	p.items(v, margin+"  ", ","+margin+"  ", margin, func(item *Value) { p.indented(item, depth+1) })
}

func isRows(v Value) bool { return v.Kind == Array && len(v.Items) > 0 && v.Items[0].Kind == Object }

func (p *printer) items(v *Value, before, between, after string, item func(*Value)) {
	opener, closer := "[", "]"
	if v.Kind == Object {
		opener, closer = "{", "}"
	}
	p.write(opener + before)
	for i := range v.Items {
		if i > 0 {
			p.write(between)
		}
		if v.Kind == Object {
			p.quote(v.Items[i].Key)
			p.write(p.colon)
		}
		item(&v.Items[i])
	}
	p.write(after + closer)
}

// quote escapes every control character, more than JSON needs, since the text may go to a terminal.
func (p *printer) quote(text string) {
	p.write(`"`)
	for _, r := range text {
		switch {
		case r == '"' || r == '\\':
			p.out = append(p.out, '\\', byte(r))
		case unicode.IsControl(r):
			p.out = fmt.Appendf(p.out, `\u%04x`, r)
		default:
			p.out = utf8.AppendRune(p.out, r)
		}
	}
	p.write(`"`)
}

// Package kit holds the components that every view is built from. They are plain functions of their arguments:
// the page has one go-app component, which draws everything from the state after each event.
//
// The functions in this file keep views clear of go-app's traps, so views use them and not OnClick, Value or Style.
package kit

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/message"
)

// Element is an HTML element of the type T.
type Element[T any] interface {
	Attr(name string, value any) T
	On(event string, handler app.EventHandler, scope ...any) T
}

// handlers counts the handlers made, to give each a scope of its own.
var handlers int

// On handles an event. go-app keeps an element's first closure unless the scope changes, and that closure would
// act on whatever stood in the element's place when it was first drawn.
func On[T Element[T]](element T, event string, handle func(app.Event)) T {
	handlers++
	return element.On(event, func(_ app.Context, e app.Event) { handle(e) }, handlers)
}

// OnClick handles a click, a tap, or the keys that press a button.
func OnClick[T Element[T]](element T, handle func()) T {
	return On(element, "click", func(app.Event) { handle() })
}

// Value sets the value of a field. The brackets, which host.js takes off, stop go-app from trimming typed spaces.
func Value[T Element[T]](element T, value string) T {
	return element.Attr("data-value", "["+value+"]")
}

// Style sets CSS declarations. The content security policy forbids the style attribute, so host.js applies them.
func Style[T Element[T]](element T, declarations string) T {
	return element.Attr("data-style", declarations)
}

// Percent writes a share of a whole as a CSS percentage.
func Percent(share float64) string {
	return strconv.FormatFloat(100*share, 'f', 3, 64) + "%"
}

// Box is a div with a class. Nil children are left out.
func Box(class string, children ...app.UI) app.HTMLDiv {
	return app.Div().Class(class).Body(children...)
}

// Text is a span with a class.
func Text(class string, text message.Message) app.HTMLSpan {
	return app.Span().Class(class).Text(Say(text))
}

// Blank is a span with a class and no text, such as a swatch.
func Blank(class string) app.HTMLSpan { return Text(class, message.Message{}) }

// Spoken is text for screen readers alone.
func Spoken(text message.Message) app.UI { return Text("spoken", text) }

// When returns the element if the condition holds, and otherwise nil.
func When(condition bool, element app.UI) app.UI {
	if !condition {
		return nil
	}
	return element
}

// ClassIf returns the class if the condition holds.
func ClassIf(condition bool, class string) string {
	if !condition {
		return ""
	}
	return class
}

// Each draws the items of a slice.
func Each[T any](items []T, draw func(i int, item T) app.UI) []app.UI {
	elements := make([]app.UI, len(items))
	for i, item := range items {
		elements[i] = draw(i, item)
	}
	return elements
}

// Screen is the state of the components: what is open, what is in view and where the focus should go.
// The zero value is ready to use.
type Screen struct {
	Printing bool // lists are then drawn whole

	menu      string // the id of the open menu
	disclosed map[string]bool
	windows   map[string]window
	focus     string
}

// Focus moves the focus to the element with an id, once the page has been drawn.
func (s *Screen) Focus(id string) { s.focus = id }

// TakeFocus returns the id that Focus was given, and forgets it.
func (s *Screen) TakeFocus() string {
	id := s.focus
	s.focus = ""
	return id
}

// Key returns the name of the key of a keyboard event.
func Key(e app.Event) string { return e.Get("key").String() }

// itemAfterKey returns where a key leads in a ring of items, given the keys for back and forward.
func itemAfterKey(key, back, forward string, at, count int) (int, bool) {
	switch key {
	case back:
		return (max(at, 0) + count - 1) % count, true
	case forward:
		return (at + 1) % count, true
	case "Home":
		return 0, true
	case "End":
		return count - 1, true
	}
	return at, false
}

package kit

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/message"
)

// Keypad is the keyboard that a touch screen offers for a field.
type Keypad string

// The keypads.
const (
	Letters  Keypad = "text"
	Digits   Keypad = "numeric"
	Decimals Keypad = "decimal"
)

// Field is a labelled line of text.
type Field struct {
	ID          string
	Label       message.Message
	Text        string
	Placeholder message.Message
	Suffix      message.Message // a unit
	Hint        message.Message
	Fault       message.Message // what is wrong with the text; it takes the hint's place
	Keypad      Keypad
	Lines       int      // the height of a box for several lines; zero is a box for one
	Date        bool     // whether the browser offers its calendar. The text is then as 2026-03-31.
	Suggestions []string // offered as the user types
	OnInput     func(text string)
}

// Input is a bare text box, for those who label it themselves.
func Input(id, text string, keypad Keypad) app.HTMLInput {
	input := app.Input().ID(id).Type("text").Attr("autocomplete", "off").Attr("spellcheck", "false")
	if keypad != "" {
		input = input.Attr("inputmode", string(keypad))
	}
	return Value(input, text)
}

// Typed returns the text of the field in which an event took place.
func Typed(e app.Event) string { return e.Get("target").Get("value").String() }

// UI draws the field.
func (f Field) UI() app.UI {
	note := Text("hint", f.Hint)
	if !f.Fault.IsZero() {
		note = Text("fault", f.Fault)
	}
	return Box("field",
		app.Label().For(f.ID).Text(Say(f.Label)),
		Box("control", f.box(), When(!f.Suffix.IsZero(), Text("suffix", f.Suffix)), f.suggestions()),
		note.ID(f.ID+"-note"),
	)
}

func (f Field) box() app.UI {
	typed := func(e app.Event) { f.OnInput(Typed(e)) }
	if f.Lines > 0 {
		return On(Value(app.Textarea().ID(f.ID).Rows(f.Lines), f.Text), "input", typed).Aria("describedby", f.ID+"-note")
	}
	input := Input(f.ID, f.Text, f.Keypad).Placeholder(Say(f.Placeholder)).Aria("invalid", !f.Fault.IsZero()).Aria("describedby", f.ID+"-note")
	if f.Date {
		input = input.Type("date")
	}
	if len(f.Suggestions) > 0 {
		input = input.List(f.ID + "-suggestions")
	}
	return On(input, "input", typed)
}

func (f Field) suggestions() app.UI {
	options := Each(f.Suggestions, func(_ int, text string) app.UI { return app.Option().Value(text) })
	return When(len(options) > 0, app.DataList().ID(f.ID+"-suggestions").Body(options...))
}

// OnEnter handles Enter in any one-line field inside an element, as a form would.
func OnEnter[T Element[T]](element T, handle func()) T {
	return On(element, "keydown", func(e app.Event) {
		if Key(e) == "Enter" && e.Get("target").Call("matches", "input").Bool() {
			e.PreventDefault()
			handle()
		}
	})
}

// Option is one choice of a Select.
type Option[T comparable] struct {
	Value T
	Label message.Message
}

// Select is a labelled choice of one value.
type Select[T comparable] struct {
	ID       string
	Label    message.Message
	Hint     message.Message
	Options  []Option[T]
	Value    T
	OnChange func(T)
}

// UI draws the choice.
func (s Select[T]) UI() app.UI {
	chosen := ""
	list := app.Select().ID(s.ID).Aria("describedby", s.ID+"-note").Body(Each(s.Options, func(i int, option Option[T]) app.UI {
		if option.Value == s.Value {
			chosen = strconv.Itoa(i)
		}
		return app.Option().Value(i).Text(Say(option.Label))
	})...)
	list = On(Value(list, chosen), "input", func(e app.Event) {
		if i, err := strconv.Atoi(Typed(e)); err == nil {
			s.OnChange(s.Options[i].Value)
		}
	})
	return Box("field", app.Label().For(s.ID).Text(Say(s.Label)), Box("control", list, IconChevron.UI()), Text("hint", s.Hint).ID(s.ID+"-note"))
}

// Check is a labelled tick box.
type Check struct {
	ID       string
	Label    message.Message
	Hint     message.Message
	Checked  bool
	OnChange func(checked bool)
}

// UI draws the tick box.
func (c Check) UI() app.UI {
	box := Value(app.Input().ID(c.ID).Type("checkbox"), strconv.FormatBool(c.Checked))
	return app.Label().Class("check").Body(
		On(box, "click", func(e app.Event) { c.OnChange(e.Get("target").Get("checked").Bool()) }),
		app.Span().Body(Text("", c.Label), Text("hint", c.Hint)),
	)
}

package kit

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"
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
	Label       string
	Text        string
	Placeholder string
	Suffix      string // a unit
	Hint        string
	Fault       string // what is wrong with the text; it takes the hint's place
	Keypad      Keypad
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
	input := Input(f.ID, f.Text, f.Keypad).Placeholder(f.Placeholder).
		Aria("invalid", f.Fault != "").Aria("describedby", f.ID+"-note")
	note := Text("hint", f.Hint)
	if f.Fault != "" {
		note = Text("fault", f.Fault)
	}
	return Box("field",
		app.Label().For(f.ID).Text(f.Label),
		Box("control", On(input, "input", func(e app.Event) { f.OnInput(Typed(e)) }), When(f.Suffix != "", Text("suffix", f.Suffix))),
		note.ID(f.ID+"-note"),
	)
}

// Option is one choice of a Select.
type Option[T comparable] struct {
	Value T
	Label string
}

// Select is a labelled choice of one value.
type Select[T comparable] struct {
	ID       string
	Label    string
	Hint     string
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
		return app.Option().Value(i).Text(option.Label)
	})...)
	list = On(Value(list, chosen), "input", func(e app.Event) {
		if i, err := strconv.Atoi(Typed(e)); err == nil {
			s.OnChange(s.Options[i].Value)
		}
	})
	return Box("field", app.Label().For(s.ID).Text(s.Label), Box("control", list, IconChevron.UI()), Text("hint", s.Hint).ID(s.ID+"-note"))
}

// Check is a labelled tick box.
type Check struct {
	ID       string
	Label    string
	Hint     string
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

package kit

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/message"
)

// Look is how much a button stands out.
type Look string

// The looks. The zero Look is an outlined button.
const (
	Primary Look = "primary"
	Quiet   Look = "quiet"
)

// Button is a button of at least 44 pixels each way.
type Button struct {
	ID       string
	Label    message.Message
	Icon     Icon
	Look     Look
	IconOnly bool // the label is for screen readers and the tooltip
	Shrinks  bool // the label gives way on a phone
	Disabled bool
	OnClick  func()
}

// UI draws the button.
func (b Button) UI() app.HTMLButton {
	button := app.Button().Type("button").Disabled(b.Disabled).
		Class("button", string(b.Look), ClassIf(b.IconOnly, "icon-only"), ClassIf(b.Shrinks, "shrinks")).
		Body(b.Icon.UI(), Text("label", b.Label))
	if b.ID != "" {
		button = button.ID(b.ID)
	}
	if b.IconOnly {
		button = button.Title(Say(b.Label))
	}
	return OnClick(button, b.OnClick)
}

func buttons(all []Button) []app.UI {
	return Each(all, func(_ int, b Button) app.UI { return b.UI() })
}

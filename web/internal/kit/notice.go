package kit

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/message"
	"offcut/internal/message/words"
)

// Tone is how grave a notice is.
type Tone string

// The tones.
const (
	Info    Tone = "info"
	Warning Tone = "warning"
	Danger  Tone = "danger"
)

// Notice is a message that stays in the page, with what can be done about it.
type Notice struct {
	ID        string
	Tone      Tone
	Title     message.Message
	Lines     []message.Message
	Actions   []Button
	OnDismiss func() // nil if it stays for as long as its cause
}

// UI draws the notice.
func (n Notice) UI() app.UI {
	icon, role := IconAlert, "status"
	switch n.Tone {
	case Info:
		icon = IconInfo
	case Danger:
		role = "alert"
	case Warning:
	}
	lines := Each(n.Lines, func(_ int, line message.Message) app.UI { return app.P().Text(Say(line)) })
	return Box("notice "+string(n.Tone),
		icon.UI(),
		Box("notice-text", append([]app.UI{Text("title", n.Title)}, lines...)...).Role(role),
		When(len(n.Actions) > 0, Box("notice-actions", buttons(n.Actions)...)),
		When(n.OnDismiss != nil, Button{Label: words.DismissLabel, Icon: IconClose, Look: Quiet, IconOnly: true, OnClick: n.OnDismiss}.UI()),
	).ID(n.ID)
}

// Toast draws the passing message at the foot of the page, with an Undo button unless undo is nil.
// The region stays when the text is empty, or screen readers would miss the next message.
func Toast(text message.Message, undo func()) app.UI {
	toast := Box("toast", Text("", text), When(undo != nil, Button{ID: "toast-undo", Label: words.UndoLabel, Look: Quiet, OnClick: undo}.UI()))
	return Box("toasts", When(!text.IsZero(), toast)).ID("toast").Role("status")
}

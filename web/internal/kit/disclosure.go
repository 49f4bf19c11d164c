package kit

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/message"
)

// Disclosure is a section that stays folded until it is wanted.
type Disclosure struct {
	ID      string
	Title   message.Message
	Summary message.Message // what is set inside, to be read without unfolding it
	Faulty  bool            // the summary reports a fault
	Body    func() app.UI
}

// Disclose unfolds or folds a section.
func (s *Screen) Disclose(id string, open bool) {
	if s.disclosed == nil {
		s.disclosed = map[string]bool{}
	}
	s.disclosed[id] = open
}

// Disclosure draws the section.
func (s *Screen) Disclosure(d Disclosure) app.UI {
	open := s.disclosed[d.ID]
	toggle := app.Button().ID(d.ID).Type("button").Aria("expanded", open).Body(
		Text("title", d.Title), Text("summary", d.Summary).Class(ClassIf(d.Faulty, "fault")), IconChevron.UI())
	var body app.UI
	if open {
		body = Box("disclosed", d.Body())
	}
	return Box("disclosure", app.H2().Body(OnClick(toggle, func() { s.Disclose(d.ID, !open) })), body)
}

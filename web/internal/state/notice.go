package state

import (
	"slices"
	"time"

	"offcut/internal/message"
)

const toastTime = 8 * time.Second

// Toast is a passing message.
type Toast struct {
	Text message.Message
	Undo func() // may be nil
}

// Notice is a message that stays until it is dismissed or its cause has gone.
type Notice struct {
	Topic string // a new notice replaces the one on its topic
	Grave bool
	Title message.Message
	Lines []message.Message
	// Choices are the answers, if the notice is a question.
	Choices []Choice
	// Rescue, if set, makes a file of what could not be saved or read.
	Rescue func() (name string, data []byte)
}

// Choice is an answer to a Notice.
type Choice struct {
	Label message.Message
	Run   func()
}

// The topics of notices.
const (
	importNotice  = "import"
	linkNotice    = "link"
	restoreNotice = "restore"
	saveNotice    = "save"
	storageNotice = "storage"
)

// Say shows a toast.
func (s *State) Say(text message.Message, undo func()) {
	s.Toast = Toast{text, undo}
	s.toasting.start(s.host, toastTime, func() { s.Toast = Toast{} })
}

// Notify shows a notice.
func (s *State) Notify(n Notice) {
	s.Dismiss(n.Topic)
	s.Notices = append(s.Notices, n)
}

// Dismiss takes away the notice on a topic.
func (s *State) Dismiss(topic string) {
	s.Notices = slices.DeleteFunc(s.Notices, func(n Notice) bool { return n.Topic == topic })
}

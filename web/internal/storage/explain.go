package storage

import (
	"errors"

	"offcut/internal/message"
	"offcut/internal/message/words"
)

// What the user can do about a failure depends on what was being stored, so each use has its own wording.

// Explain says why a job or its ticks could not be saved or opened.
func Explain(err error) message.Message {
	switch {
	case errors.Is(err, ErrFull):
		return words.FullForJob
	case errors.Is(err, ErrBlocked):
		return words.BlockedForJob
	case errors.Is(err, ErrNewer):
		return words.SavedByNewer
	}
	return words.DamagedAndLeft
}

// ExplainList says why the price list or the rack could not be read or changed. The cause need not be the storage.
func ExplainList(err error) message.Message {
	switch {
	case errors.Is(err, ErrFull):
		return words.FullForList
	case errors.Is(err, ErrBlocked):
		return words.BlockedForList
	case errors.Is(err, ErrNewer), errors.Is(err, ErrDamaged):
		return Explain(err)
	}
	return message.Sentence(message.Of(err))
}

// ExplainRestore says why a record of a backup could not be restored.
func ExplainRestore(err error) message.Message {
	if errors.Is(err, ErrFull) {
		return words.FullForRestore
	}
	return words.BlockedForRestore
}

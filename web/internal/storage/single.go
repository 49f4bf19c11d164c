package storage

import (
	"encoding/json"
	"errors"
	"fmt"
	"time"

	"offcut/internal/file/envelope"
)

// OnlyID is the id of a record that is alone of its kind.
const OnlyID = "own"

// Single is a record that is alone of its kind and outlives every job, such as the price list. Its data is a file
// in T's own format, so that one decoder reads both the record and a file that the user brings.
type Single[T any] struct {
	Backend Backend
	Kind    Kind[json.RawMessage]
	Decode  func([]byte) (T, error)
	Encode  func(T) ([]byte, error)

	// The record as last read.
	text     string
	value    T
	revision int64
	fault    error
}

// Read returns the value, which is zero if there is none or it cannot be read. It asks the backend each time, since
// another tab or a backup may have changed the record, but it decodes only text that is new.
func (s *Single[T]) Read() (T, error) {
	text, _, err := s.Backend.Get(s.Kind.Key(OnlyID))
	var zero T
	switch {
	case err != nil || text == "":
		s.text, s.value, s.revision, s.fault = "", zero, 0, err
	case text != s.text:
		record, err := s.Kind.Load(s.Backend, OnlyID)
		s.text, s.value, s.revision, s.fault = text, zero, record.Revision, err
		if err == nil {
			s.value, s.fault = s.decode(record.Data)
		}
	}
	return s.value, s.fault
}

func (s *Single[T]) decode(data []byte) (T, error) {
	value, err := s.Decode(data)
	switch {
	case errors.Is(err, envelope.ErrNewerVersion):
		return value, ErrNewer
	case err != nil:
		return value, fmt.Errorf("%w: %w", ErrDamaged, err)
	}
	return value, nil
}

// Text returns the stored text as last read or written. It differs whenever the record does.
func (s *Single[T]) Text() string { return s.text }

// Change writes what a function makes of the value. A record that cannot be read is never written over.
func (s *Single[T]) Change(now time.Time, change func(T) (T, error)) error {
	value, err := s.Read()
	if err != nil {
		return err
	}
	if value, err = change(value); err != nil {
		return err
	}
	data, err := s.Encode(value)
	if err != nil {
		return err
	}
	if _, err = s.Kind.Save(s.Backend, OnlyID, s.revision, data, now); err != nil {
		return err
	}
	_, err = s.Read()
	return err
}

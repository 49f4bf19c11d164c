package state

import (
	"encoding/json"
	"errors"
	"fmt"
	"time"

	"offcut/internal/estimate/pricelist"
	"offcut/internal/estimate/rack"
	"offcut/internal/file/envelope"
	"offcut/web/internal/storage"
)

// only is the id of a record that is alone of its kind.
const only = "own"

// The records that outlive a job. Each holds its package's own file, so that one decoder reads both.
var (
	priceRecord = keptKind[pricelist.List]{storage.Kind[json.RawMessage]{Name: "prices", Version: 1}, pricelist.Decode, pricelist.Encode}
	rackRecord  = keptKind[rack.Rack]{storage.Kind[json.RawMessage]{Name: "rack", Version: 1}, rack.Decode, rack.Encode}
)

type keptKind[T any] struct {
	storage.Kind[json.RawMessage]
	decode func([]byte) (T, error)
	encode func(T) ([]byte, error)
}

// kept is such a record as last read.
type kept[T any] struct {
	text     string
	value    T // zero if there is none, or it cannot be read
	revision int64
	fault    error
}

// read brings a record up to date, since another tab or a backup may have changed it. Only new text is decoded.
func (k keptKind[T]) read(b storage.Backend, last *kept[T]) (T, error) {
	text, _, err := b.Get(k.Key(only))
	switch {
	case err != nil || text == "":
		*last = kept[T]{fault: err}
	case text != last.text:
		record, err := k.Load(b, only)
		if *last = (kept[T]{text: text, revision: record.Revision, fault: err}); err != nil {
			break
		}
		if last.value, err = k.decode(record.Data); errors.Is(err, envelope.ErrNewerVersion) {
			last.fault = storage.ErrNewer
		} else if err != nil {
			last.fault = fmt.Errorf("%w: %w", storage.ErrDamaged, err)
		}
	}
	return last.value, last.fault
}

// change writes what a function makes of the record. One that cannot be read is never written over.
func (k keptKind[T]) change(b storage.Backend, last *kept[T], now time.Time, change func(T) (T, error)) error {
	value, err := k.read(b, last)
	if err != nil {
		return err
	}
	if value, err = change(value); err != nil {
		return err
	}
	data, err := k.encode(value)
	if err != nil {
		return err
	}
	if _, err = k.Save(b, only, last.revision, data, now); err == nil {
		_, err = k.read(b, last)
	}
	return err
}

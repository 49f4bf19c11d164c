package link

import (
	"bytes"
	"cmp"
	"errors"

	"github.com/vmihailenco/msgpack/v5"
)

// maxValues bounds the memory that unpacking takes, since one byte of msgpack can stand for a whole value.
const maxValues = 1_000_000

// writer writes msgpack to memory, which cannot fail.
type writer struct {
	out     bytes.Buffer
	encoder *msgpack.Encoder
}

func (w *writer) to() *msgpack.Encoder {
	if w.encoder == nil {
		w.encoder = msgpack.NewEncoder(&w.out)
	}
	return w.encoder
}

func (w *writer) null()            { _ = w.to().EncodeNil() }
func (w *writer) flag(b bool)      { _ = w.to().EncodeBool(b) }
func (w *writer) integer(n int64)  { _ = w.to().EncodeInt(n) }
func (w *writer) text(s string)    { _ = w.to().EncodeString(s) }
func (w *writer) digits(s string)  { _ = w.to().EncodeBytes([]byte(s)) }
func (w *writer) array(items int)  { _ = w.to().EncodeArrayLen(items) }
func (w *writer) object(pairs int) { _ = w.to().EncodeMapLen(pairs) }

func (w *writer) integers(list []int64) {
	w.array(len(list))
	for _, n := range list {
		w.integer(n)
	}
}

// reader reads msgpack that anybody may have written. It believes no declared size, keeps its first error,
// and gives zeros from then on.
type reader struct {
	in      *bytes.Reader
	decoder *msgpack.Decoder
	values  int
	err     error
}

func newReader(payload []byte) *reader {
	in := bytes.NewReader(payload)
	return &reader{in: in, decoder: msgpack.NewDecoder(in)}
}

func (r *reader) require(holds bool) bool {
	if !holds {
		r.err = cmp.Or(r.err, ErrDamaged)
	}
	return r.err == nil
}

func read[T any](r *reader, decode func() (T, error)) T {
	var zero T
	if r.err != nil {
		return zero
	}
	value, err := decode()
	if !r.require(err == nil) {
		return zero
	}
	return value
}

func (r *reader) peek() byte     { return read(r, r.decoder.PeekCode) }
func (r *reader) flag() bool     { return read(r, r.decoder.DecodeBool) }
func (r *reader) integer() int64 { return read(r, r.decoder.DecodeInt64) }
func (r *reader) array() int     { return r.size(read(r, r.decoder.DecodeArrayLen)) }
func (r *reader) object() int    { return r.size(read(r, r.decoder.DecodeMapLen)) }
func (r *reader) null()          { r.require(r.decoder.DecodeNil() == nil) }

// size checks a declared number of items, each of which takes a byte at least.
func (r *reader) size(items int) int {
	if !r.require(0 <= items && items <= r.in.Len()) || !r.count(items) {
		return 0
	}
	return items
}

// count reports whether there is room for more values.
func (r *reader) count(values int) bool {
	r.values += values
	if r.values > maxValues {
		r.err = cmp.Or(r.err, ErrTooLarge)
	}
	return r.err == nil
}

// text reads a string or binary data.
func (r *reader) text() string {
	return read(r, func() (string, error) {
		size, err := r.decoder.DecodeBytesLen()
		if err != nil || size < 0 || size > r.in.Len() {
			return "", errors.Join(err, ErrDamaged)
		}
		text := make([]byte, size)
		err = r.decoder.ReadFull(text)
		return string(text), err
	})
}

func (r *reader) integers() []int64 {
	list := make([]int64, r.array())
	for i := range list {
		list[i] = r.integer()
	}
	return list
}

package form

import (
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"offcut/internal/message"
	"offcut/internal/trade/notation"
	"offcut/job"
	"offcut/web/internal/locale"
)

// Notation says how a draft's numbers are to be read. It is stored with the draft, so that "1,200" keeps its
// meaning on a device with another locale.
type Notation struct {
	Unit  job.Unit // of bare lengths
	Comma bool     // whether the decimal mark is a comma
}

func (n Notation) style() notation.Style {
	if n.Comma {
		return notation.Comma
	}
	return notation.Point
}

// codec reads and writes one kind of cell.
type codec[V any] struct {
	read  func(n Notation, text string) (V, error)
	write func(n Notation, value V) string
}

var (
	lengths = codec[job.Length]{
		func(n Notation, text string) (job.Length, error) { return notation.Length(text, n.Unit, n.style()) },
		func(n Notation, l job.Length) string { return locale.Mark(l.Format(n.Unit), n.Comma) },
	}
	counts = codec[int64]{
		func(n Notation, text string) (int64, error) { return notation.Quantity(text, n.style()) },
		func(_ Notation, count int64) string { return strconv.FormatInt(count, 10) },
	}
	amounts = codec[decimal.Decimal]{
		func(n Notation, text string) (decimal.Decimal, error) { return notation.Decimal(text, n.style()) },
		func(n Notation, d decimal.Decimal) string {
			return locale.Mark(d.StringFixed(max(-d.Exponent(), 0)), n.Comma)
		},
	}
	signedAmounts = codec[decimal.Decimal]{
		func(n Notation, text string) (decimal.Decimal, error) {
			digits, negative := strings.CutPrefix(strings.TrimSpace(text), "-")
			d, err := amounts.read(n, digits)
			if negative {
				d = d.Neg()
			}
			return d, err
		},
		amounts.write,
	}
	ticks = codec[bool]{
		func(_ Notation, text string) (bool, error) { return text == Yes, nil },
		func(Notation, bool) string { return Yes },
	}
	// leastOffcuts tells a typed 0, which keeps every leftover, from an empty cell, which keeps none.
	leastOffcuts = codec[job.Length]{
		func(n Notation, text string) (job.Length, error) {
			l, err := lengths.read(n, text)
			return max(l, job.KeepEveryLeftover), err
		},
		func(n Notation, l job.Length) string {
			if l == job.KeepEveryLeftover {
				l = 0
			}
			return lengths.write(n, l)
		},
	}
	// lengthLists parts its lengths by semicolons, since commas and spaces occur inside them.
	lengthLists = codec[[]job.Length]{
		func(n Notation, text string) (list []job.Length, err error) {
			for part := range strings.SplitSeq(strings.Trim(text, "; "), ";") {
				l, err := lengths.read(n, part)
				if err != nil {
					return nil, err
				}
				list = append(list, l)
			}
			return list, nil
		},
		func(n Notation, list []job.Length) string {
			parts := make([]string, len(list))
			for i, l := range list {
				parts[i] = lengths.write(n, l)
			}
			return strings.Join(parts, "; ")
		},
	}
)

func texts[S ~string]() codec[S] {
	return codec[S]{
		func(_ Notation, text string) (S, error) { return S(text), nil },
		func(_ Notation, text S) string { return string(text) },
	}
}

// binding ties a cell to a field of a T.
type binding[T any] struct {
	field   Field
	missing message.Message // the fault of an empty cell, if it may not be empty
	read    func(n Notation, text string, into *T) error
	write   func(n Notation, from *T) string
}

// required binds a cell that must be filled.
func required[T, V any](field Field, missing message.Message, c codec[V], at func(*T) *V) binding[T] {
	return binding[T]{
		field, missing,
		func(n Notation, text string, into *T) (err error) {
			*at(into), err = c.read(n, text)
			return err
		},
		func(n Notation, from *T) string { return c.write(n, *at(from)) },
	}
}

// optional binds a cell that is empty for the zero value.
func optional[T any, V comparable](field Field, c codec[V], at func(*T) *V) binding[T] {
	b := required(field, message.Message{}, c, at)
	b.write = func(n Notation, from *T) string {
		if *at(from) == *new(V) {
			return ""
		}
		return c.write(n, *at(from))
	}
	return b
}

// pointer binds a cell that is empty for nil.
func pointer[T, V any](field Field, c codec[V], at func(*T) **V) binding[T] {
	return optional(field, codec[*V]{
		func(n Notation, text string) (*V, error) {
			value, err := c.read(n, text)
			return &value, err
		},
		func(n Notation, value *V) string { return c.write(n, *value) },
	}, at)
}

// within binds the fields of a part that may be nil. The first cell decides whether the part is there.
func within[T, P any](at func(*T) **P, parts ...binding[P]) []binding[T] {
	bindings := make([]binding[T], len(parts))
	for i, part := range parts {
		bindings[i] = binding[T]{
			field: part.field,
			read: func(n Notation, text string, into *T) error {
				if i == 0 {
					*at(into) = new(P)
				}
				if *at(into) == nil {
					return nil
				}
				return part.read(n, text, *at(into))
			},
			write: func(n Notation, from *T) string {
				if *at(from) == nil {
					return ""
				}
				return part.write(n, *at(from))
			},
		}
	}
	return bindings
}

func readCells[T any](n Notation, bindings []binding[T], cells Cells) (value T, faults []Fault) {
	for _, b := range bindings {
		var err error
		text := cells[b.field]
		if strings.TrimSpace(text) != "" {
			err = b.read(n, text, &value)
		} else if !b.missing.IsZero() {
			err = b.missing
		}
		if err != nil {
			faults = append(faults, Fault{Place: Place{Field: b.field}, Message: message.Of(err)})
		}
	}
	return value, faults
}

func writeCells[T any](n Notation, bindings []binding[T], value T) Cells {
	cells := Cells{}
	for _, b := range bindings {
		text := b.write(n, &value)
		if text != "" {
			cells[b.field] = text
		}
	}
	return cells
}

// convertCells writes the cells in another notation. Those that cannot be read stay as they were typed.
func convertCells[T any](from, to Notation, bindings []binding[T], cells Cells) Cells {
	value, faults := readCells(from, bindings, cells)
	written := writeCells(to, bindings, value)
	for _, fault := range faults {
		delete(written, fault.Field) // a zero was written for it
	}
	converted := Cells{}
	for field, text := range cells {
		converted[field] = text
		if written[field] != "" {
			converted[field] = written[field]
		}
	}
	return converted
}

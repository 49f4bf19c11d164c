// Package jsontree holds JSON as a tree that keeps what encoding/json drops: the digits of each number, the
// order and repeats of an object's members, and where each value stands in the text.
package jsontree

// Kind is the type of a Value.
type Kind uint8

// The kinds.
const (
	Null Kind = iota
	Bool
	Number
	String
	Array
	Object
)

// String is the keyword by which a sentence chooses its wording for the kind.
func (k Kind) String() string {
	return [...]string{"null", "bool", "number", "string", "array", "object"}[k]
}

// Value is one JSON value.
type Value struct {
	Kind   Kind
	Key    string  // its name, in an object
	Text   string  // of a String, unquoted; of a Number or a Bool, as written
	Items  []Value // of an Array or an Object
	Offset int     // in bytes, of its key or else of itself
}

// Member returns the first member of an object with that key, or nil.
func (v *Value) Member(key string) *Value {
	if v.Kind != Object {
		return nil
	}
	for i := range v.Items {
		if v.Items[i].Key == key {
			return &v.Items[i]
		}
	}
	return nil
}

package jsontree

import (
	"bytes"
	"encoding/json"
	"reflect"
	"testing"
)

func standard(t *testing.T, text []byte) (value any) {
	t.Helper()
	decoder := json.NewDecoder(bytes.NewReader(text))
	decoder.UseNumber()
	if err := decoder.Decode(&value); err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return value
}

// FuzzParse holds the parser and the printers to what encoding/json reads.
func FuzzParse(f *testing.F) {
	for _, text := range []string{`1.50`, ` {"a\"": [{"b": null}, -1e3, true], "": {}, "a\"": "\\\u001b\ud83d\ude42"} `, `[[],false]`} {
		f.Add([]byte(text))
	}
	f.Fuzz(func(t *testing.T, text []byte) {
		v, err := Parse(text)
		if err != nil {
			return
		}
		for _, printed := range [][]byte{v.Compact(), v.Indented()} {
			if !reflect.DeepEqual(standard(t, printed), standard(t, text)) {
				t.Errorf("%s became %s", text, printed)
			}
		}
	})
}

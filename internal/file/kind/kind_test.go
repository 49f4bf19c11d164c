package kind

import (
	"strings"
	"testing"

	"offcut/internal/share/link"
	"offcut/job"
)

func TestInputsAreToldByTheirContent(t *testing.T) {
	j := job.Job{Unit: job.Metres, Materials: []job.Material{{
		Stock: []job.Stock{{Length: 6 * job.Metre}}, Pieces: []job.Piece{{Length: job.Metre, Quantity: 2}},
	}}}
	result, err := job.Solve(t.Context(), j, job.Options{})
	if err != nil {
		t.Fatal(err)
	}
	fragment, err := link.Encode(link.New(j, result))
	if err != nil {
		t.Fatal(err)
	}
	address := link.URL("https://example.com/offcut/", fragment)
	for text, want := range map[string]Kind{
		"\uFEFF \n":               Empty,
		"\uFEFF\n{\"offcut\": 1}": JSON,
		address + "\n":            Link,
		strings.Replace(address, "/offcut", "\n/offcut", 1): Link,
		"#v1.abc":              Link,
		"https://example.com/": Link,
		"https://example.com/\nSlab#v2.1\n2400,4": Schedule,
		"Slab#v2\n2400,4":                         Schedule,
	} {
		if got := Of([]byte(text)); got != want {
			t.Errorf("%q is of kind %d, want %d", text, got, want)
		}
	}
}

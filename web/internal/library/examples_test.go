package library

import (
	"os"
	"testing"

	"offcut/internal/message"
	"offcut/job"
)

func TestTheSlitterExampleIsTheExampleFile(t *testing.T) {
	file, err := os.ReadFile("../../../examples/slitter.json")
	if err != nil {
		t.Fatal(err)
	}
	j, err := job.Decode(file)
	if err != nil {
		t.Fatal(err)
	}
	want, _ := job.Encode(j)
	if got, err := job.Encode(slitterExample(message.Printer{})); err != nil || string(got) != string(want) {
		t.Errorf("got %s, %v", got, err)
	}
}

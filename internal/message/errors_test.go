package message_test

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"testing"

	"offcut/internal/message"
	"offcut/internal/message/words"
)

func TestTheMessageOfAnError(t *testing.T) {
	own := words.BarCount(2)
	for _, c := range []struct {
		err  error
		want message.Message
	}{
		{nil, message.Message{}},
		{own, own},
		{message.Wrap(own, io.EOF), own},
		{message.WrapFaults(own, io.EOF, nil), own},
		{fmt.Errorf("%w", own), own},
		{fmt.Errorf("reading: %w", own), message.Verbatim("reading: 2 bars")},
		{io.EOF, message.Verbatim("EOF")},
	} {
		got := message.Of(c.err)
		if got != c.want {
			t.Errorf("%v gives %s: %s", c.err, got.ID(), got)
		}
	}
}

func TestWrappingKeepsTheCauses(t *testing.T) {
	causes := []message.Message{words.JobFieldMissing, words.JobFieldNegative}
	err := message.Wrap(words.BarCount(1), message.WrapFaults(words.BarCount(2), io.EOF, causes))
	if err.Error() != "1 bar" || !errors.Is(err, io.EOF) || !slices.Equal(message.Causes(err), causes) {
		t.Errorf("the error is %v, with the causes %q", err, message.Causes(err))
	}
	if message.Causes(io.EOF) != nil {
		t.Error("an error that lists no faults has causes")
	}
}

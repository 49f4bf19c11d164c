package main

import (
	"io"
	"net"
	"strings"
	"testing"
)

func TestServeSaysWhatToDo(t *testing.T) {
	taken, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer taken.Close()
	t.Chdir(t.TempDir())

	for addr, advice := range map[string]string{taken.Addr().String(): "--addr", "127.0.0.1:0": "make install"} {
		var stderr strings.Builder
		status := run(&console{ctx: t.Context(), stdout: io.Discard, stderr: &stderr}, []string{"serve", "--addr", addr})
		if status != int(exitFailure) || !strings.Contains(stderr.String(), advice) {
			t.Errorf("at %s: status %d, and %q does not mention %s", addr, status, &stderr, advice)
		}
	}
}

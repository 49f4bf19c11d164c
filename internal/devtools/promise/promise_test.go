package promise

import (
	"fmt"
	"os"
	"strings"
	"testing"
	"testing/fstest"
)

type recorder struct {
	testing.TB
	failures []string
}

func (r *recorder) Errorf(format string, args ...any) {
	r.failures = append(r.failures, fmt.Sprintf(format, args...))
}

func TestALostNameFailsAndStaysListed(t *testing.T) {
	const list = "internal/devtools/promise/lists/flags.txt"
	t.Chdir(t.TempDir())
	t.Setenv("PROMISE", "add")
	if err := os.CopyFS(".", fstest.MapFS{"go.mod": {}, list: {Data: []byte("kept\nlost\n")}}); err != nil {
		t.Fatal(err)
	}
	r := &recorder{TB: t}
	Check(r, "flags", []string{"new", "kept"})
	if len(r.failures) != 1 || !strings.HasSuffix(r.failures[0], ": lost") {
		t.Errorf("failures: %q", r.failures)
	}
	if got, _ := os.ReadFile(list); string(got) != "kept\nlost\nnew\n" {
		t.Errorf("the list holds %q", got)
	}
}

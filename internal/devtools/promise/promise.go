// Package promise holds the project to its public names. Each file in lists/
// records one kind, a name a line, and no line may ever go.
package promise

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// Check fails the test for each name in the list that is not among the current
// ones. Under `make promise` it also adds the new names to the list.
func Check(tb testing.TB, list string, current []string) {
	tb.Helper()
	if len(current) == 0 {
		tb.Fatalf("found no %s at all", list)
	}
	file := filepath.Join(moduleRoot(tb), "internal", "devtools", "promise", "lists", list+".txt")
	text, err := os.ReadFile(file)
	if err != nil {
		tb.Fatal(err)
	}
	promised := strings.FieldsFunc(string(text), func(r rune) bool { return r == '\n' || r == '\r' })
	for _, name := range promised {
		if !slices.Contains(current, name) {
			tb.Errorf("promised in lists/%s.txt, and now gone or changed: %s", list, name)
		}
	}
	if os.Getenv("PROMISE") == "add" {
		all := slices.Compact(slices.Sorted(slices.Values(slices.Concat(promised, current))))
		if err := os.WriteFile(file, []byte(strings.Join(all, "\n")+"\n"), 0o644); err != nil {
			tb.Fatal(err)
		}
	}
}

func moduleRoot(tb testing.TB) string {
	tb.Helper()
	dir, err := os.Getwd()
	for ; err == nil && dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			return dir
		}
	}
	tb.Fatal("not inside the module")
	return ""
}

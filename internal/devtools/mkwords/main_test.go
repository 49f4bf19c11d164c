package main

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestWordsFollowTheCatalogue(t *testing.T) {
	files, err := generate("../../message/english")
	if err != nil {
		t.Fatal(err)
	}
	written, _ := filepath.Glob("../../message/words/*" + generatedSuffix)
	if len(written) != len(files) {
		t.Errorf("words has %d generated files, and should have %d: run make words", len(written), len(files))
	}
	for name, want := range files {
		if got, _ := os.ReadFile(filepath.Join("../../message/words", name)); !bytes.Equal(got, want) {
			t.Errorf("words/%s is out of date: run make words", name)
		}
	}
}

func TestFaultsInTheCatalogueAreNamed(t *testing.T) {
	for source, want := range map[string]string{
		"A = one\nA = two":          "line 2: A is also in",
		"lower = one":               "exported Go name",
		"A = {n} and {n, number}":   "two types",
		"A = {type}":                "cannot name an argument",
		"\nA = {n, plural, one {}}": `line 2: A: n lacks the case "other"`,
	} {
		folder := t.TempDir()
		if err := os.WriteFile(filepath.Join(folder, "a.txt"), []byte(source), 0o600); err != nil {
			t.Fatal(err)
		}
		if _, err := generate(folder); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gave %v, want %q", source, err, want)
		}
	}
}

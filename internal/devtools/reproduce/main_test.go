package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const document = "../../../docs/methods.md"

func TestTheDocumentHasEveryTable(t *testing.T) {
	doc, err := os.ReadFile(document)
	if err != nil {
		t.Fatal(err)
	}
	for _, e := range experiments {
		if _, _, err := around(string(doc), e.name); err != nil {
			t.Error(err)
		}
	}
}

func TestRebuildsATableAndNothingElse(t *testing.T) {
	doc, err := os.ReadFile(document)
	if err != nil {
		t.Fatal(err)
	}
	before, after, err := around(string(doc), "thresholds")
	if err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(t.TempDir(), "methods.md")
	if err := os.WriteFile(path, []byte(before+"stale\n"+after), 0o600); err != nil {
		t.Fatal(err)
	}
	if err := reproduce(path, short, []string{"thresholds"}); err != nil {
		t.Fatal(err)
	}
	if rebuilt, _ := os.ReadFile(path); string(rebuilt) != string(doc) {
		t.Error("the table of thresholds differs from the document's: run make reproduce")
	}
	if err := reproduce(path, short, []string{"tables"}); err == nil || !strings.Contains(err.Error(), `"tables"`) {
		t.Errorf("an unknown table gave %v", err)
	}
}

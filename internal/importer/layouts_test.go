package importer

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"offcut/internal/importer/reading"
	"offcut/job"
)

// outcome gives a reading in one line: its pieces in mm, or the topic that it asks about, or the row that it refuses.
func outcome(r reading.Reading) string {
	if len(r.Problems) > 0 {
		return fmt.Sprintf("refuses row %d", r.Problems[0].Place.Row)
	}
	if !r.Ready() {
		return "asks " + string(r.Questions[0].Topic)
	}
	var materials []string
	for _, m := range r.Job.Materials {
		text := m.Name + ":"
		for _, piece := range m.Pieces {
			text += fmt.Sprintf(" %dx%s", piece.Quantity, piece.Length.Format(job.Millimetres))
		}
		materials = append(materials, text)
	}
	return strings.Join(materials, "; ")
}

type example struct {
	name, text, want string
	options          reading.Options
}

// examples reads testdata/*.txt, where each schedule stands between "## its name [topic=answer]" and "=> its outcome".
func examples(t testing.TB) []example {
	files, _ := filepath.Glob("testdata/*.txt")
	var all []example
	for _, file := range files {
		data, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for _, block := range strings.Split("\n"+string(data), "\n## ")[1:] {
			var e example
			e.name, e.text, _ = strings.Cut(block, "\n")
			e.text, e.want, _ = strings.Cut(e.text, "\n=> ")
			if _, answer, ok := strings.Cut(strings.TrimSuffix(e.name, "]"), "["); ok {
				topic, value, _ := strings.Cut(answer, "=")
				e.options = e.options.With(reading.Topic(topic), value)
			}
			e.want = strings.TrimSpace(e.want)
			all = append(all, e)
		}
	}
	if len(all) == 0 {
		t.Fatal("no examples")
	}
	return all
}

func TestExamples(t *testing.T) {
	for _, e := range examples(t) {
		r := Read([]byte(e.text), e.options)
		if got := outcome(r); got != e.want {
			t.Errorf("%s\n got %s\nwant %s\n%v %v %v", e.name, got, e.want, r.Problems, r.Questions, r.Tables)
		}
	}
}

func TestExamplesSavedOtherwise(t *testing.T) {
	for name, change := range map[string]func(string) string{
		"CRLF":        func(s string) string { return strings.ReplaceAll(s, "\n", "\r\n") },
		"capitals":    strings.ToUpper,
		"small":       strings.ToLower,
		"blank rows":  func(s string) string { return strings.ReplaceAll(s, "\n", "\n\n") },
		"title above": func(s string) string { return "Riverside block 2, bar schedule rev 3\n\n" + s },
		"UTF-16":      inUTF16,
	} {
		for _, e := range examples(t) {
			got := outcome(Read([]byte(change(e.text)), e.options))
			if !strings.EqualFold(got, e.want) && (!strings.HasPrefix(got, "refuses") || !strings.HasPrefix(e.want, "refuses")) {
				t.Errorf("%s, with %s\n got %s\nwant %s", e.name, name, got, e.want)
			}
		}
	}
}

func inUTF16(text string) string {
	data := []byte{0xff, 0xfe}
	for _, r := range text {
		data = append(data, byte(r), byte(r>>8))
	}
	return string(data)
}

func TestEveryChoiceSettlesItsQuestion(t *testing.T) {
	for _, e := range examples(t) {
		for _, question := range Read([]byte(e.text), e.options).Questions {
			for _, choice := range question.Choices {
				for _, again := range Read([]byte(e.text), e.options.With(question.Topic, choice.Value)).Questions {
					if again.Note == question.Note {
						t.Errorf("%s: %q does not settle %q", e.name, choice.Value, question.Note)
					}
				}
			}
		}
	}
}

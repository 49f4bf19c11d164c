package importer

import (
	"slices"
	"strings"

	"offcut/internal/importer/reading"
)

// A trial reads only the start of a file, and only the first questions are tried, so that trying stays quick.
const triedRows, triedQuestions = 1000, 3

// tryAnswers reads the file again with each answer that is offered, and takes back those that lead nowhere.
func (f file) tryAnswers(options reading.Options, out *reading.Reading) {
	if len(out.Questions) == 0 {
		return
	}
	start := f.start()
	for i := range out.Questions[:min(len(out.Questions), triedQuestions)] {
		q := &out.Questions[i]
		beyond := slices.ContainsFunc(append(q.Places, q.Note.Place), func(p reading.Place) bool { return p.Row > triedRows })
		if q.Optional || beyond || len(q.Choices) == 0 {
			continue
		}
		faults := make([]int, len(q.Choices))
		for j, choice := range q.Choices {
			faults[j] = faultsOf(start.read(options.With(q.Topic, choice.Value)), *q)
		}
		// A file with a bad row has it under every answer, so an answer is measured against the best of the others.
		fewest := slices.Min(faults)
		var kept []reading.Choice
		for j, choice := range q.Choices {
			if faults[j] < deadEnd && (faults[j] == 0 || fewest > 0 || len(out.Problems) > 0) {
				kept = append(kept, choice)
			}
		}
		q.Choices = kept
	}
}

// deadEnd is the faults of a reading that has no pieces and nothing more to ask, or that asks the same again.
const deadEnd = 1 << 30

func faultsOf(trial reading.Reading, asked reading.Question) int {
	open := slices.ContainsFunc(trial.Questions, func(q reading.Question) bool { return !q.Optional })
	again := slices.ContainsFunc(trial.Questions, func(q reading.Question) bool { return q.Note == asked.Note })
	if again || len(trial.Job.Materials) == 0 && !open {
		return deadEnd
	}
	// Other rows' faults are the same whatever is said of this one.
	if asked.Topic == reading.OfRow {
		return len(slices.DeleteFunc(trial.Problems, func(n reading.Note) bool { return n.Place.Row != asked.Places[0].Row }))
	}
	const fewBadRows = 10 // one row in this many may be bad without the answer being wrong
	if len(trial.Problems)*fewBadRows <= len(trial.Rows) {
		return 0
	}
	return len(trial.Problems)
}

// start returns the file's first rows.
func (f file) start() file {
	f.sheets = slices.Clone(f.sheets)
	for i := range f.sheets {
		f.sheets[i].Rows = f.sheets[i].Rows[:min(len(f.sheets[i].Rows), triedRows)]
	}
	end, lines := 0, 0
	for line := range strings.Lines(f.text.Content) {
		end += len(line)
		lines++
		if lines == triedRows {
			break
		}
	}
	f.text.Content = f.text.Content[:end]
	return f
}

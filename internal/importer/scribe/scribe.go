// Package scribe tests the importer from the other side: it invents a job and writes it down as people do, in a
// random layout, language and notation, and among clutter.
//
// All that it writes must be fair: a careful estimator would read exactly that job from it. The exceptions are the
// traps, where the estimator might have to ask. It shares no words and no rules with the importer, so that a fault
// in one is not repeated in the other.
package scribe

import (
	"fmt"
	"math/rand/v2"
	"slices"
)

// Case is a known job and a file that says it.
type Case struct {
	Seed     uint64
	Data     []byte // the file
	Text     string // the file for people to read, even if it is a workbook
	Job      Job
	Features []string // what the file was written with, sorted, as in "layout: message"
	Trap     bool     // whether a question is as right as the job
}

// Write makes the case of a seed, which is always the same. Its error is a failure to pack a workbook.
func Write(seed uint64) (Case, error) {
	w := &writer{dice: dice{rand.New(rand.NewPCG(seed, 0))}}
	w.chooseLayout()
	w.chooseLanguage()
	w.chooseMaterials()
	w.chooseNotation()
	w.inventBars()
	w.chooseUnitPlace()
	w.setTrap()

	data, text, err := w.file()
	if err != nil {
		return Case{}, fmt.Errorf("case %d: %w", seed, err)
	}
	slices.Sort(w.features)
	return Case{seed, data, text, w.job(), slices.Compact(w.features), w.trap != noTrap}, nil
}

// writer holds the choices of one case. Each step of Write may depend on those before it, which keeps a file fair.
type writer struct {
	dice
	features []string

	layout    layout
	format    format
	sizePlace sizePlace
	trap      trap
	language  language
	family    family
	imperial  bool
	materials []material
	notation  notation
	bars      []bar

	byMember      bool // whether counts are written as members times bars in each
	varySpellings bool // whether one section is spelt in several ways
}

// use records a feature of the file.
func (w *writer) use(feature string) { w.features = append(w.features, feature) }

// maybe decides on a feature, and records it if it is taken.
func (w *writer) maybe(percent int, feature string) bool {
	taken := w.chance(percent)
	if taken {
		w.use(feature)
	}
	return taken
}

func (w *writer) file() (data []byte, text string, err error) {
	if w.layout == typedMessage {
		text = w.message()
		return []byte(text), text, nil
	}
	sheets := w.sheets()
	switch w.format {
	case workbook:
		data, err = packWorkbook(sheets)
		return data, showWorkbook(sheets), err
	case report:
		text = w.report(sheets[0].rows)
	default:
		text = delimited(sheets[0].rows, separators[w.format], w.chance(70))
	}
	return w.encode(text), text, nil
}

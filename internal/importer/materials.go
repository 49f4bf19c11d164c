package importer

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"offcut/internal/importer/reading"
	"offcut/internal/importer/tally"
	"offcut/internal/importer/token"
	"offcut/internal/message/words"
	"offcut/internal/trade/catalogue"
	"offcut/job"
)

// settleSystem decides what the sizes' names mean.
func (r *reader) settleSystem() {
	r.Out.System = r.Options.System
	if r.Out.System != "" {
		return
	}
	var names []string
	seen := map[string]bool{"": true}
	imperial := tally.IsImperial(r.Options.Unit())
	for _, list := range r.Lists {
		stated, _ := statedUnit(list)
		imperial = imperial || tally.IsImperial(stated)
		for i := range list.Entries {
			e := &list.Entries[i]
			imperial = imperial || tally.IsImperial(e.Written.Unit)
			if !seen[e.Size] {
				seen[e.Size], names = true, append(names, e.Size)
			}
		}
	}
	r.Out.System = catalogue.Guess(names)
	if r.Out.System == catalogue.Metric && len(names) > 0 {
		r.Out.System = systemOfNumbers(names, imperial)
	}
	if r.Out.System != catalogue.Metric && slices.ContainsFunc(names, token.IsWhole) {
		r.Note(reading.Place{}, words.BareSizesReadAs(r.Out.System.Label()))
	}
}

// systemOfNumbers knows the bare numbers that are not millimetres: 4 and 5 beside feet, and 15 among 10 and 20.
func systemOfNumbers(names []string, imperial bool) catalogue.System {
	within := func(list string) bool {
		return !slices.ContainsFunc(names, func(name string) bool { return !slices.Contains(strings.Fields(list), name) })
	}
	switch {
	case imperial && within("3 4 5 6 7 8 9 10 11 14 18") && !within("6 8 10 14 18"):
		return catalogue.US
	case within("10 15 20 25 30 35 45 55") && slices.Contains(names, "15"):
		return catalogue.Canada
	}
	return catalogue.Metric
}

// oddDiameter is a size such as the Brazilian 12,5, which the catalogue lacks.
var oddDiameter = regexp.MustCompile(`(?i)^ø? ?(\d\d?)[.,]([1-9])0* ?(?:mm)?$`)

// materialName spells a size and a grade as the catalogue does.
func materialName(size, grade string, system catalogue.System) string {
	grade = strings.ToUpper(grade)
	if size == "" {
		return cmp.Or(grade, reading.Unnamed)
	}
	name := catalogue.Canonical(size, system)
	if parts := oddDiameter.FindStringSubmatch(name); parts != nil {
		name = "Ø" + parts[1] + "." + parts[2]
	}
	if diameter, plain := strings.CutPrefix(name, "Ø"); plain && grade != "" && len(grade) <= 2 && !token.HasDigit(grade) && token.InCatalogue(grade+diameter) {
		return catalogue.Canonical(grade+diameter, system)
	}
	if strings.Contains(strings.ToUpper(name), grade) && token.HasDigit(grade) {
		return name
	}
	return catalogue.Canonical(name+" "+grade, system)
}

// materialIndex finds the material of an entry, however its size is spelt.
type materialIndex struct {
	job        *job.Job
	system     catalogue.System
	bySpelling map[[2]string]int
	byKey      map[string]int
}

func newMaterialIndex(j *job.Job, system catalogue.System) materialIndex {
	return materialIndex{job: j, system: system, bySpelling: map[[2]string]int{}, byKey: map[string]int{}}
}

// material returns the index of an entry's material, and adds it with a saw if it is new.
func (x materialIndex) material(e *tally.Entry, saw job.Material) int {
	spelling := [2]string{e.Size, e.Grade}
	i, seen := x.bySpelling[spelling]
	if seen {
		return i
	}
	saw.Name = materialName(e.Size, e.Grade, x.system)
	key := token.Key(saw.Name)
	if i, seen = x.byKey[key]; !seen {
		i, saw.MassPerMetre = len(x.job.Materials), massBehindGrade(saw.Name, e.Size, x.system)
		x.job.Materials = append(x.job.Materials, saw)
	}
	x.bySpelling[spelling], x.byKey[key] = i, i
	return i
}

// find returns the index of the material that some stock is of, if the job has it.
func (x materialIndex) find(e *tally.Entry) (int, bool) {
	i, found := x.byKey[token.Key(materialName(e.Size, e.Grade, x.system))]
	return i, found
}

// massBehindGrade gives the mass of a known size whose grade the catalogue does not know, or nil.
func massBehindGrade(name, size string, system catalogue.System) *decimal.Decimal {
	bar, known := catalogue.Lookup(size, system)
	if _, whole := catalogue.Lookup(name, system); whole || !known || !steelGrade.MatchString(name) {
		return nil
	}
	return &bar.MassPerMetre
}

// steelGrade is a name with a usual yield strength in it, as K500B-T has and a grade of aluminium has not.
var steelGrade = regexp.MustCompile(`\D(235|240|275|300|355|400|420|450|460|500|550|600)(\D|$)`)

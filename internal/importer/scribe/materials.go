package scribe

import (
	_ "embed" // for the sections
	"slices"
	"strconv"
	"strings"
)

//go:embed sections.txt
var sectionFile string

// family is the kind of material that a job is made of.
type family string

const (
	rebar    family = "rebar"
	sections family = "sections"
	tubes    family = "tubes"
	pipes    family = "pipes"
	timber   family = "timber"
)

type material struct {
	spellings  []string // the first is the usual one in this file
	grade      string   // empty unless the job has two grades of a size
	kgPerMetre float64
	diameter   int // of rebar, in mm
}

func (w *writer) chooseMaterials() {
	w.family = odds[family]{{rebar, 55}, {sections, 14}, {tubes, 13}, {pipes, 8}, {timber, 10}}.roll(w.dice)
	if w.layout == twoSets || w.layout == sizeColumns || w.trap != noTrap {
		w.family = rebar
	}
	w.use("material: " + string(w.family))

	count := odds[int]{{1, 15}, {2, 28}, {3, 28}, {4, 18}, {5, 11}}.roll(w.dice)
	switch {
	case w.sizePlace == unnamed:
		count = 1
	case w.layout == sizeColumns || w.layout == lengthColumns:
		count = max(count, 2)
	}
	if w.family == rebar {
		w.materials = w.rebarSizes(count)
	} else {
		w.materials = w.sectionSizes(count)
	}
	if count > 1 && w.maybe(12, "material: two grades of a size") {
		w.addSecondGrade()
	}
}

func (w *writer) rebarSizes(count int) []material {
	style := w.rebarStyle()
	w.use("rebar: " + style)
	diameters := w.language["diameters"]
	switch {
	case strings.Contains(style, "{eighths}"):
		diameters = []string{"10", "13", "16", "19", "22", "25"}
	case strings.Contains(style, "{canadian}"):
		diameters = []string{"11", "16", "20", "25", "30"}
	}
	var all []material
	for _, index := range w.Perm(len(diameters))[:count] {
		d, _ := strconv.Atoi(diameters[index])
		all = append(all, rebarOf(style, d))
	}
	slices.SortFunc(all, func(a, b material) int { return a.diameter - b.diameter })
	return all
}

func (w *writer) rebarStyle() string {
	if w.imperial {
		return odds[string]{{"#{eighths}", 3}, {"{canadian}M", 1}}.roll(w.dice)
	}
	for {
		style := w.say("rebar")
		// A bare 12 needs a title, and "Slab 12 mm" in a description might be a thickness.
		unclear := style == "{d}" && !w.hasSizeTitle() || strings.HasPrefix(style, "{d}") && w.sizePlace == inDescription
		if !unclear {
			return style
		}
	}
}

// rebarOf names a bar of about d mm in a style such as "H{d}".
func rebarOf(style string, d int) material {
	const kgPerMetreAtOneMillimetre = 0.0061654
	eighths := (d*80 + 127) / 254
	canadian := (d + 2) / 5 * 5
	exact := float64(d)
	switch {
	case strings.Contains(style, "{eighths}"):
		exact = float64(eighths) * 25.4 / 8
	case strings.Contains(style, "{canadian}"):
		exact = map[int]float64{10: 11.3, 15: 16, 20: 19.5, 25: 25.2, 30: 29.9}[canadian]
	}
	name := fill(style, "{d}", strconv.Itoa(d), "{eighths}", strconv.Itoa(eighths), "{canadian}", strconv.Itoa(canadian))
	return material{spellings: []string{name}, kgPerMetre: kgPerMetreAtOneMillimetre * exact * exact, diameter: d}
}

// sectionSizes takes near neighbours from sections.txt, since sections that look alike are the ones merged by mistake.
func (w *writer) sectionSizes(count int) []material {
	wanted := string(w.family)
	if w.imperial {
		wanted = "inch " + wanted
	}
	pipe := w.say("pipe")
	var all []material
	for _, line := range dataLines(sectionFile) {
		fields := strings.Split(fill(line, "{pipe}", pipe), " | ")
		if fields[0] == wanted {
			mass, _ := strconv.ParseFloat(fields[1], 64)
			all = append(all, material{spellings: fields[2:], kgPerMetre: mass})
		}
	}
	span := count + 2
	near := all[w.between(0, len(all)-span):][:span]
	shuffle(w.dice, near)

	// A writer has one habit, such as the letters last, for all the sections of a file.
	habit := w.IntN(12)
	for _, m := range near {
		usual := habit % len(m.spellings)
		m.spellings[0], m.spellings[usual] = m.spellings[usual], m.spellings[0]
	}
	w.varySpellings = w.sizePlace == inEachRow || w.sizePlace == inDescription
	w.varySpellings = w.varySpellings && w.maybe(35, "material: several spellings")
	return near[:count]
}

// addSecondGrade makes the last material the same size as the first, in another grade.
func (w *writer) addSecondGrade() {
	twin := w.materials[0]
	last := len(w.materials) - 1
	name := twin.spellings[0]
	if w.family == rebar && name == name[:1]+strconv.Itoa(twin.diameter) && strings.ContainsAny(name, "HTYN") {
		twin.spellings = []string{"R" + name[1:]} // plain round
		w.materials[last] = twin
		return
	}
	grades := w.grades()
	for i := range w.materials {
		w.materials[i].grade = grades[0]
	}
	twin.grade = grades[1]
	w.materials[last] = twin
}

// grades returns two grades of the job's family.
func (w *writer) grades() []string {
	switch {
	case w.family == rebar && w.imperial:
		return []string{"Gr 60", "Gr 40"}
	case w.family == rebar:
		return w.language["grades"]
	case w.family == timber && w.imperial:
		return []string{"SPF", "Cedar"}
	case w.family == timber:
		return []string{"C24", "C16"}
	case w.imperial:
		return []string{"A36", "SS304"}
	}
	return []string{"S355", "S275"}
}

// size writes a material without its grade.
func (w *writer) size(index int) string {
	spellings := w.materials[index].spellings
	spelling := spellings[0]
	if w.varySpellings && w.chance(50) {
		spelling = oneOf(w.dice, spellings...)
	}
	return strings.ReplaceAll(spelling, ".", w.notation.sectionDecimal)
}

// name writes a material in full.
func (w *writer) name(index int) string { return join(w.size(index), w.materials[index].grade) }

// join puts a space between the parts that are not empty.
func join(parts ...string) string {
	return strings.Join(slices.DeleteFunc(slices.Clone(parts), func(part string) bool { return part == "" }), " ")
}

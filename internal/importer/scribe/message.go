package scribe

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"offcut/job"
)

// messageStyle is the habits of the person who types a message.
type messageStyle struct {
	pieces string // a template for a count and a length
	line   string // the same with a size
	bullet string // "%d" stands for the line's number
	bold   string // a template round a size
}

func (w *writer) message() string {
	var lines []string
	if w.maybe(55, "message: greeting") {
		lines = append(lines, w.say("greeting"))
	}
	if w.chance(45) {
		lines = append(lines, w.say("request"))
	}
	if len(lines) > 0 && w.chance(50) {
		lines = append(lines, "")
	}
	style := w.chooseMessageStyle()
	if w.sizePlace == inHeading {
		lines = append(lines, w.linesUnderSizes(style)...)
	} else {
		lines = append(lines, w.linesWithSizes(style)...)
	}
	closing := w.stockLines()
	if w.maybe(50, "message: sign-off") {
		closing = append(closing, fill(w.say("sign-off"), "{date}", w.date()))
	}
	if len(closing) > 0 && w.chance(60) {
		lines = append(lines, "")
	}
	return strings.Join(append(lines, closing...), "\n") + "\n"
}

func (w *writer) chooseMessageStyle() messageStyle {
	s := messageStyle{pieces: w.say(oneOf[key](w.dice, "pieces", "plain-pieces")), bold: "%s"}
	// The name of a section is full of figures itself, so more than a space sets it apart.
	joints := []string{": ", " - "}
	if w.family == rebar {
		joints = append(joints, " ", " ")
	}
	switch {
	case w.sizePlace == unnamed:
		s.line = s.pieces
	case w.chance(25):
		s.line = w.say("line")
	case w.chance(30):
		joint := oneOf(w.dice, joints[1:]...)
		if unicode.IsDigit(rune(w.materials[0].spellings[0][0])) {
			joint = " - " // not "3500 x 10 12 mm"
		}
		s.line = s.pieces + joint + "{size}"
	default:
		s.line = "{size}" + oneOf(w.dice, joints...) + s.pieces
	}
	if w.maybe(35, "message: bullets") {
		s.bullet = oneOf(w.dice, "- ", "- ", "• ", "* ", "%d) ", "%d. ")
	}
	if w.sizePlace != unnamed && w.maybe(20, "message: bold marks") {
		s.bold = oneOf(w.dice, "*%s*", "*%s*", "**%s**")
	}
	return s
}

func (s messageStyle) bulleted(number int, text string) string {
	return fill(s.bullet, "%d", fmt.Sprint(number)) + text
}

// typed fills a template with a bar.
func (w *writer) typed(template string, s messageStyle, b bar) string {
	size, length := fmt.Sprintf(s.bold, w.name(b.material)), w.notation.length(b.length)
	if b.countText != "" {
		// Without its "L=", 1550 @250 would be a usual way to ask for 1550 pieces.
		return oneOf(w.dice, join(size, "L="+length, b.countText), join(size, b.countText, "L="+length))
	}
	text := fill(template, "{size}", size, "{length}", length, "{n}", w.notation.whole(b.count()))
	if b.remark != "" {
		text += " (" + b.remark + ")"
	}
	return text
}

func (w *writer) linesWithSizes(s messageStyle) []string {
	headed := w.trap == countInHeading || w.sizePlace != unnamed && w.maybe(15, "message: members as headings")
	var lines []string
	for _, group := range w.groups(w.bars) {
		if headed {
			lines = append(lines, group[0].member)
		}
		for _, b := range group {
			lines = append(lines, s.bulleted(b.serial, w.typed(s.line, s, b)))
		}
	}
	return lines
}

func (w *writer) linesUnderSizes(s messageStyle) []string {
	several := w.maybe(35, "message: several pieces to a line")
	separator := oneOf(w.dice, ", ", ", ", "; ")
	colon, spaced := oneOf(w.dice, "", ":"), w.chance(50)
	var lines []string
	for i, group := range w.groups(w.bars) {
		if i > 0 && spaced {
			lines = append(lines, "")
		}
		heading := fmt.Sprintf(s.bold, w.name(group[0].material))
		var pieces []string
		for _, b := range group {
			pieces = append(pieces, w.typed(s.pieces, s, b))
		}
		if several {
			lines = append(lines, s.bulleted(i+1, heading+": "+strings.Join(pieces, separator)))
			continue
		}
		lines = append(lines, heading+colon)
		for j, piece := range pieces {
			lines = append(lines, s.bulleted(j+1, piece))
		}
	}
	return lines
}

// stockLines say what the pieces are cut from. They look like pieces, and must not become any.
func (w *writer) stockLines() []string {
	var lines []string
	if w.maybe(18, "message: stock line") {
		short, long := 6*metre, 12*metre
		if w.imperial {
			short, long = 20*foot, 40*foot
		}
		if w.longest() > short {
			short = long
		}
		// A bar for each piece is always enough, so a shortage is no reason to ask.
		pieces := 0
		for _, b := range w.bars {
			pieces += b.count() * b.unwritten
		}
		lines = append(lines, w.stockLine(w.language["stock"], short, (pieces+9)/10*10))
	}
	if w.sizePlace != unnamed && w.maybe(10, "message: offcut line") {
		lines = append(lines, w.stockLine(w.language["offcuts"], w.inventLength(), w.between(2, 9)))
	}
	return lines
}

func (w *writer) stockLine(templates []string, length job.Length, count int) string {
	// Counted stock must say which material it is, unless there is only one.
	templates = slices.DeleteFunc(slices.Clone(templates), func(template string) bool {
		if strings.Contains(template, "{size}") {
			return w.sizePlace == unnamed
		}
		return strings.Contains(template, "{n}") && len(w.materials) > 1
	})
	size := w.name(w.IntN(len(w.materials)))
	return fill(oneOf(w.dice, templates...), "{size}", size, "{length}", w.notation.withUnit(length), "{n}", w.notation.whole(count))
}

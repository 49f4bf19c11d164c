package terminal

import (
	"slices"
	"strings"

	"offcut/internal/estimate/report"
	"offcut/internal/message/words"
	"offcut/job"
)

// diagram draws a bar to scale, where one of the longest length would take the whole width:
//
//	|--- 4400 ---|--- 4400 ---|... keep ...|
func diagram(style report.Style, b report.Batch, longest job.Length, width int) string {
	column := func(at job.Length) int { return int((int64(at)*int64(width-1) + int64(longest)/2) / int64(longest)) }
	cells := []rune(strings.Repeat("/", column(b.Length)+1))
	for _, run := range b.Runs {
		if column(run.Length) < 2 { // too narrow to show each piece
			draw(cells, column(run.Start), column(run.End()), ':', "")
			continue
		}
		for at := run.Start; at < run.End(); at += run.Pitch {
			draw(cells, column(at), column(min(at+run.Pitch, b.Length)), '-', style.Length(run.Length))
		}
	}
	if b.Keep {
		draw(cells, column(b.LeftoverStart), column(b.LeftoverStart+b.Leftover), '.', style.Text(words.DocKeep))
	}
	cells[0], cells[len(cells)-1] = '|', '|'
	return string(cells)
}

// draw fills the cells between two cuts, with a label if it fits.
func draw(cells []rune, from, to int, fill rune, label string) {
	for i := from; i < to; i++ {
		cells[i] = fill
	}
	cells[from], cells[to] = '|', '|'
	room, letters := to-from-1, []rune(report.Printable(label))
	if label == "" || columns(string(letters)) != len(letters) {
		return // a cell holds one character, so wide or combining ones would put the bar out of scale
	}
	if len(letters)+4 <= room {
		letters = slices.Concat([]rune{' '}, letters, []rune{' '})
	}
	if len(letters) <= room {
		copy(cells[from+1+(room-len(letters))/2:], letters)
	}
}

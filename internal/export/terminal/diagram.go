package terminal

import (
	"strings"

	"offcut/internal/estimate/report"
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
		draw(cells, column(b.LeftoverStart), column(b.LeftoverStart+b.Leftover), '.', "keep")
	}
	cells[0], cells[len(cells)-1] = '|', '|'
	return string(cells)
}

// draw fills the cells between two cuts, with an ASCII label if it fits.
func draw(cells []rune, from, to int, fill rune, label string) {
	for i := from; i < to; i++ {
		cells[i] = fill
	}
	cells[from], cells[to] = '|', '|'
	room := to - from - 1
	if label != "" && len(label)+4 <= room {
		label = " " + label + " "
	}
	if len(label) <= room {
		copy(cells[from+1+(room-len(label))/2:], []rune(label))
	}
}

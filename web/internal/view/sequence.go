package view

import (
	"fmt"
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/estimate/report"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/job"
	"offcut/web/internal/form"
	"offcut/web/internal/kit"
)

// sequenceSection holds what steers the cutting order: the priority and the stack size of each row of pieces.
func sequenceSection(p *Page) (kit.Disclosure, []form.Field) {
	pieces, summary := p.Draft().Read(p.Material()).Material().Pieces, words.FewStacks
	if slices.ContainsFunc(pieces, func(piece job.Piece) bool { return max(piece.Priority, 1) != max(pieces[0].Priority, 1) }) {
		summary = words.ByPriority
	}
	return kit.Disclosure{ID: "sequence", Title: words.CuttingOrder, Summary: summary, Body: func() app.UI {
		if p.Material().Empty() {
			return kit.Text("hint", words.NoPiecesYet)
		}
		return kit.Box("fields", kit.Text("hint whole", words.OrderText), kit.Box("whole", sequenceGrid().draw(p)))
	}}, []form.Field{form.Priority, form.StackSize}
}

func sequenceGrid() grid {
	usual := func(text message.Message) func(*form.Row) message.Message {
		return func(*form.Row) message.Message { return text }
	}
	return grid{
		table: job.PiecesTable, annex: "priorities", title: words.CuttingOrder,
		columns: []column{
			{field: form.Priority, title: words.PriorityLabel, keypad: kit.Digits, placeholder: usual(message.Verbatim("1"))},
			{field: form.StackSize, title: words.StackSize, keypad: kit.Digits, placeholder: usual(words.OneStack)},
		},
		badge: func(i int, row *form.Row) app.UI {
			return kit.Box("row-name", kit.Blank("swatch "+markColour(i)),
				app.Span().Body(app.Strong().Text(row.Cells[form.Mark]), app.Text(" "+row.Cells[form.Length])))
		},
	}
}

// The most steps in the chart of open stacks, and in its text.
const drawnStretches, spokenStretches = 120, 12

// stacksChart shows the open stacks along the cutting order, where there is an order to speak of.
func stacksChart(p *Page, id int, slit bool, m report.Material) app.UI {
	if m.OpenStacks == 0 || len(m.Batches) < 2 {
		return nil
	}
	stretches := m.Stacks(drawnStretches)
	bars := stretches[len(stretches)-1].LastBar
	line := kit.Line{Steps: true, Filled: true}
	for _, stretch := range stretches {
		line.Places = append(line.Places, kit.Place{X: float64(stretch.FirstBar-1) / float64(bars), Y: float64(stretch.OpenStacks) / float64(m.OpenStacks)})
	}
	line.Places = append(line.Places, kit.Place{X: 1, Y: line.Places[len(line.Places)-1].Y})
	var spoken []message.Message
	for _, stretch := range m.Stacks(spokenStretches) {
		if stretch.FirstBar == stretch.LastBar {
			spoken = append(spoken, words.StacksAtBar(int64(stretch.OpenStacks), stretch.FirstBar))
		} else {
			spoken = append(spoken, words.StacksOverBars(int64(stretch.OpenStacks), stretch.FirstBar, stretch.LastBar))
		}
	}
	return kit.Chart{
		ID: fmt.Sprint("stacks-", id), Class: "stacks", Text: words.StacksAlong(spoken), Lines: []kit.Line{line},
		X: kit.Axis{Ticks: []kit.Tick{{At: 0, Label: words.BarOrCutPlace(slit, 1)}, {At: 1, Label: words.BarOrCutPlace(slit, bars)}}},
		Y: kit.Axis{Title: words.MostStacks(int64(m.OpenStacks)), Ticks: []kit.Tick{{At: 0, Label: message.Verbatim("0")}, {At: 1, Label: message.Verbatim(p.style.Number(int64(m.OpenStacks)))}}},
	}.UI()
}

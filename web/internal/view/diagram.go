package view

import (
	"fmt"
	"unicode/utf8"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/report"
	"offcut/job"
	"offcut/web/internal/kit"
	"offcut/web/internal/locale"
	"offcut/web/internal/state"
	"offcut/web/internal/words"
)

// Sizes in pixels, as in diagram.css.
const (
	countWidth   = 64 // of the column left of the bars
	letterWidth  = 8
	labelPadding = 6
)

const markColours = 10 // as in tokens.css

// markColour is the class that gives a row of pieces its colour, in the table and in every diagram.
func markColour(row int) string { return fmt.Sprint("mark-", row%markColours) }

// diagram draws the batches of one material to one scale.
type diagram struct {
	style    locale.Style
	solution *state.Solution
	width    int
}

func (d diagram) pixels(length job.Length) float64 {
	return float64(d.width-countWidth) * float64(length) / float64(d.solution.Report.Longest)
}

func (d diagram) fits(text string, length job.Length) bool {
	return float64(letterWidth*utf8.RuneCountInString(text)+labelPadding) <= d.pixels(length)
}

func (d diagram) batch(i int) app.UI {
	batch := d.solution.Report.Batches[i]
	var parts, listed []app.UI
	for _, run := range batch.Runs {
		drawn, labelled := d.run(batch, run)
		if parts = append(parts, drawn...); !labelled {
			listed = append(listed, d.listedRun(run))
		}
	}
	if batch.Leftover > 0 {
		drawn, unlabelled := d.leftover(batch)
		parts, listed = append(parts, drawn), append(listed, unlabelled)
	}
	stock := d.style.Length(batch.Length)
	if batch.Offcut {
		stock = words.Offcut + " " + stock
	}
	text := words.Diagram(words.Bars(d.style.Number(batch.Count), batch.Count), d.style.Measure(batch.Length), d.style.Cuts(batch), d.style.Leftover(batch))
	var setup app.UI
	if !batch.Changeover.None() {
		work := words.Changeover(d.style.Changeover(batch.Changeover), d.style.Money.Exact(batch.Changeover.Cost))
		setup, text = kit.Box("changeover", kit.IconRolls.UI(), kit.Text("", work)), work+". "+text
	}
	return kit.Box("batch",
		setup,
		kit.Box("count", app.Strong().Text(d.style.Number(batch.Count)+"×"), app.Small().Text(stock)),
		kit.Box("drawing",
			kit.Style(kit.Box("bar", parts...), "width:"+share(batch.Length, d.solution.Report.Longest)),
			kit.Box("listed", listed...),
		),
	).Role("img").Aria("label", text)
}

func share(length, whole job.Length) string { return kit.Percent(float64(length) / float64(whole)) }

func position(batch report.Batch, start, length job.Length) string {
	return "left:" + share(start, batch.Length) + ";width:" + share(length, batch.Length)
}

func part(class string, batch report.Batch, start, length job.Length, label ...app.UI) app.UI {
	return kit.Style(kit.Box("part "+class, label...), position(batch, start, length))
}

func (d diagram) colour(run report.Run) string {
	if run.Extra {
		return "extra"
	}
	return markColour(d.solution.Reading.DraftRow(job.PiecesTable, run.Row))
}

// run draws like pieces one by one if each has room for its length. Otherwise they are one ruled block, since a
// bar can hold thousands. It reports whether the drawing names them in full.
func (d diagram) run(batch report.Batch, run report.Run) (parts []app.UI, labelled bool) {
	length, mark := d.style.Length(run.Length), run.Label()
	if !d.fits(length, run.Length) {
		span := run.End() - run.Start
		style := position(batch, run.Start, span) + ";background-size:max(3px," + share(run.Pitch, span) + ") 100%"
		return []app.UI{kit.Style(kit.Box("part ruled "+d.colour(run)), style)}, false
	}
	labelled = d.fits(mark, run.Length)
	for i := range job.Length(run.Count) {
		parts = append(parts, part(d.colour(run), batch, run.Start+i*run.Pitch, run.Length,
			kit.When(labelled && mark != "", app.Small().Text(mark)), app.Strong().Text(length)))
	}
	return parts, labelled
}

func (d diagram) listedRun(run report.Run) app.UI {
	text := words.Times(d.style.Number(run.Count), d.style.Length(run.Length))
	if mark := run.Label(); mark != "" {
		text += " (" + mark + ")"
	}
	return app.Span().Body(kit.Text("swatch "+d.colour(run), ""), app.Text(text))
}

// leftover draws the end of a bar, and lists it under the bar if it is to be kept and has no room for its label.
func (d diagram) leftover(batch report.Batch) (drawn, listed app.UI) {
	class, fate, length := "scrap", words.Scrap, d.style.Length(batch.Leftover)
	if batch.Keep {
		class, fate = "keep", words.Keep
	}
	if d.fits(length, batch.Leftover) && d.fits(fate, batch.Leftover) {
		return part(class, batch, batch.LeftoverStart, batch.Leftover, app.Small().Text(fate), app.Strong().Text(length)), nil
	}
	return part(class, batch, batch.LeftoverStart, batch.Leftover),
		kit.When(batch.Keep, app.Span().Body(kit.Text("swatch "+class, ""), app.Text(fate+" "+length)))
}

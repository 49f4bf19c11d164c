package main

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"strings"
	"text/tabwriter"

	"offcut/internal/estimate/compare"
	"offcut/internal/estimate/report"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/job"
	"offcut/solver"
)

var comparisonTitles = []message.Message{
	words.CommandMethodTitle, words.CommandCostTitle, words.CommandOverBoundTitle, words.CommandBarsTitle,
	words.CommandWasteTitle, words.CommandPatternsTitle, words.CommandTimeTitle, words.CommandChartTitle,
}

func writeComparisonText(c *console, j job.Job, comparisons []*compare.Comparison) error {
	var text strings.Builder
	for material, comparison := range comparisons {
		style := compare.StyleOf(j, material).As(c.styleOf(j))
		name := cmp.Or(report.Printable(j.Materials[material].Name), c.printer.Text(words.CommandNumberedMaterial(material+1)))
		fmt.Fprintf(&text, "%s\n%s\n", name, style.Proof(comparison))
		if j.Materials[material].SteepestEnd() != 0 {
			fmt.Fprintln(&text, c.printer.Text(words.MitresNotNested))
		}
		fmt.Fprintln(&text)
		writeComparisonTable(&text, c.printer, style, comparison)
	}
	fmt.Fprintln(&text, c.printer.Text(words.CommandHowToTakePlan))
	// A terminal breaks no line at a space, and plain ones are easier to search for.
	_, err := io.WriteString(c.stdout, strings.ReplaceAll(text.String(), "\u00a0", " "))
	return err
}

// writeComparisonTable gives a row to each method that has a plan, and under the table a line to each that has none.
func writeComparisonTable(text *strings.Builder, printer message.Printer, style compare.Style, comparison *compare.Comparison) {
	table := tabwriter.NewWriter(text, 0, 0, 2, ' ', tabwriter.AlignRight)
	for _, title := range comparisonTitles {
		_, _ = fmt.Fprint(table, printer.Text(title), "\t")
	}
	_, _ = fmt.Fprintln(table)
	chart := comparison.Chart()
	var withoutPlan []message.Message
	for _, row := range style.Rows(comparison) {
		if row.Cost == "" {
			withoutPlan = append(withoutPlan, words.CommandMethodHasNoPlan(string(row.Method), report.Printable(row.Note)))
			continue
		}
		cells := []string{string(row.Method), row.Cost, row.Gap, row.Bars, row.Waste, row.Patterns, row.Time, sparkline(chart, row.Method)}
		// The note follows the last tab, where it is not aligned to the right.
		_, _ = fmt.Fprintln(table, strings.Join(cells, "\t")+"\t"+strings.TrimRight("  "+row.Note, " "))
	}
	_ = table.Flush() // a strings.Builder does not fail

	axes := words.CommandChartAxes(style.Time(chart.From), style.Time(chart.To), style.Cost(chart.Low), style.Cost(chart.High))
	fmt.Fprintf(text, "\n  %s\n", printer.Text(axes))
	for _, reason := range withoutPlan {
		fmt.Fprintf(text, "  %s\n", printer.Text(reason))
	}
	text.WriteString("\n")
}

// sparkline draws a method's line of the chart. Only a cost at the very bottom gets the lowest block.
func sparkline(chart compare.Chart, method solver.Method) string {
	const width = 14
	blocks, cells := []rune("▁▂▃▄▅▆▇█"), []rune(strings.Repeat(" ", width))
	column := func(p compare.Point) int { return min(width-1, int(p.X*width)) }
	for _, line := range chart.Lines {
		if line.Method != method {
			continue
		}
		// Each cost is drawn on to the end of the run, and the next one draws over it from its own time.
		for _, point := range line.Points {
			end := column(line.Points[len(line.Points)-1])
			for at := column(point); at <= end; at++ {
				cells[at] = blocks[int(math.Ceil(point.Y*float64(len(blocks)-1)))]
			}
		}
	}
	return string(cells)
}

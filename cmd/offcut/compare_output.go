package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"math"
	"math/big"
	"strings"
	"text/tabwriter"

	"github.com/shopspring/decimal"

	"offcut/internal/estimate/compare"
	"offcut/internal/estimate/report"
	"offcut/job"
	"offcut/solver"
)

func writeComparisonText(out io.Writer, j job.Job, comparisons []*compare.Comparison) error {
	var text strings.Builder
	for material, comparison := range comparisons {
		style, chart := compare.StyleOf(j, material), comparison.Chart()
		name := cmp.Or(report.Printable(j.Materials[material].Name), fmt.Sprint("Material ", material+1))
		fmt.Fprintf(&text, "%s\n%s\n\n", name, style.Proof(comparison))
		table := tabwriter.NewWriter(&text, 0, 0, 2, ' ', tabwriter.AlignRight)
		_, _ = fmt.Fprintln(table, "Method\tCost\tOver bound\tBars\tWaste\tPatterns\tTime\tCost over time\t")
		var planless []string
		for _, row := range style.Rows(comparison) {
			if row.Cost == "" {
				planless = append(planless, fmt.Sprintf("  %s: %s.\n", row.Method, report.Printable(row.Note)))
				continue
			}
			cells := []string{string(row.Method), row.Cost, row.Gap, row.Bars, row.Waste, row.Patterns, row.Time, sparkline(chart, row.Method)}
			_, _ = fmt.Fprintln(table, strings.Join(cells, "\t")+"\t"+strings.TrimRight("  "+row.Note, " "))
		}
		_ = table.Flush() // a strings.Builder does not fail
		fmt.Fprintf(&text, "\n  The chart runs from %s to %s on a logarithmic scale, and from %s to %s.\n%s\n",
			style.Time(chart.From), style.Time(chart.To), style.Cost(chart.Low), style.Cost(chart.High), strings.Join(planless, ""))
	}
	text.WriteString("To take a plan, run \"offcut solve\" with its --method and the same seed, time limit and parameters.\n")
	_, err := io.WriteString(out, strings.ReplaceAll(text.String(), "\u00a0", " "))
	return err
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
		for _, point := range line.Points {
			for at := column(point); at <= column(line.Points[len(line.Points)-1]); at++ {
				cells[at] = blocks[int(math.Ceil(point.Y*float64(len(blocks)-1)))]
			}
		}
	}
	return string(cells)
}

// The comparison as other programs read it. The JSON names are promised for good.
type (
	comparisonsJSON struct {
		Version   int              `json:"offcut"`
		Name      string           `json:"name"`
		Unit      job.Unit         `json:"unit"`
		Materials []comparisonJSON `json:"materials"`
	}
	comparisonJSON struct {
		Name       string      `json:"name"`
		LowerBound json.Number `json:"lowerBound"`
		Methods    []entryJSON `json:"methods"`
	}
	entryJSON struct {
		Method     solver.Method   `json:"method"`
		Refused    string          `json:"refused,omitempty"`
		Optimal    bool            `json:"optimal"`
		GapPercent json.Number     `json:"gapPercent,omitempty"`
		History    []stepJSON      `json:"history"`
		Result     json.RawMessage `json:"result,omitempty"`
	}
	stepJSON struct {
		ElapsedMs float64     `json:"elapsedMs"`
		Cost      json.Number `json:"cost"`
	}
)

func writeComparisonJSON(out io.Writer, j job.Job, comparisons []*compare.Comparison) error {
	all := comparisonsJSON{Version: 1, Name: j.Name, Unit: j.Unit, Materials: []comparisonJSON{}}
	for material, comparison := range comparisons {
		one := comparisonJSON{Name: j.Materials[material].Name, LowerBound: cmp.Or(numberJSON(comparison.Bound()), "0")}
		for i := range comparison.Entries {
			entry, err := entryInJSON(onlyMaterial(j, material), comparison, &comparison.Entries[i])
			if err != nil {
				return err
			}
			one.Methods = append(one.Methods, entry)
		}
		all.Materials = append(all.Materials, one)
	}
	return json.NewEncoder(out).Encode(all)
}

// entryInJSON gives the result in the form that "offcut solve" gives a material's.
func entryInJSON(j job.Job, comparison *compare.Comparison, e *compare.Entry) (entryJSON, error) {
	entry := entryJSON{Method: e.Method.Name, Refused: e.Refusal.String(), GapPercent: numberJSON(comparison.Gap(e)), History: []stepJSON{}}
	if e.Outcome == nil {
		return entry, nil
	}
	for _, step := range e.History {
		entry.History = append(entry.History, stepJSON{float64(step.Elapsed.Microseconds()) / 1000, numberJSON(step.Cost)})
	}
	line, err := job.EncodeResult(j, job.Result{Materials: []job.Outcome{*e.Outcome}})
	if err != nil {
		return entry, err
	}
	var result struct{ Materials [1]json.RawMessage }
	err = json.Unmarshal(line, &result)
	entry.Optimal, entry.Result = comparison.Take(e).Optimal, result.Materials[0]
	return entry, err
}

// numberJSON is empty for nil.
func numberJSON(n *big.Rat) json.Number {
	if n == nil {
		return ""
	}
	return json.Number(decimal.NewFromBigRat(n, 12).String())
}

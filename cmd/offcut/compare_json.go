package main

import (
	"cmp"
	"encoding/json"
	"io"
	"math/big"

	"github.com/shopspring/decimal"

	"offcut/internal/estimate/compare"
	"offcut/job"
	"offcut/solver"
)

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
	// Package job encodes only whole results, so the material is taken out of one.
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

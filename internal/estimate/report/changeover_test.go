package report_test

import (
	"os"
	"testing"

	"github.com/shopspring/decimal"

	"offcut/internal/estimate/report"
	"offcut/job"
	"offcut/solver"
)

func TestChangeoversAndStacksAgreeWithTheVerifier(t *testing.T) {
	file, err := os.ReadFile("../../../examples/slitter.json")
	if err != nil {
		t.Fatal(err)
	}
	j, err := job.Decode(file)
	if err != nil {
		t.Fatal(err)
	}
	slitter := &j.Materials[0]
	slitter.Prefer, slitter.Machine.Mounted = solver.PreferNone, []job.Length{600 * job.Millimetre, 2 * job.Metre}
	for _, rollers := range [][]job.Length{slitter.Machine.Rollers, nil} {
		slitter.Machine.Rollers = rollers
		result, err := job.Solve(t.Context(), j, job.Options{})
		if err != nil {
			t.Fatal(err)
		}
		m, err := report.NewMaterial(j, 0, result.Materials[0])
		if err != nil {
			t.Fatal(err)
		}
		var cost decimal.Decimal
		for _, batch := range m.Batches {
			cost = cost.Add(batch.Changeover.Cost)
		}
		if !cost.Equal(*m.SetupCost) {
			t.Errorf("the changeovers cost %v, and the setups %v", cost, m.SetupCost)
		}
		for _, most := range []int{1, 3, 1000} {
			stretches, bars, peak := m.Stacks(most), int64(0), 0
			for _, stretch := range stretches {
				bars, peak = bars+stretch.LastBar-stretch.FirstBar+1, max(peak, stretch.OpenStacks)
			}
			if len(stretches) > most || bars != m.Bars || peak != m.OpenStacks {
				t.Errorf("at most %d stretches of %d bars with %d stacks are %v", most, m.Bars, m.OpenStacks, stretches)
			}
		}
	}
}

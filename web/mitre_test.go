package web_test

import (
	"testing"

	"offcut/internal/devtools/browsertest"
	"offcut/internal/estimate/report/reporttest"
)

func TestAnglesAreShownCorrectedAndKept(t *testing.T) {
	t.Parallel()
	tab := newJob(t, browsertest.Serve(t))
	tab.DropFile("#pieces", "frames.json", []byte(reporttest.Frames))
	waitProved(tab, 1)
	tab.WaitText("#pieces", "ends 45°/-22.5° · Rafter · phase: Roof")
	tab.WaitText("#plans", "Mitres are not nested")
	tab.WaitText("#verdict", "Mitres are not nested")

	tab.Click("#bend-0")
	tab.Fill("#shape-startAngle", "90")
	tab.WaitText("#shape-startAngle-note", "under 90 degrees")
	tab.Fill("#shape-startAngle", "30")
	tab.CheckAccessibility()
	tab.Click("#shape-keep")
	tab.WaitText("#plans", "R1 30°/-22.5°")

	tab.ClickText("#views button", "Cut")
	tab.WaitText("#cut", "Mitres are not nested")
	tab.Click("#cut-tick")
	tab.WaitText("#cut-count", "1 of 1 cut")
	tab.Reload()
	tab.ClickText("#views button", "Cut")
	tab.WaitText("#cut-count", "1 of 1 cut")
	tab.WaitText("#cut-marks", "R1 30°/-22.5°")
}

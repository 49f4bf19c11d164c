package report

import (
	"fmt"
	"strings"

	"offcut/internal/trade/shape"
	"offcut/job"
)

// Headline gives the few figures that matter most: bars, mass, waste and cost.
func (s Style) Headline(f Figures) []string {
	parts := []string{s.Count(f.Bars, "bar"), s.Steel(f.Bought, f.Weighed), s.Percent(f.WastePercent()) + " waste"}
	if f.Priced {
		parts = append(parts, s.Money.Amount(f.Cost))
	}
	return parts
}

// Proof says in a sentence how good a plan is known to be.
func (s Style) Proof(p Proof) string {
	switch p.Status {
	case Proved:
		return "Proved optimal."
	case Claimed:
		return "Optimal according to the sender; not confirmed yet."
	case Short:
		return "Not proved: a plan that cuts more may exist."
	case Unclaimed:
		return "Checked as valid, with no claim to be the cheapest."
	}
	var gaps []string
	if p.Gap.IsPositive() {
		gaps = append(gaps, s.Money.Amount(p.Gap))
	}
	if !p.GapLength.IsZero() {
		gaps = append(gaps, s.Money.Exact(p.GapLength.In(s.TotalUnit()).RoundCeil(2))+" "+string(s.TotalUnit())+" of bar")
	}
	if len(gaps) == 0 {
		return "The cost meets its lower bound."
	}
	return "At most " + list(gaps) + " could still be saved."
}

// Saving says in a sentence what a plan saves, or nothing if it saves nothing.
func (s Style) Saving(saving *Saving) string {
	if saving == nil || saving.Cost.IsNegative() {
		return ""
	}
	var parts []string
	if saving.Bars > 0 {
		parts = append(parts, s.Count(saving.Bars, "bar"))
	}
	if saving.Steel.Length.Cmp(job.Total{}) > 0 && !saving.Steel.Mass.IsNegative() {
		parts = append(parts, s.Steel(saving.Steel, saving.Weighed))
	} else if saving.Cost.IsZero() {
		return ""
	}
	if saving.Cost.IsPositive() {
		parts = append(parts, s.Money.Amount(saving.Cost))
	}
	return "Saves " + list(parts) + " against longest-first cutting."
}

// Point sets a plan of the trade-off against the cheapest: "2 more bars, 5 fewer settings".
func (s Style) Point(p Point) string {
	parts := []string{"as many bars", s.Count(p.FewerPatterns, "fewer setting")}
	switch {
	case p.FewerPatterns == 0:
		parts = []string{"the cheapest found"}
	case p.MoreBars > 0:
		parts[0] = s.Count(p.MoreBars, "more bar")
	case p.MoreBars < 0:
		parts[0] = s.Count(-p.MoreBars, "fewer bar")
	}
	if p.SurplusPieces > 0 {
		parts = append(parts, s.Count(p.SurplusPieces, "surplus piece"))
	}
	return strings.Join(parts, ", ")
}

// Stock lists what a material is cut from: "134 × 12000 mm and 2 offcuts".
func (s Style) Stock(m Material) string {
	var parts []string
	for _, line := range m.Purchases {
		parts = append(parts, s.Pieces(line.Count, line.Length, ""))
	}
	if m.OffcutsUsed > 0 {
		parts = append(parts, s.Count(m.OffcutsUsed, "offcut"))
	}
	return list(parts)
}

// Supply says what the customer gets: "650 pieces, 1,600 m, 2,525.3 kg".
func (s Style) Supply(f Figures) string {
	text := s.Count(f.PiecesCut, "piece") + ", " + s.Total(f.Net.Length)
	if f.Weighed {
		text += ", " + s.Mass(f.Net.Mass)
	}
	if !f.Laps.Length.IsZero() {
		text += ", of which " + s.Steel(f.Laps, f.Weighed) + " in laps"
	}
	return text
}

// Pieces writes a number of like lengths, with their mark if they have one: "48 × 4400 mm (B1)".
func (s Style) Pieces(count int64, length job.Length, mark string) string {
	text := s.Money.Count(count) + " × " + s.Measure(length)
	if mark != "" {
		text += " (" + mark + ")"
	}
	return text
}

// Cuts is the text equivalent of a bar's diagram: "2 × 4400 (B1) + 2350 (B2)".
func (s Style) Cuts(b Batch) string {
	parts := make([]string, len(b.Runs))
	for i, run := range b.Runs {
		parts[i] = s.Length(run.Length)
		if run.Count > 1 {
			parts[i] = fmt.Sprintf("%d × %s", run.Count, parts[i])
		}
		if run.Label() != "" {
			parts[i] += " (" + run.Label() + ")"
		}
	}
	return strings.Join(parts, " + ")
}

// Leftover says what to do with the end of a bar: "keep 3194", "scrap 50" or "no leftover".
func (s Style) Leftover(b Batch) string {
	switch {
	case b.Leftover == 0:
		return "no leftover"
	case b.Keep:
		return "keep " + s.Length(b.Leftover)
	}
	return "scrap " + s.Length(b.Leftover)
}

// LineAmount writes the amount of a quote's line.
func (s Style) LineAmount(line Line) string {
	if line.Unpriced {
		return "not priced"
	}
	return s.Money.Amount(line.Amount)
}

// Reused lists the offcuts that a material's plan opens.
func (s Style) Reused(m Material) string {
	parts := make([]string, len(m.Reused))
	for i, line := range m.Reused {
		parts[i] = s.Pieces(line.Count, line.Length, "")
	}
	return strings.Join(parts, ", ")
}

// Kept lists the offcuts that a material's plan leaves.
func (s Style) Kept(m Material) string {
	parts := make([]string, len(m.Offcuts))
	for i, offcut := range m.Offcuts {
		parts[i] = s.Pieces(offcut.Count, offcut.Length, "")
	}
	return strings.Join(parts, ", ")
}

// Work sums up the cutting of a material: "4 patterns, 640 cuts, at most 3 open stacks, kerf 3 mm".
func (s Style) Work(m Material) string {
	parts := []string{s.Count(m.Patterns, "pattern"), s.Count(m.Cuts, "cut")}
	if m.OpenStacks > 0 {
		parts = append(parts, "at most "+s.Count(int64(m.OpenStacks), "open stack"))
	}
	if m.SurplusPieces > 0 {
		parts = append(parts, s.Count(m.SurplusPieces, "surplus piece"))
	}
	if m.SetupCost != nil {
		parts = append(parts, "setup cost "+s.Money.Exact(*m.SetupCost))
	}
	if saw := s.Saw(m); saw != "" {
		parts = append(parts, saw)
	}
	return strings.Join(parts, ", ")
}

// Saw states a material's kerf and trims, or nothing if it has none.
func (s Style) Saw(m Material) string {
	var parts []string
	if m.Kerf > 0 {
		parts = append(parts, "kerf "+s.Measure(m.Kerf))
	}
	if m.TrimStart > 0 {
		parts = append(parts, "start trim "+s.Measure(m.TrimStart))
	}
	if m.TrimEnd > 0 {
		parts = append(parts, "end trim "+s.Measure(m.TrimEnd))
	}
	return strings.Join(parts, ", ")
}

// Shape writes a bent piece's code and dimensions: "shape 21, A 300, B 1200". It is empty for nil.
func (s Style) Shape(bent *job.Shape) string {
	if bent == nil {
		return ""
	}
	var parts []string
	if bent.Code != "" {
		parts = append(parts, "shape "+bent.Code)
	}
	for _, d := range bent.Dimensions {
		text := s.Length(d.Length)
		if shape.CountsTurns(bent.Code, d.Name) {
			text = d.Length.Format(job.Millimetres) + "\u00a0turns" // see shape.Turn
		}
		parts = append(parts, d.Name+"\u00a0"+text)
	}
	return strings.Join(parts, ", ")
}

// list joins phrases as in "a, b and c".
func list(parts []string) string {
	if len(parts) < 2 {
		return strings.Join(parts, "")
	}
	return strings.Join(parts[:len(parts)-1], ", ") + " and " + parts[len(parts)-1]
}

package words

import (
	"fmt"
	"time"
)

// The summary of the job.
const (
	Views       = "Views"
	Plan        = "Plan"
	SteelToBuy  = "Weight"
	LengthToBuy = "Length"
	Waste       = "Waste"
	Cost        = "Cost"
	NoFigure    = "–"
	NoPrices    = "No prices"
	SomePrices  = "Cost, in part"

	Solving      = "Finding the cheapest plan…"
	Refining     = "Looking for a plan that is easier to cut…"
	Searching    = "Searching for a cheaper plan…"
	Confirming   = "Checking the sender's claim…"
	Incomplete   = "These figures are incomplete."
	ProvedShort  = "Not all can be cut. No plan cuts more, or as much for less."
	Stop         = "Stop"
	TryAgain     = "Try again"
	ShowMe       = "Show me"
	TakeBetter   = "Use the better plan"
	GapClosing   = "How near the plan is to its lower bound"
	NothingYet   = "Your cutting plan appears here"
	NothingYetAt = "Type a length and a quantity, paste a bar schedule, or drop its file on this page."
	ChooseFile   = "Choose a file"
)

// The plan of a material.
const (
	Buy         = "Buy"
	FromOffcuts = "From offcuts"
	KeepOffcuts = "Offcuts to keep"
	SurplusCut  = "Surplus"
	Keep        = "keep"
	Scrap       = "scrap"
	Optimal     = "Optimal"
	NoPlanYet   = "No plan yet."
	NoPieces    = "No pieces yet."
)

// SearchLonger offers a longer search.
func SearchLonger(limit time.Duration) string {
	if limit < 2*time.Minute {
		return fmt.Sprintf("Search longer (%.0f s)", limit.Seconds())
	}
	return fmt.Sprintf("Search longer (%.0f min)", limit.Minutes())
}

// LeftOut says that faulty rows are in no plan and no total.
func LeftOut(material string, rows int) string {
	return material + ": " + count(rows, "row is", "rows are") + " left out of the plan and the totals."
}

// Tiny doubts a very short piece.
func Tiny(material string, row int, number, unit string) string {
	return fmt.Sprintf("%s: row %d is only %s %s long.", material, row, number, unit)
}

// TinyRemedy says how to settle the doubt either way.
func TinyRemedy(number, unit string) string {
	return "If you mean metres, type " + number + "\u00a0m. If it is right, type " + number + "\u00a0" + unit + "."
}

// Blocked says that a material cannot be planned as it stands.
func Blocked(material string) string { return material + " cannot be planned as it stands." }

// NoPlan says that a material's search failed.
func NoPlan(material string) string { return material + ": the search did not finish." }

// Beaten says that a link's plan is not the best.
func Beaten(material string) string { return material + ": the plan in this link is not the cheapest." }

// BetterPlan describes the plan that beats a link's.
func BetterPlan(figures string) string { return "A better one was found here: " + figures + "." }

// NotCut heads the list of a material's uncut pieces.
func NotCut(material, number string, pieces int64) string {
	return material + ": " + number + plural(pieces, " piece is", " pieces are") + " not cut."
}

// FaultAt gives a fault with its row, if it has one.
func FaultAt(row int, message string) string {
	if row == 0 {
		return Sentence(message)
	}
	return fmt.Sprintf("Row %d: %s", row, Sentence(message))
}

// Times is a number of like things.
func Times(number, thing string) string { return number + "\u00a0×\u00a0" + thing }

// AndMore ends a list that is cut short.
func AndMore(n int) string { return fmt.Sprintf("and %d more", n) }

// Patterns is a number of patterns.
func Patterns(number string, n int64) string { return number + plural(n, " pattern", " patterns") }

// WasteOf is a share of waste.
func WasteOf(percent string) string { return percent + " waste" }

// Diagram is the text equivalent of a batch's diagram.
func Diagram(bars, length, cuts, leftover string) string {
	return bars + " of " + length + ", each cut into " + cuts + "; " + leftover + "."
}

// ShowBatches unfolds a long plan.
func ShowBatches(number string) string { return "Show all " + number + " batches" }

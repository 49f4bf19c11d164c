package words

import "fmt"

// The Cut view.
const (
	Cut            = "Cut"
	MaterialsToCut = "Materials to cut"
	NothingToCut   = "There is no plan to cut yet."
	EarlierBatch   = "Previous batch"
	LaterBatch     = "Next batch"
	PieceNumber    = "No."
	PieceMark      = "Mark"
	PieceLength    = "Length"
	CutAt          = "Cut at"
	NoLeftover     = "No leftover"
	TakeBack       = "Take back"
	Wait           = "Wait"
	AllCut         = "All cut"
	WholeBatchCut  = "Whole batch cut"
	ClearTicks     = "Clear the ticks"
	TicksCleared   = "The ticks are cleared."
	TicksNotOpened = "The ticks for this plan could not be opened."
	StillImproving = "The search goes on. Your first tick fixes the plan."

	Superseded     = "The job has a new plan."
	SupersededText = "This is still the plan that cutting began with."
	CutNewPlan     = "Clear the ticks and use the new plan"
)

// Planning the rest again.
const (
	BarLost         = "Bar spoiled or missing"
	WhatHappened    = "What happened"
	BarSpoiled      = "This bar is spoiled"
	BarsMissing     = "Bars are missing"
	GoodPieces      = "Good pieces already cut from it"
	UsableLength    = "Length that can still be used"
	HowManyMissing  = "How many are missing"
	OnSiteOnly      = "No more bars can be fetched"
	OnSiteOnlyHint  = "Cut all that the bars on site allow, and list the rest."
	ReplanText      = "Ticked bars stay as they are. The rest is planned from the bars on site and the leftovers kept so far."
	ByLength        = "The link left out the prices, so any more bars are chosen for the least length, which may not be the cheapest."
	Replan          = "Re-plan the rest"
	ReplanWithMore  = "Re-plan with more bars"
	Replanning      = "Planning the rest…"
	Replanned       = "The rest is planned again."
	NotReplanned    = "The rest could not be planned again. The plan is as it was."
	TickedMeanwhile = "bars were ticked in another tab meanwhile, so try again"
	NothingToFetch  = "Planned again: the bars on site are enough."
	ReplannedShort  = "Planned again."
)

// BatchOf places a batch in the cutting order.
func BatchOf(batch, all string) string { return "Batch " + batch + " of " + all }

// CutOf is the progress through a batch.
func CutOf(cut, all string) string { return cut + " of " + all + " cut" }

// TrimFirst tells how to start a bar.
func TrimFirst(length string) string { return "First trim off " + length + ", the cut included." }

// HowToMark says where the running marks are measured from. The kerf is empty if there is none.
func HowToMark(kerf string) string {
	const from = "Measure each cut from the same end of the whole bar."
	if kerf == "" {
		return from
	}
	return from + " Saw beyond the line: the " + kerf + " kerf is allowed for."
}

// ThenEvery goes on from the first of many like pieces.
func ThenEvery(pitch, last string) string { return "then every " + pitch + ", to " + last }

// KeepLeftover tells what to do with the end of each bar.
func KeepLeftover(length string) string { return "Keep the leftover: " + length }

// ScrapLeftover tells what to do with the end of each bar.
func ScrapLeftover(length string) string { return "Scrap the leftover: " + length }

// FetchBars says what a re-plan needs beyond the bars on site.
func FetchBars(bars string) string { return "Planned again. Fetch " + bars + " more." }

// FromTo asks for a whole number in a range.
func FromTo(least, most int64) string {
	return fmt.Sprintf("Give a whole number from %d to %d.", least, most)
}

// AtMostLeft asks for a length that the bar can have.
func AtMostLeft(length string) string { return "At most " + length + " can be left of this bar." }

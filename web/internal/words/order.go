package words

// What length to order.
const (
	WhatToOrder    = "What to order"
	SupplierHas    = "The supplier offers"
	TheseLengths   = "These lengths"
	LengthRange    = "Any length in a range"
	RangeFrom      = "From"
	RangeTo        = "To"
	RangeStep      = "In steps of"
	PriceOptional  = "optional"
	AskSupplier    = "Enter what the supplier offers, to see which one, two or three lengths cost least."
	FindCheapest   = "Find the cheapest"
	OrderNow       = "Now"
	BestSoFar      = "Best found"
	ProvedBest     = "Proved best"
	UseLengths     = "Use"
	OffcutsSuffice = "No new bars"
	NoGain         = "No saving"
	NoMoreGain     = "More lengths save nothing more."
	NoMoreFound    = "No saving was found with more lengths."
	StoppedEarly   = "The search was stopped, so a cheaper choice may exist."
	OrderStopped   = "Stopped before any length was planned."
	Estimated      = "Lengths with no price are priced in proportion to the longest that has one. Check those with the supplier."
	EnterOffer     = "Enter at least one length."
	AboveZero      = "enter a length of more than 0"
)

// Runs longer than the bar.
const (
	SplitRuns   = "Split with laps or couplers"
	Joint       = "Join the parts with"
	ALap        = "A lap"
	ACoupler    = "A coupler, which adds no length"
	LapLength   = "Lap, as the designer states it"
	LapHint     = "A length, or diameters as in 40d."
	CouplerHint = "Add the couplers' price to the quote as a line of its own."
	Split       = "Split"
	NoRuns      = "no piece is longer than the bars"
)

// UpTo names the best choice of at most so many lengths, from 1 to 3.
func UpTo(lengths int) string {
	return [...]string{"One length", "Two lengths", "Three lengths"}[lengths-1]
}

// Tried is the progress of the search.
func Tried(plans int) string { return "Searching: " + count(plans, "plan", "plans") + " tried…" }

// Saves says what a choice gains on the present one.
func Saves(amount string) string { return "Saves " + amount }

// Dearer says what a choice loses on the present one.
func Dearer(amount string) string { return amount + " more" }

// LeavesUncut warns of a choice that cannot hold every piece.
func LeavesUncut(number string, n int64) string {
	return number + plural(n, " piece", " pieces") + " not cut"
}

// TooManyOffers refuses a long list of lengths.
func TooManyOffers(limit int) string {
	return "Offer at most " + count(limit, "length", "lengths") + ": take a larger step or a shorter range."
}

// Ordered confirms a choice.
func Ordered(material string) string { return material + " now has the lengths that you chose." }

// RunsSplit confirms a split.
func RunsSplit(rows int) string { return count(rows, "row", "rows") + " split." }

// LapSteel says what the laps add.
func LapSteel(lap, steel string) string { return "Laps of " + lap + " add " + steel + "." }

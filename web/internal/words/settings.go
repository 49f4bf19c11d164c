package words

import "offcut/solver"

// The saw and its rules.
const (
	SawAndRules   = "Saw and rules"
	Kerf          = "Kerf"
	KerfHint      = "Lost at each cut"
	MinOffcut     = "Keep offcuts from"
	MinOffcutHint = "Shorter ends are scrap"
	KeepNone      = "none"
	TrimStart     = "Trim at the start"
	TrimEnd       = "Trim at the end"
	MaxPieces     = "Most pieces a bar"
	NoLimit       = "no limit"
	Prefer        = "Among the cheapest plans, prefer"
	FewPatterns   = "Fewest saw settings"
	LongOffcuts   = "Least scrap and longest offcuts"
	FewChanges    = "Fewest roller and knife changes"
	AnyPlan       = "Whichever comes first"
	Surplus       = "Allow surplus pieces"
	SurplusHint   = "More than ordered may be cut, if that saves settings."
	NoKerf        = "No kerf"
)

// Price and mass.
const (
	PriceAndMass = "Price and mass"
	Rate         = "Rate"
	RateHint     = "Prices the bars that have no price"
	RatePer      = "For each"
	Tonne        = "Tonne"
	Kilogram     = "Kilogram"
	Pound        = "Pound"
	Metre        = "Metre"
	Foot         = "Foot"
	Mass         = "Mass"
	MassUnit     = "kg/m"
	NoRate       = "No rate"
)

// KerfOf sums up a kerf.
func KerfOf(length string) string { return "Kerf " + length }

// KeepFrom sums up the shortest offcut.
func KeepFrom(length string) string { return "keep from " + length }

// AboutPreference says what a preference does, for a material that keeps offcuts or does not.
func AboutPreference(prefer solver.Preference, keepsOffcuts bool) string {
	switch {
	case prefer == solver.PreferOffcuts && keepsOffcuts:
		return "Gathers the leftover into a few long pieces to use again."
	case prefer == solver.PreferOffcuts:
		return "Every end is scrap until “" + MinOffcut + "” has a length."
	case prefer == solver.PreferMachine:
		return "Then the most extras, urgent rows first, and few open stacks."
	case prefer == solver.PreferNone:
		return "Stops as soon as the cost is proved."
	}
	return "Long runs of like bars. This never adds to the cost."
}

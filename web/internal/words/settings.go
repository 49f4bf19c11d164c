package words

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
	Prefer        = "Among the cheapest"
	FewPatterns   = "Fewest patterns"
	LongOffcuts   = "Longest offcuts"
	FewChanges    = "Least setup"
	AnyPlan       = "Any plan"
	Surplus       = "Allow surplus pieces"
	SurplusHint   = "More than ordered may be cut, if that saves patterns."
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

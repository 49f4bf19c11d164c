package words

// The trade-off.
const (
	Tradeoff        = "Trade-off"
	TradeoffText    = "Each pattern is one setting of the saw. Tap a plan to use it for the quote, the documents and the link."
	TradeoffWaits   = "The trade-off follows once this material has a plan."
	TradeoffNext    = "Finishing the cheapest plan first…"
	FindingPoints   = "Looking for plans with fewer settings…"
	BestFound       = "These are the best found. Better ones may exist."
	NoFewerSettings = "No plan with fewer settings was found."
	PlanBeaten      = "One of these plans beats the plan in use."
	SawSettings     = "Saw settings"
	WithSetups      = "With setups"
	LeastTotal      = "Least total"
	InUse           = "In use"
	SetupEach       = "Cost of one setting"
	SetupEachHint   = "Marks the least total. The quote charges it too."
	SetupNeedsPrice = "Give the bars a price or a rate to set it against."
	SurplusOffer    = "A few pieces more than ordered can save more settings."
	TradeoffChart   = "Cost against saw settings. The table gives each plan."

	BackToCheapest = "Use the cheapest"
	YourChoice     = "Your choice"
)

// PointTitle names a plan of the trade-off.
func PointTitle(number string, n int64, bars string) string {
	return number + plural(n, " setting, ", " settings, ") + bars
}

// In titles an axis that has a unit, which may be empty.
func In(title, unit string) string {
	if unit == "" {
		return title
	}
	return title + ", " + unit
}

// More is an amount above the cheapest plan's.
func More(amount string) string { return "+" + amount }

// ChosenFor heads the verdict where materials have a plan that was chosen over a cheaper one.
func ChosenFor(materials string) string { return "Your chosen plan for " + materials + "." }

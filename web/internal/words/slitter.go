package words

// The slitter.
const (
	Slitter            = "Slitter"
	ShowSlitterExample = "Show the slitter example"
	SlitterName        = "Plastic rolls"
	SlitterMaterial    = "Film"
	LowerMinUsed       = "Change the least width"
	AddExtras          = "Add extras"
	NotUsed            = "Not used"
	OnSlitter          = "Cut on a slitter"
	OnSlitterHint      = "Counts the changes of rollers and knives, and plans for few."
	MinUsed            = "Least width used"
	MinUsedHint        = "By the rolls of one cut"
	MaxUsed            = "Most width used"
	MaxUsedHint        = "The length under Stock"
	MaxUsedVaries      = "The most width used is each length under Stock."
	MaxRolls           = "Most rolls a cut"
	WidthStep          = "Widths in steps of"
	AnyWidth           = "any"
	MinPiece           = "Narrowest roll"
	MaxPiece           = "Widest roll"
	Rollers            = "Rollers"
	RollersHint        = "The widest roll on each type, rising: 645; 1045"
	Mounted            = "Mounted now"
	MountedHint        = "Each roll that the machine is set for: 600; 600; 850"
	MachineEmpty       = "empty"
	SetupCosts         = "Setup cost of"
	RollerCost         = "A roller on or off"
	KnifeInCost        = "A knife in"
	KnifeOutCost       = "A knife out"
	Extras             = "Extras for the store"
	ExtrasHint         = "Cut only to fill a width"
	AtMost             = "At most"
	SetupCost          = "Setup cost"
	ForTheStore        = "For the store"
)

// The cutting order.
const (
	CuttingOrder = "Cutting order"
	OrderText    = "Rows of a higher priority are finished sooner. A stack is open until it is full, or its row is finished."
	FewStacks    = "Few open stacks"
	ByPriority   = "By priority"
	Priority     = "Priority"
	StackSize    = "Stack size"
	UsualRank    = "1"
	OneStack     = "all"
	OpenStacks   = "Open stacks"
)

// UsesAtLeast sums up the least width used.
func UsesAtLeast(width string) string { return "At least " + width + " used" }

// Changeover is the work on the machine before a batch.
func Changeover(work, cost string) string { return "Set up: " + work + " (cost " + cost + ")" }

// SetupsOf sums up a plan's changeovers.
func SetupsOf(cost string, setups int) string {
	return cost + " in " + count(setups, "setup", "setups")
}

// MostStacks heads the chart of open stacks.
func MostStacks(n int) string { return "At most " + count(n, "open stack", "open stacks") }

// BarNumber is a bar's place in the cutting order.
func BarNumber(number string) string { return "bar " + number }

// StacksOver gives the open stacks over a stretch of the cutting order.
func StacksOver(stacks, first, last string) string {
	if first == last {
		return stacks + " at bar " + first
	}
	return stacks + " over bars " + first + " to " + last
}

// StacksAlong is the text equivalent of the chart of open stacks.
func StacksAlong(stretches string) string {
	return "The most stacks open along the cutting order: " + stretches + "."
}

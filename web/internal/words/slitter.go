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

// Stuff words what is cut up. A slitter has no bars: each is one cut across its full width.
type Stuff struct{ Slit bool }

func (s Stuff) choose(sawn, slit string) string {
	if s.Slit {
		return slit
	}
	return sawn
}

// ToBuy heads their number in the summary.
func (s Stuff) ToBuy() string { return s.choose("Bars to buy", "Cuts to make") }

// Count is a number of them.
func (s Stuff) Count(number string, n int64) string {
	return number + s.choose(" bar", " cut") + plural(n, "", "s")
}

// Place is the place of one in the cutting order.
func (s Stuff) Place(number string) string { return s.choose("bar ", "cut ") + number }

// Take says what a batch is cut from.
func (s Stuff) Take(number string, n int64, offcut bool, length string) string {
	if offcut {
		return number + plural(n, " offcut", " offcuts") + " of " + length
	}
	return s.Count(number, n) + " of " + length
}

// Progress is the progress through a material.
func (s Stuff) Progress(done, all string, n int64) string {
	return done + " of " + s.Count(all, n) + s.choose(" cut", " made")
}

// Tick is the button that counts one as done.
func (s Stuff) Tick() string { return s.choose("Bar cut", "Cut made") }

package method

// The work of each step, in the units of search.Budget. The weights decide how far a method gets within its
// budget, so changing one changes the plans of runs that end for lack of work. Each method has a list like this.
const (
	// Knapsack.
	workPerItemSeen   = 5  // looking whether an item is wanted
	workPerGood       = 15 // listing one that is
	workPerComparison = 40 // in the sort by value
	workPerFilling    = 40 // one greedy descent,
	workPerGoodTried  = 7  // and for each good that it looks at,
	workPerGoodPacked = 40 // and for each that it packs

	// Walk.
	workPerStepBack      = 40  // taking a piece off the pattern
	workPerFill          = 30  // filling the room again,
	workPerItemTried     = 5   // and for each item that fits,
	workPerCutAdded      = 50  // and for each that is wanted
	workPerFullTest      = 8   // looking whether one item could be added
	workPerListedPattern = 150 // copying a pattern in Enumerate,
	workPerListedCut     = 50  // and for each of its cuts

	workPerBarCompared = 100 // rating one row of stock in Residual.Exhaust
)

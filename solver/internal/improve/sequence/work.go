package sequence

// The work of each step, in the units of search.Budget. The weights decide how far a search gets within its
// budget, so changing one changes plans.
const (
	workPerCut       = 2000 // what Arrange spends on a cut of the layout, however little it is allowed
	workPerShare     = 60   // following one share through the slots
	workPerFit       = 30   // trying whether one share fits one slot exactly
	workPerRow       = 20   // looking at one row of a block
	workPerMadeRow   = 10   // counting one row of a block as cut, or as not cut
	workPerMove      = 150  // one move of the local search, beyond that of its blocks
	workPerStart     = 5    // the greedy order: updating the count of one row
	workPerActiveRow = 6    // the greedy order: looking at one started row
	workPerPath      = 8    // the exact order: extending one path
	workPerExactStep = 120  // the exact order: an estimate of the rest of the work for one set and one block
)

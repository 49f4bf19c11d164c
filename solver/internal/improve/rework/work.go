package rework

// The work of each step, in the units of search.Budget. The weights decide how far a search gets within its
// budget, so changing one changes plans.
const (
	workPerMove         = 800 // beyond that of its steps
	workPerGrouping     = 700 // proposing the bars to put back, before the search for their pieces
	workPerPick         = 80  // drawing one run to lift
	workPerScannedRun   = 15  // looking whether a run shares an item with those picked,
	workPerScannedCut   = 5   // and for each of its cuts
	workPerWant         = 150 // listing one cut lifted for the task
	workPerRecount      = 80  // bringing the totals up to date for one run,
	workPerRecountedCut = 25  // and for each of its cuts
	workPerKeptRun      = 200 // copying a run that was admitted
	workPerInsert       = 200 // adding a run to a draft,
	workPerComparedRun  = 8   // and for each run that might have the same pattern
	workPerSweptRun     = 10  // dropping the empty runs, for each run of the draft
	workPerClone        = 600 // copying a draft,
	workPerClonedRun    = 60  // and for each of its runs,
	workPerClonedCount  = 10  // and for each item and each bar
	workPerSortedRun    = 400 // turning a draft into a layout
)

// How much work one move may spend on searching, so that a hopeless one is soon given up.
const (
	allowancePerGrouping = 25_000  // for a repack.Packer on one grouping of the bars
	allowancePerCut      = 2_500   // for all the groupings together, for each cut lifted
	allowancePerPeel     = 600     // for a repack.Peeler, for each pair of a run and a length
	maxAllowance         = 900_000 // for either of the last two
)

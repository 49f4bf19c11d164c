package branching

// What each step costs, in the work units of search.Budget.
const (
	workPerUseRead        = 150 // reading and sorting one pattern of the fractional plan
	workPerRunScored      = 30  // scoring a layout, for each of its runs
	workPerItemScored     = 10  // and for each item
	workPerBranchScanned  = 5   // a look at the bound of an open branch
	workPerBranchReplayed = 100 // applying one decision on the way from the root to a node
)

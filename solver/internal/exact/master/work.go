package master

// What each step costs, in the work units of search.Budget. The simplex and the pricer count their own.
const (
	workPerColumnAdded = 300 // writing a pattern into the program
	workPerPairCount   = 50  // counting its pairs in one odd set

	workPerRowBounded    = 100 // setting the bounds of a row, and of the variables that go with it, for a node
	workPerColumnBounded = 40  // finding whether a node allows a column
	workPerCapChecked    = 8   // and whether one of the node's caps covers it
	workPerValueRead     = 15  // reading one variable of a solution

	workPerDualRounded  = 40  // turning a dual into an integer
	workPerRowSummed    = 20  // a row's term of the need, in 128 bits
	workPerOffer        = 150 // making and sorting an offer
	workPerPurchaseStep = 60  // one step of the search for the cheapest purchase

	workPerParityRow  = 20   // looking at a row for a pivot, modulo 2
	workPerParityWord = 15   // adding two rows, for each 64 items
	workPerSetWeighed = 1000 // finding by how much the fractional plan breaks a set
)

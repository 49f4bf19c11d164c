package solver

import "offcut/solver/internal/model"

// What to cut. The fields are documented in internal/model.
type (
	// Length is a whole number of some unit that the caller chooses.
	Length = model.Length
	// Cost is a whole number of some unit of money that the caller chooses.
	Cost = model.Cost
	// Problem is the cutting of one material: its Stock, its Pieces and the rules of the saw.
	Problem = model.Problem
	// Stock is a row of like bars: Length, Quantity (zero is unlimited) and the Cost of one.
	Stock = model.Stock
	// Piece is a row of like pieces: Length, Quantity, Priority and StackSize.
	Piece = model.Piece
	// Extra is a row of optional pieces for the store: Length and the most wanted, Quantity.
	Extra = model.Extra
	// Machine prices the changes of rollers and knives on a slitter.
	Machine = model.Machine
	// Preference decides between plans that tie on uncut length, cost and length of stock opened.
	Preference = model.Preference
)

// How to cut it.
type (
	// Plan is a verified way to cut a Problem: its Batches, what is Uncut, and its totals.
	Plan = model.Plan
	// Batch is a run of Count bars of one Stock row, each with the same Cuts and Leftover.
	Batch = model.Batch
	// Cut is Count pieces of one Row from one bar.
	Cut = model.Cut
	// Uncut is the Quantity of a Piece row that a plan leaves out, with the Reason.
	Uncut = model.Uncut
	// Reason says why pieces were left uncut.
	Reason = model.Reason
)

// A run of the solver.
type (
	// Options steer one run: Method, Settings, TimeLimit, Seed, Tradeoffs and a Progress function.
	Options = model.Options
	// Method names a way to solve a Problem.
	Method = model.Method
	// Setting gives a Value to the parameter of a method with that Name.
	Setting = model.Setting
	// Result is the best Plan of a run, its Alternatives, a LowerBound on its cost, and whether it is Optimal.
	Result = model.Result
	// Ending says what ended a run.
	Ending = model.Ending
)

// The preferences, each with its criteria in order.
const (
	PreferPatterns = model.PreferPatterns // fewest patterns, least scrap
	PreferOffcuts  = model.PreferOffcuts  // least scrap, fewest offcuts, fewest patterns
	PreferMachine  = model.PreferMachine  // least setup cost, most extras, least weighted time, fewest open stacks
	PreferNone     = model.PreferNone     // nothing: the search stops once the cost is proved
)

// The reasons for uncut pieces.
const (
	TooLong      = model.TooLong      // no stock row holds the piece
	OutOfStock   = model.OutOfStock   // every bar that holds the piece is used
	UnderMinUsed = model.UnderMinUsed // bars are left, but the plan has no way to fill one to MinUsed
	NotPlaced    = model.NotPlaced    // bars are left, and the method ended without using them
)

// The endings of a run. Only OutOfTime and Cancelled depend on the device.
const (
	Running   = model.Running   // a progress report: the run goes on
	Finished  = model.Finished  // the method had nothing more to try
	OutOfWork = model.OutOfWork // the work that the time limit stands for was spent
	OutOfTime = model.OutOfTime // the clock reached the limit first
	Cancelled = model.Cancelled // the context was cancelled
)

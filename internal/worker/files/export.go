package files

import (
	"math/big"
	"time"

	"offcut/internal/worker"
	"offcut/job"
	"offcut/solver"
)

// Export writes a planned job as a PDF, a workbook or a CSV file.
var Export = worker.Call[Planned, File]{Name: "export"}

// Format is a kind of file, and its extension.
type Format string

// The formats.
const (
	PDF  Format = "pdf"
	XLSX Format = "xlsx"
	CSV  Format = "csv"
)

// Part is a document of a PDF or the table of a CSV file, by its name on the command line.
type Part string

// The parts. Purchase and Cutting come in both formats, and Pieces only as CSV.
const (
	Quote    Part = "quote"
	Costing  Part = "costing"
	Purchase Part = "purchase"
	Cutting  Part = "cutting"
	Tags     Part = "tags"
	Pieces   Part = "pieces"
)

// Paper is a size of page.
type Paper string

// The papers.
const (
	A4     Paper = "a4"
	Letter Paper = "letter"
)

// Planned is a job with its plans, and what to make of them.
type Planned struct {
	Job          job.Job
	Plans        []Plan // one a material
	PricesHidden bool   // as in the link that the job came from

	Format Format
	Parts  []Part
	Paper  Paper
	Site   string // where the cutting sheets' QR code leads
	Today  string // as 2026-03-31, since a time would lose its zone on the way
}

// Plan is what the worker needs to verify a plan again and report on it.
type Plan struct {
	Batches    []solver.Batch
	LowerBound *big.Rat
	Optimal    bool
	Method     solver.Method
	Ending     solver.Ending
	Elapsed    time.Duration
}

// PlansOf returns a result as it is sent.
func PlansOf(result job.Result) []Plan {
	plans := make([]Plan, len(result.Materials))
	for i, o := range result.Materials {
		plans[i] = Plan{o.Plan.SolverBatches(), o.LowerBound, o.Optimal, o.Method, o.Ending, o.Elapsed}
	}
	return plans
}

// File is an exported file, with what its reader should know.
type File struct {
	Data     []byte
	Warnings []string
}

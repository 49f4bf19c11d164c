package words

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"offcut/job"
	"offcut/web/internal/storage"
	"offcut/web/internal/workerpool"
)

// The header, and the job as a whole.
const (
	Import      = "Import"
	Export      = "Export"
	Share       = "Share"
	NewJob      = "New job"
	JobDetails  = "Name and unit"
	ShowExample = "Show the example"
	JobName     = "Job name"
	Unit        = "Unit"
	UnitHint    = "Lengths are converted. Any cell also takes a length with its own unit."
	JobStarted  = "New job started."
	JobOpened   = "Job file opened."
	SkipToPlan  = "Skip to the plan"
	Panes       = "Part of the page"
	Schedule    = "Schedule"
	Results     = "Results"

	ExampleName  = "Level 2 beams"
	ExampleBuyer = "Example Builders"
	ExampleTitle = "This is an example."
	ExampleText  = "Paste your bar schedule anywhere, or drop its file here."
	StartOwn     = "Start your own job"
	BackToOwn    = "Back to my job"
)

// Storage.
const (
	NotSaved         = "Your work is not being saved."
	NotOpened        = "A saved job could not be opened."
	ChangedElsewhere = "This job was changed in another tab."
	SavedAsCopy      = "What you see here is now saved as a separate job, so neither is lost."
	Download         = "Download a copy"
)

// JobTitle is the name of a job, which may have none.
func JobTitle(name string) string { return cmp.Or(strings.TrimSpace(name), "Untitled job") }

// WindowTitle names the browser's tab.
func WindowTitle(name string) string { return JobTitle(name) + " · " + Product }

// UnitName is the name of a unit in a list.
func UnitName(unit job.Unit) string {
	return map[job.Unit]string{
		job.Millimetres: "Millimetres", job.Centimetres: "Centimetres", job.Metres: "Metres",
		job.Inches: "Inches", job.Feet: "Feet and inches",
	}[unit]
}

// Converted confirms a change of unit.
func Converted(unit job.Unit) string {
	return "Lengths are now in " + strings.ToLower(UnitName(unit)) + "."
}

// MoreLines stands for the end of a long list of findings.
func MoreLines(n int) string { return fmt.Sprintf("Show %d more", n) }

// StorageFault explains an error of package store.
func StorageFault(err error) string {
	switch {
	case errors.Is(err, storage.ErrFull):
		return "This browser's storage is full. What was saved before is still there. Download a copy before you close the page."
	case errors.Is(err, storage.ErrBlocked):
		return "This browser blocks storage for this site. Allow it, or download a copy before you close the page."
	case errors.Is(err, storage.ErrNewer):
		return "It was saved by a newer version of Offcut, and has been left as it is. Update to open it."
	}
	return "Its record is damaged, and has been left as it is."
}

// WorkerFault explains why a worker gave no answer.
func WorkerFault(err error) string {
	switch {
	case errors.Is(err, workerpool.ErrLoad):
		return "A part of Offcut could not be loaded. Check your connection and try again. Nothing is lost."
	case errors.Is(err, workerpool.ErrCrash):
		return "The work stopped unexpectedly, perhaps for lack of memory. Close other tabs and try again. Nothing is lost."
	case errors.Is(err, workerpool.ErrVersion):
		return "Offcut has been updated. Reload the page to go on. Nothing is lost."
	}
	return Sentence(err.Error())
}

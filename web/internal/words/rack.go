package words

// The offcut rack.
const (
	OffcutRack    = "Offcut rack"
	RackTag       = "rack"
	RackText      = "New jobs use these offcuts wherever that lowers the cost."
	RackEmpty     = "The rack is empty. Mark a job as cut, or add offcuts here."
	RackUntouched = "The rack changes only when you mark the job as cut."
	OpenRack      = "Open the rack"
	AddToRack     = "Add"
	UseRack       = "Plan with the rack"

	JobIsCut     = "Mark as cut"
	MarkAsCut    = "Update the rack"
	NotYet       = "Not yet"
	TakenOut     = "Out of the rack"
	PutIn        = "Into the rack"
	NoOffcuts    = "No offcuts"
	MarkedCut    = "Marked as cut. The rack is up to date."
	UndoCut      = "Undo the cut"
	CutUndone    = "The rack is as it was before this job."
	CutNotUndone = "The job is still marked as cut."
	UndoLaterJob = "Undo the job that used them first, or add them to the rack."
	NoWholePlan  = "there is no whole plan yet: mend the marked cells, or wait for the plan"
)

// RackChanged is the title of the offer to plan again.
func RackChanged(material string) string {
	return material + ": the rack has changed since this job was planned."
}

// OneFewer labels the button that takes one offcut out.
func OneFewer(offcut string) string { return "One fewer of " + offcut }

// OneMore labels the button that puts one in.
func OneMore(offcut string) string { return "One more of " + offcut }

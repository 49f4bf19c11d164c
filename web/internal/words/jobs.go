package words

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"offcut/web/internal/storage"
)

// The list of saved jobs.
const (
	SavedJobs       = "Saved jobs"
	SearchJobs      = "Search, or paste a link"
	NoJobs          = "No saved jobs yet. A job is saved as you type."
	NoJobFound      = "No job matches this search."
	OpenNow         = "Open now"
	OnlyInThisTab   = "Not saved: only in this tab"
	UnreadableJob   = "A job that cannot be opened"
	SaveName        = "Save"
	KeepName        = "Cancel"
	JobNotChanged   = "That could not be done."
	OpenJobFile     = "Open a job file"
	DownloadJobFile = "Download job file"
	NoJobFile       = "a job file cannot hold a cell with a fault: mend the marked cells, or make a backup, which holds them as typed"
	NoJobFileTitle  = "There is no job file yet."
	StorageKept     = "Jobs are kept on this device only. Back them up to move them or keep them safe."
	StorageAtRisk   = "Jobs are kept on this device only, and this browser may clear them. Install Offcut, and back up often."
)

// RenameJob labels a job's button.
func RenameJob(title string) string { return "Rename " + title }

// DuplicateJob labels a job's button.
func DuplicateJob(title string) string { return "Duplicate " + title }

// DeleteJob labels a job's button.
func DeleteJob(title string) string { return "Delete " + title }

// JobDeleted stands in the place of a deleted job.
func JobDeleted(title string) string { return "Deleted: " + title }

// CopyOf names a duplicate.
func CopyOf(name string) string { return JobTitle(name) + " (copy)" }

// RowsOfPieces is the size of a job.
func RowsOfPieces(number string, n int) string { return number + plural(n, " row", " rows") }

// Backing up and restoring.
const (
	BackUp           = "Back up all"
	Restore          = "Restore"
	BackupIncomplete = "The backup has only what could be read."
	Restored         = "The backup is restored."
	PartlyRestored   = "Only part of the backup is restored."
	NotRestored      = "This backup could not be read. Nothing has changed."
	PreferBackup     = "Use the backup's instead"
	PreferOwn        = "Put back what it replaced"
	OwnPreferred     = "The records that it replaced are back. Its jobs stay."
	BackupPreferred  = "Its records have replaced those on this device."
)

// FromBackup names a backup's job that differs from the one here.
func FromBackup(name string) string { return JobTitle(name) + " (from backup)" }

// RestoreFault explains why a record could not be restored.
func RestoreFault(err error) string {
	if errors.Is(err, storage.ErrFull) {
		return "This browser's storage is full. Delete jobs that you no longer need, and restore again."
	}
	return "This browser blocks storage for this site. Allow it, and restore again."
}

// Restoration is what became of a backup's records.
type Restoration struct {
	Jobs, Copies, Present, Damaged int
	Taken, Passed                  []string // the kind of each record that is no job
}

// Lines tells it.
func (r Restoration) Lines() []string {
	lines := []string{count(r.Jobs, "job was", "jobs were") + " added."}
	if r.Present > 0 {
		lines[0] += " " + count(r.Present, "was", "were") + " already here."
	}
	if r.Copies > 0 {
		lines[0] += " " + count(r.Copies, "job differs", "jobs differ") + " here, so both are kept: look for “from backup”."
	}
	if len(r.Passed) > 0 {
		lines = append(lines, "Newer on this device, and left as they are: "+recordKinds(r.Passed)+".")
	}
	if len(r.Taken) > 0 {
		lines = append(lines, "Also restored: "+recordKinds(r.Taken)+".")
	}
	if r.Damaged > 0 {
		lines = append(lines, count(r.Damaged, "record was", "records were")+" damaged before the backup was made, and left out.")
	}
	return lines
}

func recordKinds(kinds []string) string {
	known := map[string]string{"sheet": "ticked bars", "prices": "the price list", "rack": "the offcut rack", "columns": "remembered columns"}
	var names []string
	for _, kind := range kinds {
		if name := cmp.Or(known[kind], "settings"); !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return strings.Join(names, ", ")
}

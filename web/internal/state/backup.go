package state

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"strings"
	"time"

	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/web/internal/form"
	"offcut/web/internal/storage"
)

// Backup returns a file with every record, and with the work that could not be saved.
func (s *State) Backup() (name string, data []byte) {
	s.Save()
	backup, err := storage.BackUp(s.host.Storage(), s.host.Now())
	for _, doc := range s.unsavedJobs() {
		err = errors.Join(err, jobRecords.Put(backup, doc.id, *doc.unsaved))
	}
	for _, c := range s.unsavedCuttings() {
		if c.Sheet != nil {
			stored, failure := c.Sheet.Store()
			err = errors.Join(err, failure, sheetRecords.Put(backup, c.id, stored))
		}
	}
	if err != nil {
		s.Notify(Notice{Topic: restoreNotice, Grave: true, Title: words.BackupIncomplete, Lines: []message.Message{storage.Explain(err)}})
	}
	return "offcut-backup-" + s.host.Now().Format(time.DateOnly) + ".json", backup.Encode()
}

// restoration is a backup on its way into the storage.
type restoration struct {
	storage storage.Backend
	printer message.Printer
	tally   storage.Tally
	passed  []string // the names of the records that were left out in favour of newer ones
	ousted  []string // and of those that took the place of older ones
}

// Restore adds the records of a backup to the storage. A job never replaces another, and any other record
// replaces only an older one.
func (s *State) Restore(data []byte) {
	backup, err := storage.DecodeBackup(data)
	if err != nil {
		s.Notify(Notice{Topic: restoreNotice, Grave: true, Title: words.NotRestored, Lines: []message.Message{message.Sentence(message.Of(err))}})
		return
	}
	s.Save()
	before, _ := storage.BackUp(s.host.Storage(), s.host.Now()) // restoring reports storage that fails
	r := restoration{storage: s.host.Storage(), tally: storage.Tally{Damaged: int64(len(backup.Damaged))}, printer: s.printer()}
	for _, name := range backup.Names() {
		err = cmp.Or(r.restore(name, backup.Records[name]), err) // a smaller record may still fit
	}
	notice := Notice{Topic: restoreNotice, Title: words.BackupRestored, Lines: r.tally.Lines()}
	if len(r.passed) > 0 {
		notice.Choices = []Choice{{words.PreferBackup, func() { s.overwrite(backup, r.passed, words.BackupPreferred) }}}
	}
	if len(r.ousted) > 0 { // a later rack or price list may be another device's, and lack all that was in this one's
		notice.Choices = append(notice.Choices, Choice{words.PreferOwn, func() { s.overwrite(before, r.ousted, words.OwnPreferred) }})
	}
	s.restored(notice, err)
	if s.doc.origin == Example && s.HasOwnJob() {
		s.OpenLast()
	}
}

func (s *State) overwrite(backup storage.Backup, names []string, done message.Message) {
	var err error
	for _, name := range names {
		err = cmp.Or(storage.Restore(s.host.Storage(), name, backup.Records[name]), err)
	}
	s.restored(Notice{Topic: restoreNotice, Title: words.BackupRestored, Lines: []message.Message{done}}, err)
}

func (s *State) restored(notice Notice, err error) {
	if err != nil {
		notice.Grave, notice.Title = true, words.PartlyRestored
		notice.Lines = append([]message.Message{storage.ExplainRestore(err)}, notice.Lines...)
	}
	s.Notify(notice)
	s.CatchUp()
}

func (r *restoration) restore(name string, entry storage.Entry) error {
	kind, _, _ := strings.Cut(name, "/")
	standing, err := storage.Compare(r.storage, name, entry)
	switch {
	case err != nil:
		return err
	case kind == jobRecords.Name:
		return r.restoreJob(name, entry, standing)
	case standing == storage.Same, kind == sessionRecords.Name && standing != storage.Absent:
		return nil
	case standing == storage.Outdated:
		r.passed, r.tally.Passed = append(r.passed, name), append(r.tally.Passed, kind)
		return nil
	}
	if err = storage.Restore(r.storage, name, entry); err == nil && kind != sessionRecords.Name {
		if r.tally.Taken = append(r.tally.Taken, kind); standing == storage.Later {
			r.ousted = append(r.ousted, name)
		}
	}
	return err
}

// restoreJob keeps both where the job here differs: whichever is newer, either may hold work that the other lacks.
func (r *restoration) restoreJob(name string, entry storage.Entry, standing storage.Standing) error {
	count := &r.tally.Jobs
	if standing != storage.Absent {
		var theirs jobRecord
		readable := entry.Version <= jobRecords.Version && json.Unmarshal(entry.Data, &theirs) == nil
		ours, _ := jobRecords.Load(r.storage, strings.TrimPrefix(name, jobRecords.Name+"/")) // an unreadable one differs
		if standing == storage.Same || readable && reflect.DeepEqual(ours.Data.Draft, theirs.Draft) && len(theirs.Sheets) <= len(ours.Data.Sheets) {
			r.tally.Present++
			return nil
		}
		// The copy's id comes from the backup, so that restoring twice makes one copy.
		name, count = fmt.Sprint(name, "-", entry.Saved.UnixMilli()), &r.tally.Copies
		if standing, err := storage.Compare(r.storage, name, entry); err != nil || standing != storage.Absent {
			r.tally.Present++
			return err
		}
		if readable {
			theirs.Draft.Cells = theirs.Draft.Cells.With(form.Name, r.printer.Text(words.FromBackup(form.JobTitle(theirs.Draft.Cells[form.Name]))))
			entry.Data, _ = json.Marshal(theirs) // it has just been JSON
		}
	}
	err := storage.Restore(r.storage, name, entry)
	if err == nil {
		*count++
	}
	return err
}

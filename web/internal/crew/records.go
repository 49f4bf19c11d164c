package crew

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"offcut/internal/message/words"
	"offcut/job"
	"offcut/web/internal/form"
	"offcut/web/internal/planner"
	"offcut/web/internal/storage"
)

// A sheet has a record of its own, which a job names. So a link finds its ticks again without being a saved job.
var sheetRecords = storage.Kind[Stored]{Name: "sheet", Version: 1}

// unreadable is the revision of a record that must be left as it is.
const unreadable = -1

// SheetIDs names the record of each material's sheet, by the material's ID. The record need not exist yet.
type SheetIDs map[int]string

// SheetKey returns the storage key of a sheet's record.
func SheetKey(id string) string { return sheetRecords.Key(id) }

// LinkSheetIDs names the sheets of a link's materials after their plans, so that the link finds them however often
// it is opened, with prices or without, whole or for one material. The draft is that of the link's job.
func LinkSheetIDs(j job.Job, d form.Draft, plans planner.Plans) SheetIDs {
	terms := cmp.Or(j.Quote, &job.Quote{})
	ids := SheetIDs{}
	alike := map[string]int{} // two materials may have one name and one plan
	for i, m := range d.Materials {
		if p := plans[m.ID]; p != nil {
			id := ID(p.Solution.Report, j.Name, terms.Customer, terms.Reference, j.Materials[i].Name)
			alike[id]++
			ids[m.ID] = id + "-" + strconv.Itoa(alike[id])
		}
	}
	return ids
}

func (t *Tracker) newID(sheet *Sheet) string { return sheet.Origin + "-" + t.host.NewID() }

// CatchUp takes in the bars that other tabs have ticked.
func (t *Tracker) CatchUp() {
	for _, work := range t.works {
		t.read(work)
	}
}

// read brings a work up to date with its record, unless it has ticks that are not stored yet.
func (t *Tracker) read(work *Work) {
	store := t.host.Storage()
	if work.unsaved || work.Sheet != nil && sheetRecords.Check(store, work.id, work.revision) == nil {
		return
	}
	record, err := sheetRecords.Load(store, work.id)
	switch {
	case errors.Is(err, storage.ErrMissing):
		work.Sheet, work.revision = nil, 0
		return
	case errors.Is(err, storage.ErrBlocked):
		return
	case err == nil:
		work.Sheet, err = record.Data.Sheet()
		if err != nil {
			err = fmt.Errorf("%w: %w", storage.ErrDamaged, err)
		}
	}
	work.revision = record.Revision
	if err != nil {
		work.Sheet, work.revision = nil, unreadable
		t.notices.Unreadable(words.TicksNotOpened, store, SheetKey(work.id), err)
	}
}

func (t *Tracker) unsavedWorks() []*Work {
	return slices.DeleteFunc(slices.Collect(maps.Values(t.works)), func(work *Work) bool { return !work.unsaved })
}

// Unsaved reports whether some sheet has changed since it was last written.
func (t *Tracker) Unsaved() bool { return len(t.unsavedWorks()) > 0 }

// WriteUnsaved writes the sheets that have changed. Those that fail are tried again the next time.
func (t *Tracker) WriteUnsaved() (failure error) {
	for _, work := range t.unsavedWorks() {
		err := t.write(work)
		work.unsaved = err != nil
		failure = cmp.Or(err, failure)
	}
	return failure
}

// BackUpUnsaved adds the sheets that could not be written to a backup.
func (t *Tracker) BackUpUnsaved(backup storage.Backup) (failure error) {
	for _, work := range t.unsavedWorks() {
		if work.Sheet != nil {
			stored, err := work.Sheet.Store()
			failure = errors.Join(failure, err, sheetRecords.Put(backup, work.id, stored))
		}
	}
	return failure
}

func (t *Tracker) write(work *Work) error {
	store := t.host.Storage()
	if work.Sheet == nil {
		work.revision = 0
		return store.Remove(SheetKey(work.id))
	}
	stored, err := work.Sheet.Store()
	if err != nil {
		return err
	}
	work.revision, err = sheetRecords.Save(store, work.id, work.revision, stored, t.host.Now())
	if !storage.Occupied(err) {
		return err
	}
	// Only ticks that could not be saved at the time can meet another tab's. Both stay, and ours get a new record.
	occupied := work.id
	delete(t.works, occupied)
	work.id, work.revision = t.newID(work.Sheet), 0
	t.works[work.id] = work
	for material, id := range t.ids {
		if id == occupied {
			t.ids[material] = work.id
			t.editor.Keep()
		}
	}
	return t.write(work)
}

package form

import "slices"

const maxUndo = 200

// History is a draft with those before and after it.
type History struct {
	Draft Draft

	past, future []Draft
	typingIn     string
}

// Record makes a draft the current one. Edits in a row that name the same cell are undone as one.
func (h *History) Record(d Draft, cell string) {
	if cell == "" || cell != h.typingIn {
		h.past = append(slices.Delete(h.past, 0, max(len(h.past)+1-maxUndo, 0)), h.Draft)
	}
	h.future = nil
	h.show(d, cell)
}

// show makes a draft the current one. The IDs given out so far stay taken, since a crew's ticks go by them.
func (h *History) show(d Draft, cell string) {
	d.lastID = max(d.lastID, h.Draft.lastID)
	h.Draft, h.typingIn = d, cell
}

// CanUndo reports whether there is an edit to take back.
func (h *History) CanUndo() bool { return len(h.past) > 0 }

// CanRedo reports whether there is an edit to make again.
func (h *History) CanRedo() bool { return len(h.future) > 0 }

// Undo takes back the last edit, if there is one.
func (h *History) Undo() bool { return h.move(&h.past, &h.future) }

// Redo makes the last undone edit again, if there is one.
func (h *History) Redo() bool { return h.move(&h.future, &h.past) }

func (h *History) move(from, to *[]Draft) bool {
	last := len(*from) - 1
	if last < 0 {
		return false
	}
	*to = append(*to, h.Draft)
	h.show((*from)[last], "")
	*from = (*from)[:last]
	return true
}

package crew

// Key returns the storage key of the work's sheet.
func (w *Work) Key() string { return SheetKey(w.id) }

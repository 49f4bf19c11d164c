package form

import "offcut/job"

// ReadLength reads a length as a cell does.
func (n Notation) ReadLength(text string) (job.Length, error) { return lengths.read(n, text) }

// WriteLength writes a length as a cell holds it.
func (n Notation) WriteLength(l job.Length) string { return lengths.write(n, l) }

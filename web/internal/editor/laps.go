package editor

import (
	"slices"

	"offcut/internal/estimate/laps"
	"offcut/internal/message/words"
	"offcut/job"
	"offcut/web/internal/form"
)

// Run is a row of pieces longer than any bar, with the rows that it splits into.
type Run struct {
	job.Piece
	Parts []job.Piece

	row int // of the draft
}

// SplitRuns works out how a lap splits each of a material's runs, and changes nothing.
func (e *Editor) SplitRuns(m *form.Material, lap job.Length) ([]Run, error) {
	read := e.Draft().Read(m)
	whole := read.Material()
	var runs []Run
	for _, row := range laps.Runs(whole) {
		alone := whole
		alone.Pieces = whole.Pieces[row : row+1]
		split, err := laps.Split(alone, lap, read.Job.Unit)
		if err != nil {
			_, err = laps.Split(whole, lap, read.Job.Unit) // which names the row
			return nil, err
		}
		runs = append(runs, Run{whole.Pieces[row], split.Pieces, read.DraftRow(job.PiecesTable, row)})
	}
	if len(runs) == 0 {
		return nil, words.NoRunsToSplit
	}
	return runs, nil
}

// ApplyRuns puts the parts in the place of their runs, as one edit. The other rows stay as they were typed.
func (e *Editor) ApplyRuns(m *form.Material, runs []Run) {
	d, rows := e.Draft(), slices.Clone(m.Rows(job.PiecesTable))
	for _, run := range slices.Backward(runs) {
		rows = slices.Replace(rows, run.row, run.row+1, d.Notation.Material(job.Material{Pieces: run.Parts}).Rows(job.PiecesTable)...)
	}
	e.Change(d.WithMaterial(m.WithRows(job.PiecesTable, rows)), words.RunsSplit(int64(len(runs))))
	e.Settle()
}

package report

import (
	"cmp"
	"encoding/binary"
	"iter"
	"slices"

	"offcut/job"
)

// Batch is a run of bars cut alike, laid out from the bar's start.
type Batch struct {
	Count    int64
	FirstBar int64 // its number in the cutting order, from 1
	Stock    int   // index into job.Material.Stock
	Length   job.Length
	Offcut   bool // whether the bars are offcuts rather than new
	Runs     []Run

	LeftoverStart job.Length
	Leftover      job.Length
	Keep          bool // whether the leftover is an offcut to keep rather than scrap

	Pattern    int        // from 1; batches that differ only in their marks share it, and so one setting of the saw
	OpenStacks int        // the most after any of its bars
	Changeover Changeover // before its first bar; zero without a machine
}

// Run is like pieces side by side on a bar.
type Run struct {
	Row    int // index into Material.Pieces, or into the job's extras
	Extra  bool
	Mark   string // may be empty
	Length job.Length
	Count  int64
	Start  job.Length // of the first piece, from the bar's end, with the trim and earlier kerfs
	Pitch  job.Length // from the start of one piece to that of the next: Length and a kerf
}

// End is where the run's last piece ends.
func (r Run) End() job.Length { return r.Start + r.Pitch*job.Length(r.Count-1) + r.Length }

// Marks yields each piece as a run of one. Its End is the running mark: where to cut, with the kerf beyond it.
// A bar can hold millions of pieces, so stop when there is no more room to show them.
func (b Batch) Marks() iter.Seq[Run] {
	return func(yield func(Run) bool) {
		for _, run := range b.Runs {
			piece := run
			piece.Count = 1
			for range run.Count {
				if !yield(piece) {
					return
				}
				piece.Start += run.Pitch
			}
		}
	}
}

// Pieces is the number of pieces from one bar.
func (b Batch) Pieces() int64 {
	var pieces int64
	for _, run := range b.Runs {
		pieces += run.Count
	}
	return pieces
}

// Strokes is the number of cuts in one bar: one to trim its start, and one after each piece that does not
// reach its end.
func (b Batch) Strokes() int64 {
	strokes := b.Pieces()
	if len(b.Runs) > 0 && b.Runs[0].Start > 0 {
		strokes++
	}
	if len(b.Runs) > 0 && b.Runs[len(b.Runs)-1].End() == b.Length {
		strokes--
	}
	return strokes
}

func (s *source) batches(plan job.Plan, openStacks []int) []Batch {
	batches := make([]Batch, len(plan.Batches))
	patterns := map[string]int{}
	bar := int64(1)
	for i, planned := range plan.Batches {
		b := s.layOut(planned)
		key := b.patternKey()
		if patterns[key] == 0 {
			patterns[key] = len(patterns) + 1
		}
		b.FirstBar, b.Pattern, b.OpenStacks = bar, patterns[key], openStacks[i]
		batches[i], bar = b, bar+b.Count
	}
	if s.Machine != nil {
		addChangeovers(batches, s.Machine)
	}
	return batches
}

func (s *source) layOut(planned job.Batch) Batch {
	stock := s.Stock[planned.Stock]
	b := Batch{
		Count: planned.Count, Stock: planned.Stock, Length: stock.Length, Offcut: stock.Offcut,
		Leftover: planned.Leftover, Keep: planned.Keep, LeftoverStart: stock.Length - s.TrimEnd - planned.Leftover,
	}
	at := s.TrimStart
	for _, cut := range planned.Cuts {
		run := Run{Row: cut.Row, Extra: cut.Extra, Count: cut.Count, Start: at}
		if cut.Extra {
			run.Length = s.Extras[cut.Row].Length
		} else {
			run.Mark, run.Length = s.Pieces[cut.Row].Mark, s.Pieces[cut.Row].Length
		}
		run.Pitch = run.Length + s.Kerf
		at += run.Pitch * job.Length(run.Count)
		last := len(b.Runs) - 1
		if last >= 0 && b.Runs[last].Row == run.Row && b.Runs[last].Extra == run.Extra {
			b.Runs[last].Count += run.Count
		} else {
			b.Runs = append(b.Runs, run)
		}
	}
	return b
}

// patternKey is the same for batches that cut the same lengths from the same stock row, in any order and under
// any marks.
func (b Batch) patternKey() string {
	runs := slices.Clone(b.Runs)
	slices.SortFunc(runs, func(a, b Run) int { return cmp.Compare(a.Length, b.Length) })
	key := binary.AppendVarint(nil, int64(b.Stock))
	var count int64
	for i, run := range runs {
		count += run.Count
		if i+1 == len(runs) || runs[i+1].Length != run.Length {
			key, count = binary.AppendVarint(binary.AppendVarint(key, int64(run.Length)), count), 0
		}
	}
	return string(key)
}

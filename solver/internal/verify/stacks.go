package verify

import "offcut/solver/internal/model"

// OpenStacks returns the most stacks open during each of the batches, which must be valid.
func OpenStacks(p *model.Problem, batches []model.Batch) []int {
	walk := stackWalk{pieces: p.Pieces, made: make([]int64, len(p.Pieces)), perBar: make([]int64, len(p.Pieces))}
	open := make([]int, len(batches))
	for i, batch := range batches {
		walk.enter(batch)
		open[i] = walk.peak(batch.Count)
		walk.leave(batch.Count)
	}
	return open
}

package solver

import "offcut/solver/internal/verify"

// OpenStacks returns, for each batch, the most stacks open after any of its bars. The greatest of them is the
// plan's OpenStacks. It fails where Verify would.
func OpenStacks(problem Problem, batches []Batch) ([]int, error) {
	if _, err := Verify(problem, batches); err != nil {
		return nil, err
	}
	return verify.OpenStacks(&problem, batches), nil
}

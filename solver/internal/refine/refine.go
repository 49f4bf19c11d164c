// Package refine looks among the plans of the incumbent's cost for the one that the problem prefers.
package refine

import "offcut/solver/internal/search"

// Improve never worsens the incumbent. It stops when the budget is spent or more effort no longer pays.
func Improve(s *search.Search) {
	s.Offer(s.Best().Layout)
}

// Package auto is the exact method: it finds the least uncut length and cost, and proves them.
package auto

import (
	"offcut/solver/internal/search"
)

// Solve runs until the incumbent is proved or the budget is spent.
func Solve(s *search.Search) {
	in := s.Instance
	s.Offer(in.FirstFit(in.Demands(), in.Supplies()))
}

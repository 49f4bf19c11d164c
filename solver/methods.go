package solver

import (
	"fmt"

	"offcut/solver/internal/auto"
	"offcut/solver/internal/refine"
	"offcut/solver/internal/search"
)

// Auto is the exact method, and the default.
const Auto Method = "auto"

func runMethod(s *search.Search) error {
	if s.Options.Method != Auto {
		return fmt.Errorf("there is no method %q", s.Options.Method)
	}
	auto.Solve(s)
	refine.Improve(s)
	return nil
}

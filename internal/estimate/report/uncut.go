package report

import (
	"fmt"
	"strings"

	"offcut/job"
	"offcut/solver"
)

// Uncut is pieces that the plan leaves out.
type Uncut struct {
	Row      int // index into Material.Pieces
	Mark     string
	Length   job.Length
	Quantity int64
	Reason   solver.Reason
	Cause    string // a sentence
	Remedy   string // a sentence on what would help
}

func (s *source) uncut(plan job.Plan) []Uncut {
	var list []Uncut
	for _, left := range plan.Uncut {
		piece := s.Pieces[left.Piece]
		u := Uncut{Row: left.Piece, Mark: piece.Mark, Length: piece.Length, Quantity: left.Quantity, Reason: left.Reason}
		u.Cause, u.Remedy = s.explain(u)
		list = append(list, u)
	}
	return list
}

func (s *source) explain(u Uncut) (cause, remedy string) {
	shortestBar := s.style.Measure(u.Length + s.TrimStart + s.TrimEnd)
	switch u.Reason {
	case solver.TooLong:
		cause = "Longer than any bar."
		if s.TrimStart+s.TrimEnd > 0 {
			cause = "Longer than any bar after its trims."
		}
		return cause, fmt.Sprintf("Add bars of at least %s, or split the run with laps or couplers.", shortestBar)
	case solver.OutOfStock:
		return "The stock ran out.", fmt.Sprintf("Add more bars of at least %s.", shortestBar)
	case solver.UnderMinUsed:
		remedies := []string{"Lower that minimum", "add extras for the store"}
		if !s.Surplus {
			remedies = append(remedies, "allow surplus pieces")
		}
		if s.MaxPieces > 0 && u.Length.Times(s.MaxPieces).Cmp(s.MinUsed.Times(1)) < 0 {
			remedies = append(remedies, "allow more than "+s.style.Count(s.MaxPieces, "piece")+" a bar")
		}
		last := len(remedies) - 1
		remedy = strings.Join(remedies[:last], ", ") + ", or " + remedies[last] + "."
		return fmt.Sprintf("No way was found to use at least %s of each bar.", s.style.Measure(s.MinUsed)), remedy
	default:
		return "The search ended before it placed them.", "Search longer, with the method auto."
	}
}

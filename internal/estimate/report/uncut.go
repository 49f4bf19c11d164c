package report

import (
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/job"
	"offcut/solver"
)

// Uncut is pieces that the plan leaves out.
type Uncut struct {
	Row      int    // index into Material.Pieces
	Mark     string // with the end angles, if there are any
	Length   job.Length
	Quantity int64
	Reason   solver.Reason
	Cause    message.Message // a sentence
	Remedy   message.Message // a sentence on what would help
}

func (s *source) uncut(plan job.Plan) []Uncut {
	var list []Uncut
	for _, left := range plan.Uncut {
		piece := s.Pieces[left.Piece]
		u := Uncut{Row: left.Piece, Length: piece.Length, Quantity: left.Quantity, Reason: left.Reason}
		u.Mark = s.style.markWithEnds(piece.Mark, EndsOf(piece))
		u.Cause, u.Remedy = s.explain(u)
		list = append(list, u)
	}
	return list
}

func (s *source) explain(u Uncut) (cause, remedy message.Message) {
	shortestBar := s.style.Measure(u.Length + s.TrimStart + s.TrimEnd)
	switch u.Reason {
	case solver.TooLong:
		return words.ReportTooLong(s.TrimStart+s.TrimEnd > 0), words.ReportTooLongRemedy(shortestBar)
	case solver.OutOfStock:
		return words.ReportOutOfStock, words.ReportOutOfStockRemedy(shortestBar)
	case solver.UnderMinUsed:
		cause = words.ReportUnderMinUsed(s.style.Measure(s.MinUsed))
		// The limit on pieces is to blame too, if a bar with as many of these as it allows is still under the minimum.
		if s.MaxPieces > 0 && u.Length.Times(s.MaxPieces).Cmp(s.MinUsed.Times(1)) < 0 {
			return cause, words.ReportUnderMinUsedAndLimitRemedy(s.Surplus, s.MaxPieces)
		}
		return cause, words.ReportUnderMinUsedRemedy(s.Surplus)
	default:
		return words.ReportNotPlaced, words.ReportNotPlacedRemedy
	}
}

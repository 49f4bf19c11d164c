package form

import (
	"slices"
	"strings"

	"offcut/internal/message/words"
	"offcut/job"
	"offcut/web/internal/locale"
)

var angles = codec[job.Angle]{
	Notation.ReadAngle,
	func(n Notation, a job.Angle) string { return locale.Mark(a.Degrees().String(), n.Comma) },
}

// ReadAngle reads an end angle in degrees as a cell does. A blank one is square.
func (n Notation) ReadAngle(text string) (job.Angle, error) {
	text = strings.TrimSuffix(strings.TrimSpace(text), "°")
	if text == "" {
		return 0, nil
	}
	degrees, err := signedAmounts.read(n, text)
	hundredths := degrees.Shift(2)
	switch {
	case err != nil:
		return 0, err
	case degrees.Abs().GreaterThanOrEqual((90 * job.Degree).Degrees()):
		return 0, words.JobAngleOutOfRange
	case !hundredths.IsInteger():
		return 0, words.JobAmountTooFine(2)
	}
	return job.Angle(hundredths.IntPart()), nil
}

// HasAngles reports whether any row of pieces has an end angle typed.
func (m *Material) HasAngles() bool {
	return slices.ContainsFunc(m.Rows(job.PiecesTable), func(r *Row) bool { return r.Cells[StartAngle] != "" || r.Cells[EndAngle] != "" })
}

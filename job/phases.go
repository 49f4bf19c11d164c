package job

import (
	"strings"

	"offcut/internal/message"
	"offcut/internal/message/words"
)

// phases checks the names of a job's phases, and that its pieces name no other.
func (c *checker) phases(j Job) {
	if len(j.Phases) > maxPhases {
		c.fail("phases", words.JobTooMany(int64(len(j.Phases)), maxPhases))
		return
	}
	named := make(map[string]bool, len(j.Phases))
	for _, name := range j.Phases {
		if strings.TrimSpace(name) == "" {
			c.fail("phases", words.JobPhaseNeedsName)
		} else if named[name] {
			c.fail("phases", words.JobPhaseTwice(message.Excerpt(name, maxQuoted)))
		}
		named[name] = true
	}
	for i, m := range j.Materials {
		for row, piece := range m.Pieces {
			if piece.Phase != "" && !named[piece.Phase] {
				c.place = Error{Material: i, MaterialName: m.Name, Table: PiecesTable, Row: row}
				c.fail("phase", words.JobNoSuchPhase(message.Excerpt(piece.Phase, maxQuoted)))
			}
		}
	}
}

package planner

var QuestionOf = questionOf

// RunFrom takes a stopped comparison up at an entry.
func (pl *Planner) RunFrom(c *Comparison, entry int) {
	c.at = entry
	pl.runEntry(c)
}

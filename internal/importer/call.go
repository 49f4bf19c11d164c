package importer

import (
	"regexp"
	"slices"
	"strconv"

	"offcut/internal/importer/reading"
	"offcut/internal/message/words"
)

// call is a size as drawings give it, with the number of bars before it or the spacing after: "4 HA12", "12H16-01-200".
type call struct {
	count int64 // zero if there is none
	size  string
}

var (
	callParts = regexp.MustCompile(`(?i)^(?:(\d{1,4}) ?(?:[-×]|x |nos?\.? )? ?)?((?:\pL{1,3}|[#⌀∅]) ?\d+(?:/\d")?)([-@/ ].*)?$`)
	spacing   = regexp.MustCompile(`(?i)^ ?(?:[-@/]|c/|at|e ?=) ?\d`)
)

func readCall(cell string) (call, bool) {
	parts := callParts.FindStringSubmatch(cell)
	if parts == nil || parts[1] == "" && !spacing.MatchString(parts[3]) || !isPlainSize(parts[2]) || inCatalogue(cell) {
		return call{}, false
	}
	count, _ := strconv.ParseInt(parts[1], 10, 64)
	return call{count, parts[2]}, true
}

// findCalls finds the sizes in a column of calls, if no other column has them.
func (t *table) findCalls() {
	candidates := t.all(reading.Size)
	if len(candidates) == 0 && !t.has(reading.SizeQuantity, reading.SizeTotal) {
		candidates = t.free()
	}
	for _, c := range filter(candidates, func(c *column) bool { return c.filled > c.numbers }) {
		calls, counts := 0, 0
		for _, row := range t.sample {
			if found, ok := readCall(t.cell(row, c)); ok {
				calls, counts = calls+1, counts+int(min(found.count, 1))
			}
		}
		if calls > 0 && c.mostly(calls+c.plainSizes) {
			c.role, c.calls, c.countsBars = reading.Size, true, counts > 0 || !t.counted() && !t.mayCount()
			return
		}
	}
}

func (t *table) mayCount() bool { return slices.ContainsFunc(t.spare(), (*column).whole) }

// countingCalls returns the column whose calls give the number of bars, or nil.
func (t *table) countingCalls() *column {
	if c := t.column(reading.Size); c != nil && c.countsBars {
		return c
	}
	return nil
}

// settleCalls decides what a column of quantities means beside calls that count the bars too.
func (t *table) settleCalls(calls *column) {
	quantity := t.keepBest(reading.Quantity)
	differs := func(row int) bool {
		found, _ := readCall(t.cell(row, calls))
		return found.count > 0 && float64(found.count) != roughly(t.cell(row, quantity))
	}
	switch {
	case quantity == nil && !t.has(reading.Each):
		t.infer(words.InferredCountInCalls(calls.name()))
	case quantity != nil && !quantity.given && quantity.rank < strong && slices.ContainsFunc(t.sample, differs):
		t.doubtRoles(words.AskTwoCounts(calls.name(), quantity.name()),
			reading.Choice{Label: words.ChooseMultiplyColumns, Value: reading.Assign(quantity.index, reading.Members)}, choiceOf([]*column{quantity}))
	}
}

// barsInCall is the number of bars on a row without a column of quantities: that of its call, or else one.
func (rr *rowReader) barsInCall(row int) (int64, error) {
	c := rr.t.countingCalls()
	if c == nil {
		return 1, nil
	}
	if found, _ := readCall(rr.t.cell(row, c)); found.count > 0 {
		return found.count, nil
	}
	return 0, cellError{c, words.RowBarsMissing}
}

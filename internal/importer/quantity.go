package importer

import (
	"slices"
	"strings"

	"offcut/internal/importer/reading"
	"offcut/internal/importer/title"
	"offcut/internal/message"
	"offcut/internal/message/words"
)

// settleNumberColumns decides whether a bare "No." numbers the rows or counts the bars.
func (t *table) settleNumberColumns() {
	numbers := filter(t.free(), func(c *column) bool { return c.meaning.Has(title.Number) && c.filled > 0 })
	for i, c := range numbers {
		leads := !slices.ContainsFunc(t.columns, func(other *column) bool { return other.index < c.index && other.filled > 0 })
		switch {
		case !c.whole() || c.counts() && leads || c.meaning.Has(title.Bar) && !c.meaning.NumberFirst,
			leads && (t.counted() || i+1 < len(numbers)):
			c.role, c.rank = reading.Mark, weak
		case t.has(reading.Quantity, reading.Each, reading.SizeQuantity):
		case leads && (c.ascends() || c.filled == 1):
			c.role, c.rank = reading.Quantity, weak
		default:
			c.role, c.rank = reading.Quantity, plain
			t.infer(words.InferredQuantity(c.name()))
		}
	}
}

// settleQuantity chooses the columns whose product is a row's quantity.
func (t *table) settleQuantity(list reading.List) {
	if t.has(reading.SizeQuantity, reading.PartQuantity) {
		return
	}
	if calls := t.countingCalls(); calls != nil {
		t.settleCalls(calls)
		return
	}
	ways, length := t.countings(), t.column(reading.Length)
	if slices.ContainsFunc(t.all(reading.Quantity, reading.Each), func(c *column) bool { return c.given }) {
		t.countBy(ways[0])
		return
	}
	if members := t.column(reading.Members); members != nil && members.given && len(ways) > 0 {
		t.countBy(slices.MaxFunc(ways, func(a, b []*column) int { return len(a) - len(b) }))
		return
	}
	for _, way := range append(ways, t.unnamedCountings(ways)...) {
		if t.addsUp(length, way) {
			t.countBy(way)
			if len(ways) == 0 || !slices.Equal(way, ways[0]) {
				t.infer(words.InferredQuantityByTotals(names(way)))
			}
			return
		}
	}
	if len(ways) == 0 {
		t.withoutQuantity(list)
		return
	}
	t.doubtCounting(ways)
}

// unnamedCountings tries each spare column of whole numbers as the quantity, and as a factor of it.
func (t *table) unnamedCountings(named [][]*column) [][]*column {
	var ways [][]*column
	for _, c := range append(t.spare(), t.all(reading.Quantity, reading.Members)...) {
		if !c.whole() || !c.varies() || len(ways) > 2*maxCompared {
			continue
		}
		ways = append(ways, []*column{c})
		if len(named) > 0 && !slices.Contains(named[0], c) {
			ways = append(ways, append([]*column{c}, named[0]...))
		}
	}
	return ways
}

// countBy gives the roles that make the quantity the product of the columns.
func (t *table) countBy(way []*column) {
	last := way[len(way)-1]
	if len(way) == 1 && last.role != reading.Each {
		t.keep(last, reading.Quantity)
		if t.keepBest(reading.Each) == nil {
			t.keep(nil, reading.Members)
		}
		return
	}
	t.keep(nil, reading.Quantity)
	t.keep(nil, reading.Members)
	t.keep(last, reading.Each)
	for _, c := range way[:len(way)-1] {
		c.role = reading.Members
	}
}

// usualMembers is the most like members that a schedule commonly has.
const usualMembers = 20

// doubtCounting takes the titles' word for the quantity, unless they or the totals leave a doubt.
func (t *table) doubtCounting(ways [][]*column) {
	way, first := ways[0], ways[0][0]
	members := filter(t.all(reading.Members), (*column).varies)
	rivals := t.rivalCounts(way)
	factors := filter(t.spare(), func(c *column) bool {
		return c.whole() && c.varies() && !c.counts() && c.median() <= usualMembers && !c.meaning.Has(title.Width|title.Description|title.Kind)
	})
	switch {
	case first.role == reading.Quantity && first.rank < strong && len(members) > 0 && !t.has(reading.Each):
		way = append(slices.Clone(members), first)
		if share(first.values, product(members...), isMultiple) < most {
			t.infer(words.InferredQuantityProduct(names(way)))
		} else {
			t.doubtRoles(words.AskEachOrAll(first.name()), choiceOf(way), choiceOf(ways[0]))
		}
	case len(rivals) > 0:
		t.doubtRoles(words.AskWhichQuantity,
			choiceOf(way), choiceOf(rivals[:1]), choiceOf([]*column{first, rivals[0]}), choiceOfSum(append(rivals, first)))
	case first.rank == weak && first.filled > 0:
		t.doubtRoles(words.AskCountOrRowNumber(first.name()), choiceOf(way),
			reading.Choice{Label: words.ChooseOnePieceARow, Value: reading.Assign(first.index, reading.Mark)})
	case t.contradicted(way):
		t.doubtRoles(words.AskTotalsContradict(names(way)), choiceOf(way))
	case t.lacksAllowance(way):
		length := t.column(reading.Length)
		t.doubtRoles(words.AskLengthLacksLaps(length.name()),
			reading.Choice{Label: words.ChooseLengthAsItStands, Value: reading.Assign(length.index, reading.Length)})
	case first.role == reading.Each && len(way) == 1 && len(factors) > 0:
		t.doubtRoles(words.AskUntitledMembers(first.name()),
			choiceOf([]*column{factors[0], first}), choiceOf(way))
	case first.role == reading.Each && len(way) == 1:
		t.infer(words.InferredWholeQuantity(first.name()))
	case first.rank < strong && len(factors) > 0 && !t.has(reading.TotalLength, reading.Mass):
		t.infer(words.InferredUnusedFactor(factors[0].name()))
	}
	t.countBy(way)
}

// rivalCounts returns the other columns that claim to be the quantity as strongly as the one that is the whole way.
func (t *table) rivalCounts(way []*column) []*column {
	first := way[0]
	return filter(append(t.all(reading.Quantity, reading.Each), t.spare()...), func(c *column) bool {
		differs := !slices.Equal(c.present(), first.present())
		switch {
		case len(way) > 1 || c == first || !c.whole():
			return false
		case c.role == reading.Quantity: // "Qty LH" and "Qty RH" are two counts even where they are equal
			return c.rank == first.rank && (differs || c.meaning.Unknown > 0 || c.meaning.Letter != "")
		case c.role == reading.Each:
			return differs && first.rank < strong && c.varies() && !t.has(reading.Members)
		}
		return differs && first.rank < strong && c.meaning.Has(title.Total|title.Number) && !c.counts()
	})
}

// contradicted reports whether the total lengths are far from the product: more than an allowance for waste or laps.
func (t *table) contradicted(way []*column) bool {
	total := t.column(reading.TotalLength)
	if total == nil || len(total.present()) == 0 || t.has(reading.Inches) {
		return false
	}
	products := product(append([]*column{t.column(reading.Length)}, way...)...)
	return slices.ContainsFunc(products, func(v float64) bool { return v > 0 }) && !slices.ContainsFunc(scales, func(scale float64) bool {
		return share(products, total.values, func(x, y float64) bool { return y*scale > 0.9*x && y*scale < 1.2*x }) >= 0.5
	})
}

// lacksAllowance reports whether the total lengths exceed the product, beside a column of laps or hooks.
func (t *table) lacksAllowance(way []*column) bool {
	length, total := t.column(reading.Length), t.column(reading.TotalLength)
	allowance := func(c *column) bool {
		return c.role == reading.Ignored && c.meaning.Has(title.Decoy) && len(c.present()) > 0
	}
	if total == nil || length == nil || length.rank >= strong || !slices.ContainsFunc(t.columns, allowance) {
		return false
	}
	products := product(append([]*column{length}, way...)...)
	return slices.ContainsFunc(scales, func(scale float64) bool {
		return share(products, total.values, func(x, y float64) bool { return y*scale > (1+totalTolerance)*x && y*scale < 2*x }) >= 0.5
	})
}

// withoutQuantity counts one piece a row, unless something may be a quantity.
func (t *table) withoutQuantity(list reading.List) {
	length := t.column(reading.Length)
	candidates := filter(append(t.spare(), t.all(reading.Members)...), func(c *column) bool {
		return c.whole() && c.varies() && !c.counts() && !c.meaning.Has(title.Width|title.Description)
	})
	total := t.column(reading.TotalLength)
	switch {
	case len(candidates) == 1 && !t.headed():
		t.countBy(candidates)
	case len(candidates) > 0:
		ignored := make([]string, len(candidates))
		for i, c := range candidates {
			ignored[i] = reading.Assign(c.index, reading.Ignored)
		}
		choices := eachAs(reading.Quantity, candidates)
		if len(candidates) > 1 {
			choices = append(choices, choiceOfSum(candidates))
		}
		t.doubtRoles(words.AskUntitledQuantity, append(choices,
			reading.Choice{Label: words.ChooseOnePieceARow, Value: strings.Join(ignored, ",")})...)
	case total != nil && !total.given && len(total.present()) > 0 && !agreesInSomeUnit(length.values, total.values):
		t.doubtRoles(words.AskQuantityNotOne(total.name()))
	case t.has(reading.SizeTotal) && !t.column(reading.SizeTotal).given:
		t.doubtRoles(words.AskQuantityUnderSizes)
	case list == reading.Pieces:
		t.infer(words.InferredOnePieceARow)
	}
}

func names(way []*column) message.Message {
	product := way[0].name()
	for _, c := range way[1:] {
		product = words.ColumnTimesColumn(product, c.name())
	}
	return product
}

func choiceOf(way []*column) reading.Choice {
	roles := []string{reading.Assign(way[0].index, reading.Quantity)}
	if last := len(way) - 1; last > 0 {
		roles = []string{reading.Assign(way[last].index, reading.Each)}
		for _, c := range way[:last] {
			roles = append(roles, reading.Assign(c.index, reading.Members))
		}
	}
	return reading.Choice{Label: words.ChooseQuantity(names(way)), Value: strings.Join(roles, ",")}
}

func choiceOfSum(parts []*column) reading.Choice {
	var letters, roles []string
	for _, c := range slices.SortedFunc(slices.Values(parts), func(a, b *column) int { return a.index - b.index }) {
		letters, roles = append(letters, reading.ColumnName(c.index)), append(roles, reading.Assign(c.index, reading.PartQuantity))
	}
	return reading.Choice{Label: words.ChooseQuantitySum(strings.Join(letters, " + ")), Value: strings.Join(roles, ",")}
}

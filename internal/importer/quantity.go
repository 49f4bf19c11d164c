package importer

import (
	"fmt"
	"slices"
	"strings"

	"offcut/internal/importer/reading"
	"offcut/internal/importer/title"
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
			t.infer("%s was read as the quantity", c)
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
				t.infer("the quantity was read from %s, which agrees with the total lengths", names(way))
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
			t.infer("the quantity was read as %s", names(way))
		} else {
			t.doubtRoles(fmt.Sprintf("%s may count the bars of one member, or of all", first), choiceOf(way), choiceOf(ways[0]))
		}
	case len(rivals) > 0:
		t.doubtRoles("several columns may hold the quantity",
			choiceOf(way), choiceOf(rivals[:1]), choiceOf([]*column{first, rivals[0]}), choiceOfSum(append(rivals, first)))
	case first.rank == weak && first.filled > 0:
		t.doubtRoles(fmt.Sprintf("%s may count the pieces, or only number the rows", first), choiceOf(way),
			reading.Choice{Label: "One piece a row", Value: reading.Assign(first.index, reading.Mark)})
	case t.contradicted(way):
		t.doubtRoles(fmt.Sprintf("on most rows, the total length is not the length times %s", names(way)), choiceOf(way))
	case t.lacksAllowance(way):
		length := t.column(reading.Length)
		t.doubtRoles(fmt.Sprintf("the total lengths are more than %s gives, so it may lack its laps or hooks", length),
			reading.Choice{Label: "Cut it as it stands", Value: reading.Assign(length.index, reading.Length)})
	case first.role == reading.Each && len(way) == 1 && len(factors) > 0:
		t.doubtRoles(fmt.Sprintf("%s counts the bars of one member, and no title names the number of members", first),
			choiceOf([]*column{factors[0], first}), choiceOf(way))
	case first.role == reading.Each && len(way) == 1:
		t.infer("%s was read as the whole quantity, as no column gives a number of members", first)
	case first.rank < strong && len(factors) > 0 && !t.has(reading.TotalLength, reading.Mass):
		t.infer("%s was not used: if it multiplies the quantity, give it the role of a number of members", factors[0])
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
		t.doubtRoles("no title names the quantity", append(choices,
			reading.Choice{Label: "One piece a row", Value: strings.Join(ignored, ",")})...)
	case total != nil && !total.given && len(total.present()) > 0 && !agreesInSomeUnit(length.values, total.values):
		t.doubtRoles(fmt.Sprintf("no column gives the quantity, and %s shows that it is not one a row", total))
	case t.has(reading.SizeTotal) && !t.column(reading.SizeTotal).given:
		t.doubtRoles("no column gives the quantity, and those under the sizes seem to hold lengths or masses")
	case list == reading.Pieces:
		t.infer("no column gives a quantity, so each row is one piece")
	}
}

func names(way []*column) string {
	parts := make([]string, len(way))
	for i, c := range way {
		parts[i] = c.String()
	}
	return strings.Join(parts, " times ")
}

func choiceOf(way []*column) reading.Choice {
	roles := []string{reading.Assign(way[0].index, reading.Quantity)}
	if last := len(way) - 1; last > 0 {
		roles = []string{reading.Assign(way[last].index, reading.Each)}
		for _, c := range way[:last] {
			roles = append(roles, reading.Assign(c.index, reading.Members))
		}
	}
	return reading.Choice{Label: "Quantity: " + names(way), Value: strings.Join(roles, ",")}
}

func choiceOfSum(parts []*column) reading.Choice {
	var letters, roles []string
	for _, c := range slices.SortedFunc(slices.Values(parts), func(a, b *column) int { return a.index - b.index }) {
		letters, roles = append(letters, reading.ColumnName(c.index)), append(roles, reading.Assign(c.index, reading.PartQuantity))
	}
	return reading.Choice{Label: "Quantity: columns " + strings.Join(letters, " + "), Value: strings.Join(roles, ",")}
}

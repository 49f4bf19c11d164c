package importer

import (
	"slices"

	"offcut/internal/importer/reading"
	"offcut/internal/importer/title"
)

// rank says how strongly a title claims its role.
type rank int

const (
	unranked rank = iota
	weak          // "Net length", "No.", "Item"
	plain         // "Length", "Quantity"
	strong        // "Cutting length", "Total no."
)

// assignRoles gives each column its role: from the user, else from its title, its cells and the table's arithmetic.
func (t *table) assignRoles(list reading.List, given []reading.Role) {
	t.doubt, t.inferred = nil, nil
	t.profileColumns()
	if t.isExport() && len(given) == 0 {
		t.takeExportedRoles()
		return
	}
	for _, c := range t.columns {
		c.role, c.rank = roleOfTitle(c.meaning, list)
		c.prose, c.calls, c.countsBars = false, false, false
		c.checkCells()
		if c.given = c.index < len(given) && given[c.index] != ""; c.given {
			c.role, c.rank = given[c.index], strong
		}
	}
	t.yieldToGiven()
	t.findSizeColumns()
	t.findSize()
	t.findLengthParts()
	t.findUnitColumn()
	t.settleNumberColumns()
	t.findProduct()
	if t.has(reading.Length) {
		t.settleLength()
		t.settleQuantity(list)
	} else {
		t.inferFromCells(list)
	}
	t.settleLabels()
}

func roleOfTitle(m title.Meaning, list reading.List) (reading.Role, rank) {
	switch {
	case m.Has(title.Price):
		if list == reading.Pieces || m.Has(title.Total|title.Mass) || m.Unit != "" {
			return reading.Ignored, unranked
		}
		return reading.Price, plain
	case m.Has(title.Mass):
		return massRole(m)
	case m.Letter != "" && m.Unknown == 0 && !m.Has(title.Count|title.Number|title.Size|title.Mark|title.Cut|title.Total|title.Grade):
		return reading.Dimension, plain
	case m.Has(title.Length) && !m.Has(title.Count|title.Number), m.Has(title.Cut) && m.Only(title.Cut|title.Size):
		return lengthRole(m, list)
	case m.Unit != "" && m.Has(title.Total|title.Count) && !m.Has(title.Size):
		return reading.TotalLength, plain
	case m.Has(title.Decoy | title.Other):
		return reading.Ignored, unranked
	case m.Has(title.Shape):
		return reading.ShapeCode, plain
	case m.Has(title.Size) && !m.Has(title.Count):
		return reading.Size, plain
	case m.Has(title.Offcut) && list != reading.Pieces:
		return reading.Offcut, plain
	}
	if role, rank := countRole(m, list); role != "" {
		return role, rank
	}
	return labelRole(m)
}

func massRole(m title.Meaning) (reading.Role, rank) {
	switch {
	case m.Has(title.Total):
		return reading.Mass, strong
	case m.Has(title.Each) || m.Unit != "":
		return reading.Ignored, unranked
	}
	return reading.Mass, plain
}

func lengthRole(m title.Meaning, list reading.List) (reading.Role, rank) {
	switch {
	case m.Has(title.Stock|title.Offcut) && list == reading.Pieces:
		return reading.Ignored, unranked
	case m.Has(title.Total) && (!m.Has(title.Each) || m.Has(title.Member)):
		return reading.TotalLength, plain
	case m.Has(title.Cut):
		return reading.Length, strong + 1
	case m.Has(title.Decoy | title.Member | title.Members):
		return reading.Length, weak
	case m.Has(title.Each | title.Bar):
		return reading.Length, strong
	}
	return reading.Length, plain
}

func countRole(m title.Meaning, list reading.List) (reading.Role, rank) {
	const members, bars = title.Member | title.Members, title.Bar | title.Bars
	counts := m.Has(title.Count|title.Bars|title.Members|title.Times) ||
		m.Has(title.Number) && (m.Has(title.Total|title.Each) || m.NumberFirst && m.Has(title.Of|title.Slash) && m.Has(members|bars|title.Length)) ||
		m.Has(title.Each) && m.Has(members)
	switch {
	case !counts, m.Has(title.Mark) && !m.Has(title.Count), m.Has(title.Serial) && m.Has(title.Number) && !m.Has(title.Of):
		return "", unranked
	case m.Has(title.Stock) && list == reading.Pieces:
		return reading.Ignored, unranked
	case m.Has(title.Total) && !m.Has(title.Each|members):
		return reading.Quantity, strong
	case m.Has(title.Each), m.Has(members|title.Times) && m.Has(title.Slash|bars):
		return reading.Each, plain
	case m.Has(members | title.Times):
		return reading.Members, plain
	}
	return reading.Quantity, plain
}

func labelRole(m title.Meaning) (reading.Role, rank) {
	switch {
	case m.Has(title.Grade):
		return reading.Grade, plain
	case m.Has(title.Member):
		return reading.Member, plain
	case m.Has(title.Mark):
		return reading.Mark, strong
	case m.Has(title.Serial):
		return reading.Mark, weak
	}
	return "", unranked
}

// checkCells takes a role away from a column whose cells cannot be what its title says.
func (c *column) checkCells() {
	text := c.filled > 0 && c.numbers == 0
	switch {
	case c.role == reading.Members && text:
		c.role = reading.Member
	case c.role == reading.Quantity && text && (!c.meaning.Has(title.Count) || c.meaning.Language != title.English):
		c.role = "" // "Bars" over sizes, or the Spanish "Nombre"
	case c.role == reading.Size && c.filled == 0, c.role == reading.Dimension && text:
		c.role = ""
	case c.filled == 0 && c.rank > weak:
		c.rank = weak
	}
}

func (t *table) yieldToGiven() {
	counts := []reading.Role{reading.Quantity, reading.SizeQuantity}
	for _, given := range filter(t.columns, func(c *column) bool { return c.given && c.role != reading.Ignored }) {
		for _, c := range filter(t.columns, func(c *column) bool { return !c.given }) {
			parts := []reading.Role{reading.Members, reading.Each}
			if c.role == given.role && c.role != reading.Dimension ||
				slices.Contains(counts, given.role) && slices.Contains(parts, c.role) ||
				(given.role == reading.Each || given.role == reading.PartQuantity) && c.role == reading.Quantity {
				c.role = reading.Ignored
			}
		}
	}
}

func (t *table) free() []*column { return t.all("") }

// settleLabels leaves one column for each role that only names a row.
func (t *table) settleLabels() {
	texts := filter(t.free(), func(c *column) bool {
		return c.filled > 0 && (c.meaning.Has(title.Description|title.Bar) || !t.headed() && !c.numeric())
	})
	mark := t.keepBest(reading.Mark)
	if len(texts) > 0 && (mark == nil || mark.rank == weak && mark.counts()) && (mark == nil || !mark.given) {
		if mark != nil {
			mark.role = reading.Ignored
		}
		texts[0].role = reading.Mark
	}
	for _, role := range []reading.Role{reading.Member, reading.Grade, reading.ShapeCode, reading.Price, reading.Offcut} {
		t.keepBest(role)
	}
	t.findFinishes()
	slices.Reverse(t.columns) // a row's total stands to the right of the figure for one bar
	t.keepBest(reading.Mass)
	t.keepBest(reading.TotalLength)
	slices.Reverse(t.columns)
}

// findFinishes counts a coating or a colour with the grade, if the rows differ in it.
func (t *table) findFinishes() {
	for _, c := range filter(t.free(), func(c *column) bool {
		return c.meaning.Has(title.Finish) && c.meaning.Only(title.Finish|title.Kind) && c.filled > 0
	}) {
		if first := t.cell(t.sample[0], c); t.countCells(c, func(cell string) bool { return cell != first }) > 0 {
			c.role = reading.Grade
		}
	}
}

// keepBest leaves a role to the first column of the highest rank, and returns it.
func (t *table) keepBest(role reading.Role) *column {
	var best *column
	for _, c := range t.all(role) {
		if best == nil || c.rank > best.rank {
			best = c
		}
	}
	t.keep(best, role)
	return best
}

// keep gives a role to one column and takes it from all others.
func (t *table) keep(kept *column, role reading.Role) {
	for _, c := range t.all(role) {
		c.role = reading.Ignored
	}
	if kept != nil {
		kept.role = role
	}
}

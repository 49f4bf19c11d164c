package layout

import (
	"slices"

	"offcut/internal/importer/lexicon"
)

// sets splits a table whose titles come round again into a table for each round: lists side by side, or the top
// and the bottom bars of one beam. The columns before the first round belong to them all.
func (t *Table) sets() []*Table {
	lengths := Filter(t.Columns, func(c *Column) bool {
		return subject(c) == lexicon.Length && !c.Meaning.Has(lexicon.Total|lexicon.Stock) && c.Meaning.Letter == ""
	})
	if len(lengths) < 2 {
		return []*Table{t}
	}
	period := lengths[1].Index - lengths[0].Index
	for start := max(0, lengths[0].Index-period+1); start <= lengths[0].Index && period > 1; start++ {
		rounds := t.roundsFrom(start, period)
		if len(rounds) < 2 || t.Columns[start].Title == "" {
			continue
		}
		tables := make([]*Table, len(rounds))
		for i, round := range rounds {
			set := *t
			set.Columns, set.Shared = copies(slices.Concat(t.Columns[:start], round)), start
			if i == len(rounds)-1 { // remarks and the like may follow the last round
				set.Columns = append(set.Columns, copies(t.Columns[round[len(round)-1].Index+1:])...)
			}
			set.Key = headerKey(set.Columns)
			tables[i] = &set
		}
		return tables
	}
	return []*Table{t}
}

// roundsFrom returns the runs of columns that have the same subjects as the one at start. It returns none unless
// that has a length and something more to go with it.
func (t *Table) roundsFrom(start, period int) [][]*Column {
	round := func(from int) []*Column { return t.Columns[min(from, len(t.Columns)):min(from+period, len(t.Columns))] }
	titled := func(columns []*Column) []*Column {
		return Filter(columns, func(c *Column) bool { return c.Title != "" })
	}
	first := titled(round(start))
	const companions = lexicon.Count | lexicon.Size | lexicon.Mark
	if !slices.ContainsFunc(first, func(c *Column) bool { return subject(c)&companions != 0 }) {
		return nil
	}
	var rounds [][]*Column
	for from := start; slices.EqualFunc(first, titled(round(from)), sameSubject); from += period {
		rounds = append(rounds, round(from))
	}
	return rounds
}

// subject is the main thing that a title speaks of.
func subject(c *Column) lexicon.Idea {
	m := c.Meaning
	switch {
	case m.Has(lexicon.Mass):
		return lexicon.Mass
	case m.Has(lexicon.Count|lexicon.Number) && !m.Has(lexicon.Mark|lexicon.Serial):
		return lexicon.Count
	case m.Has(lexicon.Length) || namesLength(m):
		return lexicon.Length
	case m.Has(lexicon.Size):
		return lexicon.Size
	case m.Has(lexicon.Mark | lexicon.Serial):
		return lexicon.Mark
	}
	return m.Ideas & (lexicon.Shape | lexicon.Spacing | lexicon.Grade | lexicon.Bars)
}

func sameSubject(a, b *Column) bool {
	const kinds = lexicon.Total | lexicon.Stock | lexicon.Least | lexicon.Greatest | lexicon.Offcut
	return subject(a) == subject(b) && a.Meaning.Ideas&kinds == b.Meaning.Ideas&kinds
}

// copies gives each table columns of its own, since it will give them roles.
func copies(columns []*Column) []*Column {
	own := make([]*Column, len(columns))
	for i, c := range columns {
		own[i] = new(*c)
	}
	return own
}

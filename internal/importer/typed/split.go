package typed

import (
	"slices"

	"offcut/internal/importer/token"
)

// itemsOf cuts a line's tokens into items. A comma may part two items or the figures of one, so an item ends only
// once it has all that it needs.
func itemsOf(tokens []token.Token) []item {
	if len(tokens) == 0 {
		return nil
	}
	var groups [][]token.Token
	start := 0
	for i := range len(tokens) + 1 {
		if i < len(tokens) && !parts(tokens[i]) || i == len(tokens) && start == i {
			continue
		}
		group := tokens[start:min(i+1, len(tokens))]
		it, last := readItem(group), len(groups)-1
		switch {
		case it.complete():
			groups, start = append(groups, group), i+1
		case last >= 0 && (i == len(tokens) || len(it.figures) == 0 && trails(group, groups[last])):
			groups[last], start = tokens[start-len(groups[last]):min(i+1, len(tokens))], i+1
		case i == len(tokens):
			groups = append(groups, group)
		}
		start = min(start, len(tokens))
	}
	var items []item
	for _, group := range groups {
		items = append(items, splitPairs(group)...)
	}
	if lengths := lengthsAlone(tokens); len(lengths) > 1 {
		return lengths
	}
	return items
}

// trails reports whether words with no figure belong to the item before them, as the size in "20 x 2400, H12," does.
func trails(group, before []token.Token) bool {
	return token.MaterialIn(group).Size != "" && token.MaterialIn(before).Size == "" && !group[len(group)-1].Is(":")
}

// lengthsAlone reads "2400, 2400, 1850" as one of each. It returns nil for a line with anything that may be a count.
func lengthsAlone(tokens []token.Token) []item {
	var items []item
	var rest []token.Token
	parted := true
	for _, t := range tokens {
		switch {
		case isLong(t) && parted:
			items, parted = append(items, item{figures: []token.Token{t}}), false
		case isFigure(t) && !t.MayBeSize, t.Kind == token.Chain, t.Kind == token.Spacing, t.Kind == token.Factor, joins(t):
			return nil
		default:
			parted, rest = parted || parts(t), append(rest, t)
		}
	}
	for i := range items {
		items[i].tokens = readItem(rest).tokens
	}
	return items
}

// splitPairs parts items that only spaces separate: "4/2.4 6/1.8", "2@2400 3@1800".
func splitPairs(group []token.Token) []item {
	whole := readItem(group)
	if len(whole.figures) < 4 || len(whole.figures)%2 == 1 {
		return []item{whole}
	}
	sizeLeads := slices.IndexFunc(group, isMaterial) < slices.IndexFunc(group, func(t token.Token) bool { return isFigure(t) || t.Kind == token.Chain })
	var items []item
	start := 0
	for end := 1; end <= len(group); end++ {
		next := token.Token{Kind: token.Number}
		if end < len(group) {
			next = group[end]
		}
		begins := isFigure(next) || next.Kind == token.Chain || sizeLeads && isMaterial(next)
		if it := readItem(group[start:end]); begins && it.complete() && !joins(group[end-1]) && !group[end-1].Is("/") {
			if len(it.figures) != 2 || !it.signed && !isCount(it.figures[0]) && !isCount(it.figures[1]) {
				return []item{whole}
			}
			items, start = append(items, it), end
		}
	}
	if start < len(group) {
		return []item{whole}
	}
	return items
}

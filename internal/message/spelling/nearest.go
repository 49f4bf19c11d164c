// Package spelling finds what a mistyped word was meant to be.
package spelling

import "strings"

// Nearest returns the first of the known words that takes the fewest edits to reach from word, whatever its
// case. Leaving letters out counts for less than a wrong letter, so that "qty" finds "quantity".
func Nearest(word string, known []string) string {
	word = strings.ToLower(word[:min(len(word), 64)])
	nearest, least := "", 0
	for i, candidate := range known {
		d := distance(word, strings.ToLower(candidate))
		if i == 0 || d < least {
			nearest, least = candidate, d
		}
	}
	return nearest
}

// distance is Levenshtein's, with weights. After each typed letter, row[k] is the cost of reaching meant[:k].
func distance(typed, meant string) int {
	const omitted, wrong = 1, 3
	row := make([]int, len(meant)+1)
	for k := range row {
		row[k] = k * omitted
	}
	for i := range len(typed) {
		diagonal := row[0]
		row[0] += wrong
		for k := range len(meant) {
			if typed[i] != meant[k] {
				diagonal += wrong
			}
			diagonal, row[k+1] = row[k+1], min(diagonal, row[k]+omitted, row[k+1]+wrong)
		}
	}
	return row[len(meant)]
}

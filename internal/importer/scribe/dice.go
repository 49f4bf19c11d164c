package scribe

import "math/rand/v2"

// dice is the only source of chance in a case.
type dice struct{ *rand.Rand }

func (d dice) chance(percent int) bool { return d.IntN(100) < percent }

// between includes both of its ends.
func (d dice) between(least, most int) int { return least + d.IntN(most-least+1) }

func oneOf[T any](d dice, choices ...T) T { return choices[d.IntN(len(choices))] }

func shuffle[T any](d dice, list []T) {
	d.Shuffle(len(list), func(i, j int) { list[i], list[j] = list[j], list[i] })
}

// odds is a list of choices, each as likely as its weight.
type odds[T any] []struct {
	choice T
	weight int
}

func (o odds[T]) roll(d dice) T {
	sum := 0
	for _, entry := range o {
		sum += entry.weight
	}
	left := d.IntN(sum)
	index := 0
	for left >= o[index].weight {
		left -= o[index].weight
		index++
	}
	return o[index].choice
}

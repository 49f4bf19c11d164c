package method

import (
	"math"
	"math/rand/v2"
	"sort"
)

// Power is x to the power of y, for y from 0 to 2, with y good to 24 binary places. Unlike math.Pow it gives the
// same bits on every processor, because it needs only products and square roots. For the same reason the
// methods wrap in float64() any product that is then added: that forbids a fused multiply-add.
func Power(x, y float64) float64 {
	result := 1.0
	for ; y >= 1; y-- {
		result *= x
	}
	// Each binary place of y that is set multiplies the result by the next repeated square root of x.
	for places := 0; places < 24 && y > 0; places++ {
		x, y = math.Sqrt(x), 2*y
		if y >= 1 {
			result, y = result*x, y-1
		}
	}
	return result
}

// Wheel is a roulette wheel: the running sums of its slots' weights.
type Wheel []float64

// Add appends a slot. Its weight must not be negative.
func (w *Wheel) Add(weight float64) {
	if len(*w) > 0 {
		weight += (*w)[len(*w)-1]
	}
	*w = append(*w, weight)
}

// Spin picks a slot with a chance in proportion to its weight.
func (w Wheel) Spin(random *rand.Rand) int {
	ball := random.Float64() * w[len(w)-1]
	return sort.Search(len(w)-1, func(slot int) bool { return w[slot] > ball })
}

// PiecesPerStep is how many pieces of a length to add at once, when most would fit. It is one, as in the papers,
// unless 200 or more fit: a bar of a million pieces must not take a million steps.
func PiecesPerStep(most int64) int64 { return max(1, most/100) }

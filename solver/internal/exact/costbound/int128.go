package costbound

import (
	"math"
	"math/bits"
)

// Int128 is a signed integer of 128 bits: a value of 52 bits times a quantity of 40 needs it.
type Int128 struct {
	high int64
	low  uint64
}

// Plus returns w + a*b, for b not negative.
func (w Int128) Plus(a, b int64) Int128 {
	high, low := bits.Mul64(uint64(a), uint64(b))
	// As an unsigned number, a negative a is a + 2^64, which has made the product too large by b·2^64.
	if a < 0 {
		high -= uint64(b)
	}
	low, carry := bits.Add64(w.low, low, 0)
	return Int128{w.high + int64(high+carry), low}
}

func (w Int128) positive() bool { return w.high > 0 || w.high == 0 && w.low > 0 }

// divide returns w/by and the remainder, both operands positive. A quotient up to 2^62 is exact.
// A larger one may come back as MaxInt64, which is as good: either is more than any Offer.Most.
func (w Int128) divide(by int64) (quotient, remainder int64) {
	if w.high == 0 && w.low <= math.MaxInt64 {
		return int64(w.low) / by, int64(w.low) % by
	}
	// Div64 panics when the quotient passes 64 bits. Here it is at least 2^64/3.
	if w.high >= by/2 && w.high > 0 {
		return math.MaxInt64, 0
	}
	q, r := bits.Div64(uint64(w.high), w.low, uint64(by))
	return int64(min(q, math.MaxInt64)), int64(r)
}

package costbound

import (
	"math"
	"math/bits"
)

// Wide is a signed integer of 128 bits: a value of 52 bits times a quantity of 40 needs it.
type Wide struct {
	high int64
	low  uint64
}

// Plus returns w + a*b, for b not negative.
func (w Wide) Plus(a, b int64) Wide {
	high, low := bits.Mul64(uint64(a), uint64(b))
	if a < 0 {
		high -= uint64(b)
	}
	low, carry := bits.Add64(w.low, low, 0)
	return Wide{w.high + int64(high+carry), low}
}

func (w Wide) positive() bool { return w.high > 0 || w.high == 0 && w.low > 0 }

// divide returns w/by and the remainder, both operands positive. A quotient past int64 comes back as its largest value.
func (w Wide) divide(by int64) (quotient, remainder int64) {
	if w.high == 0 && w.low <= math.MaxInt64 {
		return int64(w.low) / by, int64(w.low) % by
	}
	if w.high >= by/2 && w.high > 0 {
		return math.MaxInt64, 0
	}
	q, r := bits.Div64(uint64(w.high), w.low, uint64(by))
	return int64(min(q, math.MaxInt64)), int64(r)
}

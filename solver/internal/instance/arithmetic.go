package instance

import (
	"cmp"
	"math/bits"
)

// CompareProducts compares a*b with c*d exactly. None may be negative.
func CompareProducts(a, b, c, d int64) int {
	leftHigh, leftLow := bits.Mul64(uint64(a), uint64(b))
	rightHigh, rightLow := bits.Mul64(uint64(c), uint64(d))
	if leftHigh != rightHigh {
		return cmp.Compare(leftHigh, rightHigh)
	}
	return cmp.Compare(leftLow, rightLow)
}

// DivideUp is a/b rounded up, for a not negative and b positive.
func DivideUp(a, b int64) int64 {
	return (a + b - 1) / b
}

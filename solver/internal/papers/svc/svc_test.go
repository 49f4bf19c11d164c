package svc

import (
	"testing"

	"offcut/solver/internal/papers/methodtest"
)

func TestPiecesOfWastefulPatternsGainValue(t *testing.T) {
	v := newValues(methodtest.Start(methodtest.Problem(10, [2]int64{8, 1}, [2]int64{5, 2})))
	v.setExponent(1)
	v.build()
	// The 8 takes a whole bar, so it moves half way to 10/8. The 5s waste nothing.
	if v.densities[0] != 1.125 || v.densities[1] != 1 {
		t.Errorf("the values are %v for a unit of length, want 1.125 and 1", v.densities)
	}
}

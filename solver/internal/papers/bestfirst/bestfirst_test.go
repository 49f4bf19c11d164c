package bestfirst

import (
	"testing"

	"offcut/solver/internal/papers/methodtest"
)

func TestTheSearchStopsAtTheThreshold(t *testing.T) {
	s := methodtest.Start(methodtest.Problem(100, [2]int64{90, 1}, [2]int64{34, 1}, [2]int64{33, 2}))
	for _, c := range []struct {
		threshold float64
		nodes     int
		want      int64
	}{{0.85, 100, 90}, {0.95, 100, 100}, {0.95, 1, 90}} {
		f := filler{s: s, demand: s.Instance.Demands(), shortest: 2, threshold: c.threshold, nodeLimit: c.nodes}
		if got, _, _ := s.Instance.Load(f.fill(100)); got != c.want {
			t.Errorf("%+v: the pattern uses %d", c, got)
		}
	}
}

func TestScarceStockRaisesTheThreshold(t *testing.T) {
	p := methodtest.Problem(100, [2]int64{33, 6})
	p.Stock[0].Quantity = 2
	if got := threshold(methodtest.Start(p), 6); got != 1 { // in units of 33, two bars hold just six
		t.Errorf("the threshold is %v, want 1", got)
	}
}

func TestEstimatePrefersRoomThatPiecesFill(t *testing.T) {
	if estimate(60, 30) >= estimate(55, 30) {
		t.Error("room for just two pieces ranks after room for one and much waste")
	}
}

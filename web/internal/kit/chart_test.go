package kit

import (
	"fmt"
	"testing"
)

func TestTicksAreRoundAndWithinTheScale(t *testing.T) {
	for _, test := range []struct {
		scale  Scale
		finest float64
		want   string
	}{
		{ScaleOver(1003, 1189, 0.1, 1), 0.01, "[1000 1050 1100 1150 1200]"},
		{ScaleOver(3, 4, 0.1, 2), 1, "[3 4]"},
		{ScaleOver(7, 7, 0.1, 2), 1, "[6 7 8]"},
		{ScaleOver(0, 0, 0.1, 2), 1, "[0 1]"},
	} {
		var labels []string
		for _, tick := range test.scale.Ticks(5, test.finest, func(value float64) string { return fmt.Sprint(value) }) {
			labels = append(labels, Say(tick.Label))
			if tick.At < 0 || tick.At > 1 {
				t.Errorf("%v has %s at %v", test.scale, tick.Label, tick.At)
			}
		}
		if got := fmt.Sprint(labels); got != test.want {
			t.Errorf("%v has the ticks %s, want %s", test.scale, got, test.want)
		}
	}
}

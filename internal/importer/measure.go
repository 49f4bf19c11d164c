package importer

import (
	"cmp"

	"offcut/internal/importer/reading"
	"offcut/internal/message"
	"offcut/internal/message/words"
)

// measure gives each entry its exact length.
func (r *reader) measure(t *table) {
	var lengths []float64
	for i := range t.entries {
		e := &t.entries[i]
		if e.length == 0 && e.written.Value.IsPositive() {
			var err error
			if e.length, err = e.written.Length(t.unit); err != nil || e.length == 0 {
				r.badRow(t.placeOf(e.row, t.column(reading.Length)), words.CellUnreadable("length", message.Of(cmp.Or(err, errZero))))
			}
		}
		if e.length > 0 {
			lengths = append(lengths, metres(e.length))
		}
	}
	r.refuseOutliers(t, median(lengths))
	r.refuseSwapped(t, median(lengths))
	r.measureShapes(t)
}

// refuseOutliers catches a bare length in another unit than its neighbours', such as 3.2 among millimetres.
func (r *reader) refuseOutliers(t *table, usual float64) {
	for i := range t.entries {
		e := &t.entries[i]
		length := metres(e.length)
		if e.written.Unit == "" && e.length > 0 && (length < 0.02 && length < usual/50 || length > 200 && length > usual*50) {
			r.badRow(t.placeOf(e.row, t.column(reading.Length)), words.RowLengthFarOff(figure(e.written.Value), string(t.unit)))
			e.length = 0
		}
	}
}

// refuseSwapped catches 5000 pieces of 40 mm among tens of pieces of some metres.
func (r *reader) refuseSwapped(t *table, usual float64) {
	const far = 20
	quantities := make([]float64, len(t.entries))
	for i, e := range t.entries {
		quantities[i] = float64(e.quantity)
	}
	usualQuantity := median(quantities)
	for i := range t.entries {
		e := &t.entries[i]
		asLength := float64(e.quantity) * metres(t.unit.Length())
		if e.written.Unit == "" && e.length > 0 && metres(e.length) < usual/far && quantities[i] > far*usualQuantity && asLength > usual/4 {
			r.badRow(t.place(e.row), words.RowFiguresSwapped)
			e.length = 0
		}
	}
}

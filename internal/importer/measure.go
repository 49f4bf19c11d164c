package importer

import (
	"cmp"
	"slices"

	"github.com/shopspring/decimal"

	"offcut/internal/importer/layout"
	"offcut/internal/importer/reading"
	"offcut/internal/importer/tally"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/internal/trade/catalogue"
	"offcut/internal/trade/notation"
	"offcut/job"
)

// measure gives each entry its exact length, now that the unit is known.
func (r *reader) measure(list *tally.List) {
	lengths := make([]float64, 0, len(list.Entries))
	for i := range list.Entries {
		e := &list.Entries[i]
		r.measureEntry(list, e, list.Unit)
		if e.Length > 0 {
			lengths = append(lengths, tally.Metres(e.Length))
		}
	}
	usual := layout.Median(lengths)
	for i := range list.Stock {
		r.measureEntry(list, &list.Stock[i], unitOfStock(list, list.Stock[i].Written, usual))
	}
	if len(list.Columns) > 0 || !r.Asks(reading.Unit) {
		r.refuseOutliers(list, usual)
	}
	r.refuseSwapped(list, usual)
	r.measureShapes(list)
	r.convertAmounts(list)
	r.taper(list)
}

func (r *reader) measureEntry(list *tally.List, e *tally.Entry, unit job.Unit) {
	if !e.Written.Value.IsPositive() {
		return
	}
	length, err := e.Written.Length(unit)
	if err == nil && e.More != nil {
		length, err = withAllowances(length, e.More.Added, cmp.Or(e.Written.Unit, unit))
	}
	if err != nil || length == 0 {
		r.BadRow(list.PlaceOf(e.Row, list.Column(reading.Length)), words.CellUnreadable("length", message.Of(cmp.Or(err, tally.ErrZero))))
		return
	}
	// "12+6.5" is more often two bars that lap than one of 18.5 m.
	const longestSum = 12 * job.Metre
	if e.More != nil && e.More.Summed && length > longestSum && !r.Ruling(list.Table, e.Row).Given() && !r.Asks(reading.Unit) {
		r.Doubt(list.Table, e.Row, list.Column(reading.Length), words.AskLongSum, tally.Keep, tally.Skip)
	}
	e.Length = length
}

// withAllowances adds hooks and laps. A bare one that is longer than the bar itself is in the smaller unit.
func withAllowances(length job.Length, added []notation.Measure, unit job.Unit) (job.Length, error) {
	total := length
	for _, allowance := range added {
		more, err := allowance.Length(unit)
		if err == nil && allowance.Unit == "" && more > 5*length {
			more, err = allowance.Length(map[bool]job.Unit{false: job.Millimetres, true: job.Inches}[tally.IsImperial(unit)])
		}
		if err != nil {
			return 0, err
		}
		total += more
	}
	return total, nil
}

// unitOfStock is that of the pieces, but "stock 6" beside pieces in millimetres is in metres, and "6000" beside
// pieces in metres is in millimetres.
func unitOfStock(list *tally.List, written notation.Measure, usualPiece float64) job.Unit {
	const longestInMetres, shortestInMillimetres = 30, 300
	value := tally.Roughly(written.Value)
	switch {
	case list.SharesStock || tally.IsImperial(list.Unit):
	case value <= longestInMetres && value*tally.Metres(list.Unit.Length()) < usualPiece:
		return job.Metres
	case value >= shortestInMillimetres && list.Unit == job.Metres:
		return job.Millimetres
	}
	return list.Unit
}

// refuseOutliers catches a bare length in another unit than its neighbours', such as 3.2 among millimetres.
// Under a title that states the unit, a whole number of millimetres is a short part.
func (r *reader) refuseOutliers(list *tally.List, usual float64) {
	const shortest, longest, far = 0.02, 200, 50 // metres, and times the usual
	stated, _ := statedUnit(list)
	for i := range list.Entries {
		e := &list.Entries[i]
		length := tally.Metres(e.Length)
		short := length < shortest && length < usual/far && (stated == "" || !e.Written.Value.IsInteger() || e.Length < 10*job.Millimetre)
		if e.Written.Unit == "" && e.Length > 0 && (short || length > longest && length > usual*far) {
			r.BadRow(list.PlaceOf(e.Row, list.Column(reading.Length)), words.RowLengthFarOff(message.Figure(e.Written.Value.String()), string(list.Unit)))
			e.Length = 0
		}
	}
}

// refuseSwapped catches 5000 pieces of 40 mm among tens of pieces of some metres.
func (r *reader) refuseSwapped(list *tally.List, usual float64) {
	const far = 20
	quantities := make([]float64, len(list.Entries))
	for i := range list.Entries {
		quantities[i] = float64(list.Entries[i].Quantity)
	}
	usualQuantity := layout.Median(quantities)
	for i := range list.Entries {
		e := &list.Entries[i]
		asLength := quantities[i] * tally.Metres(list.Unit.Length())
		if e.Written.Unit == "" && e.Length > 0 && tally.Metres(e.Length) < usual/far && quantities[i] > far*usualQuantity && asLength > usual/4 {
			r.BadRow(list.Place(e.Row), words.RowFiguresSwapped)
			e.Length = 0
		}
	}
}

var tonnesInShortTon = decimal.New(90718474, -8)

// convertAmounts works out how many pieces make up a mass or a total length, rounding up.
func (r *reader) convertAmounts(list *tally.List) {
	for i := range list.Entries {
		e := &list.Entries[i]
		if e.More == nil || e.Length == 0 || e.More.Kilograms.IsZero() && e.More.Run.Value.IsZero() {
			continue
		}
		run, _ := e.More.Run.Length(list.Unit)
		wanted, each := run.In(job.Metres), e.Length.In(job.Metres)
		if run == 0 {
			size, _ := catalogue.Lookup(e.Size, r.Out.System)
			wanted, each = e.More.Kilograms, each.Mul(size.MassPerMetre)
		}
		if e.More.InTons && r.Out.System == catalogue.US {
			wanted = wanted.Mul(tonnesInShortTon)
			r.Note(list.Place(e.Row), words.TonsAreShort)
		}
		if each.IsZero() || wanted.Div(each).Mul(decimal.NewFromInt(e.Quantity)).GreaterThan(decimal.NewFromInt(tally.MaxQuantity)) {
			r.BadRow(list.Place(e.Row), words.RowMassUnknown)
			e.Length = 0
			continue
		}
		e.Quantity *= wanted.Div(each).Ceil().IntPart()
		r.Note(list.Place(e.Row), words.PiecesFromAmount(e.Quantity))
	}
}

// taper replaces each tapered set by one piece of each length, in even steps that are rounded up.
func (r *reader) taper(list *tally.List) {
	const mostSteps = 2000
	isTapered := func(e tally.Entry) bool { return e.More != nil && e.More.Last.Value.IsPositive() && e.Length > 0 }
	if !slices.ContainsFunc(list.Entries, isTapered) {
		return
	}
	grain := job.Millimetre
	if tally.IsImperial(list.Unit) {
		grain = job.Inch / 16
	}
	var entries []tally.Entry
	var tapered []int
	for _, e := range list.Entries {
		if !isTapered(e) {
			entries = append(entries, e)
			continue
		}
		last, err := e.More.Last.Length(cmp.Or(e.Written.Unit, list.Unit))
		first, sets := e.Length, max(e.More.Sets, 1)
		steps := job.Length(e.Quantity/sets - 1)
		switch {
		case err != nil || steps > mostSteps:
			r.BadRow(list.Place(e.Row), words.RowTaperUnreadable(mostSteps))
		case last == first || steps < 1:
			e.Length = max(first, last)
			entries = append(entries, e)
		default:
			for step := range steps + 1 {
				exact := first + (last-first)*step/steps
				e.Length, e.Quantity = min((exact+grain-1)/grain*grain, max(first, last)), sets
				entries = append(entries, e)
			}
			tapered = append(tapered, e.Row)
		}
	}
	list.Entries = entries
	r.NoteRows(list.Table, tapered, words.RowsTapered)
}

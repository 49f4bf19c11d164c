package supply

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/internal/trade/notation"
	"offcut/job"
)

// Saw is the bars and the kerf that a user chose for every material of a schedule.
type Saw struct {
	Bars []job.Length // none leaves each material its own
	Kerf *job.Length  // and so does nil
}

// Apply returns the schedule's job with the chosen bars and kerf in the place of its own. Its offcuts stay.
func (saw Saw) Apply(j job.Job) job.Job {
	var stock []job.Stock
	for _, bar := range saw.Bars {
		stock = append(stock, job.Stock{Length: bar})
	}
	j.Materials = slices.Clone(j.Materials)
	for i := range j.Materials {
		if stock != nil {
			offcuts := slices.DeleteFunc(slices.Clone(j.Materials[i].Stock), func(s job.Stock) bool { return !s.Offcut })
			j.Materials[i].Stock = slices.Concat(stock, offcuts)
		}
		if saw.Kerf != nil {
			j.Materials[i].Kerf = *saw.Kerf
		}
	}
	return j
}

// Typed is the length of a bar or the width of a kerf, as a user gave it.
type Typed struct {
	Text   string
	Unit   job.Unit // in which a bare number was read
	Length job.Length
}

// Doubt is how sure it is that a bare number was meant in another unit. A length that has its unit is never in doubt.
type Doubt int

// The page, where a unit is added in a moment, refuses a number in any doubt. The command line may be running in a
// script, so it refuses only an impossible one, and warns of an unlikely one.
const (
	NoDoubt Doubt = iota
	Unlikely
	Impossible
)

const (
	longestLikelyBar    = 30 * job.Metre // about the most that a lorry carries
	longestPossibleBar  = 200 * job.Metre
	shortestPossibleBar = 100 * job.Millimetre
	mostPiecesToALength = 20 // a longer "bar" than longestPossibleBar is a reel, if it holds no more of the longest piece

	widestLikelyKerf   = 50 * job.Millimetre // leaves room for an allowance that is entered as kerf
	widestPossibleKerf = 250 * job.Millimetre

	// The cuts of real tools run from a laser's to a hot saw's.
	thinnestCut = job.Millimetre / 10
	widestCut   = 15 * job.Millimetre
)

// AsBar judges the length of a bar for a schedule. The schedule's pieces widen what is possible, since cable and
// tiny parts are cut too.
func (t Typed) AsBar(schedule job.Job) Doubt {
	shortest, longest := shortestPossibleBar, longestPossibleBar
	for _, m := range schedule.Materials {
		for _, piece := range m.Pieces {
			shortest = min(shortest, piece.Length)
			longest = max(longest, piece.Length*mostPiecesToALength)
		}
	}
	return t.doubt(t.Length > longestLikelyBar, t.Length < shortest || t.Length > longest)
}

// AsKerf judges the width of a kerf.
func (t Typed) AsKerf() Doubt {
	return t.doubt(t.Length > widestLikelyKerf, t.Length > widestPossibleKerf)
}

func (t Typed) doubt(unlikely, impossible bool) Doubt {
	// Only a plain decimal is impossible. Scripts that write 3,5 or 1/2 have never been refused, and must keep working.
	_, err := strconv.ParseFloat(notation.LatinDigits(t.Text), 64)
	plainDecimal := err == nil
	switch {
	case !t.Bare():
		return NoDoubt
	case impossible && plainDecimal:
		return Impossible
	case impossible || unlikely:
		return Unlikely
	}
	return NoDoubt
}

// Bare reports whether the text is a number without a unit, such as 3, 0,125 or 1/8.
func (t Typed) Bare() bool {
	return !strings.ContainsFunc(notation.LatinDigits(t.Text), func(r rune) bool { return !unicode.IsNumber(r) && !strings.ContainsRune(".,/+ ", r) })
}

// AskForUnit is what a field says of a number in doubt.
func (t Typed) AskForUnit() message.Message {
	return words.SupplyUnlikelyLength(strings.TrimSpace(t.Text), string(t.Unit))
}

// SawHas reports whether any saw cuts a kerf of this width. A shear, which loses nothing, counts as one.
func SawHas(kerf job.Length) bool { return kerf == 0 || thinnestCut <= kerf && kerf <= widestCut }

// MeantKerfUnit returns the unit in which a bare number would be the kerf of a saw, if there is one.
func (t Typed) MeantKerfUnit() (job.Unit, bool) {
	if !t.Bare() {
		return "", false
	}
	// The schedule's own custom comes first: 0.125 is a kerf both in inches and in millimetres.
	for _, unit := range []job.Unit{CustomFor(t.Unit).KerfUnit, job.Millimetres, job.Inches, job.Metres} {
		kerf, err := notation.Length(t.Text, unit, notation.Either)
		if err == nil && SawHas(kerf) {
			return unit, true
		}
	}
	return "", false
}

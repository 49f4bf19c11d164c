package preview

import (
	"errors"
	"slices"
	"strings"

	"offcut/job"
	"offcut/web/internal/form"
	"offcut/web/internal/locale"
	"offcut/web/internal/words"
)

// Saw is the bars and the kerf chosen in a Preview. Where nothing is typed, each material has its own.
type Saw struct {
	Bars, Kerf           string // as typed, with semicolons between the bars
	BarsFault, KerfFault error
	BarUnit, KerfUnit    job.Unit     // of bare numbers: those in which the trade speaks of bars and blades
	Offers               []job.Length // common lengths of bar

	bars []job.Length
	kerf *job.Length
}

// Past these, a bare number was meant in another unit.
const (
	longestBareBar = 30 * job.Metre
	widestBareKerf = 50 * job.Millimetre
)

func readSaw(bars, kerf string, unit job.Unit, comma bool) Saw {
	saw := Saw{Bars: bars, Kerf: kerf, BarUnit: job.Metres, KerfUnit: job.Millimetres}
	saw.Offers = []job.Length{6 * job.Metre, 9 * job.Metre, 10 * job.Metre, 12 * job.Metre}
	if locale.Imperial(unit) {
		saw.BarUnit, saw.KerfUnit = job.Feet, job.Inches
		saw.Offers = []job.Length{20 * job.Foot, 30 * job.Foot, 40 * job.Foot, 60 * job.Foot}
	}
	for text := range strings.SplitSeq(bars, ";") {
		switch length, err := readUpTo(longestBareBar, text, form.Notation{Unit: saw.BarUnit, Comma: comma}); {
		case strings.TrimSpace(text) == "":
		case err != nil:
			saw.BarsFault = err
		case length == 0:
			saw.BarsFault = errors.New(words.EnterLength)
		case !saw.Has(length):
			saw.bars = append(saw.bars, length)
		}
	}
	if strings.TrimSpace(kerf) != "" {
		length, err := readUpTo(widestBareKerf, kerf, form.Notation{Unit: saw.KerfUnit, Comma: comma})
		if saw.KerfFault = err; err == nil {
			saw.kerf = &length
		}
	}
	return saw
}

func readUpTo(most job.Length, text string, n form.Notation) (job.Length, error) {
	length, err := n.ReadLength(text)
	if bare := strings.Trim(text, "0123456789., ") == ""; err == nil && bare && length > most {
		err = errors.New(words.UnlikelyLength(strings.TrimSpace(text), n.Unit))
	}
	return length, err
}

func (saw Saw) valid() bool { return saw.BarsFault == nil && saw.KerfFault == nil }

// Has reports whether a length of bar is chosen.
func (saw Saw) Has(bar job.Length) bool { return slices.Contains(saw.bars, bar) }

// SetSaw takes the text of the bars and the kerf.
func (v *Preview) SetSaw(bars, kerf string) {
	v.Saw.Bars, v.Saw.Kerf = bars, kerf
	v.updateIntakes()
}

// ToggleBar adds a length to the chosen bars, or takes it from them.
func (v *Preview) ToggleBar(bar job.Length) {
	bars := slices.DeleteFunc(slices.Clone(v.Saw.bars), func(l job.Length) bool { return l == bar })
	if !v.Saw.Has(bar) {
		bars = append(bars, bar)
	}
	slices.Sort(bars)
	n := form.Notation{Unit: v.Saw.BarUnit, Comma: v.queue.editor.Draft().Notation.Comma}
	texts := make([]string, len(bars))
	for i, length := range bars {
		texts[i] = n.WriteLength(length)
	}
	v.SetSaw(strings.Join(texts, "; "), v.Saw.Kerf)
}

// fit gives a material the chosen bars and kerf. Its offcuts stay, and so do the price and number of a length that it had.
func (saw Saw) fit(m *form.Material, n form.Notation) *form.Material {
	if saw.kerf != nil {
		m = m.With(form.Kerf, n.WriteLength(*saw.kerf))
	}
	if len(saw.bars) == 0 {
		return m
	}
	var stock []*form.Row
	for _, bar := range saw.bars {
		rows := m.StockWhere(func(row *form.Row) bool { return !row.IsOffcut() && hasLength(row, bar, n) })
		if len(rows) == 0 {
			rows = []*form.Row{new(form.Row).With(form.Length, n.WriteLength(bar))}
		}
		stock = append(stock, rows...)
	}
	return m.WithRows(job.StockTable, append(stock, m.StockWhere((*form.Row).IsOffcut)...))
}

func hasLength(row *form.Row, length job.Length, n form.Notation) bool {
	own, err := n.ReadLength(row.Cells[form.Length])
	return err == nil && own == length
}

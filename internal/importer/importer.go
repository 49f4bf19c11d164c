// Package importer reads bar schedules and stock lists as people have them. A file is read rightly or refused with
// the place and the cause, and whatever is inferred is said. docs/importing.md gives the rules.
//
// Every format becomes tables of entries, whose lengths are still as written. Then the unit is settled, bent bars
// are measured, and the entries are dealt to materials.
package importer

import (
	"cmp"
	"strings"

	"offcut/internal/importer/reading"
	"offcut/internal/importer/source"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/job"
)

// Read reads a file of any format that the importer knows. See Reading.Ready before using the job.
func Read(data []byte, options reading.Options) reading.Reading {
	r := &reader{options: options}
	if err := r.read(data); err != nil {
		r.refuse(reading.Place{}, message.Of(err))
	}
	return r.out
}

// reader gathers a Reading.
type reader struct {
	options reading.Options
	out     reading.Reading
	sheets  []source.Sheet
	tables  []*table
	format  format
	bad     int // rows that could not be read
}

// format is what the way of storing the cells says about them.
type format uint8

const (
	otherText format = iota
	commaText        // where a comma in a number breaks the row
	workbook         // whose numbers have a decimal point
)

func (r *reader) read(data []byte) error {
	if err := r.options.Check(); err != nil {
		return err
	}
	if err := source.Check(data); err != nil {
		return err
	}
	load := r.readText
	if source.IsWorkbook(data) {
		load = r.readWorkbook
	}
	err := load(data)
	if err == nil {
		r.finish()
	}
	for _, sheet := range r.sheets {
		r.out.Grids = append(r.out.Grids, sheet.Grid)
	}
	return err
}

func (r *reader) readWorkbook(data []byte) (err error) {
	r.out.Format, r.format = words.FormatWorkbook, workbook
	if r.sheets, err = source.Workbook(data); err != nil {
		return err
	}
	chosen, err := r.chooseSheets()
	if err == nil {
		r.readTables(chosen)
		r.compareSheets()
	}
	return err
}

func (r *reader) readText(data []byte) error {
	text, err := source.Decode(data, r.options.Answer(reading.Encoding))
	if err != nil {
		return err
	}
	if text.Legacy {
		r.out.CodePages = source.CodePages()
	}
	if text.Legacy && r.options.Answer(reading.Encoding) == "" {
		r.warn(reading.Place{}, words.TextNotUnicode(text.Encoding))
	}
	if before, _, damaged := strings.Cut(text.Content, "\uFFFD"); damaged {
		r.warn(reading.Place{}, words.TextCharacterLost(strings.Count(before, "\n")+1))
	}
	if isBVBS(text.Content) {
		r.out.Format = words.FormatBVBS
		r.readBVBS(text.Content)
		return nil
	}
	separator, doubt := source.Separator(r.options.Answer(reading.Separator)), false
	if separator == "" {
		separator, doubt = source.FindSeparator(text.Content)
	}
	rows, err := source.Split(text.Content, separator)
	if err != nil {
		return err
	}
	r.sheets = []source.Sheet{{Grid: reading.Grid{Rows: rows}}}
	switch {
	case isKeyed(rows):
		r.out.Format = words.FormatKeyed
		r.readKeyed()
	case !r.columnsGiven() && !r.hasHeader(0) && isTyped(text.Content):
		r.out.Format = words.FormatTyped
		r.readTyped(text.Content)
	default:
		r.readCells(separator, doubt)
	}
	r.out.Format = words.FormatAndEncoding(r.out.Format, text.Encoding)
	return nil
}

func (r *reader) readCells(separator source.Separator, doubt bool) {
	r.out.Format = words.FormatParted(string(separator))
	if separator == source.None {
		r.out.Format = words.FormatOneColumn
	}
	if separator == source.Comma {
		r.format = commaText
	}
	if doubt {
		r.ask(reading.Place{}, reading.Separator, words.AskSeparator(string(separator)),
			reading.Choice{Label: words.ChooseOneLengthALine, Value: string(source.None)},
			reading.Choice{Label: words.ChooseTwoColumns, Value: string(separator)})
	}
	r.readTables([]int{0})
}

func (r *reader) finish() {
	r.settleSystem()
	r.settleUnits()
	for _, t := range r.used() {
		r.measure(t)
		r.checkRowTotals(t)
		r.checkMasses(t)
		r.checkOneSize(t)
	}
	r.buildJob()
	r.out.Job.Unit = cmp.Or(r.out.Job.Unit, job.Millimetres)
	r.sumJob()
	r.compareTotals()
	r.offerSkipping()
	for _, t := range r.tables {
		r.out.Tables = append(r.out.Tables, t.describe())
	}
	r.sortNotes()
	if len(r.out.Job.Materials) == 0 && r.out.Ready() {
		lack := words.NoRowHasPieces
		if r.options.List != reading.Pieces {
			lack = words.NoRowHasLength
		}
		r.refuse(reading.Place{}, lack)
	}
}

func (r *reader) used() []*table {
	return filter(r.tables, func(t *table) bool { return t.used })
}

func filter[T any](all []T, keep func(T) bool) []T {
	var kept []T
	for _, item := range all {
		if keep(item) {
			kept = append(kept, item)
		}
	}
	return kept
}

func hasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }

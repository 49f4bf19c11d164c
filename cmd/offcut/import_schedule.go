package main

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"offcut/internal/estimate/supply"
	"offcut/internal/importer"
	"offcut/internal/importer/reading"
	"offcut/internal/message"
	"offcut/internal/trade/catalogue"
	"offcut/internal/trade/notation"
	"offcut/job"
)

// scheduleFlags supply what a schedule lacks. They have no defaults, so that the zero value means none was given.
// Each reading.Topic has the flag of its name.
type scheduleFlags struct {
	Stock      []string `placeholder:"LENGTH" sep:"none" help:"A length of bar to cut from. Repeat it for several. Without any, each size gets its usual length."`
	StockList  string   `placeholder:"FILE" help:"A list of stock to cut from, in any format of a schedule."`
	OffcutList string   `placeholder:"FILE" help:"A list of offcuts to use where they lower the cost."`
	Kerf       string   `placeholder:"LENGTH" help:"The width lost at each cut."`
	Unit       string   `placeholder:"UNIT" help:"The unit of the schedule's bare numbers: mm, cm, m, in or ft."`
	Sheet      []string `placeholder:"NAME" sep:"none" help:"A sheet to read, by name or number, or all. Repeat it for several."`
	Columns    string   `placeholder:"ROLES" help:"What columns hold, as in B=length,D=quantity or mark,length,quantity."`
	Sizes      string   `placeholder:"SYSTEM" help:"How to read sizes: metric, us, soft-metric, canada or japan."`
	Decimal    string   `placeholder:"MARK" help:"The decimal mark: point or comma."`
	Separator  string   `placeholder:"NAME" help:"What parts the cells: tab, comma, semicolon, bar, space or none."`
	Encoding   string   `placeholder:"NAME" help:"The text's encoding, such as windows-1251."`
	Order      string   `placeholder:"ORDER" help:"For lines such as 6 x 12: quantity-first or length-first."`
	Edition    string   `placeholder:"YEAR" help:"The edition of BS 8666 for lengths that are not stated: 2005 or 2020."`
	Bends      string   `placeholder:"HOW" help:"For BVBS lengths that are sums of outside dimensions: stated or deduct."`
	Headings   string   `placeholder:"HOW" help:"For a count in a heading, as in \"Pad F1 (4 no.)\": multiply or ignore."`
	BadRows    string   `placeholder:"HOW" help:"For rows that cannot be read: refuse or skip."`
}

// Validate is called by kong, so that a wrong value is wrong usage and no file is read.
func (f scheduleFlags) Validate() error {
	if !catalogue.System(f.Sizes).Valid() {
		return fmt.Errorf("--sizes is %q, but must be one of %s", f.Sizes, catalogue.Systems())
	}
	for _, text := range f.Stock {
		if length, err := notation.Length(text, job.Metres, notation.Either); err != nil || length == 0 {
			return fmt.Errorf("--stock: %w", cmp.Or(err, errors.New("a bar must be longer than 0")))
		}
	}
	if _, err := notation.Length(cmp.Or(f.Kerf, "0"), job.Metres, notation.Either); err != nil {
		return fmt.Errorf("--kerf: %w", err)
	}
	return f.options("").Check()
}

func (f scheduleFlags) options(name string) reading.Options {
	return reading.Options{Name: name, System: catalogue.System(f.Sizes)}.
		With(reading.Unit, f.Unit).With(reading.Sheet, strings.Join(f.Sheet, "/")).With(reading.Columns, f.Columns).
		With(reading.Decimal, f.Decimal).With(reading.Separator, f.Separator).With(reading.Encoding, f.Encoding).
		With(reading.Order, f.Order).With(reading.Edition, f.Edition).With(reading.Bends, f.Bends).
		With(reading.Headings, f.Headings).With(reading.BadRows, f.BadRows)
}

// readSchedule reads any input that is neither a job file nor a link, and warns of what it assumed.
func (f scheduleFlags) readSchedule(c *console, name string, data []byte) (job.Job, error) {
	j, err := accept(c, name, importer.Read(data, f.options(name)))
	if err == nil {
		err = f.applySaw(&j)
	}
	if err == nil {
		j, err = f.addList(c, j, f.StockList, reading.Stock)
	}
	if err != nil {
		return j, err
	}
	j, assumed := supply.Assume(j)
	for _, note := range assumed {
		c.warn("%s: %s; --stock gives others", name, note)
	}
	if j, err = f.addList(c, j, f.OffcutList, reading.Offcuts); err != nil {
		return j, err
	}
	return j, j.Validate()
}

// applySaw sets the stock and the kerf. Their bare numbers are in the schedule's unit, which the user may not
// have in mind, so a 6 km bar or a 3 m kerf is refused.
func (f scheduleFlags) applySaw(j *job.Job) error {
	unit := cmp.Or(job.Unit(f.Unit), j.Unit)
	read := func(flag, text string, least, most job.Length) (job.Length, error) {
		length, err := notation.Length(text, unit, notation.Either)
		if _, bare := strconv.ParseFloat(text, 64); err == nil && bare == nil && (length < least || length > most) {
			err = fmt.Errorf("%s would be %s %s, the schedule's unit: write the unit too, as in %s=%s%s", flag, text, unit, flag, text, unit)
		}
		return length, err
	}
	var stock []job.Stock
	lengths := pieceLengths(*j)
	for _, text := range f.Stock {
		length, err := read("--stock", text, min(slices.Min(lengths), 100*job.Millimetre), max(slices.Max(lengths)*20, 200*job.Metre))
		if err != nil {
			return err
		}
		stock = append(stock, job.Stock{Length: length})
	}
	kerf, err := read("--kerf", cmp.Or(f.Kerf, "0"), 0, 250*job.Millimetre)
	for i := range j.Materials {
		if stock != nil {
			j.Materials[i].Stock = slices.Clone(stock)
		}
		if f.Kerf != "" {
			j.Materials[i].Kerf = kerf
		}
	}
	return err
}

func pieceLengths(j job.Job) []job.Length {
	var lengths []job.Length
	for _, m := range j.Materials {
		for _, piece := range m.Pieces {
			lengths = append(lengths, piece.Length)
		}
	}
	return lengths
}

func (f scheduleFlags) addList(c *console, j job.Job, file string, list reading.List) (job.Job, error) {
	if file == "" {
		return j, nil
	}
	name, data, err := load(c, file)
	if err != nil {
		return j, inInput(name, err)
	}
	options := reading.Options{List: list, System: catalogue.System(j.Sizes)}.With(reading.Unit, f.Unit)
	stock, err := accept(c, name, importer.Read(data, options))
	if err != nil {
		return j, inInput(name, err)
	}
	j, unused := supply.AddList(j, stock)
	for _, note := range unused {
		c.warn("%s: %s", name, note)
	}
	return j, nil
}

// accept prints the findings of a reading and returns its job, or else an error with all that is in the way.
func accept(c *console, name string, r reading.Reading) (job.Job, error) {
	var questions []string
	for _, question := range r.Questions {
		questions = append(questions, question.Note.String()+flagsFor(question))
	}
	if !r.Ready() {
		return job.Job{}, errors.New(strings.Join(append(firstOf(r.Problems, "problems"), questions...), "\n"))
	}
	skipped := slices.Clone(r.Skipped)
	for i := range skipped {
		skipped[i].Text = message.Verbatim("skipped, " + skipped[i].Text.String())
	}
	for _, text := range slices.Concat([]string{summary(r)}, firstOf(skipped, "rows skipped"), firstOf(r.Warnings, "warnings"), questions) {
		c.warn("%v", inInput(name, errors.New(text)))
	}
	return r.Job, nil
}

func firstOf(notes []reading.Note, what string) []string {
	const shown = 40
	var lines []string
	for _, note := range notes[:min(len(notes), shown)] {
		lines = append(lines, note.String())
	}
	if len(notes) > shown {
		lines = append(lines, fmt.Sprintf("and %d more %s", len(notes)-shown, what))
	}
	return lines
}

func flagsFor(question reading.Question) string {
	if len(question.Choices) == 0 {
		return fmt.Sprintf("; --%s settles it", question.Topic)
	}
	var text strings.Builder
	for _, choice := range question.Choices {
		value := choice.Value
		if strings.ContainsAny(value, ` '"()&;$`) {
			value = strconv.Quote(value)
		}
		fmt.Fprintf(&text, "\n  --%s %s  (%s)", question.Topic, value, choice.Label)
	}
	return text.String()
}

func summary(r reading.Reading) string {
	text := fmt.Sprintf("read as %s: %s", r.Format, r.Totals)
	if stated := r.Stated.String(); stated != "" {
		text += "; the file states " + stated
	}
	return text
}

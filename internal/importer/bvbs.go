package importer

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"strings"
	"unicode"

	"github.com/shopspring/decimal"

	"offcut/internal/importer/reading"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/internal/trade/notation"
	"offcut/job"
)

var bvbsLine = regexp.MustCompile(`(?mi)^\s*"?BF(2D|3D|WE|MA|GT|AU)@`)

func isBVBS(text string) bool { return bvbsLine.MatchString(text[:min(len(text), 16<<10)]) }

// bvbsRecord is one line of a BVBS file.
type bvbsRecord struct {
	kind     string
	header   map[byte]string
	geometry []string // fields with their letters
	checksum bool     // whether it is right, or absent
}

// parseBVBS splits a line into blocks. A capital opens one, but a file that has lost its case is read too.
func parseBVBS(line string) bvbsRecord {
	fields := strings.Split(line, "@")
	record := bvbsRecord{kind: strings.ToUpper(fields[0]), header: map[byte]string{}, checksum: true}
	cased := line != strings.ToUpper(line) && line != strings.ToLower(line)
	block, at := byte(0), len(fields[0])+1
	for i, field := range fields[1:] {
		start := at
		if at += len(field) + 1; field == "" {
			continue
		}
		if opensBlock(field, i == 0, cased) {
			block, field = upper(field[0]), field[1:]
		}
		switch {
		case block == 'C':
			record.checksum = !cased || field == fmt.Sprint(bvbsChecksum(line[:start+1]))
			return record
		case field == "":
		case block == 'H':
			record.header[upper(field[0])+'a'-'A'] = strings.TrimSpace(field[1:])
		case block == 'G':
			record.geometry = append(record.geometry, strings.ToLower(field))
		}
	}
	return record
}

var caselessBlock = regexp.MustCompile(`(?i)^(g[lrx]-?[\d.,]+|c\d\d)$`)

func opensBlock(field string, first, cased bool) bool {
	if cased {
		return unicode.IsUpper(rune(field[0]))
	}
	return first || caselessBlock.MatchString(field)
}

func upper(letter byte) byte { return byte(unicode.ToUpper(rune(letter))) }

func bvbsChecksum(text string) int {
	sum := 0
	for _, character := range text {
		sum += int(character)
	}
	return 96 - sum%32
}

func bvbsNumber(text string) (decimal.Decimal, error) { return notation.Decimal(text, decimalIn(text)) }

func bvbsFloat(text string) float64 {
	value, _ := bvbsNumber(strings.TrimPrefix(text, "-"))
	return value.InexactFloat64()
}

// bvbsFindings gathers the rows to warn of.
type bvbsFindings struct {
	checksums, outside, tapered []int
	saved, kilograms            float64
}

func (r *reader) readBVBS(text string) {
	lines := r.useLines(text)
	t := r.wholeText()
	t.unit, t.unitReason = job.Millimetres, words.UnitOfBVBS
	var found bvbsFindings
	for row, line := range lines {
		record := parseBVBS(strings.Trim(line, `"`))
		switch record.kind {
		case "BF2D", "BF3D", "BFWE":
			if e, err := record.entry(row); err != nil {
				r.badRow(t.place(row), message.Of(err))
			} else if e.quantity == 0 {
				r.skip(t.place(row), words.SkippedNoPieces, line)
			} else {
				r.review(record, &e, &found)
				t.entries = append(t.entries, e)
			}
		case "BFMA", "BFGT", "BFAU":
			r.skip(t.place(row), words.SkippedMesh, line)
		default:
			if strings.Contains(line, "@") {
				r.badRow(t.place(row), words.BVBSRecordBroken(excerpt(line)))
			} else if !isBlank(line) {
				r.skip(t.place(row), words.SkippedNotBVBS, line)
			}
		}
	}
	r.reportBVBS(t, found)
}

func (b bvbsRecord) entry(row int) (entry, error) {
	e := entry{row: row, mark: b.header['p'], size: b.header['d'], grade: b.header['g']}
	length, err := bvbsNumber(b.header['l'])
	if err != nil || length.IsZero() {
		return e, words.BVBSLengthUnreadable(message.Of(cmp.Or(err, errZero)))
	}
	e.written = notation.Measure{Value: length, Unit: job.Millimetres}
	if e.quantity, err = notation.Quantity(b.header['n'], decimalIn(b.header['n'])); err != nil {
		return e, words.BVBSQuantityUnreadable(message.Of(err))
	}
	diameter, err := bvbsNumber(e.size)
	if err != nil || diameter.IsZero() {
		return e, words.BVBSDiameterUnreadable
	}
	e.size = "Ø" + diameter.String()
	return e, nil
}

// review checks a record, and takes off the bends if the user chose that.
func (r *reader) review(b bvbsRecord, e *entry, found *bvbsFindings) {
	if !b.checksum {
		found.checksums = append(found.checksums, e.row)
	}
	if bvbsFloat(b.header['t']) > 0 {
		found.tapered = append(found.tapered, e.row)
	}
	length, diameter := e.written.Value.InexactFloat64(), bvbsFloat(b.header['d'])
	mass, nominal := bvbsFloat(b.header['e']), 6.1654e-6*diameter*diameter*length
	if math.Abs(mass-nominal) <= math.Abs(mass-nominal*float64(e.quantity)) { // some programs put the row's total there
		mass *= float64(e.quantity)
	}
	found.kilograms += mass
	legs, deduction := b.bends(diameter)
	const rounding = 10 // mm by which programs round the sum of the legs
	if deduction < 1 || deduction > length/2 || math.Abs(length-legs) > min(rounding, deduction/2) {
		return
	}
	found.outside = append(found.outside, e.row)
	found.saved += math.Floor(deduction) * float64(e.quantity) / 1000
	if r.options.Answer(reading.Bends) == "deduct" {
		e.written.Value = e.written.Value.Sub(decimal.NewFromFloat(math.Floor(deduction)))
	}
}

// bends returns the sum of a flat shape's outside dimensions, and how much shorter its centre line is. Legs are
// measured to where their outer faces would meet, or past a right angle to the outside of the bend.
func (b bvbsRecord) bends(diameter float64) (legs, deduction float64) {
	mandrel := bvbsFloat(b.header['s'])
	if mandrel == 0 {
		if mandrel = 4 * diameter; diameter > 16 {
			mandrel = 7 * diameter
		}
	}
	angle := 0.0
	for _, field := range b.geometry {
		switch value := bvbsFloat(field[1:]); field[0] {
		case 'l':
			legs += value
			deduction += 2*(mandrel/2+diameter)*math.Tan(min(angle, math.Pi/2)/2) - angle*(mandrel+diameter)/2
			angle = 0
		case 'w':
			angle = value * math.Pi / 180
		default:
			return 0, 0 // an arc, a helix or a shape in space
		}
	}
	return legs, deduction
}

func (r *reader) reportBVBS(t *table, found bvbsFindings) {
	t.stated = []statedTotal{{kilograms: found.kilograms}}
	r.warnRows(t, found.checksums, words.BVBSChecksumWrong)
	r.warnRows(t, found.tapered, words.BVBSTapered)
	saved := message.Figure(fmt.Sprintf("%.1f", found.saved))
	switch answer := r.options.Answer(reading.Bends); {
	case len(found.outside) == 0:
	case answer == "deduct":
		r.warnRows(t, found.outside, words.BVBSBendsDeducted(saved))
	default:
		r.warnRows(t, found.outside, words.BVBSOutsideLengths)
		if answer == "" {
			r.offer(reading.Bends, words.OfferBendDeductions(saved),
				reading.Choice{Label: words.ChooseDeductBends, Value: "deduct"}, reading.Choice{Label: words.ChooseStatedLengths, Value: "stated"})
		}
	}
}

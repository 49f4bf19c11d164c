package importer

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"offcut/internal/importer/reading"
	"offcut/internal/importer/source"
	"offcut/internal/message/words"
	"offcut/internal/trade/notation"
)

const maxQuantity = 1_000_000_000_000

// count is a number of pieces, with their size if its column gave one.
type count struct {
	quantity int64
	size     string
}

var errNoQuantity error = words.RowQuantityMissing

// quantities reads how many pieces a row asks for. It leaves out zeros.
func (rr *rowReader) quantities(row int, e *entry) ([]count, error) {
	t := rr.t
	if t.has(reading.SizeQuantity) {
		return rr.quantitiesBySize(row)
	}
	total := t.column(reading.Quantity)
	stated := t.cell(row, total)
	if rr.options.List != reading.Pieces && (!t.counted() || total != nil && isUnlimited(stated)) {
		e.uncounted = true
		return []count{{quantity: 1}}, nil
	}
	var quantity int64
	var err error
	switch each := t.column(reading.Each); {
	case t.has(reading.PartQuantity):
		if quantity, err = rr.sumOfParts(row); err == nil && quantity > 0 {
			quantity, err = rr.timesMembers(row, quantity)
		}
	case total != nil && (each == nil || !isBlank(stated) && stated != source.Unsaved):
		quantity, err = rr.readCount(row, total)
		err = cmp.Or(err, rr.checkCountsPieces(row, total))
		rr.checkProduct(row, quantity)
	case each != nil:
		if quantity, err = rr.readCount(row, each); err == nil && quantity > 0 {
			quantity, err = rr.timesMembers(row, quantity)
		}
	default:
		if quantity, err = rr.barsInCall(row); err == nil {
			quantity, err = rr.timesMembers(row, quantity)
		}
	}
	if err == nil && rr.repeats > 1 {
		quantity, err = multiply(quantity, rr.repeats)
	}
	if err != nil || quantity == 0 {
		return nil, err
	}
	return []count{{quantity: quantity}}, nil
}

func isUnlimited(cell string) bool {
	return isBlank(cell) || slices.Contains([]string{"unlimited", "any", "∞", "inf", "*"}, strings.ToLower(cell))
}

// sumOfParts adds up the counts of floors or pours. Some may be blank, but not all.
func (rr *rowReader) sumOfParts(row int) (sum int64, err error) {
	parts := filter(rr.t.all(reading.PartQuantity), func(c *column) bool { return !isBlank(rr.t.cell(row, c)) })
	if len(parts) == 0 {
		return 0, cellError{nil, errNoQuantity}
	}
	for _, c := range parts {
		part, err := rr.readCount(row, c)
		if err != nil {
			return 0, err
		}
		sum += part
	}
	return multiply(sum, 1) // for its limit
}

func (rr *rowReader) quantitiesBySize(row int) ([]count, error) {
	var counts []count
	given := false
	for _, c := range rr.t.all(reading.SizeQuantity) {
		if rr.t.cell(row, c) == "" {
			continue
		}
		if given = true; isBlank(rr.t.cell(row, c)) {
			continue
		}
		quantity, err := rr.readCount(row, c)
		if err == nil {
			quantity, err = rr.timesMembers(row, quantity)
		}
		if err != nil {
			return nil, err
		}
		if size := c.size; quantity > 0 && size != "" {
			counts = append(counts, count{quantity, size})
		} else if quantity > 0 {
			counts = append(counts, count{quantity, c.title})
		}
	}
	if !given {
		return nil, cellError{nil, errNoQuantity}
	}
	return counts, nil
}

// timesMembers multiplies by the number of members, which a schedule may give only on a member's first row.
func (rr *rowReader) timesMembers(row int, quantity int64) (int64, error) {
	for _, c := range rr.t.all(reading.Members) {
		members, carried := rr.members[c]
		var err error
		switch cell := rr.t.cell(row, c); {
		case c.filled == 0 && isBlank(cell) && !carried:
			members = 1
		case !isBlank(cell) && !isDitto(cell) || !carried:
			members, err = rr.readCount(row, c)
			rr.members[c] = members
		default:
			rr.carriedMembers = append(rr.carriedMembers, row)
		}
		if err == nil {
			quantity, err = multiply(quantity, members)
		}
		if err != nil {
			delete(rr.members, c)
			return 0, err
		}
	}
	return quantity, nil
}

func (rr *rowReader) checkProduct(row int, total int64) {
	parts := rr.t.all(reading.Members, reading.Each)
	product := 1.0
	for _, c := range parts {
		value := roughly(rr.t.cell(row, c))
		if product *= value; c.role == reading.Members && value > 0 {
			rr.members[c] = int64(value)
		}
	}
	if len(parts) > 1 && product >= 0 && product != float64(total) {
		rr.unequal = append(rr.unequal, row)
	}
}

var timesSign = regexp.MustCompile(`^(\d{1,6}) ?[xX×*] ?(\d{1,6})$`)

func (rr *rowReader) readCount(row int, c *column) (int64, error) {
	cell := rr.t.cell(row, c)
	if isBlank(cell) {
		if c.role == reading.Members {
			return 0, cellError{c, words.RowMembersMissing}
		}
		return 0, cellError{c, errNoQuantity}
	}
	quantity, err := notation.Quantity(cell, c.style)
	if err == nil {
		return quantity, nil
	}
	if factors := timesSign.FindStringSubmatch(cell); factors != nil {
		a, _ := strconv.ParseInt(factors[1], 10, 64)
		b, _ := strconv.ParseInt(factors[2], 10, 64)
		return a * b, nil
	}
	return 0, cellError{c, explain("quantity", cell, err)}
}

func multiply(a, b int64) (int64, error) {
	if b > 0 && a > maxQuantity/b {
		return 0, cellError{nil, words.RowQuantityOverLimit}
	}
	return a * b, nil
}

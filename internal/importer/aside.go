package importer

import (
	"regexp"
	"slices"
	"strings"

	"offcut/internal/importer/reading"
	"offcut/internal/importer/title"
	"offcut/internal/message/words"
)

var (
	carriedOver = regexp.MustCompile(`^(?:total )?(?:(?:carried|brought) (?:forward|over|fwd)|[bc]/f(?:wd)?|ubertrag|a reporter|suma y sigue|a riportare|riporto|nakli yekun)\b`)
	withdrawals = []string{"deleted", "cancelled", "canceled", "omit", "omitted", "not used", "superseded", "entfallt", "anulado", "eliminado", "annule", "supprime", "iptal"}
)

// setAside skips a row that has figures and yet asks for no pieces, and reports whether it did.
func (rr *rowReader) setAside(row int, cells []string) bool {
	t := rr.t
	switch struck, figures := rr.struckFigures(row); {
	case !isNumber(t.cell(row, rr.length)) && carriedOver.MatchString(title.Fold(cells[0])):
		rr.skip(t.place(row), words.SkippedCarriedSum, cells...)
	case struck > 0 && struck < figures:
		rr.badRow(t.place(row), words.RowPartlyStruck)
	case struck > 0 || rr.isWithdrawn(row):
		rr.withdrawn = append(rr.withdrawn, row)
		rr.carryMember(row)
		rr.carryNamedSize(row)
		rr.skip(t.place(row), words.SkippedWithdrawn, cells...)
	default:
		return false
	}
	return true
}

// struckFigures counts the row's length and quantities, and those of them that are struck through.
func (rr *rowReader) struckFigures(row int) (struck, figures int) {
	columns := rr.t.sheet.Struck[row]
	if len(columns) == 0 {
		return 0, 0
	}
	for _, c := range rr.t.all(reading.Length, reading.Quantity, reading.PartQuantity, reading.Each, reading.SizeQuantity) {
		if !isBlank(rr.t.cell(row, c)) {
			if figures++; slices.Contains(columns, c.index) {
				struck++
			}
		}
	}
	return struck, figures
}

func (rr *rowReader) isWithdrawn(row int) bool {
	return slices.ContainsFunc(rr.t.all("", reading.Ignored), func(c *column) bool {
		cell := rr.t.cell(row, c)
		return cell != "" && !c.given && !startsNumber(cell) && slices.Contains(withdrawals, strings.Trim(title.Fold(cell), "*()-. "))
	})
}

package source

import (
	"bytes"
	"regexp"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"offcut/internal/importer/reading"
	"offcut/internal/message"
	"offcut/internal/message/words"
)

// Sheet is a sheet of a workbook. Its numbers have a decimal point and all their digits, however they are shown.
type Sheet struct {
	reading.Grid
	HiddenRows map[int]bool
	Struck     map[int][]int // by row, the columns whose text is struck through
}

// Unsaved stands in the cell of a formula whose value the file does not hold.
const Unsaved = "#UNSAVED!"

var errDamaged = words.WorkbookDamaged

// IsWorkbook reports whether data is a zip archive, as an .xlsx file is.
func IsWorkbook(data []byte) bool { return bytes.HasPrefix(data, []byte("PK\x03\x04")) }

// Workbook reads every sheet of an .xlsx file.
func Workbook(data []byte) (sheets []Sheet, err error) {
	defer func() {
		if recover() != nil { // excelize indexes by numbers from the file
			sheets, err = nil, errDamaged
		}
	}()
	if data, err = slim(data); err != nil {
		return nil, err
	}
	// Equal limits keep excelize from using temporary files, which a browser does not have.
	file, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: maxUnpacked, UnzipXMLSizeLimit: maxUnpacked})
	if err != nil {
		return nil, errDamaged
	}
	defer file.Close()
	var spent budget
	struck := struckStyles(file)
	for _, name := range file.GetSheetList() {
		sheet, err := readSheet(file, name, &spent)
		if err != nil {
			return nil, message.At(words.PlaceSheet(name), message.Of(err))
		}
		if len(struck) > 0 {
			sheet.findStruck(file, struck)
		}
		sheets = append(sheets, sheet)
	}
	return sheets, nil
}

func readSheet(file *excelize.File, name string, spent *budget) (Sheet, error) {
	visible, _ := file.GetSheetVisible(name)
	sheet := Sheet{Grid: reading.Grid{Name: name, Hidden: !visible}, HiddenRows: map[int]bool{}}
	stored, err := file.Rows(name)
	if err != nil {
		return sheet, errDamaged
	}
	shown, _ := file.Rows(name)
	for i := 0; stored.Next() && shown.Next(); i++ {
		hidden := stored.GetRowOpts().Hidden
		row, err := stored.Columns(excelize.Options{RawCellValue: true})
		formatted, _ := shown.Columns()
		if err != nil {
			return sheet, errDamaged
		}
		if len(row) == 0 {
			continue
		}
		if err := spent.spend(i+1-len(sheet.Rows), len(row)); err != nil {
			return sheet, err
		}
		formatted = append(formatted, make([]string, max(0, len(row)-len(formatted)))...)
		for j := range row {
			row[j] = clean(cellText(row[j], formatted[j]))
		}
		sheet.Rows = append(append(sheet.Rows, make([][]string, i-len(sheet.Rows))...), row)
		if hidden {
			sheet.HiddenRows[i] = true
		}
	}
	if stored.Error() != nil {
		return sheet, errDamaged
	}
	return sheet, nil
}

// struckStyles lists the styles that strike text through. Few workbooks have any, and so few need their cells' styles read.
func struckStyles(file *excelize.File) map[int]bool {
	struck := map[int]bool{}
	if file.Styles == nil || file.Styles.CellXfs == nil || file.Styles.Fonts == nil {
		return struck
	}
	fonts := file.Styles.Fonts.Font
	for id, style := range file.Styles.CellXfs.Xf {
		if font := style.FontID; font != nil && *font >= 0 && *font < len(fonts) {
			if strike := fonts[*font].Strike; strike != nil && (strike.Val == nil || *strike.Val) {
				struck[id] = true
			}
		}
	}
	return struck
}

func (s *Sheet) findStruck(file *excelize.File, struck map[int]bool) {
	s.Struck = map[int][]int{}
	for row, cells := range s.Rows {
		for column, cell := range cells {
			if cell == "" {
				continue
			}
			if style, _ := file.GetCellStyle(s.Name, reading.ColumnName(column)+strconv.Itoa(row+1)); struck[style] {
				s.Struck[row] = append(s.Struck[row], column)
			}
		}
	}
}

var (
	numberInText = regexp.MustCompile(`^([^\d]*)(\d[\d.,]*|\.\d+)([^\d]*)$`)
	dateOrTime   = regexp.MustCompile(`^\d+([-/:.])\d+[-/:.]\d+|^\d+[-:]\d+|^\d+[- ]\pL{3}\b|^\pL{3}[- ]\d+$`)
)

// cellText keeps what a number's format says and its value does not: a unit, the letter of a size, a mark's
// leading zeros, or that the spreadsheet took what was typed for a date.
func cellText(stored, shown string) string {
	value, err := strconv.ParseFloat(stored, 64)
	if err != nil || stored == shown && len(stored) < 12 && !strings.Contains(stored, "E-") {
		return stored
	}
	if !strings.Contains(stored, ".") && !strings.Contains(stored, "E-") && stored == shown {
		return stored
	}
	value, _ = strconv.ParseFloat(strconv.FormatFloat(value, 'g', 12, 64), 64) // drops the noise of binary arithmetic
	exact := strconv.FormatFloat(value, 'f', -1, 64)
	parts := numberInText.FindStringSubmatch(shown)
	switch {
	case dateOrTime.MatchString(shown) && value > 10_000, strings.Contains(shown, ":"), strings.HasSuffix(shown, "%"),
		shown == "TRUE", shown == "FALSE":
		return shown
	case parts == nil || value < 0:
		return exact
	case strings.TrimLeft(parts[2], "0") == strings.TrimLeft(exact, "0"):
		return shown
	}
	return parts[1] + exact + parts[3]
}

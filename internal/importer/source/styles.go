package source

import "cmp"

// style is what matters of the look of a cell.
type style struct {
	format *numberFormat
	struck bool
}

// styleParts are the lists of a style sheet, which refer to one another by number.
type styleParts struct {
	formats     map[int]*numberFormat
	struckFonts []bool
	cells       []struct{ format, font int }
}

// readStyles returns the styles in the order in which cells number them.
func readStyles(s *scanner) []style {
	parts := styleParts{formats: map[int]*numberFormat{}}
	for id, code := range builtInFormats {
		parts.formats[id] = newFormat(code)
	}
	for name := range s.children() {
		switch string(name) {
		case "numFmts":
			parts.readFormats(s)
		case "fonts":
			parts.readFonts(s)
		case "cellXfs":
			parts.readCellStyles(s)
		}
	}
	styles := make([]style, len(parts.cells))
	for i, cell := range parts.cells {
		styles[i].format = parts.formats[cell.format]
		styles[i].struck = cell.font >= 0 && cell.font < len(parts.struckFonts) && parts.struckFonts[cell.font]
	}
	return styles
}

func (p *styleParts) readFormats(s *scanner) {
	const longestCode = 400 // bytes; Excel allows 255 characters, and nearly all are ASCII
	for range s.children() {
		code := cmp.Or(s.attribute("formatCode16"), s.attribute("formatCode"))
		p.formats[s.number("numFmtId")] = newFormat(code)
		if len(code) > longestCode {
			s.fail(errDamaged)
		}
		if len(p.formats) > maxStyles {
			s.fail(errStyles)
		}
	}
}

func (p *styleParts) readFonts(s *scanner) {
	for range s.children() {
		struck := false
		for name := range s.children() {
			if string(name) == "strike" {
				struck = s.attribute("val") == "" || s.isTrue("val")
			}
		}
		p.struckFonts = append(p.struckFonts, struck)
		if len(p.struckFonts) > maxStyles {
			s.fail(errStyles)
		}
	}
}

func (p *styleParts) readCellStyles(s *scanner) {
	for range s.children() {
		p.cells = append(p.cells, struct{ format, font int }{s.number("numFmtId"), s.number("fontId")})
		if len(p.cells) > maxStyles {
			s.fail(errStyles)
		}
	}
}

// style returns the plain style for a number that the workbook does not have.
func (b *workbook) style(id int) style {
	if id < 0 || id >= len(b.styles) {
		return style{}
	}
	return b.styles[id]
}

const (
	localDate = "yyyy-mm-dd" // stands for the built-in formats that differ between East Asian and Thai editions
	localTime = "hh:mm"
)

// builtInFormats are the number formats that a workbook names by number alone. Those that are left out show a
// number much as it is stored.
var builtInFormats = map[int]string{
	1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%",
	14: "mm-dd-yy", 15: "d-mmm-yy", 16: "d-mmm", 17: "mmm-yy",
	18: "h:mm AM/PM", 19: "h:mm:ss AM/PM", 20: "hh:mm", 21: "hh:mm:ss", 22: "m/d/yy hh:mm",
	42: `"$"#,##0`, 44: `"$"#,##0.00`, 45: "mm:ss", 46: "[h]:mm:ss", 47: "mm:ss.0",
	27: localDate, 28: localDate, 29: localDate, 30: localDate, 31: localDate,
	32: localTime, 33: localTime, 34: localTime, 35: localTime, 36: localDate,
	50: localDate, 51: localDate, 52: localDate, 53: localDate, 54: localDate,
	55: localDate, 56: localDate, 57: localDate, 58: localDate, 67: "0%", 68: "0.00%",
	71: localDate, 72: localDate, 73: localDate, 74: localDate, 75: localTime, 76: localTime,
	77: localDate, 78: localTime, 79: localTime, 80: localTime, 81: localDate,
}

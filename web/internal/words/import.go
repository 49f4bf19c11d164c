package words

import (
	"cmp"
	"fmt"
	"strings"

	"offcut/internal/importer/reading"
	"offcut/job"
)

// Importing.
const (
	ImportList      = "Import a list"
	ReadingSchedule = "Reading the schedule…"
	NotImported     = "Nothing was imported."
	CannotImport    = "This cannot be imported as it is."
	FileTooLarge    = "The file is over 100 MB. Save the schedule alone as CSV or XLSX."
	FileUnreadable  = "The browser could not read the file. Close it in other programs and try again."
	StockImported   = "The list was imported into the stock."

	ImportCancel  = "Cancel"
	ImportAndPlan = "Import and plan"
	ImportAdd     = "Add to the job"
	ReplaceJob    = "Replace the job"
	AddToStock    = "Add to the stock"
	ReplaceStock  = "Replace the stock"

	ImportTotals = "What was read"
	ImportSize   = "Size"
	ImportBars   = "Bars"
	ImportMass   = "Mass"
	ImportTotal  = "Total"
	FileStates   = "The file says"
	NotStated    = "not stated"
	Agrees       = "agrees"
	Disagrees    = "disagrees"
	CutFrom      = "Cut from"
	GoesTo       = "Goes to"
	NoTaker      = "left out: not in the job"
	OtherBars    = "Bar lengths"
	ImportKerf   = "Kerf"
	ImportNotes  = "Worth checking."

	ImportSheets   = "Sheets"
	ReadSheet      = "Read this sheet"
	HiddenSheet    = "hidden"
	SheetIsRead    = "is read"
	SourceCells    = "The file's cells"
	ReadAs         = "Read as"
	HeaderRow      = "Header"
	ColumnsOf      = "Show the columns of"
	OwnColumns     = "Columns are as you set them, and are remembered for this header."
	OwnColumnsOnce = "Columns are as you set them."
	ResetColumns   = "Reset the columns"
	SkippedRows    = "Skipped rows"
	HowRead        = "How the file is read"
	RowsAre        = "The rows are"
	LengthsIn      = "Lengths are in"
	SizeNames      = "Sizes are"
	DecimalMark    = "Decimal mark"
	PartedBy       = "Cells are parted by"
	CodePage       = "Code page"
	AsFound        = "As found"
)

// ImportTitle heads the preview of a file, or of pasted text.
func ImportTitle(file string, waiting int) string {
	title := "Import " + cmp.Or(file, "what you pasted")
	if waiting > 0 {
		title += " (" + count(waiting, "more file", "more files") + " to come)"
	}
	return title
}

// ListName says what the rows of a file are.
func ListName(list reading.List) string {
	return map[reading.List]string{reading.Pieces: "Pieces to cut", reading.Stock: "Stock", reading.Offcuts: "Offcuts"}[list]
}

// SettingName names an answer on the decimal mark or the separator.
func SettingName(value string) string {
	return cmp.Or(map[string]string{
		"point": "Point", "comma": "Comma", "tab": "Tab", "semicolon": "Semicolon", "bar": "Upright bar", "space": "Spaces", "none": "Nothing",
	}[value], value)
}

// UnitBecause gives the unit of a table's lengths, and the importer's reason.
func UnitBecause(unit job.Unit, reason string) string {
	name := strings.ToLower(UnitName(unit))
	if unit == job.Feet {
		name = "feet"
	}
	return "Lengths are in " + name + ", because " + reason + "."
}

// TakenAs names pieces without a size by the material that they join.
func TakenAs(material string) string { return "No size, taken as " + material }

// WithKerf follows the lengths of bar that a size is cut from.
func WithKerf(bars, kerf string) string {
	if kerf == "" {
		return bars + ", no\u00a0kerf"
	}
	return bars + ", kerf\u00a0" + kerf
}

// OffcutCount counts the rows of offcuts in a material's stock.
func OffcutCount(rows int) string { return count(rows, "offcut", "offcuts") }

// RoleOf names the choice of a column's role.
func RoleOf(letter, title string) string {
	return strings.TrimSpace("What is in column " + letter + " " + title)
}

// TableAt names one of several tables on a sheet.
func TableAt(row int, column string) string {
	return fmt.Sprintf("The table at row %d, column %s", row, column)
}

// MoreColumns stands for the columns that a very wide sheet does not show.
func MoreColumns(n int) string { return count(n, "more column is", "more columns are") + " not shown." }

// Imported confirms an import.
func Imported(number string, pieces int64, materials int) string {
	return "Imported " + number + plural(pieces, " piece in ", " pieces in ") + count(materials, "material", "materials") + "."
}

// Skipped gives the reason why a row is not in the job.
func Skipped(reason string) string { return "Skipped: " + reason }

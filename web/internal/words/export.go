package words

// The Export menu and its dialog.
const (
	QuotePDF    = "Quote for the customer (PDF)"
	PurchasePDF = "Purchase list (PDF)"
	CuttingPDF  = "Cutting sheets (PDF)"
	TagsPDF     = "Bundle tags (PDF)"
	Workbook    = "Workbook (XLSX)"
	CuttingCSV  = "Cutting list (CSV)"
	Print       = "Print this view"
	MoreExports = "Paper size and other files"

	ExportTitle     = "Export"
	FileKind        = "File"
	OnePDF          = "Documents in one PDF"
	PiecesCSV       = "Pieces (CSV)"
	PurchaseCSV     = "Purchase list (CSV)"
	WorkbookHint    = "Summary, purchase, cutting list and pieces. It shows your buying prices and markup."
	PaperSize       = "Paper"
	PaperHint       = "Kept for every PDF from now on."
	PaperA4         = "A4"
	PaperLetter     = "Letter"
	QuoteDocument   = "Quote"
	QuoteAudience   = "For the customer. Selling prices only."
	Costing         = "Costing"
	CostingAudience = "For you. Buying prices and markup."
	PurchaseList    = "Purchase list"
	SupplierPrices  = "For the supplier. Buying prices."
	CuttingSheets   = "Cutting sheets"
	CrewAudience    = "For the crew, with a QR code of the plan. No prices."
	BundleTags      = "Bundle tags"
	TagsAudience    = "One for each bundle. No prices."
	DownloadFile    = "Download"

	Exporting       = "Making the file…"
	NotExported     = "The file could not be made."
	NothingToExport = "There is no whole plan yet. Mend the marked cells first."
	CheckExport     = "Check the file before you send it."
)

// Exported confirms a download.
func Exported(name string) string { return "Downloaded " + name }

package words

import "fmt"

// The steel and its prices.
const (
	Quote        = "Quote"
	SteelHeading = "Steel"
	NetMass      = "Net"
	GrossMass    = "Gross"
	OffcutsUsed  = "Offcuts used"
	InLaps       = "In laps"
	NothingToBuy = "Nothing"
	PricedBy     = "Priced by"
	ByTheBar     = "Bar"
	AllMaterials = "All"
	EnterPrices  = "Enter prices"
	AskPrices    = "What do you pay for the steel?"
	AskPricesHow = "Give one rate for all, or price each material below. Prices are kept for your next job."
	PriceAll     = "Price all"
	NeedsMass    = "A material with no known mass cannot be priced by mass. Give it a mass, or price it by the bar or by length."
	EnterAmount  = "Enter an amount."
)

// The terms.
const (
	Charges        = "Charges, markup and tax"
	Currency       = "Currency"
	CurrencyHint   = "Prices are not converted"
	NoCurrency     = "None"
	NumberFormat   = "Figures"
	AsDevice       = "As this device"
	CutCharge      = "Each cut"
	SetupCharge    = "Each saw setup"
	ScrapCredit    = "Scrap sells for"
	Markup         = "Markup"
	Tax            = "Tax"
	TaxName        = "Name of the tax"
	PercentSign    = "%"
	OtherLine      = "Other line"
	OtherLineHint  = "Delivery, say"
	LineAmount     = "Amount"
	LineAmountHint = "-50 is a discount"
	AddLine        = "Delivery or other line"
	LineRemoved    = "Line removed."

	CustomerSection = "Customer and date"
	Customer        = "Customer's name and address"
	Reference       = "Reference"
	QuoteDate       = "Date"
	QuoteDateHint   = "Today, if left empty"
	ValidFor        = "Valid for"
	ValidUntil      = "Valid until"
	Days            = "days"
	QuoteNotes      = "Notes for the customer"

	CompanySection = "Your company"
	CompanyName    = "Name"
	CompanyDetails = "Address, telephone and tax number"
	KeptForNext    = "Kept for your next job"
)

// The price.
const (
	QuoteTotal    = "The customer pays"
	QuoteSides    = "Whose figures"
	YourCosting   = "Your costing"
	CustomerSees  = "What the customer sees"
	Quotation     = "Quotation"
	NotIncluded   = "Not included"
	DownloadQuote = "Download the quote"
	NoQuoteYet    = "The quote appears here once the steel has a price."
	TermLeftOut   = "A term has a fault, so this total may be wrong."
	RowsLeftOut   = "Some pieces have no plan yet, so this total is incomplete."
)

// RemoveLine labels the button of a free line.
func RemoveLine(line int) string { return fmt.Sprint("Remove line ", line) }

// BarPrice labels the price of one length of bar.
func BarPrice(length string) string { return length + " bar" }

// PricedAt confirms a rate for all.
func PricedAt(rate string) string { return "Priced at " + rate + "." }

// MarkupAndTax sums up the charges.
func MarkupAndTax(markup, tax string) string { return "Markup " + markup + " %, tax " + tax + " %" }

package words

import (
	"errors"
	"fmt"

	"offcut/web/internal/storage"
)

// The catalogue and the price list.
const (
	SizeSystem     = "Sizes"
	UsualLengths   = "Usual lengths"
	NotInCatalogue = "Not in the catalogue."
	GiveMass       = "Give its mass"

	PriceList        = "Price list"
	PriceListText    = "Prices, masses and terms that you type in a job are kept here, and fill in your next jobs."
	PriceListEmpty   = "No prices yet."
	AnyOtherMaterial = "Any other material"
	UsualTerms       = "Usual terms"
	ImportPrices     = "Import"
	ExportPrices     = "Export"
	UsePrices        = "Use in this job"
	PricesImported   = "Price list imported."
	PricesNotSaved   = "The price list could not be saved."
	PriceFileName    = "offcut-prices.json"
)

// AddBars labels the button for a usual length.
func AddBars(length string) string { return "Add bars of " + length }

// RemoveNamed labels the button that takes something out of a list.
func RemoveNamed(name string) string { return "Remove " + name }

// Repriced says how many of a job's materials the price list had prices for.
func Repriced(priced, all int) string {
	return fmt.Sprintf("The list has prices for %d of %s.", priced, count(all, "material", "materials"))
}

// KeptFault explains why the price list or the rack could not be read or changed.
func KeptFault(err error) string {
	switch {
	case errors.Is(err, storage.ErrFull):
		return "This browser's storage is full. Delete a job that you no longer need."
	case errors.Is(err, storage.ErrBlocked):
		return "This browser blocks storage for this site."
	case errors.Is(err, storage.ErrNewer), errors.Is(err, storage.ErrDamaged):
		return StorageFault(err)
	}
	return Sentence(err.Error())
}

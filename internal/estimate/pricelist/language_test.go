package pricelist

import (
	"testing"

	"offcut/internal/message"
	"offcut/internal/message/messagetest"
)

func TestFaultsKeepTheirMessages(t *testing.T) {
	for file, want := range map[string]string{
		`{"offcutPrices": 1, "rate": {"price": -1, "per": "t"}}`:                           `material "any other", rate.price: must not be negative`,
		`{"offcutPrices": 1, "materials": [{"name": ""}]}`:                                 "material 1, name: is missing",
		`{"offcutPrices": 1, "materials": [{"name": "H16", "bars": [{"length": "0 m"}]}]}`: `it is damaged: the length "0 m" must be more than 0`,
		`{"offcutPrices": 2}`: "it is from a newer version of Offcut: update to open it",
	} {
		_, err := Decode([]byte(file))
		if err == nil || err.Error() != "the price list cannot be read: "+want {
			t.Errorf("%s: the error is %v", file, err)
		}
		messagetest.CheckTranslated(t, messagetest.Printer(t).Text(message.Of(err)), file)
	}
}

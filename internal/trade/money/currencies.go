package money

import (
	"strings"

	"offcut/internal/message/cldr"
)

// space does not break, so an amount stays on one line.
const space = "\u00a0"

type style struct {
	Numbers cldr.Numbers
	follows bool // the symbol stands after the figures
}

var (
	english = style{Numbers: cldr.Numbers{Group: ",", Point: "."}}
	indian  = style{Numbers: cldr.Numbers{Group: ",", Point: ".", UpperGroup: 2}}
	swiss   = style{Numbers: cldr.Numbers{Group: "’", Point: "."}}
	dutch   = style{Numbers: cldr.Numbers{Group: ".", Point: ","}}
	german  = style{Numbers: cldr.Numbers{Group: ".", Point: ","}, follows: true}
	french  = style{Numbers: cldr.Numbers{Group: space, Point: ","}, follows: true}
)

var currencies = []Format{
	{"AED", "AED", 2, english}, {"ARS", "$", 2, dutch}, {"AUD", "$", 2, english}, {"BDT", "৳", 2, indian},
	{"BHD", "BHD", 3, english}, {"BRL", "R$", 2, dutch}, {"CAD", "$", 2, english}, {"CHF", "CHF", 2, swiss},
	{"CLP", "$", 0, dutch}, {"CNY", "¥", 2, english}, {"COP", "$", 2, dutch}, {"CZK", "Kč", 2, french},
	{"DKK", "kr.", 2, german}, {"EGP", "EGP", 2, english}, {"EUR", "€", 2, english}, {"GBP", "£", 2, english},
	{"HKD", "HK$", 2, english}, {"HUF", "Ft", 2, french}, {"IDR", "Rp", 0, dutch}, {"ILS", "₪", 2, english},
	{"INR", "₹", 2, indian}, {"IQD", "IQD", 3, english}, {"ISK", "kr.", 0, german}, {"JOD", "JOD", 3, english},
	{"JPY", "¥", 0, english}, {"KES", "Ksh", 2, english}, {"KRW", "₩", 0, english}, {"KWD", "KWD", 3, english},
	{"LYD", "LYD", 3, english}, {"MXN", "$", 2, english}, {"MYR", "RM", 2, english}, {"NGN", "₦", 2, english},
	{"NOK", "kr", 2, french}, {"NZD", "$", 2, english}, {"OMR", "OMR", 3, english}, {"PEN", "S/", 2, english},
	{"PHP", "₱", 2, english}, {"PKR", "Rs", 2, english}, {"PLN", "zł", 2, french}, {"PYG", "Gs", 0, dutch},
	{"QAR", "QAR", 2, english}, {"RON", "lei", 2, german}, {"RUB", "₽", 2, french}, {"RWF", "RF", 0, english},
	{"SAR", "SAR", 2, english}, {"SEK", "kr", 2, french}, {"SGD", "$", 2, english}, {"THB", "฿", 2, english},
	{"TND", "TND", 3, french}, {"TRY", "₺", 2, dutch}, {"UAH", "₴", 2, french}, {"UGX", "USh", 0, english},
	{"USD", "$", 2, english}, {"VND", "₫", 0, german}, {"XAF", "FCFA", 0, french}, {"XOF", "CFA", 0, french},
	{"ZAR", "R", 2, english},
}

// styleOf reads a language tag: by its country where that differs from the language's custom.
func styleOf(locale string) (style, bool) {
	locale = strings.ToLower(locale)
	switch locale {
	case "en-in":
		return indian, true
	case "de-ch", "it-ch":
		return swiss, true
	case "es-mx", "es-pe", "es-us":
		return english, true
	case "pt-br", "es-ar", "es-cl", "es-co":
		return dutch, true
	}
	language, _, _ := strings.Cut(locale, "-")
	switch language {
	case "en", "ja", "zh", "ko", "th", "ms":
		return english, true
	case "hi":
		return indian, true
	case "nl", "id", "tr":
		return dutch, true
	case "de", "es", "it", "el", "da", "ro", "vi", "hr", "sl":
		return german, true
	case "fr", "pt", "pl", "cs", "sk", "ru", "uk", "sv", "nb", "no", "fi", "hu", "bg", "et", "lv", "lt":
		return french, true
	}
	return style{}, false
}

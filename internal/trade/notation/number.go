// Package notation reads one number, quantity or length as people type it: with decimal commas, thousands
// separators, fractions, feet and inches. Its errors are written for the person who typed the text.
package notation

import (
	"strings"

	"github.com/shopspring/decimal"

	"offcut/internal/message/words"
)

// Style says which mark is the decimal one. It decides only texts such as "1,200" and "1.200", which can be
// read both ways: "1,5" and "1.234,5" are read as they must be under any Style.
type Style uint8

// The styles.
const (
	Either Style = iota // not known: each function says what it then does
	Point               // 1,234.5
	Comma               // 1.234,5
)

// ErrEmpty is the error for a text with nothing in it.
var ErrEmpty error = words.NotationEmpty

const (
	maxText     = 64 // bytes; no length or price is longer
	maxQuantity = 1_000_000_000_000
)

// Decimal reads a number that is not negative. Under Either, "1.200" is 1.2 and "1,200" is an error.
func Decimal(text string, style Style) (decimal.Decimal, error) {
	tidied, err := tidy(text)
	if err != nil {
		return decimal.Zero, err
	}
	return number(tidied, style)
}

// Quantity reads a whole number that is not negative, with or without a word such as "pcs".
// Under Either, "1,200" and "1.200" are both 1200, but "12.000", which may be twelve, is an error.
func Quantity(text string, style Style) (int64, error) {
	tidied, err := tidy(text)
	if err != nil {
		return 0, err
	}
	tidied = trimCountWords(tidied)
	mark := doubtfulMark(tidied)
	if mark != 0 && style == Either {
		if mark == '.' && strings.HasSuffix(tidied, "000") {
			return 0, twoReadings(tidied, mark)
		}
		tidied = strings.Replace(tidied, string(mark), "", 1)
	}
	value, err := number(tidied, style)
	switch {
	case err != nil:
		return 0, err
	case !value.IsInteger():
		return 0, words.NotationNotWhole(tidied)
	case value.GreaterThan(decimal.NewFromInt(maxQuantity)):
		return 0, words.NotationQuantityTooLarge(tidied)
	}
	return value.IntPart(), nil
}

// StyleOf returns the style that the first number in text proves, or Either if it proves none.
func StyleOf(text string) Style {
	digits := firstNumber(text)
	last := strings.LastIndexAny(digits, ".,")
	if last < 0 || doubtfulMark(digits) != 0 {
		return Either
	}
	// The last mark is the decimal one, unless it is repeated, as in 1.234.567: then the other mark is.
	repeated := strings.IndexByte(digits, digits[last]) < last
	style := Comma
	if (digits[last] == '.') != repeated {
		style = Point
	}
	if _, err := number(digits, style); err != nil {
		return Either
	}
	return style
}

// Doubtful reports whether the value of the first number in text depends on the Style.
func Doubtful(text string) bool { return doubtfulMark(firstNumber(text)) != 0 }

func firstNumber(text string) string {
	tidied, _ := tidy(text)
	start := strings.IndexAny(tidied, "0123456789")
	if start < 0 {
		return ""
	}
	digits, _ := cutNumber(tidied[start:])
	return digits
}

// number reads tidied text that should hold one number and nothing else.
func number(text string, style Style) (decimal.Decimal, error) {
	mark := decimalMark(text)
	doubtful := doubtfulMark(text)
	if doubtful != 0 {
		switch {
		case style == Either && doubtful == ',':
			return decimal.Zero, twoReadings(text, doubtful)
		case style == Comma:
			mark = ','
		default:
			mark = '.'
		}
	}
	whole, fraction, _ := strings.Cut(text, string(mark))
	whole, grouped := ungroup(whole)
	if !grouped || !allDigits(whole+fraction) {
		return decimal.Zero, words.NotationNotANumber(text)
	}
	return decimal.NewFromString("0" + whole + "." + fraction)
}

// decimalMark is the last mark in text, unless that is repeated and so parts thousands.
func decimalMark(text string) byte {
	last := strings.LastIndexAny(text, ".,")
	if last < 0 || strings.IndexByte(text, text[last]) < last {
		return 0
	}
	return text[last]
}

// doubtfulMark returns the mark of a number like 12,345, which may be decimal or part thousands, or else 0.
func doubtfulMark(text string) byte {
	at := len(text) - 4
	if at < 1 || at > 3 || text[0] == '0' || text[at] != '.' && text[at] != ',' {
		return 0
	}
	if !allDigits(text[:at]) || !allDigits(text[at+1:]) {
		return 0
	}
	return text[at]
}

func twoReadings(text string, mark byte) error {
	whole, rest, _ := strings.Cut(text, string(mark))
	small := strings.TrimSuffix(whole+"."+strings.TrimRight(rest, "0"), ".")
	return words.NotationTwoReadings(text, whole+rest, small)
}

// ungroup removes the separators from 1,234,567 or the Indian 12,34,567, and reports whether they stood rightly.
func ungroup(whole string) (string, bool) {
	at := strings.IndexAny(whole, ".,' ")
	if at < 0 {
		return whole, true
	}
	groups := strings.Split(whole, whole[at:at+1])
	if at == 0 || at > 3 || whole[0] == '0' || len(groups[len(groups)-1]) != 3 {
		return "", false
	}
	for _, group := range groups[1:] {
		if len(group) != 3 && (len(group) != 2 || whole[at] != ',') {
			return "", false
		}
	}
	return strings.Join(groups, ""), true
}

// cutNumber splits text after its leading digits and the marks among them.
func cutNumber(text string) (digits, rest string) {
	end := 0
	for end < len(text) && (isDigit(text[end]) || text[end] == '.' || text[end] == ',' || partsThousands(text, end)) {
		end++
	}
	return text[:end], text[end:]
}

// partsThousands reports whether text[at] is a space or apostrophe before a group of three digits.
func partsThousands(text string, at int) bool {
	if at == 0 || text[at] != ' ' && text[at] != '\'' || at+4 > len(text) || !allDigits(text[at+1:at+4]) {
		return false
	}
	return at+4 == len(text) || !isDigit(text[at+4]) && text[at+4] != '/'
}

func isDigit(b byte) bool { return '0' <= b && b <= '9' }

func allDigits(text string) bool {
	for i := range len(text) {
		if !isDigit(text[i]) {
			return false
		}
	}
	return text != ""
}

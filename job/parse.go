package job

import (
	"math/big"
	"strings"

	"offcut/internal/message"
	"offcut/internal/message/words"
)

// maxNumberText bounds the arithmetic that a text can ask for.
const maxNumberText = 100

// lengthFault says what is wrong with a length, once it is given the length as it was written. Nil is no fault.
type lengthFault func(written message.Message) message.Message

// ParseLength reads a length exactly: 2350, 2.35 m, 6 1/2 in, 12'-6 1/2". It takes decimal points and ASCII
// fractions only. Several parts each need a unit, the largest first. A lone number is in the unit bare,
// and is an error where bare is empty.
func ParseLength(text string, bare Unit) (Length, error) {
	if len(text) > maxNumberText {
		return 0, words.JobLengthTextTooLong(message.Excerpt(text, 20))
	}
	length, wrong := parseParts(strings.TrimSpace(text), bare)
	if wrong != nil {
		return 0, wrong(message.Quoted(text))
	}
	return length, nil
}

func parseParts(rest string, bare Unit) (Length, lengthFault) {
	if strings.HasPrefix(rest, "-") {
		return 0, words.JobLengthNegative
	}
	total := new(big.Rat)
	for previous := Length(0); ; {
		amount, afterAmount, ok := cutAmount(rest)
		if !ok {
			return 0, words.JobLengthUnreadable
		}
		unit, afterUnit := cutUnit(strings.TrimLeft(afterAmount, " "))
		if unit == 0 && afterUnit == "" {
			// Only a number that stands alone may lack its unit.
			unit = bare.Length()
			if unit == 0 || previous > 0 {
				return 0, words.JobLengthNeedsUnit
			}
		}
		if unit == 0 || previous > 0 && unit >= previous {
			return 0, words.JobLengthUnreadable
		}
		total.Add(total, amount.Mul(amount, big.NewRat(int64(unit), 1)))
		if afterUnit == "" {
			return wholeNanometres(total)
		}
		previous, rest = unit, strings.TrimLeft(afterUnit, " -")
	}
}

func wholeNanometres(nanometres *big.Rat) (Length, lengthFault) {
	switch {
	case nanometres.Sign() < 0:
		return 0, words.JobLengthNegative
	case nanometres.Cmp(big.NewRat(int64(maxLength), 1)) > 0:
		return 0, words.JobLengthTooLong
	case !nanometres.IsInt():
		return 0, words.JobLengthTooFine
	}
	return Length(nanometres.Num().Int64()), nil
}

// cutAmount takes a decimal, a fraction, or a whole number and a fraction from the front of text.
func cutAmount(text string) (amount *big.Rat, rest string, ok bool) {
	if fraction, rest, ok := cutFraction(text); ok {
		return fraction, rest, true
	}
	whole, rest := cutDigits(text)
	if afterPoint, found := strings.CutPrefix(rest, "."); found {
		decimals, rest := cutDigits(afterPoint)
		amount, ok = ratio(whole+decimals, "1"+strings.Repeat("0", len(decimals)))
		return amount, rest, ok
	}
	amount, ok = ratio(whole, "1")
	if !ok {
		return nil, "", false
	}
	if fraction, afterFraction, ok := cutFraction(strings.TrimLeft(rest, " -")); ok {
		return amount.Add(amount, fraction), afterFraction, true
	}
	return amount, rest, true
}

func cutFraction(text string) (fraction *big.Rat, rest string, ok bool) {
	above, rest := cutDigits(text)
	rest, ok = strings.CutPrefix(rest, "/")
	if !ok {
		return nil, "", false
	}
	below, rest := cutDigits(rest)
	fraction, ok = ratio(above, below)
	return fraction, rest, ok
}

func cutDigits(text string) (digits, rest string) {
	rest = strings.TrimLeft(text, "0123456789")
	return text[:len(text)-len(rest)], rest
}

// ratio reads both numbers in base ten, where big.Rat's own parser would take 010/3 for octal.
func ratio(above, below string) (*big.Rat, bool) {
	a, okAbove := new(big.Int).SetString(above, 10)
	b, okBelow := new(big.Int).SetString(below, 10)
	if !okAbove || !okBelow || b.Sign() == 0 {
		return nil, false
	}
	return new(big.Rat).SetFrac(a, b), true
}

// cutUnit takes a unit from the front of text, and returns zero if there is none.
func cutUnit(text string) (unit Length, rest string) {
	if rest, found := strings.CutPrefix(text, `"`); found {
		return Inch, rest
	}
	if rest, found := strings.CutPrefix(text, "'"); found {
		return Foot, rest
	}
	for _, u := range units { // mm stands before m
		if rest, found := strings.CutPrefix(text, string(u)); found {
			return u.Length(), rest
		}
	}
	return 0, text
}

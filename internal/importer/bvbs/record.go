package bvbs

import (
	"fmt"
	"math"
	"regexp"
	"strings"
	"unicode"

	"github.com/shopspring/decimal"

	"offcut/internal/importer/token"
	"offcut/internal/trade/notation"
)

var recordStart = regexp.MustCompile(`(?mi)^\s*"?BF(2D|3D|WE|MA|GT|AU)@`)

// Is reports whether a text is a BVBS file.
func Is(text string) bool { return recordStart.MatchString(text[:min(len(text), 16<<10)]) }

// record is one line of a BVBS file.
type record struct {
	kind     string
	header   map[byte]string
	geometry []string // fields with their letters
	checksum bool     // whether it is right, or absent
}

// parse splits a line into blocks. A capital opens one, but a file that has lost its case is read too.
func parse(line string) record {
	fields := strings.Split(line, "@")
	r := record{kind: strings.ToUpper(fields[0]), header: map[byte]string{}, checksum: true}
	cased := line != strings.ToUpper(line) && line != strings.ToLower(line)
	block, at := byte(0), len(fields[0])+1
	for i, field := range fields[1:] {
		start := at
		at += len(field) + 1
		if field == "" {
			continue
		}
		if opensBlock(field, i == 0, cased) {
			block, field = upper(field[0]), field[1:]
		}
		switch {
		case block == 'C':
			r.checksum = !cased || field == fmt.Sprint(checksum(line[:start+1]))
			return r
		case field == "":
		case block == 'H':
			r.header[upper(field[0])+'a'-'A'] = strings.TrimSpace(field[1:])
		case block == 'G':
			r.geometry = append(r.geometry, strings.ToLower(field))
		}
	}
	return r
}

var caselessBlock = regexp.MustCompile(`(?i)^(g[lrx]-?[\d.,]+|c\d\d)$`)

func opensBlock(field string, first, cased bool) bool {
	if cased {
		return unicode.IsUpper(rune(field[0]))
	}
	return first || caselessBlock.MatchString(field)
}

func upper(letter byte) byte { return byte(unicode.ToUpper(rune(letter))) }

func checksum(text string) int {
	sum := 0
	for _, character := range text {
		sum += int(character)
	}
	return 96 - sum%32
}

func number(text string) (decimal.Decimal, error) {
	return notation.Decimal(text, token.DecimalIn(text))
}

func roughly(text string) float64 {
	value, _ := number(strings.TrimPrefix(text, "-"))
	return value.InexactFloat64()
}

// bends returns the sum of a flat shape's outside dimensions, and how much shorter its centre line is. Legs are
// measured to where their outer faces would meet, or past a right angle to the outside of the bend.
func (r record) bends(diameter float64) (legs, deduction float64) {
	mandrel := roughly(r.header['s'])
	if mandrel == 0 {
		mandrel = 4 * diameter
		if diameter > 16 {
			mandrel = 7 * diameter
		}
	}
	angle := 0.0
	for _, field := range r.geometry {
		switch value := roughly(field[1:]); field[0] {
		case 'l':
			legs += value
			deduction += 2*(mandrel/2+diameter)*math.Tan(min(angle, math.Pi/2)/2) - angle*(mandrel+diameter)/2
			angle = 0
		case 'w':
			angle = value * math.Pi / 180
		default:
			return 0, 0 // an arc, a helix or a shape in space
		}
	}
	return legs, deduction
}

package main

import (
	"fmt"
	"regexp"
	"strings"
)

type pluralsFile struct {
	Supplemental struct {
		Version struct {
			CLDR string `json:"_cldrVersion"`
		}
		Rules map[string]map[string]string `json:"plurals-type-cardinal"` // by language, then by category
	}
}

// readPlurals returns each language's rule for a whole number n as Go statements.
func readPlurals(path string) (rules map[string]string, version string, err error) {
	file, err := readJSON[pluralsFile](path)
	rules = map[string]string{}
	for language, categories := range file.Supplemental.Rules {
		rules[language] = ""
		for _, category := range []string{"Zero", "One", "Two", "Few", "Many"} {
			rule, _, _ := strings.Cut(categories["pluralRule-count-"+strings.ToLower(category)], "@") // examples follow the @
			if test := condition(rule); test != "" {
				rules[language] += fmt.Sprintf("if %s {\nreturn %s\n}\n", test, category)
			}
		}
	}
	return rules, file.Supplemental.Version.CLDR, err
}

var relation = regexp.MustCompile(`^([nivwftce])(?: % (\d+))? (!?=) ([\d.,]+)$`)

// condition translates a rule such as "v = 0 and i % 10 = 2..4". It is empty if no whole number meets it.
func condition(rule string) string {
	var alternatives []string
	for alternative := range strings.SplitSeq(strings.TrimSpace(rule), " or ") {
		if test := conjunction(alternative); test != "" {
			alternatives = append(alternatives, test)
		}
	}
	return strings.Join(alternatives, " || ")
}

func conjunction(alternative string) string {
	var tests []string
	for text := range strings.SplitSeq(alternative, " and ") {
		parts := relation.FindStringSubmatch(text)
		if parts == nil {
			return ""
		}
		operand, modulus, equal, ranges := parts[1], parts[2], parts[3] == "=", strings.Split(parts[4], ",")
		if operand != "n" && operand != "i" {
			// The other operands describe decimals and exponents, and are 0 for a whole number.
			if holdsZero := ranges[0] == "0" || strings.HasPrefix(ranges[0], "0.."); holdsZero != equal {
				return ""
			}
			continue
		}
		tests = append(tests, membership(modulus, equal, ranges))
	}
	return strings.Join(tests, " && ")
}

func membership(modulus string, equal bool, ranges []string) string {
	value := "n"
	if modulus != "" {
		value += "%" + modulus
	}
	tests := make([]string, len(ranges))
	for i, span := range ranges {
		tests[i] = value + " == " + span
		if low, high, isRange := strings.Cut(span, ".."); isRange {
			tests[i] = fmt.Sprintf("%s >= %s && %s <= %s", value, low, value, high)
		}
	}
	test := "(" + strings.Join(tests, " || ") + ")"
	if !equal {
		return "!" + test
	}
	return test
}

package catalogue

import (
	"slices"
	"strings"

	"offcut/internal/message"
	"offcut/internal/message/words"
)

// System settles the names that mean different bars in different countries. It says nothing of the length unit.
type System string

// The size systems.
const (
	Metric     System = "metric"      // numbers are diameters in mm
	US         System = "us"          // a bare 5 is #5, and #10 is 32.3 mm
	SoftMetric System = "soft-metric" // US bars numbered in mm: #10 is 9.5 mm
	Canada     System = "canada"      // a bare 15 is 15M
	Japan      System = "japan"       // D10 is 0.560 kg/m
)

// Systems lists the size systems in the order to offer them.
func Systems() []System { return []System{Metric, US, SoftMetric, Canada, Japan} }

// Valid reports whether s is a size system, or empty.
func (s System) Valid() bool { return s == "" || slices.Contains(Systems(), s) }

// Label names the system for people.
func (s System) Label() message.Message {
	switch s {
	case US:
		return words.SizeSystemUS
	case SoftMetric:
		return words.SizeSystemSoftMetric
	case Canada:
		return words.SizeSystemCanada
	case Japan:
		return words.SizeSystemJapan
	default:
		return words.SizeSystemMetric
	}
}

// Guess returns the system that the names point to, and Metric when they point to none.
func Guess(names []string) System {
	guess := Metric
	for _, name := range names {
		size, ok := Lookup(name, Metric)
		if !ok {
			continue
		}
		spelling, _, _ := strings.Cut(size.Name, " ")
		prefix, number, suffix := split(spelling)
		switch {
		case suffix == "M":
			return Canada
		case prefix == "#" && find(usBars, number) == nil:
			return SoftMetric
		case prefix == "#":
			guess = US
		case prefix == "D" && !slices.Contains(metricDiameters, number):
			return Japan
		}
	}
	return guess
}

package words

import (
	"strconv"
	"strings"
	"time"

	"offcut/solver"
	"offcut/web/internal/locale"
)

// The method of a material.
const (
	Method         = "Method"
	Seed           = "Seed"
	UseAuto        = "Use the method auto"
	OnlyAutoProves = "A cheaper plan may exist. The method auto finds the cheapest, and proves it."
)

// Compare.
const (
	CompareMethods  = "Compare methods"
	CompareText     = "Runs the published methods one after another, and sets each against the proved bound."
	NothingToRun    = "There is nothing to compare until this material has pieces and no fault."
	TimeForEach     = "Time for each"
	RunAgain        = "Run again"
	OverBound       = "Over bound"
	BarsTitle       = "Bars"
	PatternsTitle   = "Patterns"
	Time            = "Time"
	TakePlan        = "Use"
	InTheQueue      = "waiting"
	FaultyParameter = "has a parameter that needs attention"
	CostAxis        = "Cost; the dashed line is the bound"
	TimeAxis        = "Time, on a logarithmic scale"
	CostOverTime    = "The cost of each method's plan over time. The table gives the final figures."
)

// Decimal writes a parameter's value.
func Decimal(value float64, comma bool) string {
	return locale.Mark(strconv.FormatFloat(value, 'f', -1, 64), comma)
}

// ParameterRange says which values a parameter takes.
func ParameterRange(p solver.Parameter, comma bool) string {
	kind := "a number"
	if p.Whole {
		kind = "a whole number"
	}
	return "enter " + kind + " from " + Decimal(p.Min, comma) + " to " + Decimal(p.Max, comma)
}

// AboutMethod describes a method and names its paper.
func AboutMethod(info solver.MethodInfo) string {
	if info.Source == "" {
		return info.Summary
	}
	return info.Summary + " From " + info.Source + "."
}

// PlannedBy says that a material has a method other than the default.
func PlannedBy(material string, method solver.Method) string {
	return material + " is planned by the method " + string(method) + "."
}

// Refusal gives a method's refusal with the page's names for the features.
func Refusal(reason string) string {
	return strings.NewReplacer("minUsed", "a least width used", "extras", "extras for the store", "a machine", "a slitter").Replace(reason)
}

// Refused says that a material's method cannot plan it.
func Refused(material, reason string) string {
	return material + ": the method " + Refusal(reason) + "."
}

// Seconds is a time limit.
func Seconds(limit time.Duration, comma bool) string { return Decimal(limit.Seconds(), comma) + " s" }

// Running says how far a comparison has come.
func Running(method solver.Method, number, of int) string {
	return "Running " + string(method) + ", " + strconv.Itoa(number) + " of " + strconv.Itoa(of) + "…"
}

// TakePlanOf names the button that takes a method's plan.
func TakePlanOf(method solver.Method) string { return "Use the plan of " + string(method) }

// Taken confirms that a method's plan is now the material's.
func Taken(material string, method solver.Method) string {
	return material + " now has the plan of " + string(method) + "."
}

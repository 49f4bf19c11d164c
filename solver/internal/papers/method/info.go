// Package method holds what the published methods share: how one describes itself and reads its parameters,
// how it hands in a plan, and the few ways to build patterns that more than one paper calls for.
//
// Each method is a package below this one, with a variable Info and a function Solve. Info is plain data,
// so that a program can list the methods without linking them.
package method

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"offcut/solver/internal/instance"
	"offcut/solver/internal/model"
	"offcut/solver/internal/search"
)

// Info describes a method.
type Info struct {
	Name       model.Method
	Summary    string   // one sentence for people
	Source     string   // authors and year of its paper, if it has one
	Refuses    []string // features of a problem that it cannot handle, in words
	Parameters []Parameter
}

// Parameter describes a value that a Setting can give.
type Parameter struct {
	Name, Meaning     string
	Default, Min, Max float64
	Whole             bool // whether only whole numbers will do
}

// The features of a problem that a method may refuse.
const (
	SeveralStocks = "several rows of stock"
	MinUsed       = "minUsed"
	Extras        = "extras"
	Machine       = "a machine"
)

// Check returns the reason why a method cannot start: a bad setting, or features that it refuses.
func Check(info Info, s *search.Search) error {
	for i, setting := range s.Options.Settings {
		if err := checkSetting(info, setting); err != nil {
			return err
		}
		if slices.ContainsFunc(s.Options.Settings[:i], func(other model.Setting) bool { return other.Name == setting.Name }) {
			return fmt.Errorf("the parameter %s of %s is set twice", setting.Name, info.Name)
		}
	}
	refused := slices.DeleteFunc(slices.Clone(info.Refuses), func(feature string) bool { return !has(s.Instance, feature) })
	if last := len(refused) - 1; last > 0 {
		return fmt.Errorf("%s cannot handle %s or %s", info.Name, strings.Join(refused[:last], ", "), refused[last])
	} else if last == 0 {
		return fmt.Errorf("%s cannot handle %s", info.Name, refused[0])
	}
	return nil
}

func has(in *instance.Instance, feature string) bool {
	switch feature {
	case SeveralStocks:
		return len(in.Bars) > 1
	case MinUsed:
		return in.Problem.MinUsed > 0
	case Extras:
		return slices.ContainsFunc(in.Problem.Extras, func(extra model.Extra) bool { return extra.Quantity > 0 })
	default:
		return in.Problem.Machine != nil
	}
}

func checkSetting(info Info, setting model.Setting) error {
	var names []string
	for _, p := range info.Parameters {
		if p.Name == setting.Name {
			return checkValue(info.Name, p, setting.Value)
		}
		names = append(names, p.Name)
	}
	if len(names) == 0 {
		names = []string{"none"}
	}
	return fmt.Errorf("%s has no parameter %q: it has %s", info.Name, setting.Name, strings.Join(names, ", "))
}

func checkValue(name model.Method, p Parameter, value float64) error {
	if p.Min <= value && value <= p.Max && (!p.Whole || value == math.Trunc(value)) {
		return nil
	}
	kind := "a number"
	if p.Whole {
		kind = "a whole number"
	}
	plain := func(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }
	return fmt.Errorf("the parameter %s of %s is %v: it must be %s from %s to %s", p.Name, name, value, kind, plain(p.Min), plain(p.Max))
}

// Float is the value of a parameter in a run whose settings have passed Check.
func Float(s *search.Search, p Parameter) float64 {
	for _, setting := range s.Options.Settings {
		if setting.Name == p.Name {
			return setting.Value
		}
	}
	return p.Default
}

// Int is Float for a whole parameter.
func Int(s *search.Search, p Parameter) int { return int(Float(s, p)) }

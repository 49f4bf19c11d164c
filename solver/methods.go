package solver

import (
	"fmt"
	"slices"
	"strings"

	"offcut/solver/internal/exact/branching"
	"offcut/solver/internal/improve/refine"
	"offcut/solver/internal/papers/bestfirst"
	"offcut/solver/internal/papers/evolution"
	"offcut/solver/internal/papers/exhaustive"
	"offcut/solver/internal/papers/ffd"
	"offcut/solver/internal/papers/grasp"
	"offcut/solver/internal/papers/greedy"
	"offcut/solver/internal/papers/hybridga"
	"offcut/solver/internal/papers/method"
	"offcut/solver/internal/papers/moga"
	"offcut/solver/internal/papers/patternga"
	"offcut/solver/internal/papers/svc"
	"offcut/solver/internal/search"
)

// Auto is the exact method, and the default.
const Auto Method = "auto"

type (
	// MethodInfo describes a method: its Name, Summary and Source, the features of a Problem that it Refuses,
	// and its Parameters.
	MethodInfo = method.Info
	// Parameter describes what a Setting may give: its Name, Meaning, Default, Min and Max, and whether it is Whole.
	Parameter = method.Parameter
)

var methods = []MethodInfo{
	{Name: Auto, Summary: "Finds the cheapest plan, and proves that none is cheaper."},
	hybridga.Info, grasp.Info, svc.Info, moga.Info, patternga.Info,
	evolution.Info, bestfirst.Info, exhaustive.Info, ffd.Info, greedy.Info,
}

// Methods describes Auto and then the published methods. Calling it does not link them into a program.
func Methods() []MethodInfo {
	infos := slices.Clone(methods)
	for i, info := range infos {
		infos[i].Refuses, infos[i].Parameters = slices.Clone(info.Refuses), slices.Clone(info.Parameters)
	}
	return infos
}

// algorithm is the one interface of the methods. It spends the search's budget and offers it plans,
// or returns the reason why it cannot take the problem.
type algorithm func(*search.Search) error

// algorithms stands apart from Methods, so that the linker can keep the one and drop the other.
func algorithms() map[Method]algorithm {
	return map[Method]algorithm{
		Auto:                 solveAuto,
		hybridga.Info.Name:   hybridga.Solve,
		grasp.Info.Name:      grasp.Solve,
		svc.Info.Name:        svc.Solve,
		moga.Info.Name:       moga.Solve,
		patternga.Info.Name:  patternga.Solve,
		evolution.Info.Name:  evolution.Solve,
		bestfirst.Info.Name:  bestfirst.Solve,
		exhaustive.Info.Name: exhaustive.Solve,
		ffd.Info.Name:        ffd.Solve,
		greedy.Info.Name:     greedy.Solve,
	}
}

func solveAuto(s *search.Search) error {
	branching.Solve(s)
	refine.Improve(s)
	return nil
}

func runMethod(s *search.Search) error {
	var names []string
	for _, info := range methods {
		if info.Name != s.Options.Method {
			names = append(names, string(info.Name))
			continue
		}
		// A search that starts out proved has nothing that can be cut.
		if err := method.Check(info, s); err != nil || s.Proved() {
			return err
		}
		return algorithms()[info.Name](s)
	}
	return fmt.Errorf("there is no method %q: choose from %s", s.Options.Method, strings.Join(names, ", "))
}

package method_test

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"offcut/internal/devtools/generate"
	"offcut/solver"
)

// brief shortens the methods that would otherwise take a noticeable time on each of many small problems.
var brief = map[solver.Method][]solver.Setting{
	"hybrid-ga":  {{Name: "generations", Value: 10}, {Name: "pattern-generations", Value: 5}, {Name: "population", Value: 20}, {Name: "residual", Value: 2}},
	"grasp":      {{Name: "iterations", Value: 10}},
	"svc":        {{Name: "iterations", Value: 10}},
	"moga":       {{Name: "iterations", Value: 30}, {Name: "population", Value: 10}},
	"pattern-ga": {{Name: "generations", Value: 10}, {Name: "population", Value: 20}},
	"evolution":  {{Name: "patience", Value: 300}},
}

func solve(t *testing.T, p solver.Problem, method solver.Method, settings ...solver.Setting) solver.Result {
	t.Helper()
	result, err := solver.Solve(t.Context(), p, solver.Options{Method: method, Settings: settings, TimeLimit: time.Hour})
	if err != nil {
		t.Fatalf("%s on %+v: %v", method, p, err)
	}
	return result
}

// tinyProblem mixes every feature that a method takes.
func tinyProblem(random *rand.Rand, info solver.MethodInfo) solver.Problem {
	takes := func(feature string) bool { return !slices.Contains(info.Refuses, feature) && random.IntN(2) == 0 }
	length := func(least, most int) solver.Length { return solver.Length(least + random.IntN(most-least+1)) }
	p := solver.Problem{
		Kerf: length(0, 2), TrimStart: length(0, 2), MinOffcut: length(0, 15),
		MaxPieces: random.Int64N(2) * random.Int64N(5), Surplus: random.IntN(3) == 0, Prefer: solver.PreferNone,
	}
	for more := true; more; more = takes("several rows of stock") {
		p.Stock = append(p.Stock, solver.Stock{Length: length(30, 70), Quantity: random.Int64N(2) * random.Int64N(5), Cost: solver.Cost(random.IntN(5) * 15)})
	}
	for range 1 + random.IntN(5) {
		p.Pieces = append(p.Pieces, solver.Piece{Length: length(4, 40), Quantity: random.Int64N(5), Priority: random.Int64N(3)})
	}
	if takes("extras") {
		p.Extras = []solver.Extra{{Length: length(4, 20), Quantity: 3}, {Length: p.Pieces[0].Length, Quantity: 2}}
	}
	if takes("minUsed") {
		p.MinUsed = length(10, 30)
	}
	if takes("a machine") {
		p.Machine = &solver.Machine{Rollers: []solver.Length{10, 20, 40}, RollerCost: 1, KnifeInCost: 3, KnifeOutCost: 2}
	}
	return p
}

func TestEveryMethodGivesAValidPlanThatAutoMatches(t *testing.T) {
	for _, info := range solver.Methods()[1:] {
		random := rand.New(rand.NewPCG(1, 0))
		for range 150 {
			p := tinyProblem(random, info)
			best, got := solve(t, p, solver.Auto).Plan, solve(t, p, info.Name, brief[info.Name]...)
			plan, exact := got.Plan, info.Name == "exhaustive"
			same := plan.UncutLength == best.UncutLength && plan.Cost == best.Cost
			plentiful := p.MinUsed == 0 && !slices.ContainsFunc(p.Stock, func(s solver.Stock) bool { return s.Quantity > 0 })
			switch {
			case plan.UncutLength < best.UncutLength || plan.UncutLength == best.UncutLength && plan.Cost < best.Cost:
				t.Fatalf("%s beats auto on %+v", info.Name, p)
			case exact && (!same || !got.Optimal), got.Optimal && !same:
				t.Fatalf("%s on %+v: cost %d, optimal %v; the least is %d", info.Name, p, plan.Cost, got.Optimal, best.Cost)
			case !exact && got.LowerBound > 0:
				t.Fatalf("%s claims a bound on %+v", info.Name, p)
			case plentiful && plan.UncutLength > best.UncutLength:
				t.Fatalf("%s leaves pieces uncut on %+v", info.Name, p)
			}
		}
	}
}

func TestASeedGivesOnePlan(t *testing.T) {
	p := generate.Cutgen(9, 1)[0]
	for method, settings := range brief {
		if first, second := solve(t, p, method, settings...), solve(t, p, method, settings...); !reflect.DeepEqual(first.Plan, second.Plan) {
			t.Errorf("%s gave two plans for one seed", method)
		}
	}
}

func TestThePapersResults(t *testing.T) {
	sets, rebar := generate.DataSets(), generate.Rebar([4]int64{200, 150, 100, 200})
	for _, c := range []struct {
		method  solver.Method
		problem solver.Problem
		most    int64
	}{
		{"best-first", sets[3], 76},
		{"evolution", sets[3], 79},
		{"exhaustive", sets[0], 8},
		{"grasp", generate.Slitter(), 21},
		{"svc", sets[3], 74},
		{"pattern-ga", rebar, 139}, // under 4.4 % of waste
	} {
		if plan := solve(t, c.problem, c.method).Plan; plan.Bars > c.most || len(plan.Uncut) > 0 {
			t.Errorf("%s needs %d bars and leaves %v; want at most %d", c.method, plan.Bars, plan.Uncut, c.most)
		}
	}
}

func TestHybridBeatsItsBaselines(t *testing.T) {
	cost := map[solver.Method]solver.Cost{}
	for _, p := range slices.Concat(generate.Beams(1, 3), generate.Beams(4, 3), generate.Beams(7, 3)) {
		cost["hybrid-ga"] += solve(t, p, "hybrid-ga", solver.Setting{Name: "generations", Value: 50}).Plan.Cost
		cost["ffd"] += solve(t, p, "ffd").Plan.Cost
		cost["greedy"] += solve(t, p, "greedy").Plan.Cost
	}
	if cost["hybrid-ga"] >= min(cost["ffd"], cost["greedy"]) {
		t.Errorf("the costs are %v", cost)
	}
}

func TestBaselinesTakeTheBarThatWastesLeast(t *testing.T) {
	p := solver.Problem{
		Stock:  []solver.Stock{{Length: 10, Cost: 10}, {Length: 7, Cost: 7}},
		Pieces: []solver.Piece{{Length: 6, Quantity: 1}, {Length: 5, Quantity: 2}},
	}
	for _, method := range []solver.Method{"ffd", "greedy"} {
		if cost := solve(t, p, method).Plan.Cost; cost != 17 {
			t.Errorf("%s costs %d, want 6 from 7 and 5 + 5 from 10", method, cost)
		}
	}
}

func TestMogaReturnsItsFront(t *testing.T) {
	p := generate.Cutgen(2, 1)[0]
	p.Surplus = true
	result := solve(t, p, "moga", solver.Setting{Name: "iterations", Value: 500})
	if len(result.Alternatives) == 0 {
		t.Fatal("there are no alternatives")
	}
	last := result.Plan
	for _, plan := range result.Alternatives {
		if plan.Patterns >= last.Patterns || plan.Cost <= last.Cost || len(plan.Uncut) > 0 {
			t.Errorf("%d bars in %d patterns follow %d in %d", plan.Bars, plan.Patterns, last.Bars, last.Patterns)
		}
		last = plan
	}
}

// A run may be stopped at any step, and must still cut everything without claiming a proof.
func TestAStoppedRunHasAWholePlan(t *testing.T) {
	huge := generate.Cutgen(12, 1)[0]
	for i := range huge.Pieces {
		huge.Pieces[i].Quantity *= 1_000_000_007
	}
	for _, info := range solver.Methods()[1:] {
		for _, p := range []solver.Problem{generate.Cutgen(11, 1)[0], generate.DataSets()[1], huge} {
			for limit := time.Nanosecond; limit < 30*time.Millisecond; limit *= 3 {
				p.Stock[0].Quantity = 0
				result, err := solver.Solve(t.Context(), p, solver.Options{Method: info.Name, TimeLimit: limit})
				if err != nil && strings.Contains(err.Error(), "it has a gene for each") && p.Pieces[0].Quantity > 1e9 {
					break
				}
				if err != nil || len(result.Plan.Uncut) > 0 || result.Optimal && result.Ending != solver.Finished {
					t.Fatalf("%s in %v: error %v, uncut %v, optimal %v", info.Name, limit, err, result.Plan.Uncut, result.Optimal)
				}
			}
		}
	}
}

func TestCancellingKeepsTheReportedPlan(t *testing.T) {
	for _, method := range []solver.Method{"hybrid-ga", "grasp", "svc", "moga", "pattern-ga", "evolution", "exhaustive"} {
		ctx, cancel := context.WithCancel(t.Context())
		var reported solver.Plan
		result, err := solver.Solve(ctx, generate.Cutgen(11, 1)[0], solver.Options{Method: method, TimeLimit: time.Second, Progress: func(r solver.Result) {
			reported = r.Plan
			cancel()
		}})
		cancel()
		if err != nil || reported.Bars == 0 || result.Plan.Cost != reported.Cost {
			t.Errorf("%s: error %v, cost %d, last reported %d", method, err, result.Plan.Cost, reported.Cost)
		}
	}
}

func TestEachParameterWorksAtItsLimits(t *testing.T) {
	p := generate.DataSets()[0]
	p.Stock[0].Quantity = 0
	for _, info := range solver.Methods() {
		for _, parameter := range info.Parameters {
			values := []float64{parameter.Min}
			if parameter.Max <= 1000 {
				values = append(values, parameter.Max)
			}
			for _, value := range values {
				settings := slices.DeleteFunc(slices.Clone(brief[info.Name]), func(s solver.Setting) bool { return s.Name == parameter.Name })
				settings = append(settings, solver.Setting{Name: parameter.Name, Value: value})
				result, err := solver.Solve(t.Context(), p, solver.Options{Method: info.Name, Settings: settings, TimeLimit: 50 * time.Millisecond})
				crossed := strings.Contains(fmt.Sprint(err), "must not be above rho-max")
				if !crossed && (err != nil || len(result.Plan.Uncut) > 0) {
					t.Errorf("%s with %s=%v: error %v, uncut %v", info.Name, parameter.Name, value, err, result.Plan.Uncut)
				}
			}
		}
	}
}

func TestRefusals(t *testing.T) {
	plain, set := generate.DataSets()[0], func(name string, value float64) []solver.Setting {
		return []solver.Setting{{Name: name, Value: value}}
	}
	for _, c := range []struct {
		method   solver.Method
		problem  solver.Problem
		settings []solver.Setting
		want     string
	}{
		{"tabu", plain, nil, `there is no method "tabu": choose from auto, hybrid-ga, `},
		{"moga", generate.DataSets()[2], nil, "moga cannot handle several rows of stock"},
		{"ffd", generate.Slitter(), nil, "ffd cannot handle minUsed, extras or a machine"},
		{"evolution", generate.Rebar([4]int64{1e6, 0, 0, 0}), nil, "evolution cannot handle 1000000 pieces"},
		{"auto", plain, set("depth", 1), `auto has no parameter "depth": it has none`},
		{"best-first", plain, set("depth", 1), "it has threshold, nodes"},
		{"best-first", plain, set("threshold", 1.5), "is 1.5: it must be a number from 0 to 1"},
		{"best-first", plain, set("threshold", math.NaN()), "is NaN"},
		{"moga", plain, set("population", 2.5), "it must be a whole number from 2 to 500"},
		{"svc", plain, set("rho-min", 1.5), "must not be above rho-max"},
		{"svc", plain, slices.Repeat(set("iterations", 1), 2), "is set twice"},
	} {
		_, err := solver.Solve(t.Context(), c.problem, solver.Options{Method: c.method, Settings: c.settings})
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}

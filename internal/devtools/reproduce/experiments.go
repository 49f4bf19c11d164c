package main

import (
	"fmt"
	"slices"
	"strconv"

	"offcut/internal/devtools/generate"
	"offcut/solver"
)

func beams(l *lab) *table {
	// Table 7 of Gracia, Andrés and Gracia: the best residual heuristic, and the hybrid.
	paper := [generate.BeamClasses][2]float64{
		{108.7, 85.4}, {129.2, 27}, {115.9, 11.6}, {617.2, 257}, {785.1, 339.6},
		{247.65, 476.4}, {683.05, 594.68}, {545, 540}, {241.35, 303.2}, {132.6, 242},
	}
	t := newTable(fmt.Sprintf("Mean waste on %d problems a class; `hybrid-ga` with %d seeds.", l.beams, l.seeds),
		"Class", "Paper: best rival", "Paper: hybrid", "`ffd`", "`greedy`", "`hybrid-ga`", "`auto`", "Proved")
	var all [4]runs
	var sums [2]float64
	row := func(name string, figures [2]float64, by [4]runs) {
		t.add(name, fixed(figures[0], 1), fixed(figures[1], 1),
			by[0].average(waste, 1), by[1].average(waste, 1), by[2].average(waste, 1), by[3].average(waste, 1), by[3].proved())
	}
	for i, figures := range paper {
		problems := generate.Beams(i+1, l.beams)
		class := [4]runs{l.solve("ffd", problems, 1), l.solve("greedy", problems, 1), l.solve("hybrid-ga", problems, l.seeds), l.optimum(problems)}
		row(strconv.Itoa(i+1), figures, class)
		for k := range all {
			all[k] = append(all[k], class[k]...)
		}
		sums = [2]float64{sums[0] + figures[0], sums[1] + figures[1]}
	}
	row("All", [2]float64{sums[0] / generate.BeamClasses, sums[1] / generate.BeamClasses}, all)
	return t
}

func rolls(l *lab) *table {
	// Tables 5 and 6 of Varela and others.
	paper := []struct {
		class, widths                int
		optimum, svc, shrp, patterns float64
	}{{1, 20, 373.02, 373.52, 373.32, 18.3}, {4, 50, 896.9, 899.31, 898.63, 46.16}, {9, 150, 2669.56, 2676.77, 2671.92, 134.03}}
	t := newTable(fmt.Sprintf("Mean cuts above the optimum, with %d seeds.", l.seeds),
		"Class", "Problems", "Paper: optimum", "`auto`", "Proved", "Paper: SVC", "`svc`", "Paper: SHRP", "`grasp`", "Paper: patterns", "`grasp` patterns")
	for i, p := range paper {
		problems := generate.Rolls(p.widths, l.rolls[i])
		auto, svc, grasp := l.optimum(problems), l.solve("svc", problems, l.seeds), l.solve("grasp", problems, l.seeds)
		t.add(strconv.Itoa(p.class), strconv.Itoa(len(problems)), fixed(p.optimum, 2), auto.average(bars, 2), auto.proved(),
			fixed(p.svc-p.optimum, 2), excess(svc, auto), fixed(p.shrp-p.optimum, 2), excess(grasp, auto),
			fixed(p.patterns, 1), grasp.average(patterns, 1))
	}
	return t
}

// excess writes the mean number of bars above the optimum.
func excess(method, optimum runs) string {
	return fixed(method.mean(bars)-optimum.mean(bars), 2) + method.footnote()
}

func slitter(l *lab) *table {
	t := newTable(fmt.Sprintf("The worked example; `grasp` with %d seeds.", l.exampleSeeds), "Plan", "Cuts", "Setup cost", "Patterns", "Trim loss, mm")
	t.add("Paper", "21", "41", "4", "500")
	problems := []solver.Problem{generate.Slitter()}
	row := func(name string, all runs) {
		t.add(name, all.spread(bars, 0), all.spread(setupCost, 0), all.spread(patterns, 0), all.spread(waste, 0))
	}
	row("`grasp`", l.solve("grasp", problems, l.exampleSeeds))
	row("`auto`", l.solve(solver.Auto, problems, 1))
	return t
}

func dataSets(l *lab) *table {
	// Section 4.2 and Table 3 of Romanowski and others.
	paper := []struct {
		name, bestFirst, evolution string
		measure                    measure
	}{{"1, bars", "9", "9", bars}, {"2, bars", "13", "13 in 7 % of runs", bars}, {"3, mm", "24540", "25600", stockLength}, {"4, bars", "75", "79", bars}}
	t := newTable(fmt.Sprintf("Stock used, with %d seeds.", l.exampleSeeds),
		"Data set", "Paper: heuristic", "`best-first`", "Paper: evolution", "`evolution`", "`exhaustive`", "`auto`")
	for i, problem := range generate.DataSets() {
		p, problems := paper[i], []solver.Problem{problem}
		exact := func(all runs) string {
			if all[0].Optimal {
				return all.spread(p.measure, 0) + ", proved"
			}
			return all.spread(p.measure, 0) + ", stopped"
		}
		t.add(p.name, p.bestFirst, l.solve("best-first", problems, l.exampleSeeds).spread(p.measure, 0),
			p.evolution, l.solve("evolution", problems, l.exampleSeeds).spread(p.measure, 0),
			exact(l.solve("exhaustive", problems, 1)), exact(l.optimum(problems)))
	}
	return t
}

func thresholds(l *lab) *table {
	// Tables 1, 2 and 4 of Romanowski and others.
	paper := []struct {
		threshold float64
		bars      [3]string
	}{
		{0.9, [3]string{"9", "13", "75"}}, {0.955, [3]string{"9", "13", "75"}}, {0.977, [3]string{"9", "13", "76"}},
		{0.988, [3]string{"8", "13", "74"}}, {0.999, [3]string{"8", "unfinished", "74"}},
	}
	t := newTable("Bars that `best-first` uses at each threshold, with the paper's in brackets.", "Threshold", "Data set 1", "Data set 2", "Data set 4")
	problems := slices.Delete(generate.DataSets(), 2, 3)
	for _, p := range paper {
		row := []string{fixed(p.threshold, 3)}
		for i, r := range l.solve("best-first", problems, 1, solver.Setting{Name: "threshold", Value: p.threshold}) {
			row = append(row, fmt.Sprintf("%s (%s)", runs{r}.average(bars, 0), p.bars[i]))
		}
		t.add(row...)
	}
	return t
}

func cutgen(l *lab) *table {
	// Table 4 of de Araujo, Poldi and Smith.
	paper := [generate.CutgenClasses]float64{
		11.48, 110.25, 22.13, 215.93, 42.95, 424.68, 50.24, 499.62, 93.81,
		932.26, 176.9, 1763.45, 63.47, 632.36, 119.59, 1192, 222.76, 2221.56,
	}
	t := newTable(fmt.Sprintf("Means over the first %d of the 100 problems in a class, with surplus allowed; `moga` with %d seeds.", l.cutgen, l.seeds),
		"Class", "Paper: optimum of all 100", "`auto`", "Proved", "`moga`", "Above optimum", "Patterns", "Plans on the front")
	for i, optimum := range paper {
		problems := generate.Cutgen(i+1, l.cutgen)
		for k := range problems {
			problems[k].Surplus = true
		}
		auto, moga := l.optimum(problems), l.solve("moga", problems, l.seeds)
		t.add(strconv.Itoa(i+1), fixed(optimum, 2), auto.average(bars, 2), auto.proved(),
			moga.average(bars, 2), excess(moga, auto), moga.average(patterns, 1), moga.average(frontSize, 1))
	}
	return t
}

// The quantities that Santoso and Haerudin give their example in Table 1, and where they explain mutation.
var (
	tableQuantities = [4]int64{200, 150, 100, 200}
	textQuantities  = [4]int64{150, 120, 200, 100}
)

func rebar(l *lab) *table {
	t := newTable(fmt.Sprintf("Waste in per cent of the steel bought, with %d seeds.", l.exampleSeeds),
		"Method", "Paper: its ten jobs", "Paper: 570 pieces", "570 pieces", "650 pieces")
	text, tabled := []solver.Problem{generate.Rebar(textQuantities)}, []solver.Problem{generate.Rebar(tableQuantities)}
	for i, paper := range [][2]string{{"2.03 to 4.31", ""}, {"2.21 to 4.91", ""}, {"2.03 to 30.7", "4.44"}} {
		function := solver.Setting{Name: "cost-function", Value: float64(i + 1)}
		t.add(fmt.Sprintf("`pattern-ga`, cost function %d", i+1), paper[0], paper[1],
			l.solve("pattern-ga", text, l.exampleSeeds, function).spread(wastePercent, 2),
			l.solve("pattern-ga", tabled, l.exampleSeeds, function).spread(wastePercent, 2))
	}
	t.add("`auto`", "", "", l.optimum(text).spread(wastePercent, 2), l.optimum(tabled).spread(wastePercent, 2))
	return t
}

func operators(l *lab) *table {
	t := newTable(fmt.Sprintf("Waste in per cent on the 650 pieces by each combination of operators, with %d seeds.", l.exampleSeeds),
		"Combination", "Uniform order crossover", "Half crossover")
	problems := []solver.Problem{generate.Rebar(tableQuantities)}
	for i, name := range []string{"Crossover only", "Mutation only", "Separate", "Crossover, then mutation"} {
		row := []string{name}
		for crossover := range 2 {
			all := l.solve("pattern-ga", problems, l.exampleSeeds,
				solver.Setting{Name: "combination", Value: float64(i + 1)}, solver.Setting{Name: "crossover", Value: float64(crossover + 1)})
			row = append(row, all.spread(wastePercent, 2))
		}
		t.add(row...)
	}
	return t
}

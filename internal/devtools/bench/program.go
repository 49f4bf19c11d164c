package main

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"offcut/solver"
)

// maxPatterns is where the arc-flow model gets quicker for HiGHS than the list of patterns.
const maxPatterns = 20_000

// integerProgram states a problem in the LP file format: over all full patterns where those are few, and else as
// a flow along the bar. It covers the features that the benchmark's jobs have.
func integerProgram(p solver.Problem) string {
	p.Pieces = slices.Clone(p.Pieces)
	slices.SortFunc(p.Pieces, func(a, b solver.Piece) int { return cmp.Compare(b.Length, a.Length) })
	m := newModel(p)
	if !m.addPatterns() {
		m = newModel(p)
		m.addFlow()
	}
	return m.String()
}

// model has a variable s for the bars of each stock row, and variables x that the formulation adds.
type model struct {
	solver.Problem
	variables int
	made      [][]string // terms, by piece row
	balances  [][]string // terms that sum to zero
}

func newModel(p solver.Problem) *model {
	return &model{Problem: p, made: make([][]string, len(p.Pieces))}
}

func (m *model) newVariable() string {
	m.variables++
	return fmt.Sprint("x", m.variables)
}

func (m *model) size(row int) solver.Length { return m.Pieces[row].Length + m.Kerf }

// addPatterns lists the patterns that no ordered piece can be added to, and fails if they are too many.
func (m *model) addPatterns() bool {
	counts, steps := make([]int64, len(m.Pieces)), 0
	var fill func(stock, row int, room solver.Length) bool
	fill = func(stock, row int, room solver.Length) bool {
		steps++
		if m.variables > maxPatterns || steps > 500*maxPatterns {
			return false
		}
		if row == len(counts) {
			m.addIfFull(stock, counts, room)
			return true
		}
		for counts[row] = min(m.Pieces[row].Quantity, int64(room/m.size(row))); counts[row] >= 0; counts[row]-- {
			if !fill(stock, row+1, room-solver.Length(counts[row])*m.size(row)) {
				return false
			}
		}
		return true
	}
	for stock := range m.Stock {
		m.balances = append(m.balances, []string{fmt.Sprint("- s", stock)})
		if !fill(stock, 0, m.Stock[stock].Length+m.Kerf) {
			return false
		}
	}
	return true
}

func (m *model) addIfFull(stock int, counts []int64, room solver.Length) {
	for row, count := range slices.Backward(counts) {
		if m.size(row) <= room && count < m.Pieces[row].Quantity {
			return
		}
	}
	name := m.newVariable()
	m.balances[stock] = append(m.balances[stock], "+ "+name)
	for row, count := range counts {
		if count > 0 {
			m.made[row] = append(m.made[row], fmt.Sprintf("+ %d %s", count, name))
		}
	}
}

// arc is a piece between two places along the bar.
type arc struct {
	tail, head solver.Length
	row        int
}

func (m *model) addFlow() {
	var ends []solver.Length
	for _, stock := range m.Stock {
		ends = append(ends, stock.Length+m.Kerf)
	}
	flow := map[solver.Length][]string{}
	join := func(name string, tail, head solver.Length) {
		flow[tail], flow[head] = append(flow[tail], "- "+name), append(flow[head], "+ "+name)
	}
	for _, a := range m.compress(m.arcs(slices.Max(ends)), slices.Sorted(slices.Values(ends))) {
		name := m.newVariable()
		join(name, a.tail, a.head)
		m.made[a.row] = append(m.made[a.row], "+ "+name)
	}
	places := slices.Sorted(maps.Keys(flow))
	for n := 1; n < len(places); n++ {
		join(m.newVariable(), places[n-1], places[n])
	}
	for stock, end := range ends {
		after, _ := slices.BinarySearch(places, end+1)
		if after > 1 {
			join(fmt.Sprint("s", stock), places[after-1], 0)
		}
	}
	for _, place := range places {
		m.balances = append(m.balances, flow[place])
	}
}

// arcs lays the pieces along the bar, longest first.
func (m *model) arcs(end solver.Length) (arcs []arc) {
	reached := map[solver.Length]bool{0: true}
	for row, piece := range m.Pieces {
		tails := map[solver.Length]bool{}
		for start := range reached {
			for n := range min(solver.Length(piece.Quantity), (end-start)/m.size(row)) {
				tails[start+n*m.size(row)] = true
			}
		}
		for _, tail := range slices.Sorted(maps.Keys(tails)) {
			arcs, reached[tail+m.size(row)] = append(arcs, arc{tail, tail + m.size(row), row}), true
		}
	}
	return arcs
}

// compress moves every place as far right as its arcs allow, then as far left, and merges those that meet
// (Brandão and Pedroso).
func (m *model) compress(arcs []arc, ends []solver.Length) []arc {
	right := map[solver.Length]solver.Length{0: 0}
	rightOf := func(place solver.Length) solver.Length {
		if moved, known := right[place]; known {
			return moved
		}
		n, _ := slices.BinarySearch(ends, place)
		return ends[n]
	}
	for _, a := range slices.Backward(moved(arcs, func(place solver.Length) solver.Length { return place })) {
		right[a.tail] = min(rightOf(a.tail), rightOf(a.head)-m.size(a.row))
	}
	arcs = moved(arcs, rightOf)
	left := map[solver.Length]solver.Length{}
	for _, a := range arcs {
		left[a.head] = max(left[a.head], left[a.tail]+m.size(a.row))
	}
	return moved(arcs, func(place solver.Length) solver.Length { return left[place] })
}

// moved returns the different arcs after a move of their places, by rising tail.
func moved(arcs []arc, move func(solver.Length) solver.Length) []arc {
	result := make([]arc, len(arcs))
	for n, a := range arcs {
		result[n] = arc{move(a.tail), move(a.head), a.row}
	}
	slices.SortFunc(result, func(a, b arc) int {
		return cmp.Or(cmp.Compare(a.tail, b.tail), cmp.Compare(a.head, b.head), a.row-b.row)
	})
	return slices.Compact(result)
}

func (m *model) String() string {
	var costs, bounds, integers []string
	for row, stock := range m.Stock {
		costs, integers = append(costs, fmt.Sprintf("+ %d s%d", stock.Cost, row)), append(integers, fmt.Sprint("s", row))
		if stock.Quantity > 0 {
			bounds = append(bounds, fmt.Sprintf("s%d <= %d", row, stock.Quantity))
		}
	}
	for n := range m.variables {
		integers = append(integers, fmt.Sprint("x", n+1))
	}
	lines := []string{"Minimize", strings.Join(costs, " "), "Subject To"}
	for _, terms := range m.balances {
		lines = append(lines, strings.Join(terms, " ")+" = 0")
	}
	for row, terms := range m.made {
		lines = append(lines, fmt.Sprint(strings.Join(terms, " "), " >= ", m.Pieces[row].Quantity))
	}
	return strings.Join(slices.Concat(lines, []string{"Bounds"}, bounds, []string{"General"}, integers, []string{"End"}), "\n")
}

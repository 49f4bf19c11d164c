package generate

import (
	"slices"
	"testing"

	"offcut/solver"
)

func TestCutgenMatchesThePublishedFile(t *testing.T) {
	want := rows([][2]int64{{198, 9}, {188, 13}, {159, 3}, {123, 4}, {101, 8}, {49, 4}, {46, 21}, {34, 22}, {30, 16}})
	if got := Cutgen(1, 3)[2].Pieces; !slices.Equal(got, want) {
		t.Errorf("class 1, instance 3 is %v, want %v", got, want)
	}
}

func TestEveryProblemIsValid(t *testing.T) {
	problems := slices.Concat(DataSets(), Rolls(150, 5), []solver.Problem{Slitter(), Rebar([4]int64{1, 2, 3, 4})})
	for class := 1; class <= CutgenClasses; class++ {
		problems = append(problems, Cutgen(class, 5)...)
	}
	for class := 1; class <= BeamClasses; class++ {
		problems = append(problems, Beams(class, 40)...)
	}
	for i, problem := range problems {
		plan, err := solver.Verify(problem, nil)
		if err != nil {
			t.Fatalf("problem %d: %v", i, err)
		}
		if slices.ContainsFunc(plan.Uncut, func(uncut solver.Uncut) bool { return uncut.Reason == solver.TooLong }) {
			t.Errorf("problem %d has a piece that no bar holds", i)
		}
	}
}

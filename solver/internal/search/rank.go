package search

import (
	"cmp"
	"slices"

	"offcut/solver/internal/cutting"
	"offcut/solver/internal/model"
)

// Compare is negative when a is the better plan. After the criteria of the preference, the cutting order decides.
func Compare(prefer model.Preference, a, b *model.Plan) int {
	if order := scoreOf(a).Compare(scoreOf(b)); order != 0 {
		return order
	}
	patterns := cmp.Compare(a.Patterns, b.Patterns)
	scrap := cmp.Compare(a.Scrap+a.SurplusLength, b.Scrap+b.SurplusLength)
	time, stacks := cmp.Compare(a.WeightedTime, b.WeightedTime), cmp.Compare(a.OpenStacks, b.OpenStacks)
	switch prefer {
	case model.PreferPatterns:
		return cmp.Or(patterns, scrap, stacks, time)
	case model.PreferOffcuts:
		return cmp.Or(scrap, cmp.Compare(a.Offcuts, b.Offcuts), patterns, stacks, time)
	case model.PreferMachine:
		return cmp.Or(cmp.Compare(a.SetupCost, b.SetupCost), cmp.Compare(b.ExtraLength, a.ExtraLength), time, stacks)
	default:
		return 0
	}
}

func scoreOf(plan *model.Plan) cutting.Score {
	return cutting.Score{Uncut: plan.UncutLength, Cost: plan.Cost, StockLength: plan.StockLength}
}

// front holds the candidates that no other beats on both cost and patterns, by falling patterns.
// All leave the same length uncut.
type front []Candidate

// add reports whether the front took the candidate.
func (f *front) add(prefer model.Preference, candidate Candidate) bool {
	beats := func(a, b *model.Plan) bool {
		switch {
		case a.UncutLength != b.UncutLength:
			return a.UncutLength < b.UncutLength
		case a.Cost == b.Cost && a.Patterns == b.Patterns:
			return Compare(prefer, a, b) <= 0
		default:
			return a.Cost <= b.Cost && a.Patterns <= b.Patterns
		}
	}
	if slices.ContainsFunc(*f, func(kept Candidate) bool { return beats(&kept.Plan, &candidate.Plan) }) {
		return false
	}
	*f = append(slices.DeleteFunc(*f, func(kept Candidate) bool { return beats(&candidate.Plan, &kept.Plan) }), candidate)
	slices.SortFunc(*f, func(a, b Candidate) int { return cmp.Compare(b.Plan.Patterns, a.Plan.Patterns) })
	return true
}

// beside returns the plans with fewer patterns than the best one.
func (f *front) beside(best *model.Plan) []model.Plan {
	var plans []model.Plan
	for _, candidate := range *f {
		if candidate.Plan.Patterns < best.Patterns {
			plans = append(plans, candidate.Plan)
		}
	}
	return plans
}

// Package methodwords gives what is said of the solver's methods as messages. solver.Methods takes its English from
// here, and the page and the command line come here for the reader's language.
//
// The solver imports this package, so a method is any string type: pass a solver.Method.
package methodwords

import (
	"offcut/internal/message"
	"offcut/internal/message/words"
)

// Summary describes a method in one sentence.
func Summary[M ~string](method M) message.Message { return descriptions[string(method)].summary }

// Source gives the authors and year of a method's paper. It says nothing for a method without one.
func Source[M ~string](method M) message.Message { return descriptions[string(method)].source }

// Meaning says what a parameter of a method is for.
func Meaning[M ~string](method M, parameter string) message.Message {
	return descriptions[string(method)].meanings[parameter]
}

type description struct {
	summary, source message.Message
	meanings        map[string]message.Message // by the parameter's name
}

var descriptions = map[string]description{
	"auto": {summary: words.AutoMethodSummary},
	"hybrid-ga": {
		summary: words.HybridGAMethodSummary,
		source:  words.PaperOfGracia,
		meanings: map[string]message.Message{
			"pattern-population":  words.HybridGAPatternPopulationMeaning,
			"pattern-generations": words.HybridGAPatternGenerationsMeaning,
			"population":          words.HybridGAPopulationMeaning,
			"generations":         words.HybridGAGenerationsMeaning,
			"elite":               words.HybridGAEliteMeaning,
			"recombination":       words.HybridGARecombinationMeaning,
			"surplus-weight":      words.HybridGASurplusWeightMeaning,
			"unmet-weight":        words.HybridGAUnmetWeightMeaning,
			"scrap-factor":        words.HybridGAScrapFactorMeaning,
			"offcut-factor":       words.HybridGAOffcutFactorMeaning,
			"refined":             words.HybridGARefinedMeaning,
			"residual":            words.HybridGAResidualMeaning,
		},
	},
	"grasp": {
		summary: words.GraspMethodSummary,
		source:  words.PaperOfVarela,
		meanings: map[string]message.Message{
			"iterations": words.GraspIterationsMeaning,
			"penalty":    words.GraspPenaltyMeaning,
			"candidates": words.GraspCandidatesMeaning,
			"spread":     words.GraspSpreadMeaning,
			"uniform":    words.GraspUniformMeaning,
		},
	},
	"svc": {
		summary: words.SVCMethodSummary,
		source:  words.PaperOfBelov,
		meanings: map[string]message.Message{
			"iterations": words.SVCIterationsMeaning,
			"rho-min":    words.SVCRhoMinMeaning,
			"rho-max":    words.SVCRhoMaxMeaning,
			"rho-period": words.SVCRhoPeriodMeaning,
		},
	},
	"moga": {
		summary: words.MOGAMethodSummary,
		source:  words.PaperOfAraujo,
		meanings: map[string]message.Message{
			"population":     words.MOGAPopulationMeaning,
			"iterations":     words.MOGAIterationsMeaning,
			"extra-genes":    words.MOGAExtraGenesMeaning,
			"overproduction": words.MOGAOverproductionMeaning,
			"niche":          words.MOGANicheMeaning,
			"sharing":        words.MOGASharingMeaning,
		},
	},
	"pattern-ga": {
		summary: words.PatternGAMethodSummary,
		source:  words.PaperOfSantoso,
		meanings: map[string]message.Message{
			"population":     words.PatternGAPopulationMeaning,
			"generations":    words.PatternGAGenerationsMeaning,
			"target":         words.PatternGATargetMeaning,
			"cost-function":  words.PatternGACostFunctionMeaning,
			"combination":    words.PatternGACombinationMeaning,
			"crossover":      words.PatternGACrossoverMeaning,
			"crossover-rate": words.PatternGACrossoverRateMeaning,
			"mutation-rate":  words.PatternGAMutationRateMeaning,
			"mutated-genes":  words.PatternGAMutatedGenesMeaning,
			"mutation-size":  words.PatternGAMutationSizeMeaning,
			"patterns":       words.PatternGAPatternsMeaning,
		},
	},
	"evolution": {
		summary: words.EvolutionMethodSummary,
		source:  words.PaperOfRomanowski,
		meanings: map[string]message.Message{
			"crossing": words.EvolutionCrossingMeaning,
			"mutation": words.EvolutionMutationMeaning,
			"patience": words.EvolutionPatienceMeaning,
		},
	},
	"best-first": {
		summary: words.BestFirstMethodSummary,
		source:  words.PaperOfRomanowski,
		meanings: map[string]message.Message{
			"threshold": words.BestFirstThresholdMeaning,
			"nodes":     words.BestFirstNodesMeaning,
		},
	},
	"exhaustive": {
		summary: words.ExhaustiveMethodSummary,
		source:  words.PaperOfRomanowski,
	},
	"ffd": {
		summary: words.FFDMethodSummary,
		source:  words.PaperOfGracia,
	},
	"greedy": {
		summary: words.GreedyMethodSummary,
		source:  words.PaperOfGracia,
	},
}

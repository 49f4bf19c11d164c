// Package evolution is the evolution strategy of Romanowski and others. There is one specimen and no population:
// each of its chromosomes is a bar, each gene a piece, and chromosomes cross with one another.
package evolution

import (
	"slices"

	"offcut/internal/message/words"
	"offcut/solver/internal/instance"
	"offcut/solver/internal/papers/method"
	"offcut/solver/internal/search"
)

var (
	crossing = method.Parameter{Name: "crossing", Default: 0.5, Max: 1}
	mutation = method.Parameter{Name: "mutation", Default: 0.05, Max: 1}
	patience = method.Parameter{Name: "patience", Default: 3000, Min: 1, Max: 1e9, Whole: true}
)

// Info describes the method.
var Info = method.Info{
	Name:       "evolution",
	Refuses:    []method.Feature{method.MinUsed, method.Extras, method.Machine},
	Parameters: []method.Parameter{crossing, mutation, patience},
}

// maxGenes keeps one iteration short and the specimen small.
const maxGenes = 50_000

// largeSpecimen is the number of bars from which a gain is not offered at once.
const largeSpecimen = 1000

// The work of each step, in the units of search.Budget.
const (
	workPerDealtGene                 = 300      // putting a piece in the first specimen,
	workPerBarTried                  = 15       // and for each row of stock that cannot take it
	workPerPair                      = 20       // drawing whether a pair crosses
	workPerCross, workPerCrossedGene = 380, 5   // rating a crossing, and for each gene of the pair
	workPerExchange                  = 150      // making it
	workPerRatedBar                  = 15       // rating the whole specimen
	workPerLaidBar, workPerLaidGene  = 100, 500 // turning the specimen into a layout
)

// Solve evolves the specimen until it stops improving or the budget is spent.
func Solve(s *search.Search) error {
	r := method.NewResidual(s.Instance)
	if r.Pieces > maxGenes {
		return words.EvolutionTooManyPieces(r.Pieces, maxGenes)
	}
	sp := newSpecimen(s)
	if s.Stopped() {
		r.Finish(s)
		return nil
	}
	crossChance, mutateChance := method.Float(s, crossing), method.Float(s, mutation)
	best, offered := sp.rate(), sp.rate()
	s.Offer(sp.layout())
	for idle := 0; idle < method.Int(s, patience) && !s.Stopped(); idle++ {
		if s.Rand.Float64() < mutateChance {
			sp.mutate()
		}
		sp.crossPairs(crossChance)
		now := sp.rate()
		if now.penalty < best.penalty {
			// The loop adds one, so the count of idle iterations starts again from zero.
			best, idle = now, -1
		}
		// Laying out a large specimen takes many iterations' work, so it waits for a pause in the progress.
		if now.cheaperThan(offered) && (idle >= 0 || len(sp.chromosomes) < largeSpecimen || s.Stopped()) {
			s.Offer(sp.layout())
			offered = now
		}
	}
	return nil
}

// rating is the penalty of a whole specimen, with what it would buy and fail to fit.
type rating struct {
	penalty  float64
	overflow int64
	cost     float64
}

func (m rating) cheaperThan(other rating) bool {
	return m.overflow < other.overflow || m.overflow == other.overflow && m.cost < other.cost
}

func (sp *specimen) rate() rating {
	var m rating
	for i := range sp.chromosomes {
		c := &sp.chromosomes[i]
		if len(c.genes) > 0 {
			m.penalty += c.penalty
			m.overflow += sp.overflow(c.bar, c.load, len(c.genes))
			m.cost += sp.prices[c.bar]
		}
	}
	sp.s.Spend(workPerRatedBar * int64(len(sp.chromosomes)))
	return m
}

// layout leaves out the pieces that an overfull bar cannot hold.
func (sp *specimen) layout() instance.Layout {
	in := sp.s.Instance
	var layout instance.Layout
	var fitting []int
	for _, c := range sp.chromosomes {
		fitting = append(fitting[:0], c.genes...)
		slices.Sort(fitting)
		room, pieces := in.Bars[c.bar].Capacity, in.MaxPieces
		fitting = slices.DeleteFunc(fitting, func(item int) bool {
			if pieces == 0 || in.Items[item].Size > room {
				return true
			}
			room, pieces = room-in.Items[item].Size, pieces-1
			return false
		})
		layout = append(layout, instance.Run{Pattern: instance.Pattern{Bar: c.bar, Cuts: method.CutsOf(fitting)}, Count: 1})
		sp.s.Spend(workPerLaidBar + workPerLaidGene*int64(len(c.genes)))
	}
	return layout.Merged()
}

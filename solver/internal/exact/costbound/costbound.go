// Package costbound turns values into a bound on cost, in integers alone.
//
// Give each piece any value, and let a bar's yield be the most that one pattern of it is worth. Then every
// plan buys bars whose yields cover the value of the order, so no plan is cheaper than the cheapest such
// purchase. The LP only suggests the values: if it is wrong the bound is weak, never false.
package costbound

import (
	"math"
	"slices"

	"offcut/solver/internal/instance"
)

// Impossible is the bound when no purchase covers the need.
const Impossible = math.MaxInt64

// Offer is something that can be bought up to Most times. Cost times Most must fit in 62 bits.
type Offer struct {
	Cost  int64 // not negative
	Yield int64 // positive
	Most  int64
}

// Add appends an offer, unless it yields nothing or cannot be bought.
func Add(offers []Offer, cost, yield, most int64) []Offer {
	if yield <= 0 || most <= 0 {
		return offers
	}
	return append(offers, Offer{cost, yield, most})
}

// Cheapest returns a cost below which no purchase covers need, capped at limit. It is the cost of the
// cheapest purchase if the search for that ends within so many steps, and else that of the best fractional
// one, rounded up to a multiple of the costs' common factor. It reorders the offers, and returns the steps taken.
func Cheapest(offers []Offer, need Wide, limit int64, steps int) (cost int64, taken int) {
	slices.SortStableFunc(offers, func(a, b Offer) int { return instance.CompareProducts(a.Cost, b.Yield, b.Cost, a.Yield) })
	s := shopper{offers: offers, best: limit, stepsLeft: steps}
	for _, offer := range offers {
		s.factor = instance.GCD(offer.Cost, s.factor)
	}
	s.factor = max(1, s.factor)
	s.least = s.fractional(0, need, 0)
	if s.least < limit && steps > 0 && s.buy(0, need, 0) {
		return s.best, steps - s.stepsLeft
	}
	return min(s.least, limit), steps - s.stepsLeft
}

type shopper struct {
	offers    []Offer // best value first
	factor    int64
	least     int64 // the fractional bound
	best      int64
	stepsLeft int
}

// fractional bounds the total cost when the offers from k on must cover need.
func (s *shopper) fractional(k int, need Wide, spent int64) int64 {
	for _, offer := range s.offers[k:] {
		if !need.positive() || spent >= s.best {
			return spent
		}
		s.stepsLeft--
		whole, part := need.divide(offer.Yield)
		if whole >= offer.Most {
			need, spent = need.Plus(-offer.Yield, offer.Most), addCapped(spent, offer.Cost*offer.Most)
			continue
		}
		factors, _ := Wide{}.Plus(offer.Cost/s.factor, part).Plus(offer.Yield-1, 1).divide(offer.Yield)
		return addCapped(spent, whole*offer.Cost+factors*s.factor)
	}
	if need.positive() {
		return Impossible
	}
	return spent
}

// buy searches depth first, and reports false if it gave up or met the fractional bound.
func (s *shopper) buy(k int, need Wide, spent int64) bool {
	if !need.positive() {
		s.best = min(s.best, spent)
		return s.best > s.least
	}
	offer := s.offers[k]
	whole, part := need.divide(offer.Yield)
	if whole < offer.Most && part > 0 {
		whole++
	}
	for count := min(whole, offer.Most); count >= 0; count-- {
		if s.stepsLeft--; s.stepsLeft < 0 {
			return false
		}
		rest, cost := need.Plus(-offer.Yield, count), addCapped(spent, count*offer.Cost)
		if s.fractional(k+1, rest, cost) < s.best {
			if !s.buy(k+1, rest, cost) {
				return false
			}
		} else if rest.positive() {
			break // one fewer must be made up at worse value
		}
	}
	return true
}

func addCapped(a, b int64) int64 { return a + min(b, Impossible-a) }

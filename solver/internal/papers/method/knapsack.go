package method

import (
	"cmp"
	"math/bits"
	"slices"

	"offcut/solver/internal/instance"
	"offcut/solver/internal/search"
)

// knapsackNodes caps one search, so that a hard knapsack cannot take the whole run.
const knapsackNodes = 20_000

// Knapsack finds the most valuable way to fill a bar, by depth-first branch and bound. It keeps its buffers
// from one call to the next.
type Knapsack struct {
	goods      []good // the most valuable for its size first
	path, best []instance.Cut
}

type good struct {
	item        int
	size, limit int64
	smallest    int64   // size among this good and those after it
	density     float64 // value for a unit of size
}

// SetGoods sets what may be packed: up to demand of each item, at the given value for a unit of size.
// With no densities, a piece is worth its size.
func (k *Knapsack) SetGoods(s *search.Search, demand []int64, densities []float64) {
	k.goods = k.goods[:0]
	for i, wanted := range demand {
		if wanted > 0 {
			g := good{item: i, size: s.Instance.Items[i].Size, limit: wanted, density: 1}
			if densities != nil {
				g.density = densities[i]
			}
			k.goods = append(k.goods, g)
		}
	}
	n := len(k.goods)
	if densities != nil {
		slices.SortFunc(k.goods, func(a, b good) int { return cmp.Or(cmp.Compare(b.density, a.density), a.item-b.item) })
		s.Spend(int64(workPerComparison * n * bits.Len(uint(n))))
	}
	smallest := int64(instance.Unlimited)
	for g := n - 1; g >= 0; g-- {
		smallest = min(smallest, k.goods[g].size)
		k.goods[g].smallest = smallest
	}
	s.Spend(int64(workPerItemSeen*len(demand) + workPerGood*n))
}

// Fill returns the best cuts for the given room and number of pieces, or the best among knapsackNodes fillings.
// The next call overwrites them.
func (k *Knapsack) Fill(s *search.Search, room, pieces int64) []instance.Cut {
	k.path, k.best = k.path[:0], k.best[:0]
	p := packing{Knapsack: k, room: room, pieces: pieces}
	for nodes, from := 0, 0; from >= 0 && nodes < knapsackNodes; nodes++ {
		work := p.advance(from)
		if p.value > p.bestValue {
			k.best, p.bestValue = append(k.best[:0], k.path...), p.value
		}
		from = p.retreat()
		if !s.Spend(work) {
			break
		}
	}
	// The path names goods by their place in the sorted list, and the caller wants items.
	for i := range k.best {
		k.best[i].Item = k.goods[k.best[i].Item].item
	}
	return MergeCuts(k.best)
}

// packing is the state of one search. The cuts on its path name goods, not items.
type packing struct {
	*Knapsack
	room, pieces     int64
	value, bestValue float64
}

// advance packs greedily from a good on, while that can beat the best, and returns the work that it took.
func (p *packing) advance(from int) int64 {
	work := int64(workPerFilling)
	for g := from; g < len(p.goods) && p.pieces > 0 && p.goods[g].smallest <= p.room; g++ {
		work += workPerGoodTried
		if p.goods[g].size > p.room {
			continue
		}
		if !p.promising(g) {
			break
		}
		p.path = append(p.path, instance.Cut{Item: g})
		p.add(min(p.goods[g].limit, p.room/p.goods[g].size, p.pieces))
		work += workPerGoodPacked
	}
	return work
}

// retreat takes pieces off the end of the path until it can beat the best, and returns the good to go on from,
// or -1 when the search is over.
func (p *packing) retreat() int {
	for len(p.path) > 0 {
		last := &p.path[len(p.path)-1]
		next := last.Item + 1
		p.add(-1)
		promising := p.promising(next)
		// Still fewer of this good would only give more room to goods that are worth less.
		if !promising {
			p.add(-last.Count)
		}
		if last.Count == 0 {
			p.path = p.path[:len(p.path)-1]
		}
		if promising {
			return next
		}
	}
	return -1
}

// promising reports whether the path could beat the best if good g filled all the room. No later good is worth more.
func (p *packing) promising(g int) bool {
	const rounding = 1 + 1e-12 // of the running value
	return g < len(p.goods) && p.value+float64(float64(p.room)*p.goods[g].density) > p.bestValue*rounding
}

// add changes the count of the last cut on the path.
func (p *packing) add(count int64) {
	last := &p.path[len(p.path)-1]
	size := count * p.goods[last.Item].size
	last.Count += count
	p.room, p.pieces = p.room-size, p.pieces-count
	p.value += float64(float64(size) * p.goods[last.Item].density)
}

package purchasing

import (
	"maps"
	"math"
	"slices"

	"offcut/job"
	"offcut/solver"
)

// maxFillWork caps the table of fills. Past it, every bar counts as if it could be filled exactly.
const maxFillWork = 1 << 25

// bounds gives a lower bound on the cost of any set of offers without solving it.
//
// A bar that holds a piece can be filled no further than the fullest pattern with that piece. So if each piece
// pays for its share of that fullest pattern, no bar is paid more than it costs. A set's bound lets each piece
// pay for the offer where its share is least, and takes off the most that the offcuts could hold.
type bounds struct {
	sizes   []int64     // of the different pieces that some offer holds, with a kerf, ascending
	demand  []float64   // by size
	share   [][]float64 // by offer and size; infinite where the piece does not fit
	costs   []float64   // of a bar, by offer
	counted []bool      // by row of pieces: whether it is among sizes

	offcutRoom    float64 // of them all
	longestOffcut int64
}

// newBounds takes a job of one material whose first stock rows are the offers, shortest first.
func newBounds(j job.Job, offers int) (*bounds, error) {
	p, err := j.Problem(0)
	if err != nil {
		return nil, err
	}
	costs, err := j.BarCosts(0)
	if err != nil {
		return nil, err
	}
	room := func(stock solver.Stock) int64 { return max(0, int64(stock.Length-p.TrimStart-p.TrimEnd+p.Kerf)) }
	b, mostRoom := &bounds{}, room(p.Stock[offers-1])
	b.addPieces(p, mostRoom)
	fullest := fills(b.sizes, mostRoom)
	for i, stock := range p.Stock[:offers] {
		cost, _ := costs[i].Float64()
		shares := make([]float64, len(b.sizes))
		for k, size := range b.sizes {
			shares[k] = math.Inf(1)
			if size <= room(stock) {
				shares[k] = cost * float64(size) / float64(size+fullest(room(stock)-size))
			}
		}
		b.costs, b.share = append(b.costs, cost), append(b.share, shares)
	}
	for _, offcut := range p.Stock[offers:] {
		b.offcutRoom += float64(room(offcut)) * float64(offcut.Quantity)
		b.longestOffcut = max(b.longestOffcut, room(offcut))
	}
	return b, nil
}

func (b *bounds) addPieces(p solver.Problem, mostRoom int64) {
	demand := map[int64]float64{}
	for _, piece := range p.Pieces {
		size := int64(piece.Length + p.Kerf)
		b.counted = append(b.counted, size <= mostRoom)
		if size <= mostRoom && piece.Quantity > 0 {
			demand[size] += float64(piece.Quantity)
		}
	}
	b.sizes = slices.Sorted(maps.Keys(demand))
	for _, size := range b.sizes {
		b.demand = append(b.demand, demand[size])
	}
}

// fills returns a function that gives the most of some room that pieces of these sizes can fill.
func fills(sizes []int64, mostRoom int64) func(room int64) int64 {
	if mostRoom > maxFillWork/int64(len(sizes)+16) {
		return func(room int64) int64 { return room }
	}
	fullest := make([]int64, mostRoom+1)
	for _, size := range sizes {
		for room := size; room <= mostRoom; room++ {
			fullest[room] = max(fullest[room], fullest[room-size]+size)
		}
	}
	return func(room int64) int64 { return fullest[room] }
}

// of is infinite for a set that cannot hold every counted piece.
func (b *bounds) of(offers set) float64 {
	var total, dearest float64 // dearest is the highest share for a unit of size
	for k, size := range b.sizes {
		share := math.Inf(1)
		for _, offer := range offers {
			share = min(share, b.share[offer][k])
		}
		if math.IsInf(share, 1) {
			if size > b.longestOffcut {
				return share
			}
			continue
		}
		total, dearest = total+share*b.demand[k], max(dearest, share/float64(size))
	}
	total = max(0, total-dearest*b.offcutRoom)
	cost := b.costs[offers[0]]
	if len(offers) == 1 && cost > 0 && b.offcutRoom == 0 {
		return cost * math.Ceil(total/cost*(1-tolerance)) // bars come whole
	}
	return total
}

// cutsAll reports whether a plan cuts every piece that some offer holds.
func (b *bounds) cutsAll(plan job.Plan) bool {
	return !slices.ContainsFunc(plan.Uncut, func(u solver.Uncut) bool { return b.counted[u.Piece] })
}

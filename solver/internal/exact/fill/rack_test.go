package fill

import (
	"testing"

	"offcut/solver/internal/instance"
	"offcut/solver/internal/model"
)

type unmetered struct{}

func (unmetered) Spend(int64) bool { return true }

// The seven short offcuts hold only the short pieces. Put beside the long ones, those would save nothing.
func TestShortOffcutsChooseFirst(t *testing.T) {
	p := model.Problem{
		Stock:  []model.Stock{{Length: 100, Cost: 1}, {Length: 90, Quantity: 7}},
		Pieces: []model.Piece{{Length: 50, Quantity: 7}, {Length: 35, Quantity: 7}, {Length: 20, Quantity: 14}},
	}
	for length := range model.Length(7) {
		p.Stock = append(p.Stock, model.Stock{Length: 21 + length, Quantity: 2})
	}
	in := instance.New(&p)
	cost := func(effort Effort) model.Cost {
		score := in.Score(New(in, unmetered{}).Pass(in.Demands(), in.Supplies(), effort))
		if score.Uncut > 0 {
			t.Fatalf("%+v leaves %d uncut", effort, score.Uncut)
		}
		return score.Cost
	}
	if rackFirst, piecesFirst := cost(Effort{Steps: 50, RackWaste: 1}), cost(Effort{Steps: 50}); rackFirst != 0 || piecesFirst == 0 {
		t.Errorf("the plan costs %d with the rack filled first, and %d without", rackFirst, piecesFirst)
	}
}

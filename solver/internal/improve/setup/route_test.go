package setup_test

import (
	"testing"

	"offcut/solver/internal/improve/setup"
	"offcut/solver/internal/instance"
	"offcut/solver/internal/model"
)

// table has a wide roll and a narrow one, each with its own type of roller, and one narrow roll mounted.
func table() *setup.Table {
	return setup.NewTable(instance.New(&model.Problem{
		Stock:   []model.Stock{{Length: 1000}},
		Pieces:  []model.Piece{{Length: 20, Quantity: 1}, {Length: 10, Quantity: 1}},
		Machine: &model.Machine{Rollers: []model.Length{10, 20}, Mounted: []model.Length{8}, RollerCost: 1, KnifeInCost: 3, KnifeOutCost: 2},
	}))
}

func of(t *setup.Table, wide, narrow int64) setup.ID {
	return t.Of([]instance.Cut{{Item: 0, Count: wide}, {Item: 1, Count: narrow}})
}

func TestChange(t *testing.T) {
	setups := table()
	if id := of(setups, 0, 1); id != setup.Mounted {
		t.Errorf("what is mounted is setup %d", id)
	}
	// Three rollers change either way, and one knife goes in or out.
	twoWide := of(setups, 2, 0)
	if there, back := setups.Change(setup.Mounted, twoWide), setups.Change(twoWide, setup.Mounted); there != 6 || back != 5 {
		t.Errorf("it costs %d there and %d back", there, back)
	}
}

// Rising numbers of narrow rolls are the cheapest route, at 4 for each roll added.
func TestRoute(t *testing.T) {
	setups := table()
	var added, given setup.Route
	for _, narrow := range []int64{5, 2, 6, 3, 4} {
		added = setups.Add(added, of(setups, 0, narrow), 1)
		given = append(given, setup.Stop{Setup: of(setups, 0, narrow), Bars: 1})
	}
	setups.Shorten(given, 0)
	if setups.Cost(added) != 20 || setups.Cost(given) != 20 {
		t.Errorf("by insertion %d, and by shortening %d", setups.Cost(added), setups.Cost(given))
	}
	added = setups.Add(added, of(setups, 0, 6), -1)
	if len(added) != 4 || setups.Cost(added) != 16 {
		t.Errorf("without its last stop the route is %v", added)
	}
}

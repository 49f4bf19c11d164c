package generate

import "offcut/solver"

// DataSets returns the four data sets of Romanowski and others, with the numbers of bars that they made
// available. A bar costs its length.
func DataSets() []solver.Problem {
	shortPieces := func(first int64) []solver.Piece {
		return rows([][2]int64{{340, first}, {365, 8}, {385, 13}, {415, 11}, {435, 5}, {260, 6}, {300, 4}, {320, 7}, {335, 3}})
	}
	bars := func(length solver.Length, quantity int64) solver.Stock {
		return solver.Stock{Length: length, Quantity: quantity, Cost: solver.Cost(length)}
	}
	return []solver.Problem{
		{Stock: []solver.Stock{bars(1900, 15)}, Pieces: rows([][2]int64{{330, 8}, {360, 8}, {385, 13}, {415, 11}})},
		{Stock: []solver.Stock{bars(1900, 18)}, Pieces: shortPieces(8)},
		{Stock: []solver.Stock{bars(1900, 10), bars(2200, 10)}, Pieces: shortPieces(9)},
		{Stock: []solver.Stock{bars(5600, 80)}, Pieces: rows([][2]int64{
			{1380, 22}, {1520, 25}, {1560, 12}, {1710, 14}, {1820, 18}, {1880, 18}, {1930, 20},
			{2000, 10}, {2050, 12}, {2100, 14}, {2140, 16}, {2150, 18}, {2200, 20},
		})},
	}
}

// Rebar returns Santoso and Haerudin's example in millimetres, with the given quantities of its four lengths,
// shortest first: the paper prints two sets. A bar costs 1.
func Rebar(quantities [4]int64) solver.Problem {
	return solver.Problem{
		Stock:  []solver.Stock{{Length: 12000, Cost: 1}},
		Pieces: rows([][2]int64{{1900, quantities[0]}, {2200, quantities[1]}, {2700, quantities[2]}, {3100, quantities[3]}}),
	}
}

// Slitter returns the worked example of the GRASP paper, in millimetres. A cut costs 1.
func Slitter() solver.Problem {
	pieces := rows([][2]int64{{600, 20}, {600, 10}, {850, 15}, {850, 13}, {950, 15}, {1350, 14}, {550, 20}, {900, 18}, {900, 15}})
	for i, priority := range []int64{1, 2, 1, 1, 1, 1, 1, 1, 2} {
		pieces[i].Priority, pieces[i].StackSize = priority, 4
	}
	return solver.Problem{
		Stock:     []solver.Stock{{Length: 5700, Cost: 1}},
		Pieces:    pieces,
		Extras:    []solver.Extra{{Length: 1500, Quantity: 10}, {Length: 550, Quantity: 10}, {Length: 1150, Quantity: 10}},
		MinUsed:   5500,
		MaxPieces: 10,
		Machine:   &solver.Machine{Rollers: []solver.Length{645, 1045, 1345, 1695}, RollerCost: 1, KnifeInCost: 3, KnifeOutCost: 2},
		Prefer:    solver.PreferMachine,
	}
}

// rows makes pieces of pairs of a length and a quantity.
func rows(pairs [][2]int64) []solver.Piece {
	pieces := make([]solver.Piece, len(pairs))
	for i, pair := range pairs {
		pieces[i] = solver.Piece{Length: solver.Length(pair[0]), Quantity: pair[1]}
	}
	return pieces
}

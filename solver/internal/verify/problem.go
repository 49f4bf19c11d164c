package verify

import (
	"fmt"
	"slices"

	"offcut/solver/internal/model"
)

// Problem returns the first reason why p cannot be solved: a value that makes no sense, or a limit passed.
func Problem(p *model.Problem) error {
	for _, check := range []func(*model.Problem) error{checkSizes, checkValues, checkTotals} {
		if err := check(p); err != nil {
			return err
		}
	}
	return nil
}

func checkSizes(p *model.Problem) error {
	if n := len(p.Stock); n > model.MaxStockRows {
		return fmt.Errorf("%d rows of stock: the limit is %d", n, model.MaxStockRows)
	}
	if n := max(len(p.Pieces), len(p.Extras)); n > model.MaxPieceRows {
		return fmt.Errorf("%d rows of pieces: the limit is %d", n, model.MaxPieceRows)
	}
	if len(p.Pieces)+len(p.Extras) <= model.MaxLengths {
		return nil
	}
	lengths := map[model.Length]bool{}
	for _, piece := range p.Pieces {
		lengths[piece.Length] = true
	}
	for _, extra := range p.Extras {
		lengths[extra.Length] = true
	}
	if len(lengths) > model.MaxLengths {
		return fmt.Errorf("%d different lengths: the limit is %d", len(lengths), model.MaxLengths)
	}
	return nil
}

// rangeCheck keeps the first value that is out of its range.
type rangeCheck struct{ err error }

// within checks one value. row counts from 1, and is 0 for a value outside the tables.
func (c *rangeCheck) within(what string, row int, value, least, most int64) {
	if c.err != nil || least <= value && value <= most {
		return
	}
	if row > 0 {
		what = fmt.Sprintf("%s row %d", what, row)
	}
	if value < least {
		c.err = fmt.Errorf("%s is %d: it must be at least %d", what, value, least)
	} else {
		c.err = fmt.Errorf("%s is %d: the limit is %d", what, value, most)
	}
}

func checkValues(p *model.Problem) error {
	var c rangeCheck
	for i, stock := range p.Stock {
		c.within("the length of stock", i+1, int64(stock.Length), 1, model.MaxLength)
		c.within("the quantity of stock", i+1, stock.Quantity, 0, model.MaxQuantity)
		c.within("the cost of stock", i+1, int64(stock.Cost), 0, model.MaxTotal)
	}
	for i, piece := range p.Pieces {
		c.within("the length of piece", i+1, int64(piece.Length), 1, model.MaxLength)
		c.within("the quantity of piece", i+1, piece.Quantity, 0, model.MaxQuantity)
		c.within("the priority of piece", i+1, piece.Priority, 0, model.MaxQuantity)
		c.within("the stack size of piece", i+1, piece.StackSize, 0, model.MaxQuantity)
	}
	for i, extra := range p.Extras {
		c.within("the length of extra", i+1, int64(extra.Length), 1, model.MaxLength)
		c.within("the quantity of extra", i+1, extra.Quantity, 0, model.MaxQuantity)
	}
	c.within("the kerf", 0, int64(p.Kerf), 0, model.MaxLength)
	c.within("the trim at the start", 0, int64(p.TrimStart), 0, model.MaxLength)
	c.within("the trim at the end", 0, int64(p.TrimEnd), 0, model.MaxLength)
	c.within("the least offcut", 0, int64(p.MinOffcut), 0, model.MaxLength)
	c.within("the least length used", 0, int64(p.MinUsed), 0, model.MaxLength)
	c.within("the most pieces from a bar", 0, p.MaxPieces, 0, model.MaxQuantity)
	c.within("the preference", 0, int64(p.Prefer), 0, int64(model.PreferNone))
	if m := p.Machine; m != nil {
		c.within("the cost of a roller", 0, int64(m.RollerCost), 0, maxSetupPrice)
		c.within("the cost of a knife put in", 0, int64(m.KnifeInCost), 0, maxSetupPrice)
		c.within("the cost of a knife taken out", 0, int64(m.KnifeOutCost), 0, maxSetupPrice)
		if c.err == nil && !slices.IsSorted(m.Rollers) {
			return fmt.Errorf("the rollers %v are not in ascending order", m.Rollers)
		}
	}
	return c.err
}

const maxSetupPrice = 1_000_000_000_000

// checkTotals refuses a problem on which some plan's totals could overflow. A plan that cuts an ordered
// piece from every bar opens at most one bar a piece. Floats are enough here: MaxTotal leaves a factor of 2.
func checkTotals(p *model.Problem) error {
	var pieces, pieceLength, priorities float64
	for _, piece := range p.Pieces {
		pieces += float64(piece.Quantity)
		pieceLength += float64(piece.Quantity) * float64(piece.Length+p.Kerf)
		priorities += float64(max(1, piece.Priority))
	}
	var longest, dearest float64
	for _, stock := range p.Stock {
		longest, dearest = max(longest, float64(stock.Length+p.Kerf)), max(dearest, float64(stock.Cost))
	}
	switch {
	case max(pieceLength, pieces*longest) > model.MaxTotal:
		return fmt.Errorf("%.0f pieces pass the limit of 2^62 units on total length: round the lengths or split the job", pieces)
	case pieces*dearest > model.MaxTotal:
		return fmt.Errorf("%.0f pieces pass the limit of 2^62 units on total cost: round the prices or split the job", pieces)
	case pieces*priorities > model.MaxTotal:
		return fmt.Errorf("%.0f pieces pass the limit of 2^62 on weighted time: lower the priorities or split the job", pieces)
	}
	return nil
}

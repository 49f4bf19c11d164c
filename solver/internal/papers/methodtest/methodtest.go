// Package methodtest sets up runs for the tests of the methods.
package methodtest

import (
	"context"
	"time"

	"offcut/solver/internal/model"
	"offcut/solver/internal/search"
)

// Problem has one length of stock, at its length's cost, and pieces given as pairs of a length and a quantity.
func Problem(bar model.Length, pieces ...[2]int64) *model.Problem {
	p := &model.Problem{Stock: []model.Stock{{Length: bar, Cost: model.Cost(bar)}}}
	for _, pair := range pieces {
		p.Pieces = append(p.Pieces, model.Piece{Length: model.Length(pair[0]), Quantity: pair[1]})
	}
	return p
}

// Start begins a run that no test will take to its limit.
func Start(p *model.Problem, settings ...model.Setting) *search.Search {
	return search.New(context.Background(), p, model.Options{TimeLimit: time.Hour, Settings: settings})
}

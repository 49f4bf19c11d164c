package link

import (
	"math/big"
	"slices"
	"strconv"

	"github.com/shopspring/decimal"
	"github.com/vmihailenco/msgpack/v5/msgpcode"

	"offcut/internal/file/jsontree"
)

// A link holds the job file itself, value for value, so it has every field that the file has and is opened
// by the same decoder. Only lists are rearranged, to deflate well. Each starts with one of these tags.
const (
	plainList  = 0 // [0, item...]
	tableList  = 1 // [1, {key: list}]: objects, a column at a time, with nil for a key that a row lacks
	scaledList = 2 // [2, factor, multiple...]: numbers, with their common factor taken out
)

// maxShortText bounds keys and factors, which are written once and stand for a whole column.
const maxShortText = 40

func (w *writer) value(v *jsontree.Value) {
	switch v.Kind {
	case jsontree.Null:
		w.null()
	case jsontree.Bool:
		w.flag(v.Text == "true")
	case jsontree.String:
		w.text(v.Text)
	case jsontree.Number:
		w.number(v.Text)
	case jsontree.Array:
		w.list(v.Items)
	case jsontree.Object:
		w.object(len(v.Items))
		for i := range v.Items {
			w.text(v.Items[i].Key)
			w.value(&v.Items[i])
		}
	}
}

func (w *writer) number(text string) {
	if n, err := strconv.ParseInt(text, 10, 64); err == nil {
		w.integer(n)
	} else {
		w.digits(text)
	}
}

func (w *writer) list(items []jsontree.Value) {
	columns := columnsOf(items)
	if len(columns) > 0 {
		w.array(2)
		w.integer(tableList)
		w.value(&jsontree.Value{Kind: jsontree.Object, Items: columns})
		return
	}
	factor, multiples := factorOut(items)
	if multiples != nil {
		w.array(2 + len(multiples))
		w.integer(scaledList)
		w.number(factor.String())
		for _, multiple := range multiples {
			w.integer(multiple)
		}
		return
	}
	w.array(1 + len(items))
	w.integer(plainList)
	for i := range items {
		w.value(&items[i])
	}
}

func severalOf(kind jsontree.Kind, items []jsontree.Value) bool {
	return len(items) > 1 && !slices.ContainsFunc(items, func(v jsontree.Value) bool { return v.Kind != kind })
}

// columnsOf turns several objects into a list for each key, and gives nil for any other items.
func columnsOf(rows []jsontree.Value) []jsontree.Value {
	if !severalOf(jsontree.Object, rows) {
		return nil
	}
	table := jsontree.Value{Kind: jsontree.Object}
	for row := range rows {
		for _, cell := range rows[row].Items {
			if table.Member(cell.Key) == nil {
				table.Items = append(table.Items, jsontree.Value{Kind: jsontree.Array, Key: cell.Key, Items: make([]jsontree.Value, len(rows))})
			}
			table.Member(cell.Key).Items[row] = cell
		}
	}
	return table.Items
}

// factorOut gives several numbers as whole multiples of one factor, and nil where that gains nothing.
func factorOut(items []jsontree.Value) (factor decimal.Decimal, multiples []int64) {
	if !severalOf(jsontree.Number, items) {
		return factor, nil
	}
	numbers, exponent := make([]decimal.Decimal, len(items)), int32(0)
	for i, item := range items {
		numbers[i] = decimal.RequireFromString(item.Text) // job.Encode wrote it
		exponent = min(exponent, numbers[i].Exponent())
	}
	wholes, common := make([]*big.Int, len(items)), new(big.Int)
	for i, number := range numbers {
		wholes[i] = number.Shift(-exponent).BigInt()
		common.GCD(nil, nil, common, wholes[i])
	}
	factor = decimal.NewFromBigInt(common, exponent)
	if factor.IsZero() || factor.Equal(decimal.NewFromInt(1)) {
		return factor, nil
	}
	for _, whole := range wholes {
		if !whole.Quo(whole, common).IsInt64() {
			return factor, nil
		}
		multiples = append(multiples, whole.Int64())
	}
	return factor, multiples
}

func (r *reader) value(depth int) jsontree.Value {
	code := r.peek()
	switch {
	case !r.require(depth <= jsontree.MaxDepth):
		return jsontree.Value{}
	case code == msgpcode.Nil:
		r.null()
		return jsontree.Value{}
	case code == msgpcode.True || code == msgpcode.False:
		return jsontree.Value{Kind: jsontree.Bool, Text: strconv.FormatBool(r.flag())}
	case msgpcode.IsString(code):
		return jsontree.Value{Kind: jsontree.String, Text: r.text()}
	case msgpcode.IsFixedArray(code) || code == msgpcode.Array16 || code == msgpcode.Array32:
		return jsontree.Value{Kind: jsontree.Array, Items: r.list(depth + 1)}
	case msgpcode.IsFixedMap(code) || code == msgpcode.Map16 || code == msgpcode.Map32:
		return jsontree.Value{Kind: jsontree.Object, Items: r.members(depth + 1)}
	}
	return numberValue(r.number())
}

func numberValue(n decimal.Decimal) jsontree.Value {
	return jsontree.Value{Kind: jsontree.Number, Text: n.String()}
}

func (r *reader) number() decimal.Decimal {
	if !msgpcode.IsBin(r.peek()) {
		return decimal.NewFromInt(r.integer())
	}
	text := r.text()
	if !r.require(len(text) <= maxShortText+1) {
		return decimal.Zero
	}
	n, err := decimal.NewFromString(text)
	if !r.require(err == nil && -maxShortText <= n.Exponent() && n.Exponent() <= 0) {
		return decimal.Zero
	}
	return n
}

func (r *reader) members(depth int) []jsontree.Value {
	members := make([]jsontree.Value, r.object())
	for i := range members {
		key := r.text()
		r.require(len(key) <= maxShortText)
		members[i] = r.value(depth)
		members[i].Key = key
	}
	return members
}

func (r *reader) list(depth int) []jsontree.Value {
	size := r.array()
	if !r.require(size > 0) {
		return nil
	}
	var items []jsontree.Value
	tag := r.integer()
	switch {
	case tag == plainList:
		items = make([]jsontree.Value, size-1)
		for i := range items {
			items[i] = r.value(depth)
		}
	case tag == tableList && size == 2:
		items = r.rows(r.members(depth))
	case r.require(tag == scaledList && size >= 2):
		factor := r.number()
		items = make([]jsontree.Value, size-2)
		for i := range items {
			items[i] = numberValue(factor.Mul(decimal.NewFromInt(r.integer())))
		}
	}
	return items
}

func (r *reader) rows(columns []jsontree.Value) []jsontree.Value {
	if !r.require(len(columns) > 0) {
		return nil
	}
	rows := make([]jsontree.Value, len(columns[0].Items))
	for _, column := range columns {
		if !r.require(column.Kind == jsontree.Array && len(column.Items) == len(rows)) || !r.count(len(rows)) {
			return nil
		}
		for i, cell := range column.Items {
			rows[i].Kind, cell.Key = jsontree.Object, column.Key
			if cell.Kind != jsontree.Null {
				rows[i].Items = append(rows[i].Items, cell)
			}
		}
	}
	return rows
}

package importer

import (
	"cmp"
	"path"
	"regexp"
	"strings"

	"github.com/shopspring/decimal"

	"offcut/internal/importer/reading"
	"offcut/internal/message/words"
	"offcut/internal/trade/catalogue"
	"offcut/job"
)

const maxMaterials = 1000

// buildJob deals the entries to materials, in the order in which these first appear.
func (r *reader) buildJob() {
	j := &r.out.Job
	file := path.Base(strings.ReplaceAll(r.options.Name, `\`, "/"))
	j.Name = cmp.Or(j.Name, strings.TrimSuffix(file, path.Ext(file)))
	if r.out.System != catalogue.Metric {
		j.Sizes = job.SizeSystem(r.out.System)
	}
	index := materialIndex{job: j, system: r.out.System, bySpelling: map[[2]string]int{}, byName: map[string]int{}}
	for _, t := range r.used() {
		for _, e := range t.entries {
			if e.length == 0 {
				continue
			}
			j.Unit = commonUnit(j.Unit, t.unit)
			r.add(index.material(e, t.settings), t, e)
			if len(j.Materials) > maxMaterials {
				r.refuse(t.place(e.row), words.FileOverSizes(maxMaterials))
				j.Materials, r.out.Rows = nil, nil
				return
			}
		}
		r.addStock(t)
	}
}

func (r *reader) add(material int, t *table, e entry) {
	row := reading.Row{Grid: t.grid, Index: e.row, Material: material, Length: e.length}
	if !e.uncounted {
		row.Quantity = e.quantity
	}
	r.out.Rows = append(r.out.Rows, row)
	m := &r.out.Job.Materials[material]
	if r.options.List == reading.Pieces {
		m.Pieces = append(m.Pieces, job.Piece{Mark: e.mark, Length: e.length, Quantity: e.quantity, Member: e.member, Shape: e.shape})
		return
	}
	m.Stock = append(m.Stock, e.asStock(r.options.List))
}

// addStock gives each row of stock to the material that it names, or without a name to all.
func (r *reader) addStock(t *table) {
	for _, e := range t.stock {
		name := materialName(e.size, "", r.out.System)
		for i := range r.out.Job.Materials {
			if m := &r.out.Job.Materials[i]; e.size == "" || strings.EqualFold(m.Name, name) {
				m.Stock = append(m.Stock, e.asStock(reading.Stock))
			}
		}
		if e.size == "" && !e.uncounted && len(r.out.Job.Materials) > 1 {
			r.warn(t.place(e.row), words.StockWithoutGroup)
		}
	}
}

func (e entry) asStock(list reading.List) job.Stock {
	stock := e.stock
	stock.Length, stock.Offcut = e.length, stock.Offcut || list == reading.Offcuts
	if !e.uncounted {
		stock.Quantity = &e.quantity
	}
	return stock
}

// materialIndex finds the material of an entry, however its size is spelt.
type materialIndex struct {
	job        *job.Job
	system     catalogue.System
	bySpelling map[[2]string]int
	byName     map[string]int
}

func (x materialIndex) material(e entry, settings job.Material) int {
	spelling := [2]string{e.size, e.grade}
	i, ok := x.bySpelling[spelling]
	if !ok {
		settings.Name = materialName(e.size, e.grade, x.system)
		key := strings.NewReplacer(" ", "", "×", "X", "*", "X").Replace(strings.ToUpper(settings.Name))
		if i, ok = x.byName[key]; !ok {
			i, settings.MassPerMetre = len(x.job.Materials), massBehindGrade(settings.Name, e.size, x.system)
			x.job.Materials = append(x.job.Materials, settings)
		}
		x.bySpelling[spelling], x.byName[key] = i, i
	}
	return i
}

// massBehindGrade gives the mass of a known size whose grade the catalogue does not know, or nil.
func massBehindGrade(name, size string, system catalogue.System) *decimal.Decimal {
	bar, known := catalogue.Lookup(size, system)
	if _, whole := catalogue.Lookup(name, system); whole || !known || !steelGrade.MatchString(name) {
		return nil
	}
	return &bar.MassPerMetre
}

// steelGrade is a name with a usual yield strength in it, as K500B-T has and a grade of aluminium has not.
var steelGrade = regexp.MustCompile(`\D(235|240|275|300|355|400|420|450|460|500|550|600)(\D|$)`)

func (r *reader) sumJob() {
	totals, weighed := &r.out.Totals, true
	for i, m := range r.out.Job.Materials {
		size := sumMaterial(m, r.options.List)
		mass, known := r.out.Job.MassPerMetre(i)
		size.Kilograms, weighed = mass.Mul(size.Metres), weighed && known
		r.out.Sizes = append(r.out.Sizes, size)
		totals.Pieces += size.Pieces
		totals.Metres, totals.Kilograms = totals.Metres.Add(size.Metres), totals.Kilograms.Add(size.Kilograms)
	}
	if totals.Kilograms = totals.Kilograms.Round(1); !weighed {
		totals.Kilograms = decimal.Zero
	}
}

// sumMaterial counts the pieces, or in a list of stock the bars that are not unlimited.
func sumMaterial(m job.Material, list reading.List) reading.Totals {
	var count int64
	var length job.Total
	for _, piece := range m.Pieces {
		count, length = count+piece.Quantity, length.Add(piece.Length.Times(piece.Quantity))
	}
	for _, stock := range m.Stock {
		if list != reading.Pieces && (stock.Quantity != nil || stock.Offcut) {
			bars := *cmp.Or(stock.Quantity, new(int64(1)))
			count, length = count+bars, length.Add(stock.Length.Times(bars))
		}
	}
	return reading.Totals{Pieces: count, Metres: length.In(job.Metres)}
}

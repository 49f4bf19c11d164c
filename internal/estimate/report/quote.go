package report

import (
	"slices"
	"time"

	"github.com/shopspring/decimal"

	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/job"
)

// Quote is the price of a job, rounded as words.RoundingRule says. All but Customer is for the estimator alone.
type Quote struct {
	Terms    job.Quote
	HasTerms bool // whether the job states any
	Costs    []Line
	Subtotal decimal.Decimal // of Costs
	Markup   decimal.Decimal
	Sums     []Line            // what stands under Costs, down to the total
	Warnings []message.Message // for the estimator: what the price leaves out
	Customer CustomerCopy
}

// CustomerCopy is all that a customer may see. The markup is spread over its lines, which add up to Net.
type CustomerCopy struct {
	Company    job.Company
	Customer   string
	Reference  string
	Notes      string
	Lines      []Line
	Net        decimal.Decimal // before tax
	Tax        decimal.Decimal
	Total      decimal.Decimal
	Sums       []Line            // what stands under Lines, down to the total
	Exclusions []message.Message // what the total does not cover

	date      string
	validDays int64
}

// Line is a row of a quote.
type Line struct {
	Description message.Message
	Detail      message.Message
	Amount      decimal.Decimal
	Unpriced    bool // a material without prices, which is in no total
}

// HasPrices reports whether there is any amount to show.
func (q Quote) HasPrices() bool {
	return slices.ContainsFunc(q.Costs, func(line Line) bool { return !line.Unpriced })
}

// Dates gives the quote's date, which is today unless the terms state one, and its last valid day, or the zero time.
func (c CustomerCopy) Dates(today time.Time) (issued, validUntil time.Time) {
	issued, err := time.Parse(time.DateOnly, c.date)
	if err != nil {
		issued = today
	}
	if c.validDays > 0 {
		validUntil = issued.AddDate(0, 0, int(c.validDays))
	}
	return issued, validUntil
}

func newQuote(terms job.Quote, style Style, materials []Material, all Figures) Quote {
	q := Quote{Terms: terms, Customer: CustomerCopy{
		Company: terms.Company, Customer: terms.Customer, Reference: terms.Reference, Notes: terms.Notes,
		date: terms.Date, validDays: terms.ValidDays,
	}}
	var credits []Line
	for _, m := range materials {
		credit := q.scrapCredit(m, style)
		if !credit.Amount.IsZero() {
			credits = append(credits, credit)
		}
		q.addMaterial(m, credit.Amount, style)
	}
	q.addLabour(all, style)
	q.Costs = append(q.Costs, credits...)
	for _, free := range terms.Lines {
		line := Line{Description: message.Verbatim(free.Description), Amount: style.Money.Round(free.Amount)}
		q.Costs, q.Customer.Lines = append(q.Costs, line), append(q.Customer.Lines, line)
	}
	q.addUp(style)
	return q
}

// addMaterial takes the scrap credit into the customer's line, where it does not show what scrap sells for.
func (q *Quote) addMaterial(m Material, credit decimal.Decimal, style Style) {
	c := &q.Customer
	q.Costs = append(q.Costs, Line{m.Name, style.stock(m), m.Cost, !m.Priced})
	c.Lines = append(c.Lines, Line{m.Name, words.PriceLineCutToLength(style.supply(m.Figures)), m.Cost.Add(credit), !m.Priced})
	if !m.Priced {
		q.Warnings = append(q.Warnings, words.PriceLacksMaterial(m.Name))
		c.Exclusions = append(c.Exclusions, words.PriceExcludesMaterial(m.Name))
	}
	if m.PiecesUncut > 0 {
		q.Warnings = append(q.Warnings, words.PriceLacksUncut(m.PiecesUncut, m.Name))
	}
	for _, u := range m.Uncut {
		c.Exclusions = append(c.Exclusions, message.At(m.Name, message.Verbatim(style.Pieces(u.Quantity, u.Length, u.Mark))))
	}
}

func (q *Quote) scrapCredit(m Material, style Style) Line {
	rate := q.Terms.ScrapCredit
	if rate == nil || !m.Priced {
		return Line{}
	}
	amount, per := m.Scrap.Mass, decimal.NewFromInt(1)
	switch rate.Per {
	case job.PerMetre, job.PerFoot:
		amount, per = m.Scrap.Length.In(job.Metres), job.Unit(rate.Per).Length().In(job.Metres)
	case job.PerTonne:
		per = decimal.NewFromInt(1000)
	case job.PerPound:
		per = kilogramsInPound
	}
	if amount.IsZero() && !m.Scrap.Length.IsZero() {
		q.Warnings = append(q.Warnings, words.PriceLacksScrapCredit(m.Name))
	}
	return Line{
		Description: words.PriceLineScrapCredit(m.Name),
		Detail:      words.PriceLineScrapAtRate(style.Steel(m.Scrap, m.Weighed), style.Rate(*rate)),
		Amount:      amount.Mul(rate.Price).DivRound(per, style.Money.Decimals).Neg(),
	}
}

// addLabour shows the estimator each charge, and the customer only their sum.
func (q *Quote) addLabour(all Figures, style Style) {
	var labour decimal.Decimal
	charge := func(description message.Message, detailOf func(int64, string) message.Message, count int64, price decimal.Decimal) {
		if count == 0 || price.IsZero() {
			return
		}
		amount := style.Money.Round(price.Mul(decimal.NewFromInt(count)))
		detail := detailOf(count, style.Money.UnitPrice(price))
		q.Costs, labour = append(q.Costs, Line{Description: description, Detail: detail, Amount: amount}), labour.Add(amount)
	}
	charge(words.PriceLineCutting, words.PriceLineCutsAtPrice, all.Cuts, q.Terms.CutCharge)
	charge(words.PriceLineSetups, words.PriceLineSetupsAtPrice, all.Patterns, q.Terms.SetupCharge)
	if !labour.IsZero() {
		q.Customer.Lines = append(q.Customer.Lines, Line{Description: words.PriceLineCutting, Detail: words.ReportCuts(all.Cuts), Amount: labour})
	}
}

func (q *Quote) addUp(style Style) {
	c, format := &q.Customer, style.Money
	for _, line := range q.Costs {
		q.Subtotal = q.Subtotal.Add(line.Amount)
	}
	q.Markup = format.Round(q.Subtotal.Mul(q.Terms.Markup.Shift(-2)))
	c.Net = q.Subtotal.Add(q.Markup)
	spread(c.Lines, q.Terms.Markup.Shift(-2), c.Net, format.Decimals)
	c.Tax = format.Round(c.Net.Mul(q.Terms.Tax.Shift(-2)))
	c.Total = c.Net.Add(c.Tax)
	if !q.Markup.IsZero() {
		markup := words.PriceLineMarkup(format.Exact(q.Terms.Markup))
		q.Sums = []Line{{Description: words.PriceLineCost, Amount: q.Subtotal}, {Description: markup, Amount: q.Markup}}
	}
	if !q.Terms.Tax.IsZero() {
		tax := words.PriceLineTax(format.Exact(q.Terms.Tax))
		if q.Terms.TaxName != "" {
			tax = words.PriceLineNamedTax(q.Terms.TaxName, format.Exact(q.Terms.Tax))
		}
		c.Sums = []Line{{Description: words.PriceLineSubtotal, Amount: c.Net}, {Description: tax, Amount: c.Tax}}
	}
	c.Sums = append(c.Sums, Line{Description: words.PriceLineTotal, Amount: c.Total})
	q.Sums = append(q.Sums, c.Sums...)
}

// spread marks up each line so that they come to the total exactly: all are rounded down, and the coins left
// over go to the lines that lost most.
func spread(lines []Line, markup, total decimal.Decimal, decimals int32) {
	lost, order := make([]decimal.Decimal, len(lines)), make([]int, len(lines))
	for i := range lines {
		exact := lines[i].Amount.Add(lines[i].Amount.Mul(markup))
		lines[i].Amount = exact.RoundFloor(decimals)
		lost[i], order[i], total = exact.Sub(lines[i].Amount), i, total.Sub(lines[i].Amount)
	}
	slices.SortStableFunc(order, func(a, b int) int { return lost[b].Cmp(lost[a]) })
	for _, i := range order[:total.Shift(decimals).IntPart()] {
		lines[i].Amount = lines[i].Amount.Add(decimal.New(1, -decimals))
	}
}

package workbook

import (
	"strings"

	"github.com/xuri/excelize/v2"

	"offcut/internal/money"
	"offcut/internal/table"
)

const navy = "163A60"

type book struct {
	file   *excelize.File
	money  money.Format
	styles map[look]int
}

type look struct {
	role table.Role
	kind table.Kind
}

func (b *book) style(l look) (id int, err error) {
	if id, made := b.styles[l]; made {
		return id, nil
	}
	style := excelize.Style{CustomNumFmt: new(b.numberFormat(l.kind))}
	switch {
	case l.kind == table.Aside:
		style.Font, style.Alignment = &excelize.Font{Size: 11, Color: "58606A"}, &excelize.Alignment{Horizontal: "left", Indent: 1}
	case l.role == table.Title:
		style.Font = &excelize.Font{Size: 16, Bold: true, Color: navy}
	case l.role == table.Header:
		style.Font = &excelize.Font{Size: 11, Bold: true, Color: "FFFFFF"}
		style.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{navy}}
	case l.role == table.Total:
		style.Font = &excelize.Font{Size: 11, Bold: true}
		style.Border = []excelize.Border{{Type: "top", Color: navy, Style: 1}}
	}
	b.styles[l], err = b.file.NewStyle(&style)
	return b.styles[l], err
}

// numberFormat is in Excel's own notation, which the reader's Excel shows with their separators.
func (b *book) numberFormat(kind table.Kind) string {
	switch kind {
	case table.Text, table.Aside:
		return "@" // so that a mark stays text even when it is edited
	case table.Count:
		return "#,##0"
	case table.Tenths:
		return "#,##0.0"
	case table.Amount:
		return b.moneyFormat(int(b.money.Decimals))
	case table.UnitPrice:
		return b.moneyFormat(int(b.money.Decimals) + 2)
	default:
		return "General"
	}
}

func (b *book) moneyFormat(decimals int) string {
	figures := strings.TrimSuffix("#,##0."+strings.Repeat("0", decimals), ".")
	switch {
	case b.money.Symbol == "":
		return figures
	case b.money.SymbolFollows():
		return figures + `" ` + b.money.Symbol + `"`
	}
	return `"` + b.money.Symbol + `"` + figures
}

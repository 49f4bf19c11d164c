package importer

import (
	"fmt"
	"strings"
	"testing"

	"offcut/internal/importer/reading"
)

// longList writes rows in a format whose arguments are a member, a mark, a diameter, a quantity, a length and a total.
// The header stands again above each page of rows.
func longList(rows, page int, header, format string) string {
	var text strings.Builder
	for i := range rows {
		if i%page == 0 {
			text.WriteString(header)
		}
		length, quantity := 500+i*37%11000, 1+i%40
		fmt.Fprintf(&text, format, i/10, i, 8+i%5*4, quantity, length, float64(length*quantity)/1000)
	}
	return text.String()
}

func BenchmarkRead(b *testing.B) {
	const header, row = "Member,Mark,Size,Quantity,Length (mm),Total length (m)\n", "Beam %d,M%d,H%d,%d,%d,%.2f\n"
	for _, kind := range []struct {
		name string
		file func(rows int) []byte
	}{
		{"csv", func(rows int) []byte { return []byte(longList(rows, rows, header, row)) }},
		{"xlsx", func(rows int) []byte { return workbookOf(b, nil, "Bars\n"+longList(rows, rows, header, row)) }},
		{"report", func(rows int) []byte {
			return []byte(longList(rows, 40, "Member  Mark    Size  Qty  Length  Total length\n", "B%-6d M%-6d H%-4d %3d  %6d  %12.2f\n"))
		}},
		{"bvbs", func(rows int) []byte { return []byte(longList(rows, rows, "", "BF2D@Hp%[2]d@d%d@n%d@l%d@\n")) }},
		{"typed", func(rows int) []byte { return []byte(longList(rows, rows, "", "%[4]d x %[5]dmm H%[3]d\n")) }},
	} {
		for _, rows := range []int{500, 5_000, 50_000} {
			b.Run(fmt.Sprint(kind.name, "/", rows), func(b *testing.B) {
				data := kind.file(rows)
				b.ReportAllocs()
				for b.Loop() {
					if r := Read(data, reading.Options{}); !r.Ready() || len(r.Rows) != rows {
						b.Fatal(len(r.Rows), r.Problems, r.Questions)
					}
				}
			})
		}
	}
}

package importer

import (
	"archive/zip"
	"bufio"
	"bytes"
	"compress/flate"
	"fmt"
	"io"
	"strings"
	"testing"

	"offcut/internal/importer/reading"
	"offcut/internal/importer/source"
)

// withRowsToTheEnd gives a workbook's sheets a row in a format for each number from the third to Excel's last.
func withRowsToTheEnd(t testing.TB, workbook []byte, format string) []byte {
	check := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	from, err := zip.NewReader(bytes.NewReader(workbook), int64(len(workbook)))
	check(err)
	var out bytes.Buffer
	to := zip.NewWriter(&out)
	to.RegisterCompressor(zip.Deflate, func(w io.Writer) (io.WriteCloser, error) { return flate.NewWriter(w, flate.BestSpeed) })
	for _, part := range from.File {
		in, err := part.Open()
		check(err)
		text, err := io.ReadAll(in)
		check(err)
		w, err := to.Create(part.Name)
		check(err)
		buffered := bufio.NewWriter(w)
		rows, rest, filled := strings.Cut(string(text), "</row></sheetData>")
		_, _ = buffered.WriteString(rows)
		if filled {
			_, _ = buffered.WriteString("</row>")
			for row := 3; row <= 1_048_576; row++ {
				_, _ = fmt.Fprintf(buffered, format, row)
			}
			_, _ = buffered.WriteString("</sheetData>" + rest)
		}
		check(buffered.Flush())
	}
	check(to.Close())
	return out.Bytes()
}

func TestASheetFormattedToItsLastRowIsOrdinary(t *testing.T) {
	data := withRowsToTheEnd(t, workbookOf(t, nil, "H12\nLength,Qty\n2400,4"), `<row r="%d"><c r="A%[1]d" s="0"/></row>`)
	if r := Read(data, reading.Options{}); outcome(r) != "H12: 4x2400" {
		t.Error(r.Problems)
	}
}

func TestLimitsAreNamed(t *testing.T) {
	var bomb bytes.Buffer
	archive := zip.NewWriter(&bomb)
	if _, err := archive.CreateRaw(&zip.FileHeader{Name: "xl/workbook.xml", UncompressedSize64: 2 << 30}); err != nil || archive.Close() != nil {
		t.Fatal(err)
	}
	var sizes strings.Builder
	for i := range maxMaterials + 1 {
		fmt.Fprintf(&sizes, "\nProfile %d,2400,1", i)
	}
	for limit, data := range map[string][]byte{
		"50 MB":       make([]byte, source.MaxFileSize+1),
		"1024 MB":     bomb.Bytes(),
		"200000 rows": bytes.Repeat([]byte("1\n"), source.MaxRows+1),
		"256 columns": bytes.Repeat([]byte("1,"), source.MaxColumns+1),
		"1000 sizes":  []byte("Profile,Length,Qty" + sizes.String()),
	} {
		if r := Read(data, reading.Options{}); len(r.Problems) == 0 || !strings.Contains(r.Problems[0].Text.String(), limit) {
			t.Errorf("past %s: %v", limit, r.Problems)
		}
	}
}

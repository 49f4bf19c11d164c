package source

import (
	"archive/zip"
	"bufio"
	"bytes"
	"errors"
	"io"
	"path"
	"regexp"
	"slices"
	"strings"

	"offcut/internal/message/words"
)

var errFilled = words.FileOverFilled(maxFilled >> 20)

// slim repacks a workbook without its pictures and its rows that have only formatting. excelize holds every part
// in memory, and a sheet that is formatted down to its last row unpacks to hundreds of megabytes.
func slim(data []byte) ([]byte, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, errDamaged
	}
	if err := checkArchive(archive); err != nil {
		return nil, err
	}
	out := &limitedBuffer{}
	repacked := zip.NewWriter(out)
	for _, part := range archive.File {
		if ext := strings.ToLower(path.Ext(part.Name)); ext != ".xml" && ext != ".rels" {
			continue
		}
		if err := copyPart(repacked, part); errors.Is(err, errFilled) || errors.Is(err, bufio.ErrTooLong) {
			return nil, errFilled
		} else if err != nil {
			return nil, errDamaged
		}
	}
	err = repacked.Close()
	return out.Bytes(), err
}

// checkArchive can trust the stated sizes, because archive/zip fails on a part that outgrows its own.
func checkArchive(archive *zip.Reader) error {
	var size uint64
	for _, part := range archive.File {
		if size += min(part.UncompressedSize64, maxUnpacked+1); size > maxUnpacked {
			return words.FileOverUnpacked(maxUnpacked >> 20)
		}
	}
	if !slices.ContainsFunc(archive.File, func(part *zip.File) bool { return strings.HasSuffix(part.Name, "workbook.xml") }) {
		return words.FileIsOtherArchive
	}
	return nil
}

var unsavedFormula = regexp.MustCompile(`<c (r="\w+")(?: s="\d+")?(?: t="n")?><f\b[^>]*?(?:/>|>[^<]*</f>)(?:<v></v>|<v ?/>)?</c>`)

func copyPart(to *zip.Writer, part *zip.File) error {
	in, err := part.Open()
	if err != nil {
		return err
	}
	defer in.Close()
	out, err := to.CreateHeader(&zip.FileHeader{Name: part.Name, Method: zip.Store})
	if err != nil {
		return err
	}
	if !strings.Contains(part.Name, "worksheets/") || !strings.HasSuffix(part.Name, ".xml") {
		_, err = io.Copy(out, in)
		return err
	}
	return copyFilledRows(out, in)
}

func copyFilledRows(out io.Writer, in io.Reader) error {
	rows := bufio.NewScanner(in)
	rows.Buffer(make([]byte, 64<<10), maxFilled)
	rows.Split(beforeRow)
	var last []byte
	for rows.Scan() {
		row := rows.Bytes()
		has := func(tag string) bool { return bytes.Contains(row, []byte(tag)) }
		if bytes.HasPrefix(row, []byte(rowStart)) && !has("<v") && !has("<is") && !has("<f") && !has("</sheetData") {
			continue
		}
		if has("</f></c>") || has("<v></v>") || has("<v/>") || has("<v />") {
			row = unsavedFormula.ReplaceAll(row, []byte(`<c $1 t="str"><v>`+Unsaved+`</v></c>`))
		}
		if _, err := out.Write(row); err != nil {
			return err
		}
		last = append(last[:0], bytes.TrimSpace(row[max(0, len(row)-64):])...)
	}
	if rows.Err() == nil && !bytes.HasSuffix(last, []byte("worksheet>")) && !bytes.HasSuffix(last, []byte("/>")) {
		return errDamaged // excelize would give the rows before the cut, and no error
	}
	return rows.Err()
}

const rowStart = `<row r="`

func beforeRow(data []byte, atEOF bool) (advance int, token []byte, err error) {
	if len(data) == 0 {
		return 0, nil, nil
	}
	if next := bytes.Index(data[1:], []byte(rowStart)); next >= 0 {
		return next + 1, data[:next+1], nil
	}
	if atEOF {
		return len(data), data, nil
	}
	return 0, nil, nil
}

type limitedBuffer struct{ bytes.Buffer }

func (b *limitedBuffer) Write(p []byte) (int, error) {
	if b.Len()+len(p) > maxFilled {
		return 0, errFilled
	}
	return b.Buffer.Write(p)
}

package scribe

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// storedAsNumber leaves out codes with a leading zero, which people keep as text.
var storedAsNumber = regexp.MustCompile(`^(0|[1-9]\d*)(\.\d+)?$`)

func packWorkbook(sheets []sheet) ([]byte, error) {
	file := excelize.NewFile()
	defer file.Close()
	if err := file.SetSheetName("Sheet1", sheets[0].name); err != nil {
		return nil, err
	}
	for _, s := range sheets {
		if err := addSheet(file, s); err != nil {
			return nil, fmt.Errorf("sheet %q: %w", s.name, err)
		}
	}
	packed, err := file.WriteToBuffer()
	if err != nil {
		return nil, err
	}
	return packed.Bytes(), nil
}

func addSheet(file *excelize.File, s sheet) error {
	if _, err := file.NewSheet(s.name); err != nil {
		return err
	}
	for y, r := range s.rows {
		for x, cell := range r.cells {
			if err := setCell(file, s.name, x, y, cell); err != nil {
				return err
			}
		}
	}
	return nil
}

func setCell(file *excelize.File, sheetName string, x, y int, cell string) error {
	place, err := excelize.CoordinatesToCellName(x+1, y+1)
	if err != nil || cell == "" {
		return err
	}
	if !storedAsNumber.MatchString(cell) {
		return file.SetCellStr(sheetName, place, cell)
	}
	number, err := strconv.ParseFloat(cell, 64)
	if err != nil {
		return err
	}
	return file.SetCellFloat(sheetName, place, number, -1, 64)
}

func showWorkbook(sheets []sheet) string {
	var text strings.Builder
	for _, s := range sheets {
		fmt.Fprintf(&text, "[sheet %q]\n%s", s.name, delimited(s.rows, "\t", false))
	}
	return text.String()
}

package main

import (
	"path/filepath"
	"strings"
)

// format is a value of --format.
type format string

const (
	textFormat format = "text"
	jsonFormat format = "json"
	csvFormat  format = "csv"
	xlsxFormat format = "xlsx"
	pdfFormat  format = "pdf"
)

func chooseFormat(flag *string, output string) format {
	if flag != nil {
		return format(*flag)
	}
	switch f := format(strings.ToLower(strings.TrimPrefix(filepath.Ext(output), "."))); f {
	case jsonFormat, csvFormat, xlsxFormat, pdfFormat:
		return f
	default:
		return textFormat
	}
}

func (f format) binary() bool { return f == xlsxFormat || f == pdfFormat }

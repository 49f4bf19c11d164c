package qr

import (
	"errors"
	"strings"
	"testing"

	"github.com/makiuchi-d/gozxing"
	"github.com/makiuchi-d/gozxing/qrcode"
)

func scan(t *testing.T, code Code) string {
	t.Helper()
	const pixels = 4 // to a module
	picture, err := gozxing.NewSquareBitMatrix(code.Size * pixels)
	if err != nil {
		t.Fatal(err)
	}
	for _, run := range code.Dark {
		if err := picture.SetRegion(run.X*pixels, run.Y*pixels, run.Width*pixels, pixels); err != nil {
			t.Fatal(err)
		}
	}
	bitmap, err := gozxing.NewBinaryBitmapFromImage(picture)
	if err != nil {
		t.Fatal(err)
	}
	result, err := qrcode.NewQRCodeReader().Decode(bitmap, nil)
	if err != nil {
		t.Fatal(err)
	}
	return result.GetText()
}

func TestCodesScan(t *testing.T) {
	for _, length := range []int{30, sturdyBytes + 1, MaxBytes} {
		link := ("https://example.com/#" + strings.Repeat("aZ3-_x9Qp", length))[:length]
		code, err := Encode(link)
		if err != nil {
			t.Fatal(err)
		}
		if got := scan(t, code); got != link {
			t.Errorf("a link of %d bytes scans as %q", length, got)
		}
	}
}

func TestTooLong(t *testing.T) {
	if _, err := Encode(strings.Repeat("x", MaxBytes+1)); !errors.Is(err, ErrTooLong) {
		t.Errorf("got %v", err)
	}
}

func TestPath(t *testing.T) {
	if got := (Code{Dark: []Run{{4, 5, 7}}}).Path(); got != "M4 5h7v1h-7z" {
		t.Errorf("got %q", got)
	}
}

// Package qr makes QR codes as rectangles, which the page draws in SVG and the PDF in its own way.
package qr

import (
	"fmt"
	"image/color"
	"strings"

	"github.com/boombuler/barcode/qr"

	"offcut/internal/message"
	"offcut/internal/message/words"
)

// MaxBytes is the most that any QR code holds.
const MaxBytes = 2953

// quietZone is the light border, in modules, that scanners need.
const quietZone = 4

// sturdyBytes is the longest text that gets medium error correction. Past it, larger modules help a camera more.
const sturdyBytes = 400

// ErrTooLong is returned for text of more than MaxBytes.
var ErrTooLong error = words.QRTextTooLong

// Code is a square of Size modules a side, its light border included.
type Code struct {
	Size int
	Dark []Run
}

// Run is a row of Width dark modules that starts at X, Y.
type Run struct{ X, Y, Width int }

// Encode makes the code for a text.
func Encode(text string) (Code, error) {
	if len(text) > MaxBytes {
		return Code{}, ErrTooLong
	}
	level := qr.L
	if len(text) <= sturdyBytes {
		level = qr.M
	}
	image, err := qr.Encode(text, level, qr.Unicode)
	if err != nil {
		return Code{}, message.Wrap(words.QRCannotBeMade(message.Of(err)), err)
	}
	side := image.Bounds().Dx()
	code := Code{Size: side + 2*quietZone}
	for y := range side {
		for x := 0; x < side; x++ {
			start := x
			for x < side && color.GrayModel.Convert(image.At(x, y)) == (color.Gray{}) {
				x++
			}
			if x > start {
				code.Dark = append(code.Dark, Run{start + quietZone, y + quietZone, x - start})
			}
		}
	}
	return code, nil
}

// Path is the d attribute of an SVG path, to fill in black on white within a view box of "0 0 Size Size".
func (c Code) Path() string {
	var path strings.Builder
	for _, run := range c.Dark {
		fmt.Fprintf(&path, "M%d %dh%dv1h-%dz", run.X, run.Y, run.Width, run.Width)
	}
	return path.String()
}

// Package icon turns the site's icon into the bitmaps that home screens want.
package icon

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"image/png"
)

// grid is the side of the drawing's viewBox.
const grid = 64

type rect struct {
	X      int    `xml:"x,attr"`
	Y      int    `xml:"y,attr"`
	Width  int    `xml:"width,attr"`
	Height int    `xml:"height,attr"`
	Fill   string `xml:"fill,attr"`
}

// PNG draws svg, which may hold only filled rectangles on a grid of 64. Edges
// are sharp when side is a multiple of 64.
func PNG(svg []byte, side int) ([]byte, error) {
	var drawing struct {
		Rects []rect `xml:"rect"`
	}
	if err := xml.Unmarshal(svg, &drawing); err != nil {
		return nil, fmt.Errorf("icon: %w", err)
	}
	canvas := image.NewRGBA(image.Rect(0, 0, side, side))
	for _, r := range drawing.Rects {
		fill := color.RGBA{A: 0xff}
		if _, err := fmt.Sscanf(r.Fill, "#%02x%02x%02x", &fill.R, &fill.G, &fill.B); err != nil {
			return nil, fmt.Errorf("icon: fill %q is not #rrggbb", r.Fill)
		}
		area := image.Rect(r.X*side/grid, r.Y*side/grid, (r.X+r.Width)*side/grid, (r.Y+r.Height)*side/grid)
		draw.Draw(canvas, area, image.NewUniform(fill), image.Point{}, draw.Src)
	}
	var out bytes.Buffer
	err := png.Encode(&out, canvas)
	return out.Bytes(), err
}

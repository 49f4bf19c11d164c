package kit

import (
	"math"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/message"
)

// Chart is lines and dots in a square from 0 to 1, which stretches to the size that the style sheet gives it.
// Only the lines are SVG, so its text and dots keep their size and need no measuring.
type Chart struct {
	ID    string
	Class string
	Text  message.Message // its equivalent for screen readers
	X, Y  Axis
	Lines []Line
	Dots  []Dot
	// OnPick, if set, takes the dot nearest to a tap. Dots may be too close to be targets of their own, so
	// offer the same choice to the keyboard beside the chart.
	OnPick func(dot int)
}

// Place is a place in a Chart. Y runs upwards.
type Place struct{ X, Y float64 }

// Axis is a side of a Chart.
type Axis struct {
	Title message.Message
	Ticks []Tick
}

// Tick is a labelled value on an Axis.
type Tick struct {
	At    float64
	Label message.Message
}

// Line joins places.
type Line struct {
	Class  string
	Places []Place
	Steps  bool // each height holds until the next place
	Filled bool
}

// Dot marks a place.
type Dot struct {
	Place
	Class string
	Label message.Message
}

// UI draws the chart.
func (c Chart) UI() app.UI {
	var plot []app.UI
	var widest message.Message // is drawn unseen, to make room for the ticks beside the plot
	for _, tick := range c.Y.Ticks {
		plot = append(plot, Style(Box("y-tick", Text("", tick.Label)), "bottom:"+Percent(tick.At)))
		if len(Say(tick.Label)) > len(Say(widest)) {
			widest = tick.Label
		}
	}
	for _, tick := range c.X.Ticks {
		plot = append(plot, Style(Box("x-tick "+edgeClass(tick.At, 0.02), Text("", tick.Label)), "left:"+Percent(tick.At)))
	}
	for _, line := range c.Lines {
		plot = append(plot, line.draw())
	}
	for _, dot := range c.Dots {
		plot = append(plot, Style(Box("dot "+dot.Class+" "+edgeClass(dot.X, 0.25), Text("", dot.Label)), "left:"+Percent(dot.X)+";bottom:"+Percent(dot.Y)))
	}
	area := Box("plot", plot...)
	if c.OnPick != nil && len(c.Dots) > 0 {
		area = On(area.Class("pickable"), "click", c.pick)
	}
	return Box("chart "+c.Class, Text("y-title", c.Y.Title), Text("y-room", widest), area, Text("x-title", c.X.Title)).
		ID(c.ID).Role("img").Aria("label", Say(c.Text))
}

// edgeClass is the class that keeps the label of a place within a margin of the chart's edge inside the chart.
func edgeClass(x, margin float64) string {
	return ClassIf(x < margin, "at-start") + ClassIf(x > 1-margin, "at-end")
}

func (c Chart) pick(e app.Event) {
	box := e.Get("target").Call("closest", ".plot").Call("getBoundingClientRect")
	x, y := e.Get("clientX").Float()-box.Get("left").Float(), box.Get("bottom").Float()-e.Get("clientY").Float()
	nearest, least := 0, math.Inf(1)
	for i, dot := range c.Dots {
		distance := math.Hypot(dot.X*box.Get("width").Float()-x, dot.Y*box.Get("height").Float()-y)
		if distance < least {
			nearest, least = i, distance
		}
	}
	c.OnPick(nearest)
}

func (l Line) draw() app.UI {
	var path strings.Builder
	number := func(share float64) string { return strconv.FormatFloat(100*share, 'f', 2, 64) }
	for i, place := range l.Places {
		x, y := number(place.X), number(1-place.Y)
		switch {
		case i == 0:
			path.WriteString("M" + x + " " + y)
		case l.Steps:
			path.WriteString("H" + x + "V" + y)
		default:
			path.WriteString("L" + x + " " + y)
		}
	}
	var fill app.UI
	if l.Filled && len(l.Places) > 0 {
		fill = SVG("path").Attr("data-fill", "area").Attr("d", path.String()+"V100H"+number(l.Places[0].X)+"Z")
	}
	return Box("line "+l.Class,
		SVG("svg").Attr("viewBox", "0 0 100 100").Attr("preserveAspectRatio", "none").Body(SVG("path").Attr("d", path.String()), fill))
}

// Scale maps the values from Low to High onto an axis.
type Scale struct{ Low, High float64 }

// ScaleOver returns the scale that holds the values from low to high with a margin, as a share of their span,
// at each end. It is at least as wide as least.
func ScaleOver(low, high, margin, least float64) Scale {
	room := max(margin*(high-low), (least-(high-low))/2)
	return Scale{low - room, high + room}
}

// At returns the place of a value.
func (s Scale) At(value float64) float64 { return (value - s.Low) / (s.High - s.Low) }

// Ticks labels round values: no more than most and one, and no closer than finest.
func (s Scale) Ticks(most int, finest float64, label func(value float64) string) []Tick {
	// The step is the least of 1, 2, 5 and 10 times a power of ten that keeps the ticks few enough.
	rough := max((s.High-s.Low)/float64(most), finest)
	power := math.Pow10(int(math.Floor(math.Log10(rough))))
	step := 10 * power
	for _, factor := range []float64{5, 2, 1} {
		if factor*power >= rough {
			step = factor * power
		}
	}
	var ticks []Tick
	for n := math.Ceil(max(s.Low, 0) / step); n*step <= s.High && len(ticks) <= most; n++ {
		ticks = append(ticks, Tick{s.At(n * step), message.Verbatim(label(n * step))})
	}
	return ticks
}

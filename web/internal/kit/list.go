package kit

import (
	"fmt"
	"math"

	"github.com/maxence-charriere/go-app/v9/pkg/app"
)

// List is a long list of which only the items near the screen are drawn.
//
// Its items stand in blocks, and a block out of sight is left empty at the height that it last had. So items may
// differ in height, and scrolling never moves an item, or the focus in it, to another element.
type List struct {
	ID     string
	Count  int
	Height int // of a usual item, in pixels
	Keep   int // an item that is drawn wherever it is, because it has the focus; -1 for none
	Item   func(i int) app.UI

	Unprinted bool // whether the style sheet hides it on paper, so that it need not be drawn whole
}

type window struct{ first, last, width int }

// firstScreen is the height and width in pixels that a list is taken to have until it has been measured.
// It is also about the width of a sheet of paper.
const firstScreen = 700

// SetWindow records which blocks of a list are near the screen, and its width.
func (s *Screen) SetWindow(id string, first, last, width int) {
	if s.windows == nil {
		s.windows = map[string]window{}
	}
	s.windows[id] = window{first, last, width}
}

// Width returns the width of a list in pixels.
func (s *Screen) Width(id string) int {
	if w, measured := s.windows[id]; measured && !s.Printing {
		return w.width
	}
	return firstScreen
}

// List draws the list.
func (s *Screen) List(l List) app.HTMLDiv {
	size := max(6, int(math.Sqrt(float64(l.Count))/4)) // balances the items drawn against the empty blocks
	w, measured := s.windows[l.ID]
	if !measured {
		// Draw a screenful from the top. host.js then measures the list, and it is drawn again.
		w.last = firstScreen / (size * l.Height)
	}
	whole := s.Printing && !l.Unprinted
	blocks := make([]app.UI, (l.Count+size-1)/size)
	for b := range blocks {
		from, to := b*size, min((b+1)*size, l.Count)
		nearScreen := w.first <= b && b <= w.last
		hasFocus := from <= l.Keep && l.Keep < to
		if !whole && !nearScreen && !hasFocus {
			blocks[b] = Style(app.Div(), fmt.Sprintf("height:%dpx", (to-from)*l.Height))
			continue
		}
		items := make([]app.UI, to-from)
		for i := range items {
			items[i] = l.Item(from + i)
		}
		blocks[b] = app.Div().Body(items...)
	}
	return app.Div().ID(l.ID).Attr("data-window", fmt.Sprint(w.first, w.last, w.width)).Body(blocks...)
}

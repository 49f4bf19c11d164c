package view

import (
	"runtime"
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/message/words"
	"offcut/web/internal/kit"
)

// drawingLimit is how long printing waits for the whole lists, in case no drawing comes.
const drawingLimit = 2 * time.Second

// printed is whether the last drawing was for paper.
type printed bool

// listenForPrinting draws the lists whole while the browser prints. The browser takes the page as it stands when
// the event returns, and go-app draws only on its next tick, so the handler gives way until that has come.
func (p *Page) listenForPrinting() {
	drawn := local[printed](p)
	p.browser.Listen("beforeprint", func(app.Event) { p.Printing = true })
	p.browser.Hold("beforeprint", func() {
		for start := time.Now(); !bool(*drawn) && time.Since(start) < drawingLimit; {
			runtime.Gosched()
		}
	})
	p.browser.Listen("afterprint", func(app.Event) { p.Printing = false })
}

func printEntry(p *Page) kit.Entry {
	return kit.Entry{ID: "print", Label: words.PrintLabel, Icon: kit.IconPrint, OnClick: p.browser.Print}
}

package view

import (
	"runtime"
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"
)

// drawingLimit is how long printing waits for the whole lists, in case no drawing comes.
const drawingLimit = 2 * time.Second

// listenForPrinting draws the lists whole while the browser prints. The browser takes the page as it stands when
// the event returns, and go-app draws only on its next tick, so the handler gives way until that has come.
func (v *windowEvents) listenForPrinting() {
	v.browser.Listen("beforeprint", func(app.Event) { v.Printing = true })
	v.browser.Hold("beforeprint", func() {
		for start := time.Now(); !v.drawnForPaper && time.Since(start) < drawingLimit; {
			runtime.Gosched()
		}
	})
	v.browser.Listen("afterprint", func(app.Event) { v.Printing = false })
}

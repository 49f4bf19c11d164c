package browser

import "github.com/maxence-charriere/go-app/v9/pkg/app"

// Print opens the browser's print dialog, from a task of its own so that the page is free to be drawn for it.
func (*Browser) Print() {
	window := app.Window()
	window.Call("setTimeout", window.Get("print").Call("bind", window), 100)
}

// Hold keeps the browser waiting in an event of the window until wait returns. It runs off the page's goroutine.
func (*Browser) Hold(event string, wait func()) {
	app.Window().Call("addEventListener", event, app.FuncOf(func(app.Value, []app.Value) any {
		wait()
		return nil
	}))
}

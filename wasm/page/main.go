// Command page is the program that runs in the browser's tab.
package main

import (
	"runtime/debug"

	"offcut/web"
)

func main() {
	// Each drawing is garbage by the next, and collecting it holds up the tab's only thread.
	debug.SetGCPercent(200)
	web.Run()
}

// Package web is Offcut's page. docs/page.md describes how it is put together.
package web

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/web/internal/view"
)

// Run shows the page and serves it until the tab closes. Outside a browser it returns at once.
func Run() {
	app.RouteWithRegexpFunc(".*", func() app.Composer { return &view.Root{} })
	app.RunWhenOnBrowser()
}

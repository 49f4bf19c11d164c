package browser

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/message"
)

// Language returns the user's language tag.
func (*Browser) Language() string { return app.Window().Get("navigator").Get("language").String() }

// Catalogue returns the sentences in the device's language. It is nil for English.
func (b *Browser) Catalogue() *message.Catalogue { return b.catalogue }

// loadCatalogue reads the translation that the loader fetched before it started the page. It returns nil, which is
// English, if there is none or it is damaged.
func loadCatalogue() *message.Catalogue {
	file := app.Window().Get("offcutSite").Get("catalogue")
	if !file.Truthy() {
		return nil
	}
	catalogue, err := message.Load(goBytes(file))
	if err != nil {
		// Only its translator can mend it, so the user is not told.
		app.Window().Get("console").Call("warn", "the translation is damaged: "+err.Error())
	}
	return catalogue
}

// declareLanguage tells screen readers how to pronounce the page.
func declareLanguage(tag string) {
	app.Window().Get("document").Get("documentElement").Set("lang", tag)
}

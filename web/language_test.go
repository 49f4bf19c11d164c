package web_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/network"

	"offcut/internal/devtools/browsertest"
	"offcut/internal/message/messagetest"
	"offcut/server"
)

// serveTranslated serves the made-up language to the test's browser, which is set to English.
func serveTranslated(t *testing.T) *browsertest.Site {
	t.Helper()
	site := browsertest.Serve(t)
	site.Add(server.Parts{
		"languages/en.txt": messagetest.File(),
		"languages/de.txt": []byte("language = de\nStartOwn = Eigenen Auftrag beginnen"),
	})
	return site
}

func waitLanguage(tab *browsertest.Tab, tag, startOwn string) {
	tab.WaitText("#start-own", startOwn)
	tab.Wait(fmt.Sprintf("document.documentElement.lang === %q", tag))
}

func TestTheDevicesTranslationAloneIsKeptForOfflineUse(t *testing.T) {
	t.Parallel()
	const stored = `(async () => {
		const cache = await caches.open((await caches.keys())[0]);
		return (await cache.keys()).flatMap(({url}) => url.match(/languages\/(\w+)/)?.[1] ?? []).sort().join();
	})()`
	const inGerman = `Object.defineProperty(navigator, "language", {value: "de-AT"})`
	site, profile := serveTranslated(t), browsertest.NewInstallingProfile(t)
	first := profile.Open(site.URL)
	first.WaitText("#shell-notice", messagetest.Translated("Offcut now works with no signal."))
	first.WaitOfflineReady()
	if got := browsertest.Eval[string](first, stored); got != "en" {
		t.Errorf("the first visit stored the languages %q", got)
	}

	// The device changes its language while it still has a signal.
	changed := profile.NewTab()
	changed.BeforeLoad(inGerman)
	changed.Navigate(site.URL)
	waitLanguage(changed, "de", "Eigenen Auftrag beginnen")

	site.Stop()
	browsertest.Call(changed, network.ClearBrowserCache, cdp.Empty{})
	changed.Reload()
	waitLanguage(changed, "de", "Eigenen Auftrag beginnen")

	tab := profile.Open(site.URL)
	waitLanguage(tab, messagetest.Language, messagetest.Translated("Start your own job"))
	waitProved(tab, 155)
	tab.Click("#export")
	tab.Click("#export-cutting")
	wantPrinted(t, profile, []string{messagetest.Translated("Cutting sheets")}, []string{"Cutting sheets"})
}

func TestWithoutASoundTranslationThePageIsInEnglish(t *testing.T) {
	t.Parallel()
	const fetched = `performance.getEntriesByType("resource").map(({name}) => name).join()`
	site, profile := serveTranslated(t), browsertest.NewProfile(t)
	profile.AllowErrors("net::ERR_")
	tab := profile.NewTab()

	site.Replace("en.txt", []byte("language = en-XA\nStartOwn = {"))
	tab.Navigate(site.URL)
	waitLanguage(tab, "en", "Start your own job")

	site.Drop("en.txt")
	tab.Reload()
	waitLanguage(tab, "en", "Start your own job")

	tab.BeforeLoad(`Object.defineProperty(navigator, "language", {value: "fr"})`)
	tab.Reload()
	waitLanguage(tab, "en", "Start your own job")
	if got := browsertest.Eval[string](tab, fetched); strings.Contains(got, "languages/") {
		t.Errorf("a device with no translation fetched %s", got)
	}
}

func TestTheLoadingScreenIsTranslated(t *testing.T) {
	t.Parallel()
	site, profile := serveTranslated(t), browsertest.NewProfile(t)
	profile.AllowErrors("net::ERR_")
	site.Drop("page.wasm")
	tab := profile.NewTab()
	tab.Navigate(site.URL)
	tab.WaitText("#shell-retry", messagetest.Translated("Retry"))
	messagetest.CheckTranslated(t, browsertest.Eval[string](tab, allText))
}

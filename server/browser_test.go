package server_test

import (
	"fmt"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/page"

	"offcut/internal/devtools/browsertest"
)

const (
	notice         = "#shell-notice"
	noticeButton   = "#shell-notice button"
	lostConnection = "net::ERR_"
	checkForUpdate = `dispatchEvent(new Event("online"))`
)

func version(tab *browsertest.Tab) string { return browsertest.Eval[string](tab, "offcutSite.version") }

// checkWorkersLoad fetches what the tab's workers need, with no help from the
// HTTP cache, and compares it with what the tab's own build states.
func checkWorkersLoad(tab *browsertest.Tab) {
	browsertest.Call(tab, network.ClearBrowserCache, cdp.Empty{})
	tab.Exec(`const {assets} = JSON.parse(document.getElementById("shell-build").textContent);
		for (const name of ["solver.wasm", "files.wasm", "worker.js", "wasm_exec.js"]) {
			await fetch(offcutSite.asset(name), {integrity: assets[name].integrity});
		}`)
}

// checkSolves edits the example, and waits for a solver worker to prove the new plan.
func checkSolves(tab *browsertest.Tab) {
	const proved = ".verdict.proved[data-searching=false]"
	tab.WaitVisible(proved)
	before := tab.Text("#bars")
	tab.Fill("#pieces-0-quantity", "4")
	tab.Wait(fmt.Sprintf(`document.querySelector(%q) && document.getElementById("bars").innerText !== %q`, proved, before))
}

func acceptUpdate(tab *browsertest.Tab) {
	old := version(tab)
	tab.ClickText(noticeButton, "Update")
	tab.Wait(fmt.Sprintf("offcutSite.version !== %q", old))
	tab.WaitStarted()
}

func TestOneVisitIsEnough(t *testing.T) {
	t.Parallel()
	for name, serve := range map[string]func(testing.TB) *browsertest.Site{
		"own server":           browsertest.Serve,
		"static host, subpath": func(tb testing.TB) *browsertest.Site { return browsertest.ServeStatic(tb, "/site tools/offcut/") },
	} {
		t.Run(name, func(t *testing.T) {
			site, profile := serve(t), browsertest.NewInstallingProfile(t)
			first := profile.Open(site.URL)
			first.WaitOfflineReady()
			for _, e := range browsertest.Call(first, page.GetInstallabilityErrors, cdp.Empty{}).InstallabilityErrors {
				t.Errorf("cannot be installed: %s", e.ErrorID)
			}
			site.Stop()
			checkWorkersLoad(first)
			first.Close()

			checkSolves(profile.Open(site.URL + "?from=mail"))
			profile.Open(site.URL + "index.html#damaged%link").WaitVisible("#pieces")
		})
	}
}

func TestFirstLoadSurvivesALostConnection(t *testing.T) {
	t.Parallel()
	site, profile := browsertest.Serve(t), browsertest.NewInstallingProfile(t)
	profile.AllowErrors(lostConnection)
	tab := profile.NewTab()

	site.Drop("page.wasm", "host.js")
	tab.Navigate(site.URL + "#link")
	tab.WaitText("#shell-status", "Check your connection")
	tab.Wait(`(share => share > 0 && share <= 0.5)(document.getElementById("shell-progress").position)`)
	tab.CheckAccessibility()
	tab.Screenshot("load-failed")

	site.Mend()
	site.Drop("page.wasm")
	tab.Exec("globalThis.beforeRetry = true")
	tab.Click("#shell-retry")
	tab.Wait(`!globalThis.beforeRetry && document.getElementById("shell-retry").checkVisibility()`)
	if got := browsertest.Eval[string](tab, "location.hash"); got != "#link" {
		t.Errorf("after Retry the link is %q", got)
	}

	site.Mend()
	site.Drop("files.wasm")
	tab.Click("#shell-retry")
	tab.WaitText(notice, "not yet saved")

	site.Mend()
	tab.Exec(`document.querySelector("` + noticeButton + `").click()`) // the link's error may be over it
	tab.WaitOfflineReady()
	site.Stop()
	checkWorkersLoad(tab)
}

func TestAnOldTabKeepsItsBuild(t *testing.T) {
	t.Parallel()
	site, profile := browsertest.Serve(t), browsertest.NewInstallingProfile(t)
	old := profile.Open(site.URL)
	old.WaitOfflineReady()
	first := version(old)
	old.Exec("globalThis.undisturbed = true")

	site.Deploy()
	other := profile.Open(site.URL)
	other.WaitText(notice, "new version")
	if version(other) != first {
		t.Fatal("the update was forced on a new tab")
	}
	other.CheckAccessibility()
	other.Screenshot("update-offered")
	other.Exec(`addEventListener("offcut:beforeupdate", () => sessionStorage.warned = "yes")`)
	acceptUpdate(other)
	if !browsertest.Eval[bool](other, `"warned" in sessionStorage`) {
		t.Error("the page had no chance to save")
	}

	checkWorkersLoad(other)
	checkWorkersLoad(old)
	checkSolves(old)
	if !browsertest.Eval[bool](old, `"undisturbed" in globalThis`) {
		t.Error("the old tab was reloaded")
	}
	acceptUpdate(old)

	// The earlier builds go once no tab runs them.
	other.Close()
	site.Deploy()
	old.Exec(checkForUpdate)
	acceptUpdate(old)
	old.Wait("caches.keys().then(names => names.length === 1)")
	checkWorkersLoad(old)
}

func TestABrokenUpdateLeavesTheBuildWhole(t *testing.T) {
	t.Parallel()
	site, profile := browsertest.Serve(t), browsertest.NewInstallingProfile(t)
	tab := profile.Open(site.URL)
	tab.WaitOfflineReady()
	first := version(tab)
	site.Deploy()

	for name, breakIt := range map[string]func(){
		"a lost connection":        func() { site.Drop("solver.wasm") },
		"a hotspot's sign-in page": func() { site.Replace("solver.wasm", []byte("<h1>Sign in</h1>")) },
	} {
		breakIt()
		tab.Exec(`const {installing} = await (await navigator.serviceWorker.ready).update();
			if (installing) await new Promise(resolve => installing.addEventListener("statechange", resolve))`)
		tab.Reload()
		tab.Wait("navigator.serviceWorker.ready.then(r => !r.installing)")
		if version(tab) != first || browsertest.Eval[bool](tab, "navigator.serviceWorker.ready.then(r => !!r.waiting)") {
			t.Fatalf("after %s, a build with a file missing is offered", name)
		}
		checkWorkersLoad(tab)
	}

	site.Mend()
	tab.Exec(checkForUpdate)
	acceptUpdate(tab)
	site.Stop()
	checkWorkersLoad(tab)
}

package web_test

import (
	"slices"
	"testing"

	"offcut/internal/devtools/browsertest"
)

func installedJob(b *testing.B) *browsertest.Tab {
	return startOwn(browsertest.NewInstallingProfile(b).Open(browsertest.Serve(b).URL))
}

// longJob is a tab with 2,000 rows and their plan, stored for use with no network, and with nothing running.
func longJob(b *testing.B) *browsertest.Tab {
	tab := installedJob(b)
	tab.Paste("#pieces-0-mark", longSchedule(2000))
	tab.Wait(`document.querySelector('.batch') && document.querySelector('[data-searching=false]')`)
	tab.WaitOfflineReady()
	return tab
}

func reportTimes(b *testing.B, unit string, milliseconds []float64) {
	slices.Sort(milliseconds)
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(milliseconds[len(milliseconds)/2], "median-ms/"+unit)
	b.ReportMetric(milliseconds[len(milliseconds)*95/100], "p95-ms/"+unit)
	b.ReportMetric(milliseconds[len(milliseconds)-1], "worst-ms/"+unit)
}

// BenchmarkTyping times keys from when they are due until the frame that shows them. They come at a typist's
// pace, so some meet a save. After the one long pause in twenty, a changed length has started the solver.
func BenchmarkTyping(b *testing.B) {
	for _, cell := range []string{"mark", "length"} {
		b.Run(cell, func(b *testing.B) {
			tab := longJob(b)
			var times []float64
			for b.Loop() {
				times = append(times, browsertest.Eval[[]float64](tab, `(async () => {
					const cell = document.getElementById('pieces-0-`+cell+`'), times = [];
					for (let key = 0; key < 20; key++) {
						const pause = key % 5 ? 120 : key ? 400 : 1200, due = performance.now() + pause;
						await new Promise((resolve) => setTimeout(resolve, pause));
						await new Promise((resolve) => {
							const drawn = new MutationObserver(() => {
								drawn.disconnect();
								requestAnimationFrame(() => setTimeout(resolve));
							});
							drawn.observe(cell, {attributeFilter: ['data-value']});
							cell.value = 3000 + key;
							cell.dispatchEvent(new Event('input', {bubbles: true}));
						});
						times.push(performance.now() - due);
					}
					return times;
				})()`)...)
			}
			reportTimes(b, "key", times)
		})
	}
}

// BenchmarkScrolling times the frames while a list moves by 20 pixels in each. At 60 Hz a smooth one takes 16.7 ms.
func BenchmarkScrolling(b *testing.B) {
	tab := longJob(b)
	for _, list := range []struct{ name, selector string }{{"pieces", ".grid"}, {"plan", ".results"}} {
		b.Run(list.name, func(b *testing.B) {
			var times []float64
			for b.Loop() {
				times = append(times, browsertest.Eval[[]float64](tab, `(async () => {
					const list = document.querySelector('`+list.selector+`'), times = [];
					list.scrollTop = 0;
					for (let frame = 0, last = await new Promise(requestAnimationFrame); frame < 120; frame++) {
						list.scrollTop += 20;
						const now = await new Promise(requestAnimationFrame);
						times.push(now - last);
						last = now;
					}
					return times;
				})()`)...)
			}
			reportTimes(b, "frame", times)
		})
	}
}

// BenchmarkRepeatVisit times a page from the start of its loading until the last job's plan is drawn.
func BenchmarkRepeatVisit(b *testing.B) {
	for _, size := range []struct {
		name string
		open func(*testing.B) *browsertest.Tab
	}{{"rows=34", floorJob}, {"rows=2000", longJob}} {
		b.Run(size.name, func(b *testing.B) {
			tab := size.open(b)
			tab.BeforeLoad(`globalThis.shown = new Promise((resolve) => new MutationObserver(() => {
				if (document.querySelector('.batch')) requestAnimationFrame(() => resolve(performance.now()));
			}).observe(document, {childList: true, subtree: true}))`)
			var times []float64
			for b.Loop() {
				tab.Reload()
				times = append(times, browsertest.Eval[float64](tab, "shown"))
			}
			reportTimes(b, "visit", times)
		})
	}
}

func floorJob(b *testing.B) *browsertest.Tab {
	tab := installedJob(b)
	tab.Fill("#stock-0-length", "10000")
	tab.Paste("#pieces-0-mark", floorOfBeams())
	waitProved(tab, 238)
	tab.WaitOfflineReady()
	return tab
}

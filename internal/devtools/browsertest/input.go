package browsertest

import (
	"os"
	"path/filepath"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

type point struct {
	X float64 `json:"x"`
	Y float64 `json:"y"`
}

// reach waits until the element that a JavaScript expression finds is in view
// with nothing over it, and returns its middle.
func (t *Tab) reach(element string) point {
	t.tb.Helper()
	t.Wait(`(e => {
		if (!e?.checkVisibility() || e.disabled) return false;
		e.scrollIntoView({block: "nearest", inline: "nearest", behavior: "instant"});
		const box = e.getBoundingClientRect();
		const x = (Math.max(box.left, 0) + Math.min(box.right, innerWidth)) / 2;
		const y = (Math.max(box.top, 0) + Math.min(box.bottom, innerHeight)) / 2;
		globalThis.browsertestPoint = {x, y};
		const hit = document.elementFromPoint(x, y);
		if (e.contains(hit) || hit?.closest("label")?.control === e) return true;
		e.scrollIntoView({block: "center", behavior: "instant"});
	})(` + element + `)`)
	return Eval[point](t, "browsertestPoint")
}

// Click clicks the first match with the mouse.
func (t *Tab) Click(selector string) {
	t.tb.Helper()
	at := t.reach(first(selector))
	Run(t, chromedp.MouseClickXY(at.X, at.Y))
}

// ClickText clicks the first shown match that holds text.
func (t *Tab) ClickText(selector, text string) {
	t.tb.Helper()
	at := t.reach(all(selector) + ".find(e => e.checkVisibility() && e.textContent.includes(" + quote(text) + "))")
	Run(t, chromedp.MouseClickXY(at.X, at.Y))
}

// Press sends keys to whatever has the focus. Package kb names the special ones.
func (t *Tab) Press(keys string, modifiers ...chromedp.Modifier) {
	t.tb.Helper()
	Run(t, chromedp.KeyEvent(keys, chromedp.KeyModifiers(modifiers...)))
}

// Fill types text, key by key, over what an input holds.
func (t *Tab) Fill(selector, text string) {
	t.tb.Helper()
	t.Click(selector)
	t.edit("selectAll")
	if text == "" {
		t.edit("deleteBackward")
	}
	t.Press(text)
}

// Paste focuses the first match and pastes text from the clipboard.
func (t *Tab) Paste(selector, text string) {
	t.tb.Helper()
	t.WaitVisible(selector)
	t.Exec("await navigator.clipboard.writeText(" + quote(text) + "); " + first(selector) + ".focus()")
	t.edit("paste")
}

// edit names the editing command, since its shortcut differs between systems.
func (t *Tab) edit(command string) {
	t.tb.Helper()
	Call(t, input.DispatchKeyEvent, input.DispatchKeyEventParams{Type: "keyDown", Commands: []string{command}})
	Call(t, input.DispatchKeyEvent, input.DispatchKeyEventParams{Type: "keyUp"})
}

// Clipboard returns the text that was last copied.
func (t *Tab) Clipboard() string {
	t.tb.Helper()
	return Eval[string](t, "navigator.clipboard.readText()")
}

// DropFile drags a file from outside the browser onto the first match.
func (t *Tab) DropFile(selector, name string, data []byte) {
	t.tb.Helper()
	const copyOperation = 1
	at := t.reach(first(selector))
	dragged := &input.DragData{Items: []*input.DragDataItem{}, Files: []string{t.file(name, data)}, DragOperationsMask: copyOperation}
	for _, step := range []input.DispatchDragEventType{"dragEnter", "dragOver", "drop"} {
		Call(t, input.DispatchDragEvent, input.DispatchDragEventParams{Type: step, X: at.X, Y: at.Y, Data: dragged})
	}
}

// ChooseFile picks a file in a file input, which may be hidden.
func (t *Tab) ChooseFile(selector, name string, data []byte) {
	t.tb.Helper()
	Run(t, chromedp.SetUploadFiles(chromedp.CSS(selector), []string{t.file(name, data)}))
}

func (t *Tab) file(name string, data []byte) string {
	t.tb.Helper()
	file := filepath.Join(t.tb.TempDir(), name)
	if err := os.WriteFile(file, data, 0o644); err != nil {
		t.tb.Fatal(err)
	}
	return file
}

package web_test

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"offcut/internal/devtools/browsertest"
)

func TestAScheduleIsPreviewedCorrectedAndPlanned(t *testing.T) {
	t.Parallel()
	tab := browsertest.NewProfile(t).Open(browsertest.Serve(t).URL)
	tab.Paste(".results", "Ground beams\nMark\tSize\tLength\tQty\tTotal (m)\nA\tH16\t4000\t2\t8\nB\tH16\t3000\t4\t12\nTotal\t\t\t7\t20\n")
	tab.WaitText("#import-unit-reason", "in millimetres, because that agrees with the total lengths")
	tab.WaitText("#import-stated", "disagrees")
	tab.WaitText(".source-row.read", "2 × 4000 mm · H16")
	tab.WaitText(".source-row.skipped", "Skipped: a total")
	waitFocus(tab, "import-apply")
	tab.Click("#import-bar-10")
	tab.WaitText("#import-totals", "10 m, no\u00a0kerf")
	tab.Click("#import-skipped")
	tab.WaitText("#skipped-rows", "Row 1: above the table")
	tab.Click("#import-settings")
	tab.WaitVisible("#import-list")
	tab.CheckAccessibility()
	tab.Click("#import-apply")
	waitProved(tab, 2)

	tab.Dark(true)
	tab.DropFile(".results", "links.csv", []byte("Zorg;Blem;Trax\nL1;2500;5\nL2;?;3\nL3;2500;3\nL4;2500;4\n"))
	tab.Click("#import-columns-0")
	tab.WaitText("#import-problems", "Row 3, column B")
	tab.CheckAccessibility()
	tab.Click("#import-bad-rows-0")
	tab.Click("#import-replace")
	waitProved(tab, 3)
	tab.Click("#toast-undo")
	waitProved(tab, 2)

	tab.Reload()
	tab.Paste("#material-name", "Zorg;Blem;Trax\nL3;5000;2\n")
	tab.WaitVisible("#import-reset")
	tab.Exec(`document.querySelector("#role-A").focus()`)
	tab.Press("Member")
	tab.Wait(`document.querySelector("#role-A").selectedOptions[0].text === "Member"`)
	tab.Click("#import-apply")
	waitProved(tab, 3)
	tab.WaitText("#pieces .details", "L3")
}

func TestAListOfOffcutsIsImported(t *testing.T) {
	t.Parallel()
	tab := newJob(t, browsertest.Serve(t))
	tab.Fill("#material-name", "H16")
	tab.Paste("#stock-0-length", "Size\tLength (m)\tQty\nH16\t4.1\t2\nH40\t3\t1\n")
	tab.Click("#import-list-2")
	tab.WaitText("#import-settings", "Offcuts")
	tab.WaitText("#import-totals", "left out")
	tab.CheckAccessibility()
	tab.Click("#import-apply")
	waitValue(tab, "stock-1-length", "4100")
	tab.WaitText("#stock .tag", "offcut")
}

func TestABentBarGetsItsLengthFromItsShape(t *testing.T) {
	t.Parallel()
	tab := newJob(t, browsertest.Serve(t))
	tab.Fill("#material-name", "H16")
	tab.Click("#add-bent")
	tab.Fill("#shape-member", "Pad F1")
	tab.CheckAccessibility()
	tab.Click("#shape-14")
	waitFocus(tab, "dimension-A")
	tab.Press("500" + kb.Tab + "1500")
	tab.WaitText("#shape-length", "2000 mm")
	tab.CheckAccessibility()
	tab.Press(kb.Enter)
	waitFocus(tab, "pieces-0-quantity")
	tab.Press("6")
	waitProved(tab, 1)

	tab.Reload()
	tab.WaitText("#pieces .details", "Pad F1 · shape 14")
	tab.Click("#pieces-0-mark")
	tab.Press(kb.Enter, chromedp.ModifierAlt)
	waitValue(tab, "dimension-C", "1500")
	tab.Fill("#dimension-C", "1600")
	tab.WaitText("#shape-length", "2100 mm")
	tab.Click("#shape-keep")
	tab.WaitText("#pieces .details", "1600")
	waitValue(tab, "pieces-0-length", "2000")
}

// doubtful has a refusal in row 4, a question in row 3 and a plate in row 6.
const doubtful = "Ground beams\nSize,Length (mm),Qty,Remarks\nH12,2400,4,x2 floors\nH12,what?,5,\nH12,1800,2,\nPlate 200x200x10,200,4,\nH12,900,2,\n"

func TestDoubtsAreSettledAtTheirCells(t *testing.T) {
	t.Parallel()
	tab := browsertest.NewProfile(t).Open(browsertest.Serve(t).URL)
	tab.Viewport(390, 800)
	tab.Paste(".results", doubtful+strings.Repeat("H12,1000,1,\n", 200)+"H12,huh?,1,\n")
	tab.WaitText(".at-refusal", "what?")
	tab.WaitText(".at-question", "x2 floors")
	tab.CheckAccessibility()

	tab.Click("#import-mend-1")
	waitFocus(tab, "mend-text")
	tab.WaitText("#import-open-cell", "huh?")
	tab.Wait(`(() => {
		const box = document.querySelector("#import-open-cell").getBoundingClientRect();
		return document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2)?.id === "import-open-cell";
	})()`)
	tab.Click("#mend-skip")
	tab.WaitText("#import-answers", "Row 208. Left out")
	tab.WaitGone(`.import[aria-busy="true"]`) // which is dimmed, and would fail the check of contrast

	tab.Click("#import-mend-0")
	waitValue(tab, "mend-text", "what?")
	tab.CheckAccessibility()
	tab.Press("3000" + kb.Enter)
	tab.WaitText(".mended", "3000")
	tab.WaitGone("#import-problems")

	tab.Click("#ask-0-show")
	waitFocus(tab, "import-open-cell")
	tab.ClickText("#import-mend button", "Multiply by 2")
	tab.WaitText("#import-totals", "217")
	tab.Click("#import-answer-2-back")
	tab.ClickText("#ask-0 button", "Take it as it stands")
	waitFocus(tab, "import-apply")
	tab.WaitText("#import-totals", "213")

	// The keyboard reaches any cell, and Escape closes the cell before the dialog.
	tab.Exec(`document.querySelector("#import-source").focus()`)
	tab.Press(kb.Enter)
	waitValue(tab, "mend-text", "Ground beams")
	tab.Press(kb.ArrowDown)
	waitValue(tab, "mend-text", "Size")
	tab.Press("x")
	tab.WaitVisible("#import-apply:disabled")
	tab.Press(kb.Escape)
	waitFocus(tab, "import-source")
	tab.Viewport(1366, 800)
	tab.Click("#import-apply")
	waitValue(tab, "pieces-1-length", "3000")
}

func TestALinePastedInACellIsPreviewedAndItsBlankFilled(t *testing.T) {
	t.Parallel()
	tab := newJob(t, browsertest.Serve(t))
	tab.Paste("#pieces-0-mark", "T12 @ 200 c/c 3500")
	const count = "#ask-0 input[inputmode=numeric]"
	tab.Fill(count, "0")
	tab.Press(kb.Enter)
	tab.WaitText("#ask-0", "Type a whole number")
	tab.Fill(count, "3")
	tab.Press(kb.Enter)
	tab.Click("#import-apply:enabled")
	waitProved(tab, 1)

	tab.Paste("#pieces-1-mark", "Here is the plan: https://example.test/#"+falseClaim(t)+" thanks")
	tab.WaitText("#toast", "link")
}

func TestRowNumbersStayInSightWhileACellIsMended(t *testing.T) {
	t.Parallel()
	inSight := func(selector string) string {
		return `(element => {
			const box = element.getBoundingClientRect(), y = box.y + box.height / 2;
			return [box.left + 4, box.right - 4].every(x => element.contains(document.elementFromPoint(x, y)));
		})(document.querySelector("` + selector + `"))`
	}
	tab := browsertest.NewProfile(t).Open(browsertest.Serve(t).URL)
	tab.Viewport(820, 1180)
	tab.Paste(".results", "Mark,Size,Qty,Length (mm)\nA1,H16,10,3200\nA2,H16,8,24O0\nA3,H12,20,1850\n")
	tab.Click("#import-mend-0")
	waitFocus(tab, "mend-text")
	tab.Wait(`document.querySelector("#import-source").scrollLeft > 0`)
	tab.Wait(inSight("#import-open-cell"))
	tab.Wait(inSight(".source-row.refusal .number"))
	tab.Wait(inSight(".source-row.read .fate"))

	// On a phone, a cell that is opened to the left must not come to rest under the numbers.
	tab.Viewport(390, 800)
	for _, cell := range []string{"8", "H16", "A2"} {
		tab.Click("#mend-left")
		waitValue(tab, "mend-text", cell)
		tab.Wait(inSight("#import-open-cell"))
		tab.Wait(inSight(".source-row.refusal .number"))
	}
}

package terminal

import (
	"strings"
	"testing"

	"offcut/internal/estimate/purchasing"
	"offcut/internal/estimate/report/reporttest"
	"offcut/internal/message/messagetest"
)

func TestEveryWordIsFromTheCatalogue(t *testing.T) {
	r := reporttest.Translated(t)
	var out strings.Builder
	if err := Write(&out, r, 0); err != nil {
		t.Fatal(err)
	}
	choice := purchasing.Choice{Report: r.Materials[0]}
	proved := purchasing.Choice{Report: r.Materials[0], Proved: true}
	advice := purchasing.Advice{Current: choice, Best: []purchasing.Choice{proved, choice, choice}, Estimated: true}
	if err := WriteAdvice(&out, r.Style, []purchasing.Advice{advice}, 0); err != nil {
		t.Fatal(err)
	}
	messagetest.CheckTranslated(t, out.String())
	for _, want := range []string{"NOT CUT", "Set up", "Trade-off", "Offcuts used", "Scrap credit", "31 March 2026", "Material 3", ". keep .", "Up to three"} {
		if !strings.Contains(out.String(), messagetest.Translated(want)) {
			t.Errorf("nothing says %q", want)
		}
	}
}

func TestALabelThatIsNotOneCellALetterIsLeftOut(t *testing.T) {
	for label, want := range map[string]string{"запас": "|.. запас ..|", "保管": "|...........|"} {
		cells := make([]rune, 13)
		draw(cells, 0, 12, '.', label)
		if string(cells) != want {
			t.Errorf("%s is drawn %s, want %s", label, string(cells), want)
		}
	}
}

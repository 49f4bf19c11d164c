package pdf

import (
	"bytes"
	"strings"
	"testing"

	"offcut/internal/estimate/report/reporttest"
	"offcut/internal/export/output"
	"offcut/internal/export/pdf/pdftest"
	"offcut/internal/message"
	"offcut/internal/message/messagetest"
)

func TestEveryWordIsFromTheCatalogue(t *testing.T) {
	r := reporttest.Translated(t)
	for document, phrases := range map[output.Part][]string{
		output.Quote:    {"Valid until", "Not included", "Terms", "Schedule"},
		output.Costing:  {"Scrap credit", "Laps in net", "has no price"},
		output.Purchase: {"From offcuts", "Not covered"},
		output.Cutting:  {"NOT CUT", "Set up", "a box for every", "shape 21", "turns", "(trim)", "and so on", "No cut", "continued"},
		output.Tags:     {"Bundle 1 of 3", "In bundles of 10", "laps the next part"},
	} {
		t.Run(string(document), func(t *testing.T) {
			var file bytes.Buffer
			warnings, err := Write(&file, r, Options{Documents: []output.Part{document}})
			if err != nil {
				t.Fatal(err)
			}
			text := pdftest.Text(t, file.Bytes()) + r.Style.Text(message.Lines(warnings...))
			messagetest.CheckTranslated(t, text)
			for _, want := range phrases {
				if !strings.Contains(text, messagetest.Translated(want)) {
					t.Errorf("nothing says %q", want)
				}
			}
		})
	}
}

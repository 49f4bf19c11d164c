package methodwords_test

import (
	"testing"

	"offcut/internal/devtools/generate"
	"offcut/internal/message"
	"offcut/internal/message/methodwords"
	"offcut/solver"
)

func TestEveryMethodAndParameterIsDescribed(t *testing.T) {
	for _, info := range solver.Methods() {
		if info.Summary == "" || (info.Source == "") != (info.Name == solver.Auto) {
			t.Errorf("%s has the summary %q and the source %q", info.Name, info.Summary, info.Source)
		}
		for _, parameter := range info.Parameters {
			if parameter.Meaning == "" {
				t.Errorf("%s of %s has no meaning", parameter.Name, info.Name)
			}
		}
		for i, name := range methodwords.Refuses(info.Refuses) {
			if name.String() != info.Refuses[i] {
				t.Errorf("%s refuses %q, which is called %q", info.Name, info.Refuses[i], name)
			}
		}
	}
}

func TestThePageHasItsOwnNamesForFeatures(t *testing.T) {
	for method, want := range map[solver.Method]string{
		"ffd":  "ffd cannot handle a least width used, extras for the store or a slitter",
		"auto": `auto has no parameter "extras": it has none`,
	} {
		options := solver.Options{Method: method}
		if method == solver.Auto {
			options.Settings = []solver.Setting{{Name: "extras"}}
		}
		_, err := solver.Solve(t.Context(), generate.Slitter(), options)
		if got := methodwords.RefusalOnPage(method, message.Of(err)).String(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

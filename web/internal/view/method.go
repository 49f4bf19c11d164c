package view

import (
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/solver"
	"offcut/web/internal/form"
	"offcut/web/internal/kit"
	"offcut/web/internal/words"
)

func methodSection(p *Page) (kit.Disclosure, []form.Field) {
	info, fields := form.MethodOf(p.Material()), []form.Field{form.Seed}
	for _, parameter := range info.Parameters {
		fields = append(fields, form.ParameterField(info.Name, parameter))
	}
	return kit.Disclosure{ID: "method", Title: words.Method, Summary: string(info.Name), Body: func() app.UI {
		var names []kit.Option[string]
		for _, method := range solver.Methods() {
			names = append(names, option(string(method.Name), string(method.Name)))
		}
		seed := p.setting(form.Seed, words.Seed)
		seed.Placeholder, seed.Keypad = "0", kit.Digits
		body := []app.UI{p.choiceSetting(form.Method, words.Method, names...), seed.UI(), kit.Text("hint whole", words.AboutMethod(info))}
		for _, parameter := range info.Parameters {
			f := p.setting(form.ParameterField(info.Name, parameter), parameter.Name)
			f.Placeholder, f.Hint = words.Decimal(parameter.Default, p.Draft().Notation.Comma), parameter.Meaning
			if parameter.Min >= 0 { // a keypad of figures has no minus
				f.Keypad = kit.Decimals
			}
			body = append(body, f.UI())
		}
		return kit.Box("fields", body...)
	}}, fields
}

// refused reports whether a material's method has declined to plan it. The solver then names the method first.
func (p *Page) refused(m *form.Material) bool {
	failure := p.Planning(m).Failure
	return failure != nil && strings.HasPrefix(failure.Error(), string(form.MethodOf(m).Name)+" ")
}

// methodNotice keeps a method other than the default from being forgotten in its folded section.
func methodNotice(p *Page, m *form.Material) *kit.Notice {
	method := form.MethodOf(m).Name
	if method == solver.Auto || m.Empty() {
		return nil
	}
	notice := &kit.Notice{
		Tone: kit.Info, Title: words.PlannedBy(p.MaterialName(m), method), Lines: []string{words.OnlyAutoProves},
		Actions: []kit.Button{{Label: words.UseAuto, OnClick: func() { p.EditMaterial(m.With(form.Method, ""), "") }}},
	}
	if p.refused(m) {
		notice.Tone, notice.Title, notice.Lines = kit.Warning, words.Refused(p.MaterialName(m), p.Planning(m).Failure.Error()), nil
	}
	return notice
}

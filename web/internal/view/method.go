package view

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/message"
	"offcut/internal/message/methodwords"
	"offcut/internal/message/words"
	"offcut/solver"
	"offcut/web/internal/form"
	"offcut/web/internal/kit"
)

func methodSection(p *Page) (kit.Disclosure, []form.Field) {
	info, fields := form.MethodOf(p.Material()), []form.Field{form.Seed}
	for _, parameter := range info.Parameters {
		fields = append(fields, form.ParameterField(info.Name, parameter))
	}
	return kit.Disclosure{ID: "method", Title: words.MethodLabel, Summary: message.Verbatim(string(info.Name)), Body: func() app.UI {
		var names []kit.Option[string]
		for _, method := range solver.Methods() {
			names = append(names, option(string(method.Name), message.Verbatim(string(method.Name))))
		}
		seed := p.setting(form.Seed, words.SeedLabel)
		seed.Placeholder, seed.Keypad = message.Verbatim("0"), kit.Digits
		body := []app.UI{p.choiceSetting(form.Method, words.MethodLabel, names...), seed.UI(), kit.Text("hint whole", aboutMethod(info))}
		for _, parameter := range info.Parameters {
			f := p.setting(form.ParameterField(info.Name, parameter), message.Verbatim(parameter.Name))
			f.Placeholder, f.Hint = message.Verbatim(p.Draft().Notation.WriteNumber(parameter.Default)), methodwords.Meaning(info.Name, parameter.Name)
			if parameter.Min >= 0 { // a keypad of figures has no minus
				f.Keypad = kit.Decimals
			}
			body = append(body, f.UI())
		}
		return kit.Box("fields", body...)
	}}, fields
}

// aboutMethod describes a method and names its paper.
func aboutMethod(info solver.MethodInfo) message.Message {
	summary, source := methodwords.Summary(info.Name), methodwords.Source(info.Name)
	if source.IsZero() {
		return summary
	}
	return message.Paragraph(summary, words.MethodFromPaper(source))
}

// refused reports whether a material's method has declined to plan it.
func (p *Page) refused(m *form.Material) bool {
	return methodwords.Declines(message.Of(p.Planning(m).Failure))
}

// methodNotice keeps a method other than the default from being forgotten in its folded section.
func methodNotice(p *Page, m *form.Material) *kit.Notice {
	method := form.MethodOf(m).Name
	if method == solver.Auto || m.Empty() {
		return nil
	}
	notice := &kit.Notice{
		Tone: kit.Info, Title: words.PlannedBy(p.MaterialName(m), string(method)), Lines: []message.Message{words.OnlyAutoProves},
		Actions: []kit.Button{{Label: words.UseAuto, OnClick: func() { p.EditMaterial(m.With(form.Method, ""), "") }}},
	}
	if p.refused(m) {
		notice.Tone, notice.Title, notice.Lines = kit.Warning, words.RefusedByMethod(p.MaterialName(m), methodwords.RefusalOnPage(method, message.Of(p.Planning(m).Failure))), nil
	}
	return notice
}

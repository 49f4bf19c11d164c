package view

import (
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/report"
	"offcut/web/internal/kit"
	"offcut/web/internal/words"
)

// sharing is the state of the Share dialog.
type sharing struct {
	withPrices bool
	address    string
	failure    error
	status     string
}

// openShare copies the link at once, and shows it with the choice to include prices.
func (p *Page) openShare() {
	s := &sharing{}
	s.copy(p)
	p.Focus("share-link")
	p.openDialog(func() kit.Dialog { return s.dialog(p) })
}

func (s *sharing) copy(p *Page) {
	content, err := p.Link(s.withPrices)
	if err == nil {
		s.address, err = p.Address(content)
	}
	if s.failure, s.status = err, ""; err != nil {
		return
	}
	p.browser.Copy(s.address, func(copied bool) {
		if s.status = words.NotCopied; copied {
			s.status = words.Copied
		}
	})
}

func (s *sharing) dialog(p *Page) kit.Dialog {
	dialog := kit.Dialog{Title: words.ShareTitle}
	if s.failure != nil {
		dialog.Body = []app.UI{kit.Notice{ID: "share-fault", Tone: kit.Warning, Title: words.Sentence(s.failure.Error())}.UI()}
		dialog.Actions = []kit.Button{{Label: words.TryAgain, OnClick: func() { s.copy(p) }}}
		return dialog
	}
	priced := slices.ContainsFunc(p.report.Materials, func(m report.Material) bool { return m.Priced })
	dialog.Body = []app.UI{
		app.P().Text(words.ShareText),
		kit.Box("control", kit.Input("share-link", s.address, "").ReadOnly(true).Aria("label", words.LinkLabel)),
		kit.When(priced, kit.Check{
			ID: "share-prices", Label: words.WithPrices, Hint: words.WithPricesHint, Checked: s.withPrices,
			OnChange: func(checked bool) {
				s.withPrices = checked
				s.copy(p)
			},
		}.UI()),
		app.P().ID("share-status").Class("share-status").Role("status").Text(s.status),
	}
	dialog.Actions = []kit.Button{{ID: "copy-link", Label: words.CopyLink, Icon: kit.IconCopy, Look: kit.Primary, OnClick: func() { s.copy(p) }}}
	return dialog
}

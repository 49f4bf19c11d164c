package view

import (
	"fmt"
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/estimate/report"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/web/internal/form"
	"offcut/web/internal/kit"
	"offcut/web/internal/state"
)

// sharing is the state of the Share dialog. It always starts without prices.
type sharing struct {
	state.Sharing
	share   state.Share
	drawing string // the QR code's path
	failure error
	status  message.Message
}

// openShare copies the link at once, and shows the other ways to hand it on.
func (p *Page) openShare() {
	s := &sharing{Sharing: state.Sharing{Material: state.WholeJob}}
	s.prepare(p)
	p.Focus("copy-link")
	p.openDialog(func() kit.Dialog { return s.dialog(p) })
}

// prepare copies the new link too, so that the clipboard never holds prices that the dialog says are left out.
func (s *sharing) prepare(p *Page) {
	s.share, s.failure = p.Share(s.Sharing)
	s.drawing, s.status = s.share.Code.Path(), message.Message{}
	if s.share.Address != "" {
		s.copy(p)
	}
}

func (s *sharing) copy(p *Page) {
	p.browser.Copy(s.share.Address, func(copied bool) {
		switch {
		case !copied:
			s.status = words.NotCopied
		case s.WithPrices:
			s.status = words.CopiedWithPrices
		default:
			s.status = words.LinkCopied
		}
	})
}

func (s *sharing) dialog(p *Page) kit.Dialog {
	dialog := kit.Dialog{Title: words.ShareTitle}
	if s.failure != nil {
		dialog.Body = []app.UI{kit.Notice{ID: "share-fault", Tone: kit.Warning, Title: faultText(s.failure)}.UI()}
		dialog.Actions = []kit.Button{{Label: words.TryAgain, OnClick: func() { s.prepare(p) }}}
		return dialog
	}
	linked := s.share.Address != ""
	priced := slices.ContainsFunc(p.report.Materials, func(m report.Material) bool { return m.Priced }) || p.report.Quote.HasPrices()
	dialog.Body = []app.UI{
		s.code(p),
		s.materialChoice(p),
		kit.When(priced, kit.Check{
			ID: "share-prices", Label: words.WithPrices, Hint: words.WithPricesHint, Checked: s.WithPrices,
			OnChange: func(checked bool) {
				s.WithPrices = checked
				s.prepare(p)
			},
		}.UI()),
		kit.When(linked, kit.Box("field",
			kit.Box("control", kit.Input("share-link", s.share.Address, "").ReadOnly(true).Aria("label", kit.Say(words.LinkLabel))),
			app.P().ID("share-status").Class("share-status").Role("status").Text(kit.Say(s.status)),
		)),
	}
	dialog.Actions = []kit.Button{{ID: "share-file", Label: words.AsFile, Icon: kit.IconDownload, OnClick: func() {
		p.browser.Download(s.share.FileName, "text/plain", s.share.File)
	}}}
	if linked && p.browser.CanShare() {
		dialog.Actions = append(dialog.Actions, kit.Button{ID: "share-sheet", Label: words.SendLink, Icon: kit.IconImport, OnClick: func() {
			p.browser.Share(kit.Say(form.JobTitle(p.Draft().Cells[form.Name])), s.share.Address, func() { s.status = words.NotSent })
		}})
	}
	if linked {
		dialog.Actions = append(dialog.Actions, kit.Button{ID: "copy-link", Label: words.CopyLink, Icon: kit.IconCopy, Look: kit.Primary, OnClick: func() { s.copy(p) }})
	}
	return dialog
}

// code draws the QR code, or says what the link is too long for.
func (s *sharing) code(p *Page) app.UI {
	if size := s.share.Code.Size; size > 0 {
		return kit.Box("share-code",
			kit.SVG("svg").ID("share-code").Attr("viewBox", fmt.Sprint(0, 0, size, size)).Role("img").Aria("label", kit.Say(words.CodeLabel)).
				Body(kit.SVG("path").Attr("d", s.drawing)),
			app.P().Class("hint").Text(kit.Say(words.ShareText)),
		)
	}
	title := words.TooLargeForCode
	if s.share.Address == "" {
		title = words.TooLargeForLink
	} else if !s.share.FitsMessage() {
		title = words.TooLargeForMessage
	}
	advice := words.SendAFile
	if s.Material == state.WholeJob && len(p.report.Materials) > 1 {
		advice = words.SendOneMaterial
	}
	return kit.Notice{ID: "share-size", Tone: kit.Warning, Title: title, Lines: []message.Message{advice}}.UI()
}

func (s *sharing) materialChoice(p *Page) app.UI {
	if len(p.report.Materials) < 2 {
		return nil
	}
	options := []kit.Option[int]{{Value: state.WholeJob, Label: words.WholeJob}}
	for _, m := range p.report.Materials {
		options = append(options, kit.Option[int]{Value: m.Index, Label: words.OnlyMaterial(kit.Say(m.Name))})
	}
	return kit.Select[int]{ID: "share-material", Label: words.WhatToShare, Options: options, Value: s.Material, OnChange: func(material int) {
		s.Material = material
		s.prepare(p)
	}}.UI()
}

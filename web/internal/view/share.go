package view

import (
	"fmt"
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/estimate/report"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/web/internal/editor"
	"offcut/web/internal/form"
	"offcut/web/internal/kit"
	"offcut/web/internal/sharing"
)

// shareView opens the Share dialog.
type shareView struct {
	*frame
	editor *editor.Editor
	links  *sharing.Links
}

// shareDialog is the state of the Share dialog. It always starts without prices.
type shareDialog struct {
	sharing.Options
	share   sharing.Share
	drawing string // the QR code's path
	failure error
	status  message.Message
}

// open copies the link at once, and shows the other ways to hand it on.
func (v *shareView) open() {
	s := &shareDialog{Options: sharing.Options{Material: sharing.WholeJob}}
	s.prepare(v)
	v.Focus("copy-link")
	v.openDialog(func() kit.Dialog { return s.dialog(v) })
}

// prepare copies the new link too, so that the clipboard never holds prices that the dialog says are left out.
func (s *shareDialog) prepare(v *shareView) {
	s.share, s.failure = v.links.Share(s.Options)
	s.drawing, s.status = s.share.Code.Path(), message.Message{}
	if s.share.Address != "" {
		s.copy(v)
	}
}

func (s *shareDialog) copy(v *shareView) {
	v.browser.Copy(s.share.Address, func(copied bool) {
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

func (s *shareDialog) dialog(v *shareView) kit.Dialog {
	dialog := kit.Dialog{Title: words.ShareTitle}
	if s.failure != nil {
		dialog.Body = []app.UI{kit.Notice{ID: "share-fault", Tone: kit.Warning, Title: faultText(s.failure)}.UI()}
		dialog.Actions = []kit.Button{{Label: words.TryAgain, OnClick: func() { s.prepare(v) }}}
		return dialog
	}
	linked := s.share.Address != ""
	priced := slices.ContainsFunc(v.report.Materials, func(m report.Material) bool { return m.Priced }) || v.report.Quote.HasPrices()
	dialog.Body = []app.UI{
		s.code(v),
		s.materialChoice(v),
		kit.When(priced, kit.Check{
			ID: "share-prices", Label: words.WithPrices, Hint: words.WithPricesHint, Checked: s.WithPrices,
			OnChange: func(checked bool) {
				s.WithPrices = checked
				s.prepare(v)
			},
		}.UI()),
		kit.When(linked, kit.Box("field",
			kit.Box("control", kit.Input("share-link", s.share.Address, "").ReadOnly(true).Aria("label", kit.Say(words.LinkLabel))),
			app.P().ID("share-status").Class("share-status").Role("status").Text(kit.Say(s.status)),
		)),
	}
	dialog.Actions = []kit.Button{{ID: "share-file", Label: words.AsFile, Icon: kit.IconDownload, OnClick: func() {
		v.browser.Download(s.share.FileName, "text/plain", s.share.File)
	}}}
	if linked && v.browser.CanShare() {
		dialog.Actions = append(dialog.Actions, kit.Button{ID: "share-sheet", Label: words.SendLink, Icon: kit.IconImport, OnClick: func() {
			v.browser.Share(kit.Say(form.JobTitle(v.editor.Draft().Cells[form.Name])), s.share.Address, func() { s.status = words.NotSent })
		}})
	}
	if linked {
		dialog.Actions = append(dialog.Actions, kit.Button{ID: "copy-link", Label: words.CopyLink, Icon: kit.IconCopy, Look: kit.Primary, OnClick: func() { s.copy(v) }})
	}
	return dialog
}

// code draws the QR code, or says what the link is too long for.
func (s *shareDialog) code(v *shareView) app.UI {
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
	if s.Material == sharing.WholeJob && len(v.report.Materials) > 1 {
		advice = words.SendOneMaterial
	}
	return kit.Notice{ID: "share-size", Tone: kit.Warning, Title: title, Lines: []message.Message{advice}}.UI()
}

func (s *shareDialog) materialChoice(v *shareView) app.UI {
	if len(v.report.Materials) < 2 {
		return nil
	}
	options := []kit.Option[int]{{Value: sharing.WholeJob, Label: words.WholeJob}}
	for _, m := range v.report.Materials {
		options = append(options, kit.Option[int]{Value: m.Index, Label: words.OnlyMaterial(kit.Say(m.Name))})
	}
	return kit.Select[int]{ID: "share-material", Label: words.WhatToShare, Options: options, Value: s.Material, OnChange: func(material int) {
		s.Material = material
		s.prepare(v)
	}}.UI()
}

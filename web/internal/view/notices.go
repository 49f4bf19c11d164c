package view

import (
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/estimate/report"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/job"
	"offcut/solver"
	"offcut/web/internal/form"
	"offcut/web/internal/kit"
	"offcut/web/internal/state"
	"offcut/web/internal/workerpool"
)

// A notice shows a few lines at first, and never so many that the page slows.
const fewLines, manyLines = 4, 300

// pageNotices are the messages about the page as a whole.
func pageNotices(p *Page) app.UI {
	notices := kit.Each(p.Notices, func(_ int, n state.Notice) app.UI { return p.shorten(p.stateNotice(n)).UI() })
	return kit.Box("page-notices", append(notices, originNotice(p))...)
}

func (p *Page) stateNotice(n state.Notice) kit.Notice {
	notice := kit.Notice{
		ID: "notice-" + n.Topic, Tone: kit.Info, Title: n.Title, Lines: n.Lines, OnDismiss: func() { p.Dismiss(n.Topic) },
	}
	if n.Grave {
		notice.Tone = kit.Danger
	}
	for _, choice := range n.Choices {
		notice.Actions = append(notice.Actions, kit.Button{Label: choice.Label, OnClick: choice.Run})
	}
	if n.Rescue != nil {
		notice.Actions = append(notice.Actions, kit.Button{Label: words.DownloadCopy, Icon: kit.IconDownload, OnClick: func() {
			name, data := n.Rescue()
			p.browser.Download(name, "text/plain", data)
		}})
	}
	return notice
}

// unfoldedNotice is the title of the notice that shows all its lines.
type unfoldedNotice message.Message

func (p *Page) shorten(n kit.Notice) kit.Notice {
	limit, unfolded := fewLines, local[unfoldedNotice](p)
	if *unfolded == unfoldedNotice(n.Title) {
		limit = manyLines
	}
	more := len(n.Lines) - limit
	if more <= 0 {
		return n
	}
	n.Lines = n.Lines[:limit:limit]
	if limit == manyLines {
		n.Lines = append(n.Lines, words.AndMore(int64(more)))
	} else {
		n.Actions = append(n.Actions, kit.Button{Label: words.MoreLines(int64(more)), OnClick: func() { *unfolded = unfoldedNotice(n.Title) }})
	}
	return n
}

// originNotice says so when the open job is not the user's own.
func originNotice(p *Page) app.UI {
	notice := kit.Notice{ID: "origin", Tone: kit.Info}
	switch p.Origin() {
	case state.Own:
		return nil
	case state.Example:
		notice.Title, notice.Lines = words.ExampleTitle, []message.Message{words.ExampleText}
		notice.Actions = []kit.Button{{ID: "start-own", Label: words.StartOwn, Look: kit.Primary, OnClick: p.newJob}}
	case state.Shared:
		notice.Title, notice.Lines = words.SharedTitle, []message.Message{words.SharedText}
		notice.Actions = []kit.Button{{ID: "save-copy", Label: words.SaveCopy, OnClick: p.Keep}}
	}
	if p.HasOwnJob() {
		notice.Actions = append(notice.Actions, kit.Button{ID: "back-to-own", Label: words.BackToOwn, Icon: kit.IconBack, OnClick: p.OpenLast})
	}
	return notice.UI()
}

// materialNotice returns a message about a material, or nil.
type materialNotice func(p *Page, m *form.Material) *kit.Notice

func faultNotice(p *Page, m *form.Material) *kit.Notice {
	reading := p.Draft().Read(m)
	if len(reading.Faults) == 0 {
		return nil
	}
	notice := &kit.Notice{Tone: kit.Warning, Title: words.FaultyRowsLeftOut(p.MaterialName(m), int64(reading.LeftOut))}
	if reading.Blocked {
		notice.Title = words.MaterialBlocked(p.MaterialName(m))
	}
	first := reading.Faults[0]
	fault := message.Sentence(first.Message)
	if first.Table != "" {
		fault = words.FaultInRow(first.Row+1, first.Message)
	}
	notice.Lines = []message.Message{fault}
	notice.Actions = p.showMe(m, first.Place)
	return notice
}

func (p *Page) showMe(m *form.Material, place form.Place) []kit.Button {
	return []kit.Button{{Label: words.ShowMe, OnClick: func() {
		p.Select(m.ID)
		p.goTo(place)
	}}}
}

// tinyNotice catches metres typed in a column of millimetres, which would get a proved plan with too few bars.
func tinyNotice(p *Page, m *form.Material) *kit.Notice {
	typing := -1
	if m == p.Material() && p.cursor.Table == job.PiecesTable && p.cursor.Field == form.Length {
		typing = p.cursor.Row
	}
	row := p.Draft().Read(m).TinyRow(m, typing)
	if row < 0 || p.Origin() == state.Shared {
		return nil
	}
	typed, unit := strings.TrimSpace(m.Row(job.PiecesTable, row).Cells[form.Length]), string(p.Draft().Notation.Unit)
	return &kit.Notice{
		Tone: kit.Warning, Title: words.TinyPiece(p.MaterialName(m), row+1, typed, unit), Lines: []message.Message{words.TinyRemedy(typed, unit)},
		Actions: p.showMe(m, form.Place{Table: job.PiecesTable, Row: row, Field: form.Length}),
	}
}

func failureNotice(p *Page, m *form.Material) *kit.Notice {
	failure := p.Planning(m).Failure
	if failure == nil || p.refused(m) {
		return nil
	}
	return &kit.Notice{
		Tone: kit.Danger, Title: words.SearchNotFinished(p.MaterialName(m)), Lines: []message.Message{workerpool.Explain(failure)},
		Actions: []kit.Button{{Label: words.TryAgain, OnClick: func() { p.Retry(m) }}},
	}
}

func betterPlanNotice(p *Page, m *form.Material) *kit.Notice {
	better := p.Planning(m).Better
	if better == nil {
		return nil
	}
	return &kit.Notice{
		Tone: kit.Warning, Title: words.LinkPlanBeaten(p.MaterialName(m)),
		Lines:   []message.Message{words.BetterPlan(message.Names(p.style.Headline(better.Report.Figures)))},
		Actions: []kit.Button{{Label: words.TakeBetter, OnClick: func() { p.TakeBetter(m) }}},
	}
}

func uncutNotice(p *Page, m *form.Material) *kit.Notice {
	solution := p.Planning(m).Solution
	if solution == nil || len(solution.Report.Uncut) == 0 {
		return nil
	}
	figures := solution.Report
	notice := &kit.Notice{Tone: kit.Danger, Title: words.MaterialNotCut(p.MaterialName(m), figures.PiecesUncut)}
	var explained []message.Message
	pieces := map[message.Message][]report.Uncut{}
	for _, u := range figures.Uncut {
		why := message.Paragraph(u.Cause, u.Remedy)
		if pieces[why] == nil {
			explained = append(explained, why)
		}
		pieces[why] = append(pieces[why], u)
	}
	for _, why := range explained {
		if which := listOf(pieces[why], p.uncutText); len(pieces[why]) == 1 {
			notice.Lines = append(notice.Lines, message.At(message.List(which...), why))
		} else {
			notice.Lines = append(notice.Lines, words.UncutPiecesHeading(which), why)
		}
	}
	if slices.ContainsFunc(figures.Uncut, func(u report.Uncut) bool { return u.Reason == solver.UnderMinUsed }) {
		notice.Actions = minUsedRemedies(p, m)
	}
	notice.Actions = append(notice.Actions, p.splitOffer(m)...)
	return notice
}

func (p *Page) uncutText(u report.Uncut) message.Message {
	return message.Verbatim(p.style.Pieces(u.Quantity, u.Length, u.Mark))
}

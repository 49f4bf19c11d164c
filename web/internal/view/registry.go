package view

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/web/internal/kit"
)

// The lists below are where the parts of the page are registered, in the order in which they are shown.

// resultViews are the tabs under the summary.
func resultViews() []resultView {
	return []resultView{
		{words.PlanLabel, planView},
		{words.TradeoffLabel, tradeoffView},
		{words.QuoteLabel, quoteView},
		{words.CutLabel, cutView},
	}
}

// jobMenu is the menu under the job's name.
func jobMenu(p *Page) []kit.Entry {
	return []kit.Entry{
		{ID: "job-details", Label: words.JobDetails, Icon: kit.IconEdit, OnClick: p.openDetails},
		{ID: "new-job", Label: words.NewJob, Icon: kit.IconAdd, OnClick: p.newJob},
		{ID: "saved-jobs", Label: words.SavedJobs, Icon: kit.IconSearch, OnClick: p.openJobs},
		{ID: "open-job-file", Label: words.OpenJobFile, Icon: kit.IconFile, OnClick: p.chooseSaved},
		{ID: "download-job", Label: words.DownloadJobFile, Icon: kit.IconDownload, OnClick: p.downloadJob},
		{ID: "show-prices", Label: words.PriceList, Icon: kit.IconTable, OnClick: p.openPriceList},
		{ID: "show-rack", Label: words.OffcutRack, Icon: kit.IconBars, OnClick: p.openRack},
		{ID: "show-example", Label: words.ShowExample, Icon: kit.IconBars, OnClick: p.OpenExample},
		{ID: "show-slitter", Label: words.ShowSlitterExample, Icon: kit.IconRolls, OnClick: p.OpenSlitterExample},
		{ID: "compare", Label: words.CompareMethods, Icon: kit.IconChart, OnClick: p.openCompare},
	}
}

// exportMenu is the Export menu, which is shown once it has an entry.
func exportMenu(p *Page) []kit.Entry {
	return documentEntries(p)
}

// settingsSections are the disclosures under a material's stock.
func settingsSections() []settingsSection {
	return []settingsSection{
		sawSection,
		priceSection,
		sequenceSection,
		slitterSection,
		methodSection,
	}
}

// materialNotices say what stands between a material and its plan, or what could be done about it.
func materialNotices() []materialNotice {
	return []materialNotice{
		faultNotice,
		tinyNotice,
		failureNotice,
		methodNotice,
		betterPlanNotice,
		uncutNotice,
		rackNotice,
	}
}

// resultView is a way to look at the job's plans.
type resultView struct {
	title message.Message
	draw  func(*Page) app.UI
}

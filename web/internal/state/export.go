package state

import (
	"cmp"
	"slices"
	"time"

	"offcut/internal/export/output"
	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/internal/worker/files"
	"offcut/job"
	"offcut/web/internal/storage"
	"offcut/web/internal/workerpool"
)

const (
	exportNotice = "export"
	planPoll     = 200 * time.Millisecond
)

var paperRecords = storage.Kind[paperRecord]{Name: "paper", Version: 1}

type paperRecord struct {
	Size output.Paper `json:"size"`
}

// Download hands the user a file.
type Download func(name, mediaType string, data []byte)

// Paper returns the size of page last chosen, or else the one that goes with the job's units.
func (s *State) Paper() output.Paper {
	record, _ := paperRecords.Load(s.host.Storage(), only) // without it, the default will do
	if slices.Contains(output.Papers(), record.Data.Size) {
		return record.Data.Size
	}
	return output.UsualPaper(s.Style().Pounds)
}

// SetPaper keeps a size of page for later documents. Where storage fails, it is only asked for again.
func (s *State) SetPaper(size output.Paper) {
	_ = paperRecords.Update(s.host.Storage(), only, s.host.Now(), func(r *paperRecord) { r.Size = size })
}

// Export has the files worker write the job, once every material has its plan.
func (s *State) Export(format output.Format, parts []output.Part, paper output.Paper, download Download) {
	j, result, ok := s.Planned()
	if !ok && !slices.ContainsFunc(s.Draft().Materials, s.Waiting) {
		s.Notify(Notice{Topic: exportNotice, Grave: true, Title: words.NotExported, Lines: []message.Message{words.NothingToExport}})
		return
	}
	s.Notify(Notice{Topic: exportNotice, Title: words.MakingFile})
	if doc := s.doc; !ok {
		s.host.After(planPoll, func() {
			if s.Dismiss(exportNotice); doc == s.doc {
				s.Export(format, parts, paper, download)
			}
		})
		return
	}
	planned := files.Planned{
		Job: s.inLanguage(j), Plans: files.PlansOf(result), PricesHidden: s.PricesHidden(),
		Format: format, Parts: parts, Paper: paper, Today: s.host.Now().Format(time.DateOnly),
		Catalogue: s.host.Catalogue().Source(),
	}
	planned.Site, _ = s.host.Address()
	workerpool.Ask(s.Files, files.Export, planned, nil, func(file files.File, err error) {
		if s.Dismiss(exportNotice); err != nil {
			s.Notify(Notice{Topic: exportNotice, Grave: true, Title: words.NotExported, Lines: []message.Message{workerpool.Explain(err)}})
			return
		}
		name := output.FileName(j.Name, string(format), parts...)
		download(name, format.MediaType(), file.Data)
		var warnings []message.Message
		for _, warning := range file.Warnings {
			warnings = append(warnings, message.Sentence(warning))
		}
		if s.Say(words.FileDownloaded(name), nil); len(warnings) > 0 {
			s.Notify(Notice{Topic: exportNotice, Title: words.CheckExport, Lines: warnings})
		}
	})
}

// inLanguage has a job's figures written as the page writes them.
func (s *State) inLanguage(j job.Job) job.Job {
	terms := *cmp.Or(j.Quote, &job.Quote{})
	terms.Locale = cmp.Or(terms.Locale, s.host.Language())
	j.Quote = &terms
	return j
}

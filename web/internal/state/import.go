package state

import (
	"bytes"
	"slices"
	"strings"

	"offcut/internal/catalogue"
	"offcut/internal/protocol/files"
	"offcut/internal/schedule/reading"
	"offcut/job"
	"offcut/web/internal/draft"
	"offcut/web/internal/words"
	"offcut/web/internal/workers"
)

// MaxFileSize is the most bytes of a file that the page takes into memory. The importer has limits of its own.
const MaxFileSize = 100 << 20

// Import opens a job file as a new job, or has the files worker read a schedule into the open one.
func (s *State) Import(file files.Schedule) {
	if bytes.HasPrefix(bytes.TrimLeft(file.Data, "\ufeff \t\r\n"), []byte("{")) {
		s.openJobFile(file)
		return
	}
	doc := s.doc
	s.Notify(Notice{Topic: importNotice, Title: words.ReadingSchedule})
	workers.Ask(s.Files, files.ReadSchedule, file, nil, func(read reading.Reading, err error) {
		switch {
		case doc != s.doc: // the user has moved on to another job
		case err != nil:
			s.RefuseImport(words.WorkerFault(err))
		case !read.Ready():
			s.Notify(s.unready(file, read))
		default:
			s.ApplySchedule(read)
		}
	})
}

// RefuseImport says why a file was not read.
func (s *State) RefuseImport(reasons ...string) {
	s.Notify(Notice{Topic: importNotice, Grave: true, Title: words.NotImported, Lines: reasons})
}

func (s *State) openJobFile(file files.Schedule) {
	j, err := job.Decode(file.Data)
	if err != nil {
		s.RefuseImport(strings.Split(err.Error(), "\n")...)
		return
	}
	s.Start(j, words.JobOpened)
}

// unready tells why a schedule is refused, or asks the first question that stands in its way.
func (s *State) unready(file files.Schedule, read reading.Reading) Notice {
	notice := Notice{Topic: importNotice, Grave: true, Title: words.NotImported, Lines: noteLines(read.Problems)}
	i := slices.IndexFunc(read.Questions, func(q reading.Question) bool { return !q.Optional })
	if i < 0 {
		return notice
	}
	question := read.Questions[i]
	notice.Grave, notice.Title = false, words.Sentence(question.Note.String())
	for _, choice := range question.Choices {
		notice.Choices = append(notice.Choices, Choice{choice.Label, func() {
			s.Import(files.Schedule{Data: file.Data, Options: file.Options.With(question.Topic, choice.Value)})
		}})
	}
	return notice
}

func noteLines(notes []reading.Note) []string {
	lines := make([]string, len(notes))
	for i, note := range notes {
		lines[i] = words.Sentence(note.String())
	}
	return lines
}

// ApplySchedule adds a schedule's pieces to the job as one edit, and shows the importer's findings. It takes the
// place of the example, or of materials that have no pieces yet.
func (s *State) ApplySchedule(read reading.Reading) {
	d, model := s.Draft(), s.Material()
	if s.doc.origin == Example {
		d = s.draftOf(job.Job{Unit: d.Notation.Unit, Materials: []job.Material{blankMaterial(d.Notation.Unit)}})
		model = d.Materials[0]
	}
	if !slices.ContainsFunc(d.Materials, func(m *draft.Material) bool { return !m.Empty() }) {
		d = startFrom(d, read)
		model = d.Materials[max(d.Index(model.ID), 0)]
	}
	var assumed []reading.Note
	if model.Empty() && hasBlankStock(d, model) {
		read.Job, assumed = reading.Supply(read.Job)
	}
	for i, m := range read.Job.Materials {
		var id int
		if d, id = merge(d, m, model, len(read.Job.Materials) == 1); i == 0 {
			s.Select(id)
		}
	}
	if left := d.Materials[d.Index(model.ID)]; left.Empty() && left.Cells[draft.Name] == "" && len(d.Materials) > 1 {
		d = d.Without(model.ID)
	}
	s.Change(d, words.Imported(s.Style().Number(read.Totals.Pieces), read.Totals.Pieces, len(read.Job.Materials)))
	s.Settle()
	s.Dismiss(importNotice)
	if findings := noteLines(slices.Concat(read.Warnings, assumed, read.Skipped)); len(findings) > 0 {
		s.Notify(Notice{Topic: importNotice, Title: words.CheckImport, Lines: findings})
	}
}

// startFrom gives a job without pieces the schedule's name, unit and size system.
func startFrom(d draft.Draft, read reading.Reading) draft.Draft {
	if d.Cells[draft.Name] == "" {
		d = d.With(draft.Name, read.Job.Name)
	}
	if read.System != catalogue.Metric {
		d = d.With(draft.Sizes, string(read.System))
	}
	if read.Job.Unit == d.Notation.Unit {
		return d
	}
	to := draft.Notation{Unit: read.Job.Unit, Comma: d.Notation.Comma}
	converted := d.Convert(to)
	for _, m := range d.Materials {
		if hasBlankStock(d, m) { // 12 m is no length of bar for a schedule in feet
			stock := to.Material(blankMaterial(to.Unit)).Rows(job.StockTable)
			converted = converted.WithMaterial(converted.Materials[d.Index(m.ID)].WithRows(job.StockTable, stock))
		}
	}
	return converted
}

func hasBlankStock(d draft.Draft, m *draft.Material) bool {
	return slices.Equal(d.Read(m).Material().Stock, blankMaterial(d.Notation.Unit).Stock)
}

// merge adds a schedule's material to the one of its name, or else as a new one like the model. A schedule of
// one material goes into the model itself if either has no name. It returns the ID of the material that took it.
func merge(d draft.Draft, from job.Material, model *draft.Material, alone bool) (draft.Draft, int) {
	system, incoming := catalogue.System(d.Cells[draft.Sizes]), d.Notation.Material(from)
	i := slices.IndexFunc(d.Materials, func(m *draft.Material) bool { return catalogue.Same(m.Cells[draft.Name], from.Name, system) })
	if alone && (from.Name == reading.Unnamed || i < 0 && model.Empty() && model.Cells[draft.Name] == "") {
		i = d.Index(model.ID)
	}
	if i < 0 {
		d, i = d.Add(likeMaterial(model)), len(d.Materials)
	}
	m := d.Materials[i]
	if m.Empty() {
		m = m.WithRows(job.PiecesTable, nil)
		if len(from.Stock) > 0 && (hasBlankStock(d, m) || m.ID != model.ID) {
			m = m.WithRows(job.StockTable, incoming.Rows(job.StockTable))
		}
		for field, text := range incoming.Cells {
			if m.Cells[field] == "" {
				m = m.With(field, text)
			}
		}
	}
	return d.WithMaterial(m.WithRows(job.PiecesTable, slices.Concat(m.Rows(job.PiecesTable), incoming.Rows(job.PiecesTable)))), m.ID
}

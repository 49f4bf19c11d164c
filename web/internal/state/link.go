package state

import (
	"slices"

	"offcut/internal/message"
	"offcut/internal/message/words"
	"offcut/internal/share/link"
	"offcut/solver"
	"offcut/web/internal/form"
)

// ErrNotPlanned is why a job with a faulty cell, or one that still waits for a plan, cannot be handed on.
var ErrNotPlanned error = words.NotPlanned

// Link returns the job and its plans as a link's content, with prices only if they are asked for.
func (s *State) Link(withPrices bool) (link.Link, error) {
	j, result, ok := s.Planned()
	if !ok {
		return link.Link{}, ErrNotPlanned
	}
	l := link.New(j, result)
	if l.PricesHidden = s.PricesHidden(); withPrices {
		return l, nil
	}
	return l.WithoutPrices(), nil
}

// Address returns the address that opens a link in this site.
func (s *State) Address(l link.Link) (string, error) {
	fragment, err := link.Encode(l)
	base, _ := s.host.Address()
	return link.URL(base, fragment), err
}

// PricesHidden reports whether the job came in a link that left its prices out, and has been given none since.
func (s *State) PricesHidden() bool {
	return !s.doc.priced && !s.hasPrices()
}

func (s *State) hasPrices() bool {
	d := s.Draft()
	return slices.ContainsFunc(d.Materials, func(m *form.Material) bool { return d.Read(m).Material().Priced() })
}

// FollowLink opens the link in the page's address, and reports whether there was a sound one. The job that was
// open stays saved as it is.
func (s *State) FollowLink() bool {
	_, fragment := s.host.Address()
	if fragment == "" {
		if s.doc != nil && s.doc.origin == Shared { // the browser's Back button
			s.OpenLast()
		}
		return false
	}
	return s.openLink(fragment)
}

func (s *State) openLink(text string) bool {
	l, err := link.Decode(text)
	if err != nil {
		s.Notify(Notice{Topic: linkNotice, Grave: true, Title: words.LinkNotOpened, Lines: []message.Message{message.Sentence(message.Of(err))}})
		s.host.ClearFragment()
		return false
	}
	s.Dismiss(linkNotice)
	s.show(s.sharedDocument(l))
	return true
}

func (s *State) sharedDocument(l link.Link) *document {
	d := s.draftOf(l.Job)
	doc := s.newDocument(d, Shared)
	doc.linked, doc.priced = true, !l.PricesHidden
	for i, m := range d.Materials {
		reading := d.Read(m)
		if plan, err := solver.Verify(reading.Problem, l.Plans[i].SolverBatches()); err == nil {
			result := solver.Result{Plan: plan, Method: link.Method, Ending: solver.Finished}
			doc.restore(m.ID, reading, result, true, i < len(l.Claims) && l.Claims[i].Optimal)
		}
	}
	doc.sheets = linkSheets(doc, l.Job)
	return doc
}

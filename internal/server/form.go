package server

import (
	"cmp"
	"net/http"
	"slices"

	"github.com/labstack/echo/v4"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/picture/export"
	"github.com/hdroute/hdroute/internal/share"
	"github.com/hdroute/hdroute/web/templates"
)

// maxLinkedBytes keeps the form from offering a self-contained link that is too long to send.
const maxLinkedBytes = 64 << 10

// A formReply collects the outcome of a form. One part's failure leaves the others standing.
type formReply struct {
	templates.FormState
	// status is that of the first failure.
	status int
}

// submitForm handles the form on the page for one kind of document.
func (s *server) submitForm(kind share.Kind) echo.HandlerFunc {
	return func(c echo.Context) error {
		sent, err := readSubmission(c)
		if err != nil {
			return err
		}
		if kind == share.KindFormula {
			sent.kind = string(kind)
		}
		sent.formula.Solve = true
		page := s.page(c)
		// What was typed is shown again if nothing can be made of it.
		reply := &formReply{FormState: templates.FormState{Document: sent.newDocument(kind, sent.text), Unapplied: sent.options}}
		doc, err := s.acceptForm(c, sent, reply)
		if s.noteProblem(c, reply, err); err == nil && s.answerForm(c, sent.action, doc, reply) {
			return nil
		}
		page.Title = reply.Document.Title
		// A form is answered with a form, even in a browser that could run the scripts.
		reply.CanvasAvailable, page.Built = page.Built, false
		return sendDocumentPage(c, cmp.Or(reply.status, http.StatusOK), page, reply.FormState)
	}
}

// acceptForm makes the document. The ends come last, so that a mistake in them does not lose an uploaded file.
func (s *server) acceptForm(c echo.Context, sent *submission, reply *formReply) (*document, error) {
	if sent.mistake != nil {
		return nil, sent.mistake
	}
	from, to := sent.from, sent.to
	sent.from, sent.to = "", ""
	doc, err := s.importDocument(c, sent.upload, sent.file)
	if err != nil {
		return nil, err
	}
	reply.Document, reply.Unapplied = doc.Document, nil
	for _, note := range sent.notes {
		reply.Notes = append(reply.Notes, format.NoteForForm(note))
	}
	err = s.importing.Do(c.Request().Context(), func() (err error) {
		reply.Warnings, err = doc.setEnds(from, to)
		return err
	})
	if err != nil {
		reply.Unapplied = map[string]string{"from": from, "to": to}
	}
	return doc, err
}

// answerForm fills in the reply, or else reports that it has sent a download in its place.
func (s *server) answerForm(c echo.Context, action string, doc *document, reply *formReply) (downloaded bool) {
	if action == templates.ActionShare {
		link, err := s.storeLink(c, doc.Document)
		if s.noteProblem(c, reply, err); err == nil {
			reply.ShortLink = link.URL
		}
	}
	if len(doc.Text) <= maxLinkedBytes {
		reply.SelfContainedLink = s.absoluteURL(c, doc.Link())
	}
	if action == templates.ActionDownload {
		return s.download(c, doc, reply)
	}
	answer := s.solveDocument(c.Request().Context(), doc)
	svg, err := []byte(nil), answer.notPictured
	if err == nil {
		svg, err = s.drawFor(c, figureJob(answer.picture.Figure))
	}
	s.noteProblem(c, reply, answer.unsolved)
	s.noteProblem(c, reply, err)
	reply.Answer, reply.SVG = answer.words, string(svg)
	return false
}

// download sends the picture, for which it runs only the search that the view needs. It reports whether there is one.
func (s *server) download(c echo.Context, doc *document, reply *formReply) bool {
	svg, err := s.drawFor(c, doc.pictureJob(export.SVG))
	if s.noteProblem(c, reply, err); err != nil {
		return false
	}
	c.Response().Header().Set(echo.HeaderContentDisposition, `attachment; filename="`+string(doc.Kind)+`.svg"`)
	// A failure here means that the client has left.
	_ = sendDrawn(c, export.SVG, svg)
	return true
}

// noteProblem shows an error, if there is one, beside the form and all that was typed into it.
func (s *server) noteProblem(c echo.Context, reply *formReply, err error) {
	if err == nil {
		return
	}
	p := s.report(c, err)
	reply.status = cmp.Or(reply.status, p.status)
	if !slices.Contains(reply.Problems, p.sentence()) {
		reply.Problems = append(reply.Problems, p.sentence())
	}
}

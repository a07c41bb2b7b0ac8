package server

import (
	"cmp"
	"context"
	"net/http"
	"slices"

	"github.com/labstack/echo/v4"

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
		reply := &formReply{FormState: templates.FormState{Document: sent.asTyped(kind), Unapplied: sent.options}}
		err = s.acceptForm(c, sent, reply)
		if err == nil && sent.action == templates.ActionDownload {
			if err = s.download(c, reply.Document); err == nil {
				return nil
			}
		}
		if s.noteProblem(c, reply, err); err == nil {
			s.answerForm(c, sent.action, reply)
		}
		page.Title = reply.Document.Title
		// A form is answered with a form, even in a browser that could run the scripts.
		reply.CanvasAvailable, page.Built = page.Built, false
		return sendDocumentPage(c, cmp.Or(reply.status, http.StatusOK), page, reply.FormState)
	}
}

// acceptForm makes the document. The ends come last, so that a mistake in them does not lose an uploaded file.
func (s *server) acceptForm(c echo.Context, sent *submission, reply *formReply) error {
	if sent.mistake != nil {
		return sent.mistake
	}
	ends := &upload{from: sent.from, to: sent.to}
	sent.from, sent.to = "", ""
	doc, err := s.importDocument(c, sent.upload, sent.file)
	if err != nil {
		return err
	}
	reply.Document, reply.Notes = doc, sent.notes
	reply.Unapplied = map[string]string{"from": ends.from, "to": ends.to}
	if doc.Kind == share.KindNetwork && ends.from+ends.to != "" {
		ends.kind, ends.read = string(doc.Kind), nativeText
		ends.title, ends.focus, ends.network = doc.Title, doc.Focus, *doc.NetworkView
		if doc, err = s.importDocument(c, ends, []byte(doc.Text)); err != nil {
			return err
		}
	}
	reply.Document, reply.Unapplied = doc, nil
	return nil
}

func (s *server) download(c echo.Context, doc *share.Document) error {
	svg, err := s.picture(c, pictureOf(doc))
	if err != nil {
		return err
	}
	c.Response().Header().Set(echo.HeaderContentDisposition, `attachment; filename="`+string(doc.Kind)+`.svg"`)
	return sendSVG(c, svg)
}

func (s *server) answerForm(c echo.Context, action string, reply *formReply) {
	doc := reply.Document
	if action == templates.ActionShare {
		link, err := s.storeLink(c, doc)
		if s.noteProblem(c, reply, err); err == nil {
			reply.ShortLink = link.URL
		}
	}
	if len(doc.Text) <= maxLinkedBytes {
		reply.SelfContainedLink = s.absoluteURL(c, doc.Link())
	}
	s.noteProblem(c, reply, s.solveForm(c.Request().Context(), reply))
	svg, err := s.picture(c, pictureOf(doc))
	s.noteProblem(c, reply, err)
	reply.SVG = string(svg)
}

func (s *server) solveForm(ctx context.Context, reply *formReply) error {
	if reply.Document.Kind == share.KindFormula {
		return s.solving.Do(ctx, func() (err error) {
			limited, cancel := context.WithTimeout(ctx, maxSolveTime)
			defer cancel()
			reply.Answer, err = formulaAnswer(limited, reply.Document)
			return err
		})
	}
	request := newSolveRequest()
	request.read = nativeText
	report, err := s.solveFile(ctx, request, []byte(reply.Document.Text))
	if err == nil {
		reply.Answer = templates.RouteAnswer(report)
	}
	return err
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
